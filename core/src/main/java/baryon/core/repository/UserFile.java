package baryon.core.repository;

import baryon.core.files.Digest;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file, link or empty folder that the user or a quark saved in a package's folder, such as a preset.
 *
 * @param path relative to {@code folder}; not a string, since a name need not be valid text
 * @param original what the package shipped at that path, when the file was saved over it
 */
public record UserFile(Path folder, Path path, @Nullable Digest original) {
    public Path source() {
        return folder.resolve(path);
    }
}
