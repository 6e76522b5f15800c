package baryon.core.source.git;

import baryon.core.files.Digest;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file that a commit keeps in Git LFS. Its path starts at the top of the outermost commit. */
record LfsFile(String path, boolean executable, Digest sha256, long size) {
    private static final Pattern POINTER =
            Pattern.compile("version https://git-lfs\\.\\S+\\Roid sha256:([0-9a-f]{64})\\Rsize (\\d{1,15})\\s*");

    /** Null unless the content is a pointer. One with extensions stands for a file that only a program can make. */
    static @Nullable LfsFile parse(String path, boolean executable, byte[] content) {
        Matcher pointer = POINTER.matcher(new String(content, StandardCharsets.ISO_8859_1));
        return pointer.matches()
                ? new LfsFile(path, executable, Digest.parse(pointer.group(1)), Long.parseLong(pointer.group(2)))
                : null;
    }
}
