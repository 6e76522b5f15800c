package baryon.core.install;

import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.install.internal.plan.ConfigurationOwnership;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.ManifestFile;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folders that sclang compiles with a project's configuration and that its lock lacks, as after Quarks.install. */
public final class UnlockedQuarks {
    private UnlockedQuarks() {}

    /** In the global configuration, the user's own folders of classes are no news, so only quarks count there. */
    public static List<Path> of(Workspace workspace, Documents documents) throws IOException {
        Project project = workspace.project();
        LanguageConfig configuration = LanguageConfig.read(project.configuration());
        List<String> lines = new ArrayList<>(configuration.includePaths());
        lines.removeAll(ConfigurationOwnership.of(configuration, ProjectRecord.read(project), documents.lockOrEmpty()));
        return among(SearchPath.resolve(lines, workspace.host()), documents.lockOrEmpty(), workspace);
    }

    /** @param included the user's include paths */
    static List<Path> among(List<Path> included, Lock lock, Workspace workspace) throws IOException {
        List<Path> unlocked = new ArrayList<>();
        for (Path folder : included) {
            if (Files.isDirectory(folder) && !isAccountedFor(Disk.real(folder), lock, workspace)) {
                unlocked.add(folder);
            }
        }
        return unlocked;
    }

    private static boolean isAccountedFor(Path folder, Lock lock, Workspace workspace) throws IOException {
        Project project = workspace.project();
        if (project.global()
                ? !isQuark(folder, workspace.host())
                : folder.startsWith(project.folder()) && !project.isHome(workspace.host())) {
            return true;
        }
        List<Path> known = SearchPath.defaults(workspace.host(), workspace.supercollider());
        for (LockedPackage locked : lock.packages()) {
            if (locked.origin() instanceof Origin.Local local) {
                known.add(Disk.real(workspace.place(local)));
            }
        }
        return known.stream().anyMatch(folder::startsWith);
    }

    private static boolean isQuark(Path folder, Host host) throws IOException {
        return folder.resolveSibling("").equals(Disk.real(Places.of(host).downloadedQuarks()))
                || (Files.isReadable(folder) && Disk.list(folder).stream().anyMatch(ManifestFile::describes));
    }

    /** A sentence that names one and says what to do. */
    public static String describe(Path folder, Project project) {
        return Disk.name(folder) + " is in " + Disk.name(project.configuration()) + " and not in the lock (" + folder
                + "). Lock it with `" + project.command("import") + "`.";
    }
}
