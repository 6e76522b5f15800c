package baryon.core.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** The files that Finder, Explorer and their kin leave in any folder that they show. Nobody misses them. */
public final class Litter {
    private static final Set<String> NAMES =
            Set.of(".ds_store", ".localized", "icon\r", "thumbs.db", "ehthumbs.db", "desktop.ini", ".directory");

    /** The start of the {@code ._NAME} file in which macOS keeps a file's attributes on a foreign drive. */
    private static final byte[] APPLE_DOUBLE = {0, 5, 0x16, 7};

    private Litter() {}

    public static boolean is(Path file) throws IOException {
        String name = Disk.name(file);
        boolean named = NAMES.contains(name.toLowerCase(Locale.ROOT));
        if (!(named || name.startsWith("._")) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        if (named) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(APPLE_DOUBLE.length), APPLE_DOUBLE);
        }
    }
}
