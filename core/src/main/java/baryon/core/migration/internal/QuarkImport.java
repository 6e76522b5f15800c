package baryon.core.migration.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.internal.Excerpt;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.guard.SearchPath;
import baryon.core.install.Deployment;
import baryon.core.install.InstallOptions;
import baryon.core.install.Proposal;
import baryon.core.install.Result;
import baryon.core.legacy.Gitmodules;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.outside.internal.UserConfigurationLines;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.solve.Resolution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One import of quarks into a project, for {@code import}, a take-over or a new piece. The caller holds the repository. */
public final class QuarkImport {
    private static final String BACKUP = ".before-baryon";

    private final Workspace workspace;
    private final Project project;
    private final Reporter reporter;
    private final boolean installedNow;
    private final UserConfigurationLines own;
    private final List<UserConfigurationLines> configurations;
    private final List<ImportedQuark> quarks = new ArrayList<>();

    /** With {@code installedNow}, the quarks are those in use on this machine, and not those of a file. */
    public QuarkImport(Workspace workspace, boolean installedNow) throws IOException {
        this.workspace = workspace;
        this.project = workspace.project();
        this.reporter = workspace.reporter();
        this.installedNow = installedNow;
        // Quarks.install writes to whichever configuration sclang was started with.
        this.own = UserConfigurationLines.of(project, workspace.host());
        this.configurations = project.global() || !installedNow
                ? List.of(own)
                : List.of(own, UserConfigurationLines.of(Project.global(workspace.host()), workspace.host()));
    }

    /** The command {@code import}. Null when there is nothing to import. */
    public @Nullable Result run(@Nullable Path file, boolean install) throws IOException {
        Documents before = workspace.read();
        List<ListedQuark> listing = file == null
                ? installed()
                : ForeignConfiguration.isOne(file)
                        ? new ForeignConfiguration(file, workspace.host(), workspace.sources(), reporter).quarks()
                        : QuarksSaveFile.read(file, workspace.host(), reporter);
        trace(listing, before, CheckoutTracer.Evidence.HOST);
        if (quarks.isEmpty() && ownLibrary().isEmpty()) {
            return null;
        }
        Proposal proposal = propose(before, quarks.isEmpty() ? started(before, project) : before);
        if (!install && !proposal.takenOver().isEmpty()) {
            throw new BaryonException(ExitCode.USAGE, "--no-install would leave two copies of each quark")
                    .because("Their lines in " + project.configuration() + " are replaced only by installing.")
                    .hint("leave out --no-install");
        }
        Deployment deployment = new Deployment(workspace, proposal);
        prepare(deployment, install);
        keepOwnLibrary(deployment);
        return install ? install(deployment, !proposal.takenOver().isEmpty()) : deployment.record();
    }

    void trace(List<ListedQuark> listing, Documents start, CheckoutTracer.Evidence evidence) throws IOException {
        List<ListedQuark> others = listing.stream()
                .filter(found -> !project.folder().equals(found.folder()))
                .toList();
        CheckoutTracer tracer = new CheckoutTracer(
                workspace.sources(),
                workspace.settings().access(),
                new Resolution(workspace),
                reporter,
                project.folder(),
                start,
                evidence);
        for (ImportedQuark imported : tracer.of(others, names(start))) {
            quarks.add(withExclusions(imported));
        }
    }

    /** A project with a manifest, even if nothing is added to it. */
    static Documents started(Documents before, Project project) {
        return project.exists() ? before : before.edited(Text.utf8("baryon_version: 1.0\ndependencies:\n"), project);
    }

    /** The project with the traced quarks added to {@code start}. */
    Proposal propose(Documents before, Documents start) throws IOException {
        Proposal merged = new ManifestMerger(
                        project,
                        workspace.sources(),
                        workspace.supercollider(),
                        new Resolution(workspace),
                        reporter,
                        start)
                .propose(quarks, replaced(), installedNow);
        return new Proposal(before, merged.after(), merged.solution(), null, null, merged.takenOver());
    }

    /** Has a deployment bring along the files that the user saved in the checkouts. */
    void prepare(Deployment deployment, boolean install) {
        for (ImportedQuark imported : quarks) {
            carryUnversioned(imported, deployment, install);
        }
    }

    /** Gives a project the lines by which the user has replaced SuperCollider's classes. They stay the user's. */
    void keepOwnLibrary(Deployment deployment) throws IOException {
        List<Path> library = ownLibrary();
        if (!library.isEmpty()) {
            List<Path> replaced = new ArrayList<>(SearchPath.defaults(workspace));
            replaced.removeIf(folder -> !configurations.get(1).hides(folder));
            configurations.get(1).excludes().values().stream()
                    .filter(path -> library.stream().anyMatch(path::startsWith))
                    .forEach(replaced::add);
            replaced.removeAll(own.excludes().values());
            deployment.handBack(lines(library), lines(replaced));
            reporter.note("Your own class library, " + library.get(0) + ", stays in use here. It is not in the lock.");
        }
    }

    /** The user's copy of SuperCollider's classes, where a project is yet to get it. */
    private List<Path> ownLibrary() throws IOException {
        List<Path> defaults = SearchPath.defaults(workspace);
        return configurations.stream()
                .skip(1)
                .flatMap(lines -> lines.includes().values().stream())
                .filter(folder -> UserConfigurationLines.isClassLibrary(folder)
                        && !defaults.contains(folder)
                        && !own.includes().containsValue(folder))
                .toList();
    }

    private static List<String> lines(List<Path> paths) {
        return paths.stream().map(Path::toString).toList();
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

    List<ListedQuark> installed() throws IOException {
        List<Path> defaults = SearchPath.defaults(workspace);
        return configurations.stream()
                .flatMap(lines -> lines.includes().values().stream()
                        .filter(folder -> !lines.excludes().containsValue(folder)))
                .filter(folder -> defaults.stream().noneMatch(folder::startsWith))
                .filter(folder -> !UserConfigurationLines.isClassLibrary(folder))
                .distinct()
                .map(ListedQuark::ofFolder)
                .toList();
    }

    private ImportedQuark withExclusions(ImportedQuark imported) throws IOException {
        Path folder = imported.listed().folder();
        Set<String> excluded = new LinkedHashSet<>(imported.listed().excluded());
        if (folder == null) {
            return imported.excluding(List.copyOf(excluded));
        }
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
    private Set<String> replaced() {
        Set<String> replaced = new HashSet<>();
        own.includes().forEach((line, folder) -> {
            for (ImportedQuark imported : quarks) {
                boolean same = folder.equals(imported.listed().folder());
                if (same || Disk.name(folder).equalsIgnoreCase(imported.name().toString())) {
                    replaced.add(line);
                    own.excludes().forEach((exclusion, path) -> {
                        if (same && path.startsWith(folder)) {
                            replaced.add(exclusion);
                        }
                    });
                    if (Files.isDirectory(folder)
                            && quarks.stream()
                                    .noneMatch(other ->
                                            folder.equals(other.listed().folder()))) {
                        reporter.note(folder + " is no longer compiled; anything saved in it is kept");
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
        return Files.copy(
                configuration, Disk.free(configuration.resolveSibling(""), Disk.name(configuration) + BACKUP));
    }

    /** A quark that saves presets in its folder has git ignore them, so the commit comes without them. */
    private void carryUnversioned(ImportedQuark quark, Deployment deployment, boolean install) {
        Path checkout = quark.listed().folder();
        List<Path> files = quark.unversioned();
        if (checkout == null || files.isEmpty()) {
            return;
        }
        if (install) {
            deployment.carry(quark.name(), checkout, files);
        } else {
            reporter.warn(quark.name() + ": " + Excerpt.first(files) + ", saved in " + checkout
                    + ", will not be installed with it");
        }
    }
}
