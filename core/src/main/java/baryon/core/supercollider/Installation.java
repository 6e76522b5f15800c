package baryon.core.supercollider;

import baryon.resolver.Version;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One SuperCollider on this machine. A part that was not found is null.
 *
 * @param version null when sclang does not start
 * @param systemExtensions where it would be; it need not exist
 */
public record Installation(
        Path sclang,
        @Nullable Version version,
        @Nullable Path classLibrary,
        Path systemExtensions,
        @Nullable Path scsynth,
        @Nullable Path supernova,
        @Nullable Path corePlugins) {}
