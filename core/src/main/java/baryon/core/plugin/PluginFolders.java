package baryon.core.plugin;

import baryon.core.classes.CompileRules;
import baryon.core.files.Disk;
import baryon.core.host.Os;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Searches folders for plugins as the servers do. */
public final class PluginFolders {
    private static final int DEEPEST = 16;

    private final Os os;
    private final Set<Path> visited = new HashSet<>();
    private final List<Path> plugins = new ArrayList<>();

    private PluginFolders(Os os) {
        this.os = os;
    }

    /** Every file with a plugin's ending, for whichever system. */
    public static List<Path> pluginsIn(List<Path> folders, Os os) throws IOException {
        PluginFolders search = new PluginFolders(os);
        for (Path folder : folders) {
            search.gather(folder, 0);
        }
        return search.plugins;
    }

    private void gather(Path folder, int depth) throws IOException {
        if (depth > DEEPEST || !Files.isReadable(folder) || !visited.add(folder.toRealPath())) {
            return;
        }
        for (Path entry : Disk.list(folder)) {
            String name = Disk.name(entry);
            if (name.startsWith(".")) {
                continue;
            }
            if (!Files.isDirectory(entry)) {
                if (BinaryName.hasPluginEnding(name)) {
                    plugins.add(entry);
                }
            } else if (CompileRules.isCompiled(name + "/A.sc", os)) {
                // The servers skip the folders that sclang skips.
                gather(entry, depth + 1);
            }
        }
    }
}
