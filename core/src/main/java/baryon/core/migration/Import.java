package baryon.core.migration;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.guard.SearchPath;
import baryon.core.install.Deployment;
import baryon.core.install.InstallOptions;
import baryon.core.install.Result;
import baryon.core.legacy.Gitmodules;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.outside.internal.UserConfigurationLines;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.RepositoryLock;
import baryon.core.solve.Resolution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command {@code import}. It only reads the user's checkouts. */
public final class Import {
    private static final String BACKUP = ".before-baryon";

    private final Workspace workspace;
    private final Project project;
    private final Reporter reporter;

    public Import(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
        this.reporter = workspace.reporter();
    }

    /**
     * Null when there is nothing to import.
     *
     * @param file written by Quarks.save; null for the quarks that are installed now
     */
    public @Nullable Result run(@Nullable Path file, boolean install) throws IOException {
        try (RepositoryLock unused = workspace.enter()) {
            Documents before = workspace.read();
            // Quarks.install writes to whichever configuration sclang was started with.
            UserConfigurationLines own = linesOf(project);
            List<UserConfigurationLines> configurations = project.global() || file != null
                    ? List.of(own)
                    : List.of(own, linesOf(Project.global(workspace.host())));
            List<ListedQuark> listing = new ArrayList<>(
                    file != null ? QuarksSaveFile.read(file, workspace.host(), reporter) : installed(configurations));
            listing.removeIf(found -> project.folder().equals(found.folder()));
            List<ImportedQuark> quarks = new ArrayList<>();
            Resolution resolution = new Resolution(workspace);
            CheckoutTracer tracer = new CheckoutTracer(
                    workspace.sources(), workspace.settings().access(), resolution, reporter, project.folder(), before);
            for (ImportedQuark imported : tracer.of(listing, names(before))) {
                quarks.add(withExclusions(imported, configurations));
            }
            if (quarks.isEmpty()) {
                return null;
            }
            Set<String> takenOver = replaced(own, quarks);
            if (!install && !takenOver.isEmpty()) {
                throw new BaryonException(ExitCode.USAGE, "--no-install would leave two copies of each quark")
                        .because("Their lines in " + project.configuration() + " are replaced only by installing.")
                        .hint("leave out --no-install");
            }
            ManifestMerger merger = new ManifestMerger(
                    project, workspace.sources(), workspace.supercollider(), resolution, reporter, before);
            Deployment deployment = new Deployment(workspace, merger.propose(quarks, takenOver, file == null));
            for (ImportedQuark imported : quarks) {
                carryUnversioned(imported, deployment, install);
            }
            return install ? install(deployment, !takenOver.isEmpty()) : deployment.record();
        }
    }

    private UserConfigurationLines linesOf(Project owner) throws IOException {
        return UserConfigurationLines.of(owner, workspace.host());
    }

    private ImportedNames names(Documents before) {
        Map<PackageName, Path> present = new HashMap<>();
        for (LockedPackage locked : before.lockOrEmpty().packages()) {
            if (locked.origin() instanceof Origin.Local local) {
                present.put(locked.name(), workspace.sources().folder(local.path()));
            }
        }
        return new ImportedNames(workspace.supercollider(), present);
    }

    private List<ListedQuark> installed(List<UserConfigurationLines> configurations) throws IOException {
        List<Path> defaults = SearchPath.defaults(workspace);
        return configurations.stream()
                .flatMap(lines -> lines.includes().values().stream()
                        .filter(folder -> !lines.excludes().containsValue(folder)))
                .filter(folder -> defaults.stream().noneMatch(folder::startsWith))
                .distinct()
                .map(ListedQuark::ofFolder)
                .toList();
    }

    private static ImportedQuark withExclusions(ImportedQuark imported, List<UserConfigurationLines> configurations)
            throws IOException {
        Path folder = imported.listed().folder();
        if (folder == null) {
            return imported;
        }
        Set<String> excluded = new LinkedHashSet<>();
        configurations.forEach(lines -> excluded.addAll(lines.excludedIn(folder)));
        Path submodules = folder.resolve(".gitmodules");
        if (imported.commit() != null && Files.isRegularFile(submodules)) {
            // Quarks fetches no submodule, and the classes of one that it lacked may well be installed on their own.
            for (String path : Gitmodules.paths(Text.bytes(submodules))) {
                if (!path.contains("..")
                        && Files.isDirectory(folder.resolve(path))
                        && Disk.list(folder.resolve(path)).isEmpty()) {
                    excluded.add(path);
                }
            }
        }
        return imported.excluding(List.copyOf(excluded));
    }

    /** The lines that would give a second copy of a quark, and the exclusions inside their folders. */
    private Set<String> replaced(UserConfigurationLines lines, List<ImportedQuark> quarks) {
        Set<String> replaced = new HashSet<>();
        lines.includes().forEach((line, folder) -> {
            for (ImportedQuark imported : quarks) {
                boolean same = folder.equals(imported.listed().folder());
                if (same || Disk.name(folder).equalsIgnoreCase(imported.name().toString())) {
                    replaced.add(line);
                    lines.excludes().forEach((exclusion, path) -> {
                        if (same && path.startsWith(folder)) {
                            replaced.add(exclusion);
                        }
                    });
                    if (Files.isDirectory(folder)
                            && quarks.stream()
                                    .noneMatch(other ->
                                            folder.equals(other.listed().folder()))) {
                        reporter.note(folder + " is no longer compiled; anything saved in it stays there");
                    }
                }
            }
        });
        return replaced;
    }

    private Result install(Deployment deployment, boolean takesOver) throws IOException {
        Path backup = takesOver ? backUp(project.configuration()) : null;
        try {
            Result result = deployment.install(InstallOptions.ALL);
            if (backup != null) {
                reporter.note("Kept the earlier configuration as " + backup);
            }
            return result;
        } catch (BaryonException e) {
            if (backup != null) {
                Deletion.ifCopied(backup, project.configuration());
            }
            throw e.code() != ExitCode.CLASS_LIBRARY
                    ? e
                    : new BaryonException(e.code(), e.getMessage(), e)
                            .because(e.reasons())
                            .hint(
                                    takesOver
                                            ? "mend what `" + project.command("doctor") + "` finds, and import again"
                                            : "import with --no-install; `baryon install` then offers the exclusions that mend it");
        }
    }

    private static Path backUp(Path configuration) throws IOException {
        String name = Disk.name(configuration) + BACKUP;
        Path backup = configuration.resolveSibling(name);
        for (int copy = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); copy++) {
            backup = configuration.resolveSibling(name + "-" + copy);
        }
        return Files.copy(configuration, backup);
    }

    /** A quark that saves presets in its folder has git ignore them, so the commit comes without them. */
    private void carryUnversioned(ImportedQuark quark, Deployment deployment, boolean install) {
        Path checkout = quark.listed().folder();
        List<Path> files = quark.unversioned();
        if (checkout == null || files.isEmpty()) {
            return;
        }
        String what = files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
        if (install) {
            deployment.carry(quark.name(), checkout, files);
        } else {
            reporter.warn(quark.name() + ": " + what + ", saved in " + checkout + ", will not be installed with it");
        }
    }
}
