package baryon.core.project;

import baryon.core.files.Lines;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What Baryon remembers inside a project, so that it survives a move and sclang's rewriting of the configuration.
 *
 * @param folderId the name of the project's folder in the repository; empty before the first install
 * @param lines the paths that Baryon wrote into the configuration
 * @param hidesDefaults whether it was Baryon that set excludeDefaultPaths
 */
public record ProjectRecord(String folderId, List<String> lines, boolean hidesDefaults) {
    private static final String FOLDER = "folder ";
    private static final String LINE = "line ";
    private static final String HIDES_DEFAULTS = "hides defaults";

    public static Path file(Path projectFolder) {
        return projectFolder.resolve(".baryon").resolve("record");
    }

    public static ProjectRecord read(Path projectFolder) throws IOException {
        String folderId = "";
        List<String> lines = new ArrayList<>();
        List<String> facts = Lines.read(file(projectFolder));
        for (String fact : facts) {
            if (fact.startsWith(FOLDER) && PackageName.isValid(fact.substring(FOLDER.length()))) {
                folderId = fact.substring(FOLDER.length());
            } else if (fact.startsWith(LINE)) {
                lines.add(fact.substring(LINE.length()));
            }
        }
        return new ProjectRecord(folderId, lines, facts.contains(HIDES_DEFAULTS));
    }

    public byte[] bytes() {
        List<String> facts = new ArrayList<>(List.of(FOLDER + folderId));
        for (String line : lines) {
            facts.add(LINE + line);
        }
        if (hidesDefaults) {
            facts.add(HIDES_DEFAULTS);
        }
        return Lines.bytes(facts);
    }

    /** A project's folder in the repository. A project that has moved keeps its own; a copy of one gets another. */
    public static ProjectFolder folderOf(Project project, Repository repository) throws IOException {
        String remembered = read(project.folder()).folderId();
        String id = remembered.isEmpty() ? ProjectFolder.idFor(project.folder()) : remembered;
        for (int copy = 1; isAnothers(new ProjectFolder(repository, id), project); copy++) {
            id = ProjectFolder.idFor(project.folder()) + (copy == 1 ? "" : "-" + copy);
        }
        return new ProjectFolder(repository, id);
    }

    private static boolean isAnothers(ProjectFolder folder, Project project) throws IOException {
        List<Path> owners = folder.owners();
        if (owners.contains(project.folder())) {
            return false;
        }
        for (Path owner : owners) {
            if (read(owner).folderId().equals(folder.id())) {
                return true;
            }
        }
        return false;
    }
}
