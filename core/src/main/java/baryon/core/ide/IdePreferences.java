package baryon.core.ide;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.project.Project;
import baryon.core.supercollider.Places;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlMappings;
import baryon.core.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The IDE's sc_ide_conf.yaml, of which Baryon reads and changes one value: the configuration that sclang is given. */
public final class IdePreferences {
    private static final List<String> KEYS = List.of("IDE", "interpreter", "configFile");

    private final Path path;
    private final Path usual;
    private final YamlFile file;
    private final String chosen;

    private IdePreferences(Path path, Path usual, YamlFile file) {
        this.path = path;
        this.usual = usual;
        this.file = file;
        YamlValue value = file.root();
        for (String key : KEYS) {
            value = value == null ? null : value.get(key);
        }
        this.chosen = value == null || value.isNull() ? "" : value.text();
    }

    /** A missing file is an empty one. A broken one is an error that says how to mend it. */
    public static IdePreferences read(Host host) throws IOException {
        Path usual = Places.of(host).userConfiguration();
        Path path = usual.resolveSibling("sc_ide_conf.yaml");
        try {
            return new IdePreferences(
                    path,
                    usual,
                    Disk.exists(path) ? YamlFile.read(path) : YamlFile.parse(Text.utf8(""), path.toString()));
        } catch (BaryonException e) {
            throw e.within("cannot read the preferences of SuperCollider's IDE")
                    .hint("mend that line, or quit the IDE and rename " + path + ", which resets its preferences");
        }
    }

    /** The file that the IDE gives sclang. */
    public Path configuration() {
        try {
            return chosen.isEmpty() ? usual : usual.resolveSibling(chosen);
        } catch (InvalidPathException e) {
            // sclang falls back on the user's own file when it cannot read the one that it is given.
            return usual;
        }
    }

    /** Whether the IDE's sclang gets this project's packages. */
    public boolean startsWith(Project project) throws IOException {
        Path read = Disk.isFile(configuration()) ? configuration() : usual;
        return Disk.real(read).equals(Disk.real(project.configuration()));
    }

    /** Saves the choice of a project, and keeps every other byte. */
    void choose(Project project) throws IOException {
        String wanted = project.global() ? "" : project.configuration().toString();
        if (!wanted.equals(chosen)) {
            // The IDE reads only UTF-8, and the file may be a link into the user's dotfiles.
            Disk.replace(
                    Disk.real(path), Text.utf8(with(wanted).text().content()).encode());
        }
    }

    private YamlFile with(String configuration) {
        YamlValue section = file.root();
        int depth = 0;
        for (; depth < KEYS.size() - 1; depth++) {
            YamlValue inner = section.get(KEYS.get(depth));
            if (inner == null || inner.isNull()) {
                break;
            }
            section = inner;
        }
        Object value = configuration;
        for (int level = KEYS.size() - 1; level > depth; level--) {
            value = Map.of(KEYS.get(level), value);
        }
        return YamlMappings.putSection(file, section, KEYS.get(depth), value);
    }
}
