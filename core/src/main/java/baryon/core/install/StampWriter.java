package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.files.Disk;
import baryon.core.files.Journal;
import baryon.core.files.Text;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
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
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Stamp} that lets the next {@code install} or {@code run} skip its work. */
final class StampWriter {
    private StampWriter() {}

    static void record(Workspace workspace, InstallPlan plan, Proposal proposal, @Nullable Path ownSclang) {
        Path file = Stamp.file(workspace.project().folder());
        try {
            Installation host = workspace.supercollider().installation();
            Path sclang = ownSclang != null ? ownSclang : host == null ? null : host.sclang();
            Disk.delete(file);
            if (sclang != null
                    && isRepeatable(workspace, proposal)
                    && !workspace.project().journal().isPending()
                    && plan.folder().isSettled()
                    && !wasSavedMeanwhile(workspace, plan)) {
                // A stamp that is cut short does not hold, so it needs no draft, which a kill would leave behind.
                Files.write(file, gather(workspace, plan, proposal, sclang).bytes(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            workspace.reporter().detail("No stamp was written: " + DiskFaults.describe(e));
        } catch (UncheckedIOException | BaryonException e) {
            workspace.reporter().detail("No stamp was written: " + e.getMessage());
        }
    }

    /** Whether a command with no flags would come to the same, for reasons that a stamp can watch. */
    private static boolean isRepeatable(Workspace workspace, Proposal proposal) throws IOException {
        boolean elsewhere = !Disk.real(workspace.host().workingDirectory())
                .equals(workspace.project().folder());
        for (Setting setting : workspace.settings().all()) {
            // A variable's relative path starts at the working directory.
            boolean passing = setting.origin().startsWith("--") || (elsewhere && isRelative(workspace, setting));
            if (passing && !setting.key().equals(SettingKey.OFFLINE.key())) {
                return false;
            }
        }
        Project project = workspace.project();
        Solution solution = proposal.solution();
        return !workspace.reporter().hasWarned()
                && !workspace.settings().sclangIsFromProject()
                && !solution.hosted().containsKey(Components.SC3_PLUGINS)
                && solution.lock().find(Components.SC3_PLUGINS) == null
                // The user may have saved the manifest while the command ran.
                && project.exists()
                && Text.read(project.manifest())
                        .content()
                        .equals(proposal.after().text().content());
    }

    private static boolean isRelative(Workspace workspace, Setting setting) {
        String typed = workspace.host().variable(setting.origin());
        return typed != null
                && setting.key().equals(SettingKey.REPOSITORY_PATH.key())
                && !typed.equals(setting.value());
    }

    /** A stamp holds what a file says now, which must be what the command read in it. */
    private static boolean wasSavedMeanwhile(Workspace workspace, InstallPlan plan) throws IOException {
        List<Path> files = new ArrayList<>(workspace.settings().files());
        for (PackagePlacement placement : plan.placements()) {
            if (placement.locked().origin() instanceof Origin.Local) {
                files.addAll(descriptions(placement.folder()));
            }
        }
        for (Path file : files) {
            long saved = file.toFile().lastModified();
            if (saved > workspace.began() && saved <= System.currentTimeMillis()) {
                return true;
            }
        }
        return false;
    }

    private static List<Path> descriptions(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : Disk.list(folder)) {
            if (ManifestFile.describes(file)) {
                files.add(file);
            }
        }
        return files;
    }

    private static Stamp.Builder gather(Workspace workspace, InstallPlan plan, Proposal proposal, Path sclang)
            throws IOException {
        Project project = workspace.project();
        Stamp.Builder stamp = new Stamp.Builder(
                project.folder(), workspace.host(), plan.placements().size(), sclang, project.configuration());
        for (Path file : List.of(project.manifest(), project.lockFile(), project.configuration())) {
            stamp.watchContent(file);
        }
        Journal journal = project.journal();
        for (Path file : List.of(journal.file(), journal.draft(), ProjectRecord.file(project.folder()))) {
            stamp.watchTime(file);
        }
        for (Path file : plan.folder().records()) {
            stamp.watchTime(file);
        }
        for (Path file : workspace.settings().files()) {
            stamp.watchContent(file);
        }
        watchSclang(workspace, sclang, stamp);
        for (String name : plan.folder().members()) {
            PackageFolder member = plan.folder().member(name);
            stamp.watchTime(member.receipt());
            String prefix = member.path() + File.separator;
            for (StoredFile file : member.placed()) {
                stamp.watchTime(prefix + file.path(), file.modified(), file.size());
            }
        }
        for (PackagePlacement placement : plan.placements()) {
            if (placement.locked().origin() instanceof Origin.Local local) {
                watchPathDependency(workspace.sources().folder(local.path()), placement, stamp);
            }
        }
        for (FetchedPackage parcel : plan.inPlace()) {
            Path place = Objects.requireNonNull(parcel.place());
            stamp.watchTime(place.resolve("Platform"));
            for (Path file : PackageFetcher.platformFiles(place)) {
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
            watch(new File(named), stamp);
        }
        String path = workspace.host().variable("PATH");
        for (String folder : path == null ? new String[0] : path.split(File.pathSeparator, -1)) {
            File candidate = new File(folder, Disk.name(sclang));
            if (candidate.isAbsolute()) {
                watch(candidate, stamp);
            }
        }
    }

    private static void watch(File file, Stamp.Builder stamp) {
        stamp.watchTime(file.getPath(), file.lastModified(), file.length());
    }

    /** @param written the folder as the manifest reaches it, so that a link which is pointed elsewhere is noticed */
    private static void watchPathDependency(Path written, PackagePlacement placement, Stamp.Builder stamp)
            throws IOException {
        stamp.watchTime(written);
        stamp.watchTime(written.resolve(".baryon/repository/.format"));
        for (Path file : descriptions(written)) {
            stamp.watchContent(file);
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
