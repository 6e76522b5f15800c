package baryon.core.repository;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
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

    /** The path as text with forward slashes, which is only for showing and comparing. */
    public String name() {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /** The same for as long as nobody saves the file again, and empty once it is gone. */
    public String fingerprint() throws IOException {
        BasicFileAttributes found = Disk.stat(source());
        return found == null
                ? ""
                : found.size() + " " + found.lastModifiedTime().toMillis() + " " + name();
    }

    /**
     * Copies it, with its time, to the same path in another folder, where nothing may be yet. A named pipe or a socket
     * holds nothing to copy, and opening one could wait for ever.
     */
    public void copyTo(Path other) throws IOException {
        BasicFileAttributes found = Disk.stat(source());
        if (found != null && found.isOther() && !Disk.isLink(found)) {
            return;
        }
        Path target = other.resolve(path);
        Files.createDirectories(target.resolveSibling(""));
        Files.copy(source(), target, LinkOption.NOFOLLOW_LINKS);
        if (Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
            Files.getFileAttributeView(target, BasicFileAttributeView.class)
                    .setTimes(Files.getLastModifiedTime(source()), null, null);
        }
    }
}
