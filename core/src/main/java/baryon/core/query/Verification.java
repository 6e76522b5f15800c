package baryon.core.query;

import baryon.core.files.Digest;
import baryon.core.install.Contents;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.project.Documents;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import baryon.core.repository.Survey;
import baryon.core.source.registry.RegistryFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What reading every file of a project found.
 *
 * @param faults a sentence each
 */
public record Verification(int packages, int files, List<String> faults) {
    private static final int MOST_FOR_A_PACKAGE = 5;

    /** Rehashes the project's folders, and the repository's copies that they would be made from. */
    public static Verification of(Workspace workspace) throws IOException {
        workspace.project().require();
        try (RepositoryLock unused = workspace.enter()) {
            Documents project = workspace.read();
            List<String> faults = new ArrayList<>();
            List<Inventory.Item> items = new Inventory(workspace, project, true).items();
            int files = 0;
            for (Inventory.Item item : items) {
                Survey survey = item.survey();
                if (item.status() == Status.MISSING) {
                    faults.add(item.name() + " is not installed.");
                } else if (survey != null) {
                    files += survey.placed().size();
                    report(item.name(), survey, faults);
                    if (survey.whole() && !isStored(Objects.requireNonNull(item.locked()), workspace.repository())) {
                        faults.add("The repository's copy of " + item.name() + " is damaged.");
                    }
                }
            }
            ProjectFolder folder = ProjectRecord.folderOf(workspace.project(), workspace.repository());
            if (folder.members().contains(ProjectFolder.GENERATED)) {
                report(
                        "The start-up folder",
                        folder.member(ProjectFolder.GENERATED).survey(true),
                        faults);
            }
            for (Asset asset : project.manifest().assets()) {
                Path file = workspace.project().folder().resolve(asset.path());
                if (!Files.isRegularFile(file) || !Digest.of(file).equals(asset.sha256())) {
                    faults.add(
                            "The asset " + asset.path() + (Files.exists(file) ? " has been changed." : " is missing."));
                }
            }
            return new Verification(items.size(), files, faults);
        }
    }

    private static boolean isStored(LockedPackage locked, Repository repository) throws IOException {
        if (locked.origin() instanceof Origin.Registry release) {
            for (RegistryFile plugin : release.plugins()) {
                if (repository.knows(Contents.of(plugin)) && repository.find(Contents.of(plugin), true) == null) {
                    return false;
                }
            }
        }
        return repository.find(Objects.requireNonNull(Contents.of(locked)), true) != null;
    }

    private static void report(String owner, Survey survey, List<String> faults) {
        List<String> found = new ArrayList<>();
        survey.modified().forEach(path -> found.add(owner + ": " + path + " has been changed."));
        survey.missing().forEach(path -> found.add(owner + ": " + path + " is missing."));
        faults.addAll(found.subList(0, Math.min(found.size(), MOST_FOR_A_PACKAGE)));
        if (found.size() > MOST_FOR_A_PACKAGE) {
            faults.add(owner + ": " + (found.size() - MOST_FOR_A_PACKAGE) + " more files differ.");
        }
    }
}
