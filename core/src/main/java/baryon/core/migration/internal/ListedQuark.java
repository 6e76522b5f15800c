package baryon.core.migration.internal;

import baryon.core.files.Disk;
import baryon.core.manifest.GitRef;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quark as a configuration or a Quarks.save file has it. It has a folder, a name or a URL, or several of them.
 *
 * @param label how to speak of it
 * @param name the name of its folder, which is its name to Quarks
 * @param ref null for whatever the folder holds or, without a folder, for what Quarks would install
 * @param excluded what another machine's configuration leaves out inside it
 */
record ListedQuark(
        String label,
        String name,
        @Nullable Path folder,
        @Nullable String url,
        @Nullable GitRef ref,
        List<String> excluded) {
    ListedQuark(String label, String name, @Nullable Path folder, @Nullable String url, @Nullable GitRef ref) {
        this(label, name, folder, url, ref, List.of());
    }

    static ListedQuark ofFolder(Path folder) {
        return new ListedQuark(folder.toString(), Disk.name(folder), folder, null, null);
    }
}
