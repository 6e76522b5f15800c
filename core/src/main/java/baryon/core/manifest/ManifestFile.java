package baryon.core.manifest;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a manifest in any letter case, so that a folder means the same on every file system. */
public final class ManifestFile {
    private ManifestFile() {}

    public static @Nullable Path in(Path folder) {
        Path usual = folder.resolve(Manifest.FILE);
        if (Files.isRegularFile(usual)) {
            return usual;
        }
        try {
            for (Path entry : Disk.list(folder)) {
                if (Disk.name(entry).equalsIgnoreCase(Manifest.FILE) && Files.isRegularFile(entry)) {
                    return entry;
                }
            }
            return null;
        } catch (IOException e) {
            // A folder that cannot be listed is one that the user only passes through.
            return null;
        }
    }

    /** Whether a file has the name of one in which a package or a quark says what it is and needs. */
    public static boolean describes(Path file) {
        String name = Disk.name(file).toLowerCase(Locale.ROOT);
        return name.equals(Manifest.FILE) || name.endsWith(".quark");
    }

    public static @Nullable String among(List<String> fileNames) {
        String found = null;
        for (String name : fileNames) {
            if (name.equals(Manifest.FILE) || (found == null && name.equalsIgnoreCase(Manifest.FILE))) {
                found = name;
            }
        }
        return found;
    }
}
