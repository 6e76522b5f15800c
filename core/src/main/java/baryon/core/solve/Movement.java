package baryon.core.solve;

import baryon.resolver.PackageName;
import java.util.List;

/**
 * Which locked packages should move to the newest version that fits. The others move only when they are forced to.
 *
 * @param first the packages whose newest version counts for more than keeping the others still
 */
public record Movement(boolean all, List<PackageName> first) {
    public static final Movement NONE = new Movement(false, List.of());
    public static final Movement ALL = new Movement(true, List.of());

    public static Movement of(List<PackageName> names) {
        return new Movement(false, names);
    }
}
