package baryon.core.migration;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.install.Deployment;
import baryon.core.install.InstallOptions;
import baryon.core.install.Result;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.RepositoryLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
            UserConfigurationLines own = UserConfigurationLines.of(project, workspace);
            List<UserConfigurationLines> configurations = project.global() || file != null
                    ? List.of(own)
                    : List.of(own, UserConfigurationLines.of(Project.global(workspace.host()), workspace));
            List<ListedQuark> mentions = new ArrayList<>(
                    file != null ? QuarksSaveFile.read(file, workspace.host(), reporter) : installed(configurations));
            mentions.removeIf(mention -> project.folder().equals(mention.folder()));
            List<ImportedQuark> arrivals = new ArrayList<>();
            for (ImportedQuark arrival : new CheckoutTracer(workspace, before).of(mentions)) {
                arrivals.add(withExclusions(arrival, configurations));
            }
            if (arrivals.isEmpty()) {
                return null;
            }
            Set<String> takenOver = replaced(own, arrivals);
            if (!install && !takenOver.isEmpty()) {
                throw new BaryonException(ExitCode.USAGE, "--no-install would leave two copies of each quark")
                        .because("Their lines in " + project.configuration() + " are replaced only by installing.")
                        .hint("leave out --no-install");
            }
            Deployment deployment =
                    new Deployment(workspace, new ManifestMerger(workspace, before).propose(arrivals, takenOver));
            Result result = install ? install(deployment, !takenOver.isEmpty()) : deployment.record();
            for (ImportedQuark arrival : arrivals) {
                carryUnversioned(arrival, install);
            }
            return result;
        }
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

    private static ImportedQuark withExclusions(ImportedQuark arrival, List<UserConfigurationLines> configurations) {
        Path folder = arrival.mention().folder();
        return folder == null
                ? arrival
                : arrival.excluding(configurations.stream()
                        .flatMap(lines -> lines.excludedIn(folder).stream())
                        .distinct()
                        .toList());
    }

    /** The lines that would give a second copy of an arrival, and the exclusions inside their folders. */
    private Set<String> replaced(UserConfigurationLines lines, List<ImportedQuark> arrivals) {
        Set<String> replaced = new HashSet<>();
        lines.includes().forEach((line, folder) -> {
            for (ImportedQuark arrival : arrivals) {
                boolean same = folder.equals(arrival.mention().folder());
                if (same || Disk.name(folder).equalsIgnoreCase(arrival.name().toString())) {
                    replaced.add(line);
                    lines.excludes().forEach((exclusion, path) -> {
                        if (same && path.startsWith(folder)) {
                            replaced.add(exclusion);
                        }
                    });
                    if (!same && Files.isDirectory(folder)) {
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
                Files.deleteIfExists(backup);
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
    private void carryUnversioned(ImportedQuark arrival, boolean installed) throws IOException {
        Path checkout = arrival.mention().folder();
        List<String> files = arrival.unversioned();
        if (checkout == null || files.isEmpty()) {
            return;
        }
        String what = files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
        Path target = ProjectRecord.folderOf(project, workspace.repository())
                .member(arrival.name().toString())
                .path();
        if (!installed || !Files.isDirectory(target)) {
            reporter.warn(arrival.name() + ": " + what + ", saved in " + checkout + ", will not be installed with it");
            return;
        }
        int copied = 0;
        for (String file : files) {
            if (!Files.exists(target.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(target.resolve(file).resolveSibling(""));
                Files.copy(checkout.resolve(file), target.resolve(file), LinkOption.NOFOLLOW_LINKS);
                copied++;
            }
        }
        if (copied > 0) {
            reporter.note("Copied " + what + ", saved in " + checkout + ", to " + target);
        }
    }
}
