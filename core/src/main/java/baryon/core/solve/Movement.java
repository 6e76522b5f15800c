package baryon.core.solve;

import baryon.resolver.PackageName;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which locked packages should move to the newest version that fits. The others move only when they are forced to.
 *
 * @param first the packages whose newest version counts for more than keeping the others still
 * @param before the day at whose start, in UTC, the quarks that move or are new are taken; null for now
 */
public record Movement(
        boolean all, List<PackageName> first, @Nullable LocalDate before) {
    public static final Movement NONE = new Movement(false, List.of());
    public static final Movement ALL = new Movement(true, List.of());

    public Movement(boolean all, List<PackageName> first) {
        this(all, first, null);
    }

    public Movement asOf(@Nullable LocalDate day) {
        return new Movement(all, first, day);
    }

    boolean moves(PackageName name) {
        return all || first.contains(name);
    }

    public static Movement of(List<PackageName> names) {
        return new Movement(false, names);
    }
}
