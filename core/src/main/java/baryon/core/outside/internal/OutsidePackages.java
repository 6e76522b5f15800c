package baryon.core.outside.internal;

import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockReader;
import baryon.core.lockfile.LockedPackage;
import baryon.core.plugin.BinaryName;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.report.Warnings;
import baryon.core.supercollider.LanguageConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a project's sclang has beside the project's packages. It reads no class, so that {@code list} stays quick. */
public final class OutsidePackages {
    private static final int DEEPEST = 8;

    private final Workspace workspace;
    private final Project project;
    private final List<OutsidePackage> found = new ArrayList<>();

    private OutsidePackages(Workspace workspace, Project project) {
        this.workspace = workspace;
        this.project = project;
    }

    /** In order of name. A configuration that cannot be read gives none: that is for {@code doctor} to explain. */
    public static List<OutsidePackage> of(Workspace workspace, Project project) {
        OutsidePackages search = new OutsidePackages(workspace, project);
        try {
            search.gather();
        } catch (BaryonException | IOException e) {
            workspace.reporter().detail("Could not look at what is installed without Baryon: " + e.getMessage());
        }
        search.found.sort((one, other) -> one.name().compareToIgnoreCase(other.name()));
        return search.found;
    }

    /**
     * Who has installed each package, by its name in lower case: "baryon", "quarks" or "extensions". Outside a project
     * this is about the user's own SuperCollider.
     */
    public static Map<String, String> installers(Workspace workspace) throws IOException {
        Project project = workspace.project().exists() ? workspace.project() : Project.global(workspace.host());
        Map<String, String> installers = new HashMap<>();
        for (OutsidePackage outside : of(workspace, project)) {
            installers.put(outside.name().toLowerCase(Locale.ROOT), outside.by().toString());
        }
        try {
            Lock lock = LockReader.read(project.lockFile(), new Warnings());
            for (LockedPackage locked : lock == null ? List.<LockedPackage>of() : lock.packages()) {
                installers.put(locked.name().key(), "baryon");
            }
        } catch (BaryonException e) {
            workspace.reporter().detail(e.getMessage());
        }
        return installers;
    }

    private void gather() throws IOException {
        LanguageConfig configuration = LanguageConfig.read(project.configuration());
        List<Path> excluded = SearchPath.resolve(configuration.excludePaths(), workspace);
        List<Path> extensions = ExtensionTwins.extensions(workspace.host(), workspace.supercollider());
        for (Path folder : configuration.excludeDefaultPaths() ? List.<Path>of() : extensions) {
            addExtensions(folder, excluded);
        }
        Set<Path> included = new LinkedHashSet<>(UserConfigurationLines.of(project, configuration, workspace.host())
                .includes()
                .values());
        included.removeAll(excluded);
        for (Path folder : included) {
            boolean own = !project.global() && folder.startsWith(project.folder()) && !project.isHome(workspace.host());
            if (!own
                    && extensions.stream().noneMatch(folder::startsWith)
                    && Files.isDirectory(folder)
                    && !UserConfigurationLines.isClassLibrary(folder)) {
                found.add(new OutsidePackage(Disk.name(folder), OutsidePackage.Installer.QUARKS, folder));
            }
        }
    }

    private void addExtensions(Path folder, List<Path> excluded) throws IOException {
        for (Path entry : entries(folder)) {
            if (excluded.contains(entry) || !isEntered(entry)) {
                continue;
            }
            if (Disk.name(entry).equals("quarks")) {
                // Before SuperCollider 3.7, Quarks linked what it installed into this folder.
                addExtensions(entry, excluded);
            } else if (holdsCode(entry, excluded, 0)) {
                found.add(new OutsidePackage(
                        OutsidePackage.nameOfDownload(entry), OutsidePackage.Installer.EXTENSIONS, entry));
            }
        }
    }

    private boolean holdsCode(Path folder, List<Path> excluded, int depth) throws IOException {
        List<Path> entries = entries(folder);
        for (Path entry : entries) {
            if (Disk.name(entry).endsWith(".sc") || BinaryName.hasPluginEnding(Disk.name(entry))) {
                return true;
            }
        }
        for (Path entry : entries) {
            if (depth < DEEPEST
                    && !excluded.contains(entry)
                    && isEntered(entry)
                    && holdsCode(entry, excluded, depth + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean isEntered(Path entry) {
        return CompileRules.isCompiled(
                        Disk.name(entry) + "/A.sc", workspace.host().os())
                && Files.isDirectory(entry);
    }

    private static List<Path> entries(Path folder) throws IOException {
        return Files.isReadable(folder) ? Disk.list(folder) : List.of();
    }
}
