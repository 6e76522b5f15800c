package baryon.core.source.git;

import baryon.core.failure.internal.Excerpt;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The few lines that git holds in place of a file that is kept in Git LFS. */
public final class LfsPointer {
    public static final String ATTRIBUTES = ".gitattributes";

    private static final int SHORTEST = 120;
    /** Room for one extension line. */
    private static final int LONGEST = 260;

    private LfsPointer() {}

    /** Whether a file of this size is worth reading. */
    public static boolean mayBe(long size) {
        return size >= SHORTEST && size <= LONGEST;
    }

    public static boolean is(byte[] content) {
        if (!mayBe(content.length)) {
            return false;
        }
        String text = new String(content, StandardCharsets.ISO_8859_1);
        return text.startsWith("version https://git-lfs.") && text.contains("\noid sha256:");
    }

    public static boolean is(Path file) throws IOException {
        return mayBe(Files.size(file)) && is(Files.readAllBytes(file));
    }

    /** Whether the content of a file of {@link #ATTRIBUTES} sends any file to Git LFS. */
    public static boolean isNamedIn(byte[] attributes) {
        return new String(attributes, StandardCharsets.ISO_8859_1).contains("filter=lfs");
    }

    /** The warning for a package that is installed with pointers at these paths. */
    public static String warning(String owner, List<String> paths) {
        return owner + " keeps " + Excerpt.first(paths) + " in Git LFS, and only a placeholder is installed";
    }
}
