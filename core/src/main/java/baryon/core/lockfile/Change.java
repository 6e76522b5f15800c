package baryon.core.lockfile;

import baryon.resolver.PackageName;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One package in two locks. It is absent from at most one of them. */
public record Change(
        PackageName name,
        @Nullable LockedPackage before,
        @Nullable LockedPackage after) {
    /** The packages that came, went or changed their content, in order of name. */
    public static List<Change> between(Lock old, Lock next) {
        Map<PackageName, Change> changes = new TreeMap<>();
        for (LockedPackage before : old.packages()) {
            if (next.find(before.name()) == null) {
                changes.put(before.name(), new Change(before.name(), before, null));
            }
        }
        for (LockedPackage after : next.packages()) {
            LockedPackage before = old.find(after.name());
            if (before == null || !before.sameContent(after)) {
                changes.put(after.name(), new Change(after.name(), before, after));
            }
        }
        return List.copyOf(changes.values());
    }

    /** Whether a released version was given other files behind the lock's back. */
    public boolean isReplacedRelease() {
        if (before == null || after == null || !before.version().equals(after.version())) {
            return false;
        }
        if (before.origin() instanceof Origin.Archive old && after.origin() instanceof Origin.Archive next) {
            return old.page() != null
                    && old.files().values().stream()
                            .anyMatch(was -> next.files().values().stream()
                                    .anyMatch(now -> now.url().equals(was.url())
                                            && !now.sha256().equals(was.sha256())));
        }
        return before.origin() instanceof Origin.Registry && after.origin() instanceof Origin.Registry;
    }
}
