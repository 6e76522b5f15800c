package baryon.core.install;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.report.Warnings;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.StoredFile;
import baryon.core.settings.Setting;
import baryon.core.settings.SettingKey;
import baryon.core.solve.Solution;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Stamp} that lets the next {@code install} or {@code run} skip its work. */
final class Stamping {
    private Stamping() {}

    static void record(Workspace workspace, Plan plan, Proposal proposal, @Nullable Path ownSclang) {
        Path file = Stamp.file(workspace.project().folder());
        try {
            Installation host = workspace.supercollider().installation();
            Path sclang = ownSclang != null ? ownSclang : host == null ? null : host.sclang();
            if (sclang == null || !isRepeatable(workspace, proposal)) {
                Files.deleteIfExists(file);
            } else {
                Disk.replace(file, gather(workspace, plan, proposal, sclang).bytes());
            }
        } catch (IOException e) {
            workspace.reporter().detail("No stamp was written: " + DiskFaults.describe(e));
        }
    }

    /** Whether a command with no flags would come to the same, for reasons that a stamp can watch. */
    private static boolean isRepeatable(Workspace workspace, Proposal proposal) throws IOException {
        for (Setting setting : workspace.settings().all()) {
            if (setting.origin().startsWith("--") && !setting.key().equals(SettingKey.OFFLINE.key())) {
                return false;
            }
        }
        Project project = workspace.project();
        Solution solution = proposal.solution();
        return !workspace.settings().sclangIsFromProject()
                && !solution.hosted().containsKey(Components.SC3_PLUGINS)
                && solution.lock().find(Components.SC3_PLUGINS) == null
                // The user may have saved the manifest while the command ran.
                && project.exists()
                && Text.read(project.manifest())
                        .content()
                        .equals(proposal.after().text().content());
    }

    private static Stamp.Builder gather(Workspace workspace, Plan plan, Proposal proposal, Path sclang)
            throws IOException {
        Project project = workspace.project();
        Stamp.Builder stamp = new Stamp.Builder(
                project.folder(), workspace.host(), plan.placements().size(), sclang, project.configuration());
        for (Path file : List.of(project.manifest(), project.lockFile(), project.configuration(), project.journal())) {
            stamp.watchContent(file);
        }
        for (Path file : workspace.settings().files()) {
            stamp.watchContent(file);
        }
        watchSclang(workspace, sclang, stamp);
        for (String name : plan.folder().members()) {
            PackageFolder member = plan.folder().member(name);
            String prefix = member.path() + File.separator;
            for (StoredFile file : member.placed()) {
                stamp.watchTime(prefix + file.path(), file.modified());
            }
        }
        for (Placement placement : plan.placements()) {
            if (placement.locked().origin() instanceof Origin.Local local) {
                watchPathDependency(workspace.sources().folder(local.path()), placement, stamp);
            }
        }
        for (Parcel parcel : plan.inPlace()) {
            Path place = Objects.requireNonNull(parcel.place());
            stamp.watchTime(place.resolve("Platform"));
            for (Path file : Fetcher.platformFiles(place)) {
                stamp.watchTime(file);
            }
        }
        watchAssets(project.folder(), proposal.after().manifest(), stamp);
        return stamp;
    }

    /** Another sclang can appear in any folder on the PATH. */
    private static void watchSclang(Workspace workspace, Path sclang, Stamp.Builder stamp) {
        stamp.watchTime(sclang);
        String named = workspace.settings().useSclang();
        if (named != null) {
            stamp.watchTime(named, new File(named).lastModified());
        }
        String path = workspace.host().variable("PATH");
        for (String folder : path == null ? new String[0] : path.split(File.pathSeparator, -1)) {
            File candidate = new File(folder, Disk.name(sclang));
            if (candidate.isAbsolute()) {
                stamp.watchTime(candidate.getPath(), candidate.lastModified());
            }
        }
    }

    /** @param written the folder as the manifest reaches it, so that a link which is pointed elsewhere is noticed */
    private static void watchPathDependency(Path written, Placement placement, Stamp.Builder stamp) throws IOException {
        stamp.watchTime(written);
        stamp.watchTime(written.resolve(".baryon/repository/.format"));
        for (Path file : Disk.list(written)) {
            String name = Disk.name(file).toLowerCase(Locale.ROOT);
            if (name.equals(Manifest.FILE) || name.endsWith(".quark")) {
                stamp.watchContent(file);
            }
        }
        Path manifest = ManifestFile.in(placement.folder());
        if (manifest != null) {
            watchAssets(placement.folder(), ManifestReader.read(manifest, new Warnings()), stamp);
        }
    }

    private static void watchAssets(Path folder, Manifest manifest, Stamp.Builder stamp) {
        for (Asset asset : manifest.assets()) {
            stamp.watchTime(folder.resolve(asset.path()));
        }
    }
}
