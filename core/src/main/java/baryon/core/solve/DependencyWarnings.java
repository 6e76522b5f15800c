package baryon.core.solve;

import baryon.core.lockfile.LeftOut;
import baryon.resolver.PackageName;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What is wrong with one package's dependencies, in an order that does not depend on threads. */
final class DependencyWarnings {
    final Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
    final Set<LeftOut> leftOut = Collections.synchronizedSet(new TreeSet<>(Comparator.comparing(LeftOut::name)));
    private final PackageName owner;

    DependencyWarnings(PackageName owner, List<String> earlier) {
        this.owner = owner;
        warnings.addAll(earlier);
    }

    void warn(String wanted) {
        warnings.add(owner + " wants " + wanted);
    }

    void leaveOut(PackageName name, String url) {
        leftOut.add(new LeftOut(LeftOut.Kind.DEPENDENCY, name.toString(), url));
    }
}
