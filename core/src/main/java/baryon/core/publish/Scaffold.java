package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.GitIgnoreLines;
import baryon.core.files.Text;
import baryon.core.legacy.CoreLibrary;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.supercollider.Components;
import baryon.core.yaml.YamlScalars;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts a project or a package. It overwrites nothing. */
public final class Scaffold {
    private static final int LONGEST_NAME = 60;

    private static final String PROJECT = """
            baryon_version: 1.0
            dependencies:
            """;
    private static final String PACKAGE = """
            baryon_version: 1.0
            name: %s
            version: 0.1.0
            description: A package for SuperCollider.
            %sdependencies:
            """;
    private static final String CLASS = """
            {class} {
            \t*to { |name|
            \t\t^"Hello, %!".format(name)
            \t}
            }
            """;
    private static final String TEST = """
            Test{class} : UnitTest {
            \ttest_greetsByName {
            \t\tthis.assertEquals({class}.to("world"), "Hello, world!");
            \t}
            }
            """;
    private static final String HELP = """
            class:: {class}
            summary:: A first class, to be replaced by your own
            categories:: Libraries

            description::
            Greets whoever it is given.

            classmethods::

            method:: to
            argument:: name
            Who to greet.
            returns:: A link::Classes/String::.

            examples::

            code::
            {class}.to("world");
            ::
            """;

    private Scaffold() {}

    /** The files that it wrote or added lines to. The folder is created when it is missing. */
    public static List<Path> create(Path folder, boolean asPackage) throws IOException {
        return create(folder, asPackage, CoreLibrary.UNKNOWN, new Warnings());
    }

    /** A folder that is a quark already keeps what its .quark file says. One with classes of its own gets no sample. */
    public static List<Path> create(Path folder, boolean asPackage, CoreLibrary core, Reporter reporter)
            throws IOException {
        if (ManifestFile.in(folder) != null || Files.exists(folder.resolve(Manifest.FILE), LinkOption.NOFOLLOW_LINKS)) {
            throw new BaryonException(ExitCode.USAGE, "there is already a " + Manifest.FILE + " in " + folder)
                    .hint(
                            asPackage
                                    ? "to make it a package, give it a `name` and a `version`"
                                    : "add to it with `baryon add NAME`");
        }
        String name = packageName(Disk.name(folder.toAbsolutePath().normalize()));
        String className = className(name);
        Map<String, String> files = new LinkedHashMap<>();
        String repo = asPackage ? repo(folder, reporter) : "";
        String ofQuark = asPackage ? QuarkManifest.of(folder, repo, core, reporter) : null;
        String fresh = PACKAGE.formatted(
                YamlScalars.write(name), repo.isEmpty() ? "" : "repo: " + YamlScalars.write(repo) + "\n");
        files.put(Manifest.FILE, ofQuark != null ? ofQuark : asPackage ? fresh : PROJECT);
        if (asPackage && ofQuark == null && !hasClasses(folder)) {
            files.put("Classes/" + className + ".sc", CLASS.replace("{class}", className));
            files.put("HelpSource/Classes/" + className + ".schelp", HELP.replace("{class}", className));
            files.put("Tests/Test" + className + ".sc", TEST.replace("{class}", className));
        }
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, String> content : files.entrySet()) {
            Path file = inFolderOfAnyCase(folder, content.getKey());
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
                written.add(Files.writeString(file, content.getValue(), StandardOpenOption.CREATE_NEW));
            }
        }
        ignore(folder.resolve(".gitignore"), written);
        return written;
    }

    /** Where others can clone this folder; empty when git does not say. */
    private static String repo(Path folder, Reporter reporter) {
        try (AuthorRepository git = AuthorRepository.around(folder)) {
            return git == null || !git.isAtTop() ? "" : git.publicUrl();
        } catch (IOException e) {
            reporter.detail(String.valueOf(e.getMessage()));
            return "";
        }
    }

    private static boolean hasClasses(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(file -> Disk.name(file).endsWith(".sc") && Files.isRegularFile(file));
        }
    }

    /** Many quarks have a folder "classes", and a second one called "Classes" could not be packaged. */
    private static Path inFolderOfAnyCase(Path folder, String path) throws IOException {
        int slash = path.indexOf('/');
        for (Path entry : slash < 0 ? List.<Path>of() : Disk.list(folder)) {
            if (Disk.name(entry).equalsIgnoreCase(path.substring(0, slash))) {
                return entry.resolve(path.substring(slash + 1));
            }
        }
        return folder.resolve(path);
    }

    private static void ignore(Path file, List<Path> written) throws IOException {
        Text text = Files.exists(file) ? Text.read(file) : Text.utf8("");
        Text extended = GitIgnoreLines.addedTo(text);
        if (!extended.content().equals(text.content())) {
            Disk.replace(Files.exists(file) ? file.toRealPath() : file, extended.encode());
            written.add(file);
        }
    }

    /** The folder's name, as far as a package may be called that, and without the endings that Quarks drops. */
    static String packageName(String clonedAs) {
        String folderName = clonedAs.replaceFirst("(?i)(?<=.)(\\.quark)?(\\.git)?$", "");
        if (PackageName.isValid(folderName)
                && !CheckedPackage.isSkippedBySclang(folderName)
                && !Components.isComponent(PackageName.of(folderName))) {
            return PackageName.of(folderName).toString();
        }
        return camelCase(folderName) + "Package";
    }

    /** The package's bare name may well be a class already: think of a folder called Synth or Test. */
    private static String className(String packageName) {
        return camelCase(packageName) + "Greeting";
    }

    private static String camelCase(String text) {
        StringBuilder name = new StringBuilder();
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        for (String word : plain.split("[^A-Za-z0-9]+", -1)) {
            if (!word.isEmpty()) {
                name.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
            }
        }
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
            name.insert(0, "My");
        }
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }
}
