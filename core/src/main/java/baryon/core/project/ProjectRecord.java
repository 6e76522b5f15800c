package baryon.core.project;

import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What Baryon remembers inside a project, so that it survives a move and sclang's rewriting of the configuration.
 *
 * @param folderId the name of the project's folder in the repository; empty before the first install
 * @param lines the paths that Baryon wrote into the configuration
 * @param hidesDefaults whether it was Baryon that set excludeDefaultPaths
 * @param repository where the folder is, relative if that is inside the project; empty if an earlier Baryon wrote this
 */
public record ProjectRecord(String folderId, List<String> lines, boolean hidesDefaults, String repository) {
    private static final String FOLDER = "folder ";
    private static final String REPOSITORY = "repository ";
    private static final String LINE = "line ";
    private static final String HIDES_DEFAULTS = "hides defaults";

    public ProjectRecord(String folderId, List<String> lines, boolean hidesDefaults) {
        this(folderId, lines, hidesDefaults, "");
    }

    public static Path file(Path projectFolder) {
        return projectFolder.resolve(".baryon").resolve("record");
    }

    /** This machine's, in a folder that several share. */
    public static Path file(Project project) {
        return project.hidden().resolve("record" + SharedFolder.suffix(project));
    }

    public static ProjectRecord read(Project project) throws IOException {
        return readFile(file(project));
    }

    public static ProjectRecord read(Path projectFolder) throws IOException {
        return readFile(file(projectFolder));
    }

    /** The names of a project's folders in repositories, one for each machine that shares it. */
    public static Set<String> folderIds(Path projectFolder) throws IOException {
        Set<String> ids = new TreeSet<>();
        for (Path file : Disk.list(file(projectFolder).resolveSibling(""))) {
            if (Disk.name(file).matches("record(-[0-9a-f]+)?")) {
                ids.add(readFile(file).folderId());
            }
        }
        ids.remove("");
        return ids;
    }

    private static ProjectRecord readFile(Path file) throws IOException {
        String folderId = "";
        String repository = "";
        List<String> lines = new ArrayList<>();
        List<String> facts = Lines.read(file);
        for (String fact : facts) {
            if (fact.startsWith(FOLDER) && PackageName.isValid(fact.substring(FOLDER.length()))) {
                folderId = fact.substring(FOLDER.length());
            } else if (fact.startsWith(REPOSITORY)) {
                repository = fact.substring(REPOSITORY.length());
            } else if (fact.startsWith(LINE)) {
                lines.add(fact.substring(LINE.length()));
            }
        }
        return new ProjectRecord(folderId, lines, facts.contains(HIDES_DEFAULTS), repository);
    }

    public byte[] bytes() {
        List<String> facts = new ArrayList<>(List.of(FOLDER + folderId, REPOSITORY + repository));
        for (String line : lines) {
            facts.add(LINE + line);
        }
        if (hidesDefaults) {
            facts.add(HIDES_DEFAULTS);
        }
        return Lines.bytes(facts);
    }

    /** The folder in the repository that holds a project's packages, or will. */
    public static ProjectFolder folderOf(Project project, Repository repository) throws IOException {
        return new ProjectIdentity(project, repository).present();
    }
}
