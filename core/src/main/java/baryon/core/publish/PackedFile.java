package baryon.core.publish;

import baryon.core.plugin.BinaryName;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or a link of a package.
 *
 * @param path inside the package, with forward slashes and composed accents
 * @param linkTarget relative to the link; null for a file
 */
record PackedFile(
        String path,
        Path source,
        boolean executable,
        @Nullable String linkTarget) {
    static final String PLATFORM = "Platform/";
    static final String PLUGINS = PLATFORM + "Plugins/";

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Null unless it lies under Platform and is named as a binary. */
    @Nullable
    BinaryName binary() {
        return path.startsWith(PLATFORM) ? BinaryName.parse(name()) : null;
    }

    /** Whether a registry keeps it as a file of its own. */
    boolean isPlugin() {
        BinaryName binary = binary();
        return binary != null && binary.isPlugin() && path.startsWith(PLUGINS);
    }
}
