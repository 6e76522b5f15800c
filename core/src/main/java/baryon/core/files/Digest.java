package baryon.core.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A SHA-256 hash. */
public final class Digest {
    private final String hex;

    private Digest(String hex) {
        this.hex = hex;
    }

    /** Reads 64 hexadecimal digits in either case, or throws an IllegalArgumentException. */
    public static Digest parse(String text) {
        boolean valid = text.length() == 64;
        boolean lower = true;
        // No call for each digit, since an install reads thousands of hashes in a cold JVM.
        for (byte c : text.getBytes(StandardCharsets.ISO_8859_1)) {
            if ((c < '0' || c > '9') && (c < 'a' || c > 'f')) {
                lower = false;
                valid &= c >= 'A' && c <= 'F';
            }
        }
        if (!valid) {
            throw new IllegalArgumentException("'" + text + "' is not a SHA-256 hash of 64 hexadecimal digits");
        }
        return new Digest(lower ? text : text.toLowerCase(Locale.ROOT));
    }

    /** Loads in the background what Java's first hash and its first lambda would wait for. So it is no lambda itself. */
    public static void warmUp() {
        Parallel.inBackground(new Runnable() {
            @Override
            public void run() {
                Function<String, Digest> hash = Digest::of;
                Digest unused = hash.apply("");
            }
        });
    }

    public static Digest of(byte[] bytes) {
        MessageDigest hasher = hasher();
        hasher.update(bytes);
        return of(hasher);
    }

    public static Digest of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Digest of(Path file) throws IOException {
        MessageDigest hasher = hasher();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Disk.open(file)) {
            for (int count; (count = in.read(buffer)) >= 0; ) {
                hasher.update(buffer, 0, count);
            }
        }
        return of(hasher);
    }

    /** Finishes a hasher from {@link #hasher()}. */
    public static Digest of(MessageDigest hasher) {
        return new Digest(HexFormat.of().formatHex(hasher.digest()));
    }

    public static MessageDigest hasher() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Enough of the hash to tell folders apart. */
    public String brief() {
        return hex.substring(0, 12);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Digest digest && hex.equals(digest.hex);
    }

    @Override
    public int hashCode() {
        return hex.hashCode();
    }

    @Override
    public String toString() {
        return hex;
    }
}
