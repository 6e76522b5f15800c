package baryon.core.solve;

import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.resolver.PackageName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Solves from both sides of a merge conflict. Where they differ the higher version is tried first, then the other. */
final class LockMerge {
    private final List<Lock> sides;
    private final Map<PackageName, Deque<LockedPackage>> untried = new TreeMap<>();

    LockMerge(List<Lock> sides) {
        this.sides = sides;
        List<LockedPackage> all = new ArrayList<>();
        sides.forEach(side -> all.addAll(side.packages()));
        all.sort(Comparator.comparing(LockedPackage::version).reversed());
        for (LockedPackage locked : all) {
            untried.computeIfAbsent(locked.name(), name -> new ArrayDeque<>()).add(locked);
        }
    }

    /** The lock to start the next solve from. */
    Lock seed() {
        Map<String, PackageName> successors = new HashMap<>();
        sides.forEach(side -> successors.putAll(side.successors()));
        return new Lock(
                untried.values().stream().map(Deque::getFirst).toList(),
                sides.stream().anyMatch(Lock::ownComponents),
                successors);
    }

    /** Turns to the other side for each package that a solve had to move, and says whether there was any. */
    boolean retryAfter(Lock solved) {
        boolean changed = false;
        for (LockedPackage chosen : solved.packages()) {
            Deque<LockedPackage> versions = untried.get(chosen.name());
            if (versions != null && versions.size() > 1 && versions.stream().noneMatch(chosen::sameContent)) {
                versions.removeFirst();
                changed = true;
            }
        }
        return changed;
    }
}
