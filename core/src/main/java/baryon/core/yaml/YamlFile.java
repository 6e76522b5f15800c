package baryon.core.yaml;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One YAML document, and the text that it was read from. Every fault is a usage error that names its place. */
public final class YamlFile {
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
        return new YamlFile(text, label, new Composer(text.content(), label).document());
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
