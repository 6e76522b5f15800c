package baryon.core.install;

import baryon.core.plugin.PlatformChoice;
import baryon.resolver.PackageName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much an install does.
 *
 * @param only null for every package; else this one and what it needs, beside what is installed already
 * @param platforms whose binaries are fetched too
 * @param rehash read every file, and replace the damaged ones
 */
public record InstallOptions(@Nullable PackageName only, List<PlatformChoice> platforms, boolean rehash) {
    public static final InstallOptions ALL = new InstallOptions(null, List.of(), false);
}
