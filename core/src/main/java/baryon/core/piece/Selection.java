package baryon.core.piece;

import baryon.core.index.IndexedQuark;
import baryon.core.index.QuarkIndex;
import baryon.resolver.PackageName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which package gives each class.
 *
 * @param chosen each package with the classes that it was chosen for
 * @param unknown the classes that no package defines
 * @param ambiguous the classes that several define, when the piece needs none of those anyway
 */
record Selection(
        Map<PackageName, List<String>> chosen, List<String> unknown, Map<String, List<PackageName>> ambiguous) {

    /** @param given the packages that will be in the project whatever is chosen */
    static Selection of(Map<String, List<PackageName>> providers, Set<PackageName> given, QuarkIndex index) {
        Set<PackageName> needed = new HashSet<>(given);
        for (List<PackageName> packages : providers.values()) {
            if (packages.size() == 1) {
                needed.addAll(packages);
            }
        }
        Set<PackageName> coming = withDependencies(needed, index);
        Selection selection = new Selection(new TreeMap<>(), new ArrayList<>(), new LinkedHashMap<>());
        providers.forEach((className, packages) -> {
            // A second package with the same class could not be compiled beside the one that is coming.
            List<PackageName> fitting =
                    packages.stream().filter(coming::contains).toList();
            if (packages.isEmpty()) {
                selection.unknown.add(className);
            } else if (fitting.isEmpty()) {
                selection.ambiguous.put(className, packages);
            } else {
                PackageName name =
                        fitting.stream().filter(needed::contains).findFirst().orElse(fitting.get(0));
                selection.chosen.computeIfAbsent(name, key -> new ArrayList<>()).add(className);
            }
        });
        return selection;
    }

    static Set<PackageName> withDependencies(Set<PackageName> names, QuarkIndex index) {
        Set<PackageName> all = new HashSet<>(names);
        Deque<PackageName> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            IndexedQuark quark = index.find(waiting.pop());
            for (String dependency : quark == null ? List.<String>of() : quark.dependencies()) {
                if (PackageName.isValid(dependency) && all.add(PackageName.of(dependency))) {
                    waiting.push(PackageName.of(dependency));
                }
            }
        }
        return all;
    }

    boolean isComplete() {
        return unknown.isEmpty() && ambiguous.isEmpty();
    }
}
