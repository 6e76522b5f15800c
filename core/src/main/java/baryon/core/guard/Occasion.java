package baryon.core.guard;

import baryon.core.lockfile.Lock;
import baryon.resolver.PackageName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command that is being checked, so that a hint can repeat or undo it.
 *
 * @param words {@code add} and its arguments, as they would be typed; null for any other command
 * @param added the package that {@code add} names
 * @param direct the project's own dependencies
 */
public record Occasion(@Nullable String words, @Nullable PackageName added, List<PackageName> direct, Lock lock) {
    /** The direct dependency that is, or brings in, a package. */
    @Nullable
    PackageName bringer(PackageName name) {
        if (direct.contains(name)) {
            return name;
        }
        for (PackageName candidate : direct) {
            if (lock.closure(List.of(candidate)).find(name) != null) {
                return candidate;
            }
        }
        return null;
    }
}
