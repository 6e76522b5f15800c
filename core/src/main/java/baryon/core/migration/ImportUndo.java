package baryon.core.migration;

import baryon.core.classes.ClassFile;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.install.Deployment;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.install.Proposal;
import baryon.core.install.Result;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.RepositoryLock;
import baryon.core.solve.Solution;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The command {@code import --global --undo}: every global package becomes a quark of the user's, at its present version. */
public final class ImportUndo {
    private final Workspace workspace;
    private final Project project;

    public ImportUndo(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
    }

    /** Null when Baryon has no global package. */
    public @Nullable Result run() throws IOException {
        if (!project.global()) {
            throw new BaryonException(ExitCode.USAGE, "--undo is for the global packages")
                    .because("A project leaves your quarks as they are.")
                    .hint("run `baryon import --global --undo`");
        }
        Documents before = workspace.peek();
        if (before.manifest().dependencies().isEmpty()
                && before.lockOrEmpty().packages().isEmpty()) {
            return null;
        }
        new Installer(workspace).install(false, InstallOptions.ALL);
        try (RepositoryLock unused = workspace.enter();
                DownloadedQuarks quarks = new DownloadedQuarks(
                        Places.of(workspace.host()).downloadedQuarks(), workspace.sources(), workspace.reporter())) {
            before = workspace.read();
            ProjectFolder installed = ProjectRecord.folderOf(project, workspace.repository());
            List<String> presentExcludes =
                    LanguageConfig.read(project.configuration()).excludePaths();
            List<String> includes = new ArrayList<>();
            List<String> excludes = new ArrayList<>();
            for (LockedPackage locked : before.lockOrEmpty().packages()) {
                if (locked.origin() instanceof Origin.Local local) {
                    Path folder = workspace.place(local);
                    includes.add(folder.toString());
                    presentExcludes.stream()
                            .filter(line -> line.startsWith(
                                    folder.toString() + folder.getFileSystem().getSeparator()))
                            .forEach(excludes::add);
                } else if (!workspace.supercollider().standsInFor(locked, before.lockOrEmpty())) {
                    PackageFolder member = installed.member(locked.name().toString());
                    Path folder = quarks.add(locked, member);
                    includes.add(folder.toString());
                    excludes.addAll(notCompiledBefore(folder, member.path()));
                    warnOfPlugins(locked, member, folder);
                }
            }
            Solution empty = new Solution(Lock.EMPTY, List.of(), Map.of());
            Deployment deployment = new Deployment(workspace, Proposal.of(before, emptied(before), empty));
            deployment.handBack(includes, excludes);
            Result result = deployment.install(InstallOptions.ALL);
            quarks.keep();
            return result;
        }
    }

    /** A checkout has the files that the manifest excluded too. */
    private List<String> notCompiledBefore(Path folder, Path installed) throws IOException {
        List<String> paths = new ArrayList<>();
        for (ClassFile file : workspace
                .supercollider()
                .classIndex()
                .below(List.of(folder), List.of(), workspace.host().os())) {
            if (!Files.exists(installed.resolve(folder.relativize(file.path())))) {
                paths.add(file.path().toString());
            }
        }
        return paths;
    }

    private void warnOfPlugins(LockedPackage locked, PackageFolder member, Path folder) throws IOException {
        if (member.placed().stream()
                .anyMatch(file -> file.path().endsWith(".so") || file.path().endsWith(".scx"))) {
            workspace
                    .reporter()
                    .warn("Quarks loads no server plugins: for those of " + locked.name()
                            + ", copy the .so or .scx files for this machine from " + folder + " to "
                            + Places.of(workspace.host()).userExtensions());
        }
    }

    private Documents emptied(Documents before) {
        Text text = before.text();
        for (int i = before.manifest().overrides().size() - 1; i >= 0; i--) {
            text = ManifestEditor.remove(text, ManifestEditor.Section.OVERRIDES, i);
        }
        for (int i = before.manifest().dependencies().size() - 1; i >= 0; i--) {
            text = ManifestEditor.remove(text, ManifestEditor.Section.DEPENDENCIES, i);
        }
        return before.edited(text, project);
    }
}
