package baryon.core.solve;

import baryon.core.manifest.Dependency;
import baryon.core.source.git.GitUrl;
import java.io.File;
import java.nio.file.Path;

/** Rewrites the relative locations of a path dependency's own dependencies so that they start at the project. */
final class RelativeLocations {
    private RelativeLocations() {}

    static Dependency rebase(Dependency dependency, String owner) {
        return dependency.relocated(location -> join(owner, location));
    }

    private static String join(String owner, String location) {
        if (GitUrl.looksLikeUrl(location) || location.startsWith("~")) {
            return location;
        }
        String joined = Path.of(owner).resolve(location).normalize().toString();
        return joined.isEmpty() ? "." : joined.replace(File.separatorChar, '/');
    }
}
