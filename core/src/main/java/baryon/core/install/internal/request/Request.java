package baryon.core.install.internal.request;

import baryon.core.manifest.Dependency;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code add} asks for, read from its words.
 *
 * @param excludes each a path in the first package or in one of its dependencies, or {@code NAME:PATH}
 * @param everywhere whether every project gets the packages too
 * @param day the day at whose start quarks are taken; null for now
 */
public record Request(
        List<Dependency> dependencies,
        List<String> excludes,
        boolean everywhere,
        @Nullable LocalDate day) {
    public List<String> locations() {
        List<String> locations = new ArrayList<>();
        for (Dependency dependency : dependencies) {
            locations.addAll(dependency.locations());
        }
        return locations;
    }
}
