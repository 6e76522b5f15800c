package baryon.core.yaml;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One YAML document, and the text that it was read from. Every fault is a usage error that names its place. */
public final class YamlFile {
    private static final int QUOTED_LENGTH = 80;

    private final Text text;
    private final String label;
    private final YamlValue root;

    private YamlFile(Text text, String label, YamlValue root) {
        this.text = text;
        this.label = label;
        this.root = root;
    }

    public static YamlFile read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BaryonException(ExitCode.USAGE, file + " is a folder, and should be a YAML file");
        }
        return parse(Text.read(file), file.toString());
    }

    /** Reads a text that errors will call {@code label}. */
    public static YamlFile parse(Text text, String label) {
        if (text.content().length() > Text.MAX_BYTES) {
            throw new BaryonException(ExitCode.USAGE, label + " is larger than the limit of 8 MB");
        }
        return new YamlFile(text, label, new YamlComposer(text.content(), label).document());
    }

    /** A warning for a file whose accents and other letters may have been read wrongly; else null. */
    public @Nullable String encodingWarning() {
        if (text.isUnicode()) {
            return null;
        }
        byte[] bytes = text.encode();
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        int firstFault = asUtf8.indexOf('\uFFFD');
        String place = label + ":" + asUtf8.substring(0, firstFault + 1).lines().count();
        if (text.charset().name().equals("windows-1252") && isPartlyUtf8(bytes)) {
            return place + ": a byte on this line is not UTF-8, so the whole file is read as "
                    + "Windows-1252 and its other accents come out wrong; type that character again";
        }
        if (!text.isGuess()) {
            return null;
        }
        String line = text.content()
                .lines()
                .filter(each -> each.chars().anyMatch(c -> c >= 0x80))
                .findFirst()
                .orElse("")
                .strip();
        return place + ": this file is not UTF-8, so Baryon has to guess its encoding. As "
                + text.charset().name().replace("x-", "") + " this line reads: "
                + line.substring(0, Math.min(line.length(), QUOTED_LENGTH)) + "\nSave the file as UTF-8.";
    }

    private static boolean isPartlyUtf8(byte[] bytes) {
        for (int i = 0; i + 1 < bytes.length; i++) {
            // How UTF-8 starts Western letters and punctuation, and what Windows-1252 text hardly ever holds.
            int lead = bytes[i] & 0xFF;
            if ((lead == 0xC2 || lead == 0xC3 || lead == 0xE2) && (bytes[i + 1] & 0xC0) == 0x80) {
                return true;
            }
        }
        return false;
    }

    public Text text() {
        return text;
    }

    public String label() {
        return label;
    }

    /** The document's value; an empty mapping when the file holds none. */
    public YamlValue root() {
        return root;
    }
}
