package baryon.core.supercollider.testrun;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A package's Tests folder, in any letter case, and the scripts in it. */
record TestFolder(Path path, List<Path> scripts) {
    /** Usually one; a file system that tells letter cases apart can hold more. */
    static List<TestFolder> allOf(Path packageFolder) throws IOException {
        List<TestFolder> folders = new ArrayList<>();
        Set<Path> visited = new HashSet<>();
        for (Path entry : Disk.list(packageFolder)) {
            if (Disk.name(entry).equalsIgnoreCase("Tests") && Files.isDirectory(entry)) {
                List<Path> scripts = new ArrayList<>();
                collect(entry, visited, scripts);
                folders.add(new TestFolder(entry, scripts));
            }
        }
        return folders;
    }

    private static void collect(Path folder, Set<Path> visited, List<Path> scripts) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        for (Path entry : Disk.list(folder)) {
            String name = Disk.name(entry).toLowerCase(Locale.ROOT);
            if (name.startsWith(".") || name.equals("ignore")) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                collect(entry, visited, scripts);
            } else if (name.endsWith(".scd") && Files.isRegularFile(entry)) {
                scripts.add(entry);
            }
        }
    }
}
