package baryon.core.manifest;

import baryon.core.files.Text;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlValue;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a baryon.yaml. Unknown keys are warnings; every other fault is an error that names its place. */
public final class ManifestReader {
    private static final List<String> KEYS = List.of(
            "baryon_version",
            "name",
            "version",
            "description",
            "authors",
            "license",
            "url",
            "repo",
            "help",
            "startup",
            "main",
            "dependencies",
            "overrides",
            "assets");

    private final YamlValue root;
    private final Reporter reporter;

    private ManifestReader(YamlFile file, Reporter reporter) {
        this.root = file.root();
        this.reporter = reporter;
    }

    public static Manifest read(Path file, Reporter reporter) throws IOException {
        return read(YamlFile.read(file), reporter);
    }

    public static Manifest parse(Text text, String label, Reporter reporter) {
        return read(YamlFile.parse(text, label), reporter);
    }

    private static Manifest read(YamlFile file, Reporter reporter) {
        String warning = file.encodingWarning();
        if (warning != null) {
            reporter.warn(warning);
        }
        return new ManifestReader(file, reporter).manifest();
    }

    private Manifest manifest() {
        checkFormat();
        for (String key : root.entries().keySet()) {
            if (!KEYS.contains(key)) {
                reporter.warn(Access.redacted(root.unknownKey(key, KEYS)));
            }
        }
        YamlValue assets = present("assets");
        return new Manifest(
                name(),
                version(),
                text("description"),
                authors(),
                text("license"),
                Access.redacted(text("url")),
                Access.redacted(text("repo")),
                text("help"),
                dependencies("dependencies"),
                dependencies("overrides"),
                assets == null ? List.of() : AssetReader.read(assets, reporter));
    }

    /** Comes first, as a later format may give the other keys shapes that look like mistakes here. */
    private void checkFormat() {
        YamlValue value = present("baryon_version");
        if (value == null || value.word().equals("1.0")) {
            return;
        }
        Version format = version(value);
        if (format.major() > 1) {
            throw value.fault("this manifest has format " + value.word() + ", and this Baryon reads format 1")
                    .hint("upgrade Baryon");
        }
        if (format.major() == 1 && format.minor() > 0) {
            reporter.warn(value.location() + ": this manifest has format " + value.word()
                    + ", and what is newer than 1.0 is ignored; upgrade Baryon");
        }
    }

    private @Nullable PackageName name() {
        YamlValue value = root.get("name");
        if (value == null || value.text().isEmpty() || value.text().equals("~")) {
            return null;
        }
        try {
            return PackageName.of(value.word());
        } catch (IllegalArgumentException e) {
            throw value.fault(String.valueOf(e.getMessage()));
        }
    }

    private @Nullable Version version() {
        YamlValue value = present("version");
        return value == null ? null : version(value);
    }

    private static Version version(YamlValue value) {
        try {
            return Version.parse(value.word());
        } catch (IllegalArgumentException e) {
            throw value.fault(String.valueOf(e.getMessage()));
        }
    }

    private List<String> authors() {
        YamlValue value = present("authors");
        List<String> authors = new ArrayList<>();
        for (YamlValue author : value == null ? List.<YamlValue>of() : value.oneOrMany()) {
            if (!author.isNull() && !author.text().isBlank()) {
                authors.add(author.text().strip());
            }
        }
        return List.copyOf(authors);
    }

    private List<Dependency> dependencies(String key) {
        YamlValue list = present(key);
        if (list == null) {
            return List.of();
        }
        if (!list.isList()) {
            throw list.fault("'" + key + "' must be a list").hint("start each entry with a dash, as in: - name: Leaf");
        }
        List<Dependency> dependencies = new ArrayList<>();
        Map<String, YamlValue> seen = new HashMap<>();
        for (YamlValue entry : list.items()) {
            Dependency dependency = DependencyReader.read(entry, reporter);
            for (String identity : identities(dependency)) {
                YamlValue earlier = seen.put(identity, entry);
                if (earlier != null) {
                    int line = earlier.location().line();
                    throw entry.fault(dependency.label() + " is already in '" + key + "' on line " + line)
                            .hint("keep one entry; a comma joins two ranges, as in version: \">=1.2, <2\"");
                }
            }
            if (key.equals("overrides")
                    && !dependency.selects()
                    && !dependency.omit()
                    && dependency.exclude().isEmpty()) {
                reporter.warn(entry.location() + ": the override of " + dependency.label()
                        + " changes nothing; give it a version, a source or an exclude");
            }
            if (dependency.omit() && !key.equals("overrides")) {
                throw entry.fault("'omit' belongs under 'overrides'")
                        .hint("to drop one of your own dependencies, remove its entry");
            }
            dependencies.add(dependency);
        }
        return List.copyOf(dependencies);
    }

    /** What no two entries may share. Other spellings of one URL or folder come to light when they are resolved. */
    private static List<String> identities(Dependency dependency) {
        List<String> identities = new ArrayList<>();
        if (dependency.name() != null) {
            identities.add("name " + dependency.name().key());
        }
        if (dependency.git() != null) {
            identities.add("git " + trimmed(trimmed(Access.redacted(dependency.git()), "/"), ".git"));
        }
        if (dependency.path() != null) {
            identities.add("path " + trimmed(dependency.path(), "/"));
        }
        if (dependency.name() == null && dependency.download() != null) {
            identities.add("download " + dependency.download().value());
        }
        return identities;
    }

    private static String trimmed(String text, String suffix) {
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }

    private String text(String key) {
        YamlValue value = present(key);
        return value == null ? "" : value.text().strip();
    }

    private @Nullable YamlValue present(String key) {
        YamlValue value = root.get(key);
        return value == null || value.isNull() ? null : value;
    }
}
