package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlMappings;
import baryon.core.yaml.YamlScalars;
import baryon.core.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An sclang_conf.yaml, which Baryon shares with the user and with sclang. */
public final class LanguageConfig {
    private static final String INCLUDES = "includePaths";
    private static final String EXCLUDES = "excludePaths";
    private static final String NO_DEFAULTS = "excludeDefaultPaths";

    /** A path that Baryon wants listed, and what to say after {@code # baryon:}; empty for no such comment. */
    public record Line(String path, String comment) {}

    private final YamlFile file;
    private final PathList includes;
    private final PathList excludes;

    private LanguageConfig(YamlFile file) {
        this.file = file;
        this.includes = new PathList(file, INCLUDES);
        this.excludes = new PathList(file, EXCLUDES);
    }

    /** A missing file is an empty one. */
    public static LanguageConfig read(Path path) throws IOException {
        YamlFile file = Disk.exists(path) ? YamlFile.read(path) : YamlFile.parse(Text.utf8(""), path.toString());
        String content = file.text().content();
        String mended = withoutLoneReturns(content);
        return new LanguageConfig(
                mended.equals(content) ? file : YamlFile.parse(file.text().with(mended), file.label()));
    }

    /** sclang does not take a carriage return alone for the end of a line. */
    private static String withoutLoneReturns(String content) {
        char[] characters = content.toCharArray();
        for (int i = content.indexOf('\r'); i >= 0; i = content.indexOf('\r', i + 1)) {
            characters[i] = content.startsWith("\n", i + 1) ? '\r' : '\n';
        }
        return new String(characters);
    }

    /** The text of a file that holds this and nothing else. */
    public static String plain(List<String> includes, List<String> excludes, boolean excludeDefaultPaths) {
        return block(INCLUDES, includes) + block(EXCLUDES, excludes) + NO_DEFAULTS + ": " + excludeDefaultPaths + "\n";
    }

    private static String block(String key, List<String> paths) {
        StringBuilder text = new StringBuilder(key).append(":\n");
        for (String path : paths) {
            text.append("  - ").append(YamlScalars.write(path)).append('\n');
        }
        return text.toString();
    }

    /** A warning when the file's encoding is in doubt; else null. */
    public @Nullable String encodingWarning() {
        return file.encodingWarning();
    }

    public List<String> includePaths() {
        return includes.paths();
    }

    public List<String> excludePaths() {
        return excludes.paths();
    }

    /** False for a word that sclang does not take for true. */
    public boolean excludeDefaultPaths() {
        YamlValue value = file.root().get(NO_DEFAULTS);
        return value != null
                && !value.isNull()
                && value.isScalar()
                && !value.text().equals("1")
                && Boolean.TRUE.equals(YamlScalars.flag(value.text()));
    }

    /** The paths, of both lists, whose line says {@code # baryon:}. */
    public Set<String> commented() {
        Set<String> paths = new LinkedHashSet<>(includes.commented());
        paths.addAll(excludes.commented());
        return paths;
    }

    /**
     * The file with exactly these lines of Baryon's. The rest stays as it is, except where sclang would misread it.
     *
     * @param owned whether Baryon wrote a path that is in the file now
     * @param excludeDefaultPaths null to leave it as it is
     */
    public byte[] rewritten(
            Predicate<String> owned, List<Line> includes, List<Line> excludes, @Nullable Boolean excludeDefaultPaths) {
        YamlFile changed = file;
        if (file.text().content().isBlank() && !(includes.isEmpty() && excludes.isEmpty())) {
            changed = YamlFile.parse(file.text().with(INCLUDES + ":\n" + EXCLUDES + ":\n"), file.label());
        }
        changed = new PathList(changed, INCLUDES).rewritten(owned, includes);
        changed = new PathList(changed, EXCLUDES).rewritten(owned, excludes);
        if (excludeDefaultPaths != null && excludeDefaultPaths != excludeDefaultPaths()) {
            changed = YamlMappings.put(changed, changed.root(), NO_DEFAULTS, excludeDefaultPaths);
        }
        return new LanguageConfig(changed).encoded();
    }

    /** sclang knows the Unicode encodings only: it takes the bytes of any other for UTF-8. */
    private byte[] encoded() {
        Text text = file.text();
        if (!text.isUnicode()) {
            String paths = String.join("", includePaths()) + String.join("", excludePaths());
            if (!Arrays.equals(paths.getBytes(text.charset()), paths.getBytes(UTF_8))) {
                return text.content().getBytes(UTF_8);
            }
        }
        return text.encode();
    }
}
