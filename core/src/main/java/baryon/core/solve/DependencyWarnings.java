package baryon.core.solve;

import baryon.core.failure.Suggestions;
import baryon.core.legacy.QuarksDirectory;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is wrong with one package's dependencies, in an order that does not depend on threads. */
final class DependencyWarnings {
    final Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
    final Map<PackageName, String> lost = Collections.synchronizedMap(new TreeMap<>());
    private final PackageName owner;

    DependencyWarnings(PackageName owner, List<String> earlier) {
        this.owner = owner;
        warnings.addAll(earlier);
    }

    void warn(String wanted) {
        warnings.add(owner + " wants " + wanted);
    }

    void lose(PackageName name, String wanted) {
        lost.put(name, owner + " wants " + wanted + "; going on without it");
    }

    void loseUnknown(PackageName name, List<QuarksDirectory.Entry> directory) {
        List<String> others = new ArrayList<>();
        for (QuarksDirectory.Entry entry : directory) {
            if (!entry.name().equals(owner)) {
                others.add(entry.name().toString());
            }
        }
        List<String> near = Suggestions.near(name.toString(), others);
        lose(
                name,
                name + ", which is in no registry and not in the quarks directory"
                        + (near.isEmpty() ? "" : " (it may mean " + String.join(" or ", near) + ")"));
    }
}
