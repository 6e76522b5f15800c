package baryon.core.solve;

import baryon.core.manifest.Dependency;
import baryon.core.source.git.GitUrl;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Rewrites the relative locations of a path dependency's own dependencies so that they start at the project. */
final class RelativeLocations {
    private RelativeLocations() {}

    static Dependency rebase(Dependency dependency, String owner) {
        return new Dependency(
                dependency.name(),
                dependency.range(),
                dependency.legacy(),
                join(owner, dependency.registry()),
                join(owner, dependency.git()),
                dependency.ref(),
                join(owner, dependency.path()),
                dependency.exclude(),
                dependency.location());
    }

    private static @Nullable String join(String owner, @Nullable String location) {
        if (location == null || GitUrl.looksLikeUrl(location) || location.startsWith("~")) {
            return location;
        }
        String joined = Path.of(owner).resolve(location).normalize().toString();
        return joined.isEmpty() ? "." : joined.replace(File.separatorChar, '/');
    }
}
