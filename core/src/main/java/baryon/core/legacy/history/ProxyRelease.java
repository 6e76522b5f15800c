package baryon.core.legacy.history;

import baryon.resolver.Version;
import org.jspecify.annotations.Nullable;

/**
 * A commit that stands for a version.
 *
 * @param tag null when the version is only declared in a file
 */
public record ProxyRelease(
        Version version, String commit, @Nullable String tag) {}
