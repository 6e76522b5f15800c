package baryon.core.plugin;

import baryon.core.host.Os;
import baryon.resolver.Version;
import org.jspecify.annotations.Nullable;

/**
 * The server that binaries must fit. A version that is not known rules nothing out.
 *
 * @param osVersion glibc's on Linux
 * @param architecture the server's, which may not be Java's
 */
public record Target(
        Os os,
        @Nullable Version osVersion,
        Architecture architecture,
        @Nullable Version supercollider) {}
