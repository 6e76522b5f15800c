package baryon.core.bundle.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.install.Result;
import baryon.core.install.internal.commit.ActivePiece;
import baryon.core.manifest.internal.PieceScripts;
import baryon.core.plugin.PlatformChoice;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.RepositoryLock;
import baryon.core.settings.Settings;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command {@code bundle}. */
public final class Bundler {
    private static final List<String> USUAL_PLATFORMS =
            List.of("osx-arm64", "osx-x86_64", "windows-x86_64", "linux-x86_64");

    /**
     * What a bundle holds, or would.
     *
     * @param installed what the install before it did
     * @param outsidePackages the path dependencies that are not in the piece's folder
     */
    public record Bundled(
            Result installed,
            int packages,
            List<OutsideFiles.Mention> outsideFiles,
            List<PackageName> outsidePackages) {}

    private final Workspace workspace;
    private final Project project;
    private final Reporter reporter;

    public Bundler(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
        this.reporter = workspace.reporter();
    }

    /**
     * Installs the piece, checks that it would play elsewhere, and writes it.
     *
     * @param zip null to stop after the checks
     * @param keepGoing only warn of a class that would not travel
     */
    public Bundled run(@Nullable Path zip, boolean keepGoing) throws IOException {
        requirePiece();
        if (zip != null) {
            BundleZip.requireFree(zip);
        }
        PieceScripts scripts =
                new PieceScripts(project.manifest(), workspace.readManifest().text());
        String startup = placeOf(scripts.existing(PieceScripts.Role.STARTUP));
        String main = placeOf(scripts.existing(PieceScripts.Role.MAIN));
        List<PlatformChoice> platforms = zip == null ? List.of() : List.of(PlatformChoice.parse("all"));
        Result installed = new Installer(workspace).install(false, new InstallOptions(null, platforms, false));
        try (RepositoryLock unused = workspace.enter()) {
            Documents documents = workspace.read();
            BundleLayout layout = new BundleLayout(workspace, documents.lockOrEmpty());
            List<OutsideFiles.Mention> outside = new TravelCheck(workspace).run(layout.library(), keepGoing);
            if (startup == null
                    && Files.isRegularFile(
                            Places.of(workspace.host()).userConfiguration().resolveSibling("startup.scd"))) {
                reporter.note("Your own startup.scd does not travel. If the piece needs it, copy it into the piece and"
                        + " choose it with: baryon startup FILE");
            }
            if (zip != null) {
                write(zip, documents, layout, startup, main);
            }
            return new Bundled(
                    installed,
                    layout.members().size(),
                    outside,
                    layout.members().stream()
                            .filter(member -> member.isPathDependency() && !layout.isInPiece(member.folder()))
                            .map(member -> member.locked().name())
                            .toList());
        }
    }

    private void requirePiece() throws IOException {
        if (project.global() || project.isHome(workspace.host())) {
            throw new BaryonException(ExitCode.USAGE, "only a piece in a folder of its own can be bundled")
                    .hint("start one with your global packages: `baryon -C DIR init --from-global`");
        }
        project.require();
    }

    private @Nullable String placeOf(@Nullable Path file) {
        return file == null ? null : Disk.below(project.folder(), file);
    }

    private void write(
            Path zip, Documents documents, BundleLayout layout, @Nullable String startup, @Nullable String main)
            throws IOException {
        String title = ActivePiece.title(project, documents.manifest());
        Host host = workspace.host();
        BundleFiles files = new BundleFiles(
                new HashSet<>(List.of(
                        Disk.real(zip),
                        Disk.real(host.baryonHome()),
                        Disk.real(Settings.globalFile(host)),
                        workspace.repository().root())),
                reporter);
        files.putFolder("", project.folder(), true);
        for (String script : Arrays.asList(startup, main)) {
            if (script != null && !files.entries().containsKey(script)) {
                throw new BaryonException(ExitCode.USAGE, script + " would not be in the bundle under that name")
                        .because(
                                "Its letter case differs from the manifest's, or it lies in a folder that stays behind.");
            }
        }
        // The folder's name has to be one that Windows can unpack too.
        String top = title.replaceAll("[\\p{Cntrl}\"*/:<>?\\\\|]|[. ]$|^\\.", "_");
        Map<String, Set<String>> platforms = new BundledPackages(workspace, layout, files).add(documents, top);
        platforms.forEach((name, served) -> {
            List<String> lacking = USUAL_PLATFORMS.stream()
                    .filter(each -> !served.contains(each))
                    .toList();
            if (!lacking.isEmpty()) {
                reporter.note(name + " has no plugins for " + String.join(", ", lacking) + ".");
            }
        });
        new BundledDocuments(project, workspace.sources(), layout).addTo(files, documents);
        new StartFiles(files, layout, workspace.supercollider())
                .add(new StartFiles.Piece(title, startup, main, platforms));
        if (main == null) {
            reporter.note(
                    "Start.scd will load the piece and play nothing. Choose what it plays with: baryon main FILE");
        }
        reporter.beforeChanges();
        BundleZip.write(files, top, zip, reporter);
    }
}
