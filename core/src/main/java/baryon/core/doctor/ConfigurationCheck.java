package baryon.core.doctor;

import baryon.core.doctor.Finding.Subject;
import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.Location;
import baryon.core.failure.Suggestions;
import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.query.Inventory;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an sclang_conf.yaml for what sclang passes over in silence. */
final class ConfigurationCheck {
    private static final List<String> KEYS =
            List.of("includePaths", "excludePaths", "postInlineWarnings", "excludeDefaultPaths");

    private final ExaminedSetup setup;
    private final Path file;
    private final List<Finding> findings;

    ConfigurationCheck(ExaminedSetup setup, List<Finding> findings) {
        this.setup = setup;
        this.file = setup.configuration();
        this.findings = findings;
    }

    /** Gives what sclang compiles with it. A file that cannot be read adds nothing to the usual folders. */
    SearchPath run() throws IOException {
        List<Path> roots = new ArrayList<>(setup.extensions());
        Installation installation = setup.installation();
        if (installation != null && installation.classLibrary() != null) {
            roots.add(0, installation.classLibrary());
        }
        LanguageConfig configuration = read();
        if (configuration == null) {
            return new SearchPath(roots, List.of());
        }
        if (configuration.excludeDefaultPaths()) {
            roots.clear();
        }
        List<Path> included = new ArrayList<>();
        for (String line : configuration.includePaths()) {
            include(line, configuration.commented().contains(line), included);
        }
        requirePackages(included);
        roots.addAll(included);
        return new SearchPath(
                roots,
                configuration.excludePaths().stream()
                        .map(this::place)
                        .filter(Objects::nonNull)
                        .toList());
    }

    private @Nullable LanguageConfig read() {
        String remedy = "correct it, or move it away"
                + (setup.project().exists() ? " and run " + setup.command("install") : "");
        try {
            LanguageConfig configuration = LanguageConfig.read(file);
            String encoding = configuration.encodingWarning();
            if (encoding != null) {
                findings.add(Finding.note(Subject.CONFIGURATION, encoding, "save " + file + " as UTF-8"));
            }
            if (Files.exists(file)) {
                YamlValue root = YamlFile.read(file).root();
                root.entries().keySet().forEach(key -> checkKey(key, root.locationOf(key)));
            }
            return configuration;
        } catch (BaryonException e) {
            findings.add(Finding.error(Subject.CONFIGURATION, "sclang cannot use " + file, remedy)
                    .showing(List.of(e.getMessage())));
        } catch (IOException e) {
            findings.add(Finding.error(Subject.CONFIGURATION, "cannot read " + file, "make it a file that you can read")
                    .showing(List.of(DiskFaults.describe(e))));
        }
        return null;
    }

    private void checkKey(String key, Location place) {
        if (KEYS.contains(key)) {
            return;
        }
        List<String> near = Suggestions.near(key, KEYS);
        String lower = key.toLowerCase(Locale.ROOT);
        String meant = !near.isEmpty()
                ? near.get(0)
                : lower.startsWith("incl") ? KEYS.get(0) : lower.startsWith("excl") ? KEYS.get(1) : null;
        String problem = place + ": sclang ignores the key '" + key + "'";
        findings.add(
                meant != null
                        ? Finding.error(Subject.CONFIGURATION, problem, "call it " + meant)
                        : Finding.note(
                                Subject.CONFIGURATION, problem, "remove it, unless a newer SuperCollider needs it"));
    }

    private void include(String line, boolean baryons, List<Path> included) {
        Path folder = place(line);
        if (folder != null && Files.isDirectory(folder)) {
            included.add(folder);
            if (!line.startsWith("~") && !Path.of(line).isAbsolute()) {
                findings.add(Finding.note(
                        Subject.CONFIGURATION,
                        "the include path " + line + " depends on where sclang is started",
                        "write " + folder + " in " + file));
            }
        } else if (!line.isEmpty()) {
            boolean made = baryons || (folder != null && ExaminedSetup.isLinked(folder));
            findings.add(Finding.error(
                    Subject.CONFIGURATION,
                    "the include path " + line + " is not a folder",
                    made ? "run " + setup.command("install") : "put the folder back, or remove its line from " + file));
        }
    }

    private void requirePackages(List<Path> included) throws IOException {
        Set<Path> real = new HashSet<>();
        for (Path folder : included) {
            real.add(folder.toRealPath());
        }
        for (Inventory.Item item : setup.packages()) {
            if (item.path() != null && !real.contains(Disk.real(item.path()))) {
                findings.add(Finding.error(
                        Subject.CONFIGURATION,
                        item.name() + " is not among the includePaths of " + file,
                        "run " + setup.command("install")));
            }
        }
    }

    private @Nullable Path place(String line) {
        try {
            return line.isEmpty() ? null : setup.host().resolve(setup.host().workingDirectory(), line);
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
