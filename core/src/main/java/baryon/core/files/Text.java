package baryon.core.files;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.HostCodePage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A text file as someone saved it: the characters, and how to write them back the same way. Line ends are kept. */
public record Text(String content, Charset charset, boolean byteOrderMark) {
    /** The most that a YAML or .quark file may hold. */
    public static final int MAX_BYTES = 8 << 20;

    private static final String MARK = "\uFEFF";

    public static Text utf8(String content) {
        return new Text(content, StandardCharsets.UTF_8, false);
    }

    /** A file on this machine, which may be in the machine's code page. */
    public static Text read(Path file) throws IOException {
        return savedHere(bytes(file));
    }

    /** Like {@link #decode}, but this machine's code page comes before the others. */
    public static Text savedHere(byte[] bytes) {
        Text text = unicode(bytes);
        return text != null ? text : inCodePage(bytes, HostCodePage.of(Host.current()));
    }

    /** The bytes of a file that is within the limit. */
    public static byte[] bytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BaryonException(ExitCode.USAGE, file + " is larger than the limit of 8 MB");
            }
            return bytes;
        }
    }

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a mark, or else a code page. The same on every machine. */
    public static Text decode(byte[] bytes) {
        Text text = unicode(bytes);
        return text != null ? text : inCodePage(bytes, TextCodePages.WESTERN);
    }

    private static Text inCodePage(byte[] bytes, Charset likeliest) {
        byte[] unmarked = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes;
        Charset charset = TextCodePages.choose(unmarked, likeliest);
        return new Text(new String(unmarked, charset), charset, false);
    }

    private static @Nullable Text unicode(byte[] bytes) {
        Charset charset = wideCharset(bytes);
        String content = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8) && content.indexOf('\uFFFD') >= 0 && !isUtf8(bytes)) {
            return null;
        }
        boolean marked = startsWith(bytes, MARK.getBytes(charset));
        return new Text(content.startsWith(MARK) ? content.substring(1) : content, charset, marked);
    }

    private static Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        boolean even = bytes.length >= 2 && bytes.length % 2 == 0;
        if (startsWith(bytes, 0xFF, 0xFE) || (even && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (even && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        byte[] prefix = new byte[start.length];
        for (int i = 0; i < start.length; i++) {
            prefix[i] = (byte) start[i];
        }
        return startsWith(bytes, prefix);
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    public boolean isUnicode() {
        return charset.name().startsWith("UTF");
    }

    /** Whether the encoding is in doubt: it is neither Unicode, nor this machine's code page with text that reads well. */
    public boolean isGuess() {
        return !isUnicode()
                && !(charset.equals(HostCodePage.of(Host.current())) && TextCodePages.readsWell(content, charset));
    }

    /** Other characters, to be saved the same way. */
    public Text with(String changed) {
        return new Text(changed, charset, byteOrderMark);
    }

    /** The bytes to save: in the file's own encoding, or in UTF-8 when that cannot hold the characters. */
    public byte[] encode() {
        if (!charset.equals(StandardCharsets.UTF_8) && !charset.newEncoder().canEncode(content)) {
            return content.getBytes(StandardCharsets.UTF_8);
        }
        return (byteOrderMark ? MARK + content : content).getBytes(charset);
    }

    /** The line end that this file uses first. */
    public String lineEnd() {
        int feed = content.indexOf('\n');
        if (feed < 0) {
            return content.indexOf('\r') >= 0 ? "\r" : "\n";
        }
        return feed > 0 && content.charAt(feed - 1) == '\r' ? "\r\n" : "\n";
    }
}
