package baryon.core.source.registry;

import baryon.resolver.PackageName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A package's line in index.json: its newest release, and the classes that this defines.
 *
 * @param repo its git repository; empty when it has none, and null when the index does not say
 */
public record IndexEntry(
        PackageName name,
        String version,
        String description,
        List<String> classes,
        @Nullable String repo) {}
