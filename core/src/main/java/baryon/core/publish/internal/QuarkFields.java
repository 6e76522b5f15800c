package baryon.core.publish.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Location;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarkFile;
import baryon.core.legacy.QuarkReference;
import baryon.core.legacy.evaluator.Remark;
import baryon.core.legacy.evaluator.Script;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.report.Reporter;
import baryon.core.source.git.GitUrl;
import baryon.core.supercollider.Code;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The fields of a .quark file that repeat the manifest, for those who install with Quarks. */
public final class QuarkFields {
    private static final String DEPENDENCIES = "dependencies";
    private static final String IS_COMPATIBLE = "isCompatible";
    private static final String OWN_TEST = "\\{ Main\\.versionAtLeast\\(3, \\d+\\) }";
    private static final int LAST_MINOR = 40;
    /** Longer text would have to be computed from several literals. */
    private static final int LONGEST_TEXT = 2000;

    private QuarkFields() {}

    /** The name of the file that describes the quark in a folder; null when it has none. */
    public static @Nullable String fileIn(Path folder, String quarkName) throws IOException {
        return QuarkFile.pick(
                Disk.list(folder).stream()
                        .filter(Files::isRegularFile)
                        .map(Disk::name)
                        .toList(),
                quarkName);
    }

    /**
     * The file with what the manifest says. Its other keys, and those that the manifest leaves empty, stay as they are.
     *
     * @param before empty for a new file
     * @param dependencies as Quarks names them
     */
    public static String updated(Text before, String label, Manifest manifest, List<String> dependencies) {
        String source = before.content().isBlank() ? "(\n)\n" : before.content();
        QuarkFile now = QuarkFile.read(source.getBytes(StandardCharsets.UTF_8), label, CoreLibrary.UNKNOWN);
        Script script = new Script(source, Set.of("name", "version", DEPENDENCIES));
        boolean listsAuthors = script.typedField("author") == null && script.typedField("authors") != null;
        Map<String, String> fields = new LinkedHashMap<>();
        put(fields, "name", String.valueOf(manifest.name()));
        put(fields, "summary", manifest.description());
        put(fields, "version", String.valueOf(manifest.version()));
        if (!manifest.authors().isEmpty() && !now.authors().equals(manifest.authors())) {
            fields.put(
                    listsAuthors ? "authors" : "author",
                    listsAuthors ? Code.strings(manifest.authors()) : literal(String.join(", ", manifest.authors())));
        }
        put(fields, script.typedField("licence") != null ? "licence" : "license", manifest.license());
        put(fields, "url", manifest.url());
        put(fields, "schelp", manifest.help().contains("://") ? "" : manifest.help());
        fields.put(DEPENDENCIES, Code.strings(dependencies));
        Remark obstacle = script.obstacleToEditing(fields.keySet());
        if (obstacle != null) {
            throw new BaryonException(ExitCode.FAILURE, "cannot write " + label + " from " + Manifest.FILE)
                    .because(new Location(label, obstacle.line(), obstacle.column()) + ": " + obstacle.message() + ".")
                    .hint("put plain values there, such as `" + DEPENDENCIES
                            + ": []`, and commit: the release fills them in");
        }
        if (now.dependencies().equals(dependencies) && script.typedField(DEPENDENCIES) != null) {
            fields.remove(DEPENDENCIES);
        }
        int minor = oldestMinor(manifest);
        String test = script.typedField(IS_COMPATIBLE);
        if (test == null ? minor > 0 : test.matches(OWN_TEST)) {
            fields.put(IS_COMPATIBLE, "{ Main.versionAtLeast(3, " + minor + ") }");
        }
        return script.edited(fields, before.lineEnd());
    }

    private static void put(Map<String, String> fields, String key, String text) {
        if (!text.isBlank()) {
            fields.put(key, literal(text.strip()));
        }
    }

    private static String literal(String text) {
        int end = Math.min(text.length(), LONGEST_TEXT);
        return Code.string(text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end));
    }

    /** Of the first SuperCollider 3 that the manifest allows. */
    private static int oldestMinor(Manifest manifest) {
        int oldest = 0;
        for (Dependency dependency : manifest.dependencies()) {
            Range range = dependency.range();
            if (range != null && isPartOfSuperCollider(dependency)) {
                int minor = 0;
                while (minor < LAST_MINOR
                        && !range.contains(Version.parse("3." + minor + ".0"))
                        && !range.contains(Version.parse("3." + minor + ".99"))) {
                    minor++;
                }
                oldest = minor < LAST_MINOR ? Math.max(oldest, minor) : oldest;
            }
        }
        return oldest;
    }

    /** Whether every user of Quarks has it. */
    public static boolean isPartOfSuperCollider(Dependency dependency) {
        PackageName name = dependency.name();
        return name != null && Components.isComponent(name) && !name.equals(Components.SC3_PLUGINS);
    }

    /** Whether it may be a whole git repository, which is all that Quarks installs. */
    public static boolean isForQuarks(Dependency dependency) {
        PackageName name = dependency.name();
        String url = dependency.git();
        return dependency.download() == null
                && (url == null || GitFolder.of(url).isWhole())
                && (name == null || !Components.isComponent(name));
    }

    /** Warns when users of Quarks would get another version number, or lack a dependency. */
    public static void reportIfBehind(Path folder, Manifest manifest, Reporter reporter) throws IOException {
        String file = fileIn(folder, String.valueOf(manifest.name()));
        if (file == null || Files.size(folder.resolve(file)) > Text.MAX_BYTES) {
            return;
        }
        QuarkFile quark = QuarkFile.read(Text.bytes(folder.resolve(file)), file, CoreLibrary.UNKNOWN);
        List<String> faults = new ArrayList<>();
        String version = quark.version();
        Version declared = version == null ? null : Version.lenient(version);
        if (version != null && (declared == null || !declared.equals(manifest.version()))) {
            faults.add("says version " + version);
        }
        Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String reference : quark.dependencies()) {
            Dependency dependency = QuarkReference.parse(reference);
            if (dependency != null) {
                listed.add(folderName(dependency));
            }
        }
        List<String> lacking = manifest.dependencies().stream()
                .filter(QuarkFields::isForQuarks)
                .filter(dependency -> !listed.contains(folderName(dependency)) && !listed.contains(dependency.label()))
                .map(Dependency::label)
                .toList();
        if (!lacking.isEmpty()) {
            faults.add("does not depend on " + String.join(", ", lacking));
        }
        if (!faults.isEmpty()) {
            reporter.warn(file + " has fallen behind " + Manifest.FILE + ": it " + String.join(", and ", faults)
                    + "\nUsers of Quarks go by it. `baryon release` writes it from the manifest.");
        }
    }

    private static String folderName(Dependency dependency) {
        String url = dependency.git();
        return url != null ? GitUrl.folderName(url) : dependency.label();
    }
}
