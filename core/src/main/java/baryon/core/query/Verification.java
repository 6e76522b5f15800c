package baryon.core.query;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.install.Contents;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.Documents;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import baryon.core.repository.StoredFile;
import baryon.core.repository.Survey;
import baryon.core.source.registry.RegistryFile;
import baryon.core.supercollider.LanguageConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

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
            Inventory inventory = new Inventory(workspace, project, true);
            List<Inventory.Item> items = inventory.items();
            int files = 0;
            for (Inventory.Item item : items) {
                Survey survey = item.survey();
                if (item.status() == Status.MISSING) {
                    faults.add(item.name() + " is not installed.");
                } else if (survey != null) {
                    files += survey.placed().size();
                    report(item.name(), survey, faults);
                    for (String path : survey.rewritten()) {
                        workspace
                                .reporter()
                                .note(
                                        item.name() + ": " + path
                                                + " was saved over, and is kept as yours. To get the package's own, delete it and install.");
                    }
                    if (survey.whole()
                            && !(isStored(Objects.requireNonNull(item.locked()), inventory, workspace.repository())
                                    && isStoredApart(survey, workspace.repository()))) {
                        faults.add("The repository's copy of " + item.name() + " is damaged.");
                    }
                }
            }
            ProjectRecord record = ProjectRecord.read(workspace.project());
            if (!record.lines().isEmpty()) {
                checkStartup(workspace, record, faults);
            }
            checkAssets(workspace.project().folder(), project.manifest(), "", faults);
            for (Inventory.Item item : items) {
                Path place = item.status() == Status.LINKED ? item.path() : null;
                Path manifest = place == null ? null : ManifestFile.in(place);
                if (place != null && manifest != null) {
                    checkAssets(place, ManifestReader.read(manifest, new Warnings()), " of " + item.name(), faults);
                }
            }
            return new Verification(items.size(), files, faults);
        }
    }

    /** What lets sclang find the packages: the start-up folder, and Baryon's lines in the configuration. */
    private static void checkStartup(Workspace workspace, ProjectRecord record, List<String> faults)
            throws IOException {
        ProjectFolder folder = ProjectRecord.folderOf(workspace.project(), workspace.repository());
        Survey startup = folder.member(ProjectFolder.GENERATED).survey(true);
        if (startup.present()) {
            report("The start-up folder", startup, faults);
        } else {
            faults.add("The start-up folder is missing.");
        }
        Path file = workspace.project().configuration();
        LanguageConfig configuration = LanguageConfig.read(file);
        Set<Path> lacking = new HashSet<>();
        record.lines().forEach(line -> lacking.add(file.resolveSibling(line)));
        configuration.includePaths().forEach(line -> lacking.remove(file.resolveSibling(line)));
        configuration.excludePaths().forEach(line -> lacking.remove(file.resolveSibling(line)));
        if (!lacking.isEmpty()) {
            faults.add(Disk.name(file) + " lacks " + lacking.size() + " of Baryon's lines.");
        }
    }

    private static void checkAssets(Path folder, Manifest manifest, String owner, List<String> faults)
            throws IOException {
        for (Asset asset : manifest.assets()) {
            Path file = folder.resolve(asset.path());
            if (!Files.isRegularFile(file) || !Digest.of(file).equals(asset.sha256())) {
                faults.add("The asset " + asset.path() + owner
                        + (Files.exists(file) ? " has been changed." : " is missing."));
            }
        }
    }

    /** A package's assets, which its own listing does not name. */
    private static boolean isStoredApart(Survey survey, Repository repository) throws IOException {
        for (StoredFile file : survey.placed()) {
            if (repository.knows(ContentId.file(file.digest(), false))
                    && repository.find(ContentId.file(file.digest(), false), true) == null) {
                return false;
            }
        }
        return true;
    }

    private static boolean isStored(LockedPackage locked, Inventory inventory, Repository repository)
            throws IOException {
        if (locked.origin() instanceof Origin.Registry release) {
            for (RegistryFile plugin : release.plugins()) {
                if (repository.knows(Contents.of(plugin)) && repository.find(Contents.of(plugin), true) == null) {
                    return false;
                }
            }
        }
        for (ContentId id : inventory.contentOf(locked)) {
            if (repository.find(id, true) == null) {
                return false;
            }
        }
        return true;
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
