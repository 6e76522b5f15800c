package baryon.core.doctor;

import baryon.core.files.Disk;
import baryon.core.plugin.PluginFile;
import baryon.core.plugin.Target;
import baryon.core.plugin.internal.PluginApi;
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
    static PluginLoadFault of(String reason) {
        return new PluginLoadFault(reason, null);
    }

    /** What the file itself shows; null when nothing. */
    static @Nullable PluginLoadFault in(Path file, Target target, PluginApi api) throws IOException {
        if (!Files.isReadable(file)) {
            return Files.exists(file)
                    ? new PluginLoadFault("it cannot be read", "make it readable")
                    : of("it is a link to nothing");
        }
        String misfit = PluginFile.read(file, target, api).misfit();
        if (misfit != null) {
            return of(misfit);
        }
        String ending = api.ending();
        if (!Disk.name(file).endsWith(ending)) {
            return new PluginLoadFault(
                    "the server loads only files that end in " + ending, "rename it to end in " + ending);
        }
        return null;
    }
}
