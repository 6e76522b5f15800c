package baryon.core.piece;

import baryon.core.index.IndexedQuark;
import baryon.core.index.QuarkIndex;
import baryon.core.legacy.CoreLibrary;
import baryon.core.piece.internal.MethodCalls;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the quarks that a piece uses only for the methods which they add to SuperCollider's own classes. */
final class MethodProviders {
    private final Map<String, Set<PackageName>> adders = new TreeMap<>();
    private final Map<String, Set<PackageName>> others = new HashMap<>();

    MethodProviders(Set<String> methods, QuarkIndex index, CoreLibrary core) {
        for (IndexedQuark quark : index.quarks()) {
            for (String entry : Objects.requireNonNullElse(index.methodsOf(quark.name()), List.<String>of())) {
                int colon = entry.indexOf(':');
                String method = entry.substring(colon + 1);
                if (methods.contains(method)) {
                    boolean added = colon > 0 && core.hasClass(entry.substring(0, colon));
                    (added ? adders : others)
                            .computeIfAbsent(method, key -> new TreeSet<>())
                            .add(quark.name());
                }
            }
        }
    }

    /**
     * Each quark with the methods that only it explains. A name that another quark has too is a common one.
     *
     * @param coming the packages that the project gets anyway
     * @param allKnown whether every class of the piece was found; an unknown one may answer any message
     */
    Map<PackageName, List<String>> choose(MethodCalls calls, Set<PackageName> coming, boolean allKnown) {
        Map<PackageName, List<String>> chosen = new TreeMap<>();
        adders.forEach((method, quarks) -> {
            PackageName quark = quarks.iterator().next();
            boolean rare = allKnown && Set.of(quark).containsAll(others.getOrDefault(method, Set.of()));
            if (quarks.size() == 1 && !coming.contains(quark) && (rare || calls.goesToLiteral(method))) {
                chosen.computeIfAbsent(quark, key -> new ArrayList<>()).add("." + method);
            }
        });
        return chosen;
    }
}
