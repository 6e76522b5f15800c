package baryon.core.plugin;

import baryon.core.host.Os;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The glibc that a Linux binary asks for, which is that of the machine it was built on more often than authors expect. */
public final class Glibc {
    /** Linkers put the names of symbol versions near the start. */
    private static final int BYTES_READ = 4 << 20;

    private static final Pattern SYMBOL_VERSION = Pattern.compile("\0GLIBC_([0-9][0-9.]{0,10})(?=\0)");

    private Glibc() {}

    /** The newest version that the file names, when that is newer than its name says; otherwise null. */
    public static @Nullable String understated(BinaryName name, Path file) throws IOException {
        if (name.os() != Os.LINUX) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return newerThan(name.osVersion(), new String(in.readNBytes(BYTES_READ), StandardCharsets.ISO_8859_1));
        }
    }

    /** The newest version among a binary's names, when that is newer than {@code version}; otherwise null. */
    static @Nullable String newerThan(String version, String names) {
        String newest = null;
        Matcher found = SYMBOL_VERSION.matcher(names);
        while (found.find()) {
            if (MinimumVersion.of(found.group(1)).compareTo(MinimumVersion.of(newest != null ? newest : version)) > 0) {
                newest = found.group(1);
            }
        }
        return newest;
    }
}
