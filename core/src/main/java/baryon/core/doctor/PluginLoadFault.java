package baryon.core.doctor;

import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.plugin.BinaryHeader;
import baryon.core.plugin.Target;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Why a plugin cannot load.
 *
 * @param reason a clause, such as "it is cut short"
 * @param remedy null when only another build of it helps
 */
record PluginLoadFault(String reason, @Nullable String remedy) {
    private static final Version ONE_ENDING_SINCE = Version.parse("3.15.0");

    static PluginLoadFault of(String reason) {
        return new PluginLoadFault(reason, null);
    }

    /** What the file itself shows; null when nothing. */
    static @Nullable PluginLoadFault in(Path file, Target target) throws IOException {
        if (!Files.isReadable(file)) {
            return Files.exists(file)
                    ? new PluginLoadFault("it cannot be read", "make it readable")
                    : of("it is a link to nothing");
        }
        BinaryHeader header = BinaryHeader.read(file);
        if (header == null) {
            return of("it is not a binary: it may be cut short, or a Git LFS pointer");
        }
        if (header.os() != target.os()) {
            return of("it is built for " + header.os() + ", and this is " + target.os());
        }
        if (!header.architectures().contains(target.architecture())) {
            return of("it is built for " + header + ", and the server is " + target.architecture());
        }
        if (BinaryLength.isTruncated(file, header.os())) {
            return of("it is truncated: its header promises more than the file holds");
        }
        String ending = ending(target);
        if (!Disk.name(file).endsWith(ending)) {
            return new PluginLoadFault(
                    "the server loads only files that end in " + ending, "rename it to end in " + ending);
        }
        return null;
    }

    static String ending(Target target) {
        Version version = target.supercollider();
        return target.os() == Os.LINUX && (version == null || version.compareTo(ONE_ENDING_SINCE) < 0) ? ".so" : ".scx";
    }
}
