package baryon.core.install.internal.finish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Journal;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.host.ProgramFinder;
import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.install.internal.plan.InstallPlan;
import baryon.core.install.internal.plan.PackagePlacement;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.manifest.internal.PieceScripts;
import baryon.core.project.Documents;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import baryon.core.settings.Setting;
import baryon.core.settings.SettingKey;
import baryon.core.settings.Settings;
import baryon.core.solve.Solution;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Stamp} that lets the next {@code install} or {@code run} skip its work. */
public final class StampWriter {
    private final Project project;
    private final Host host;
    private final Settings settings;
    private final long began;
    private final Reporter reporter;

    /** @param began a time before the command read any file */
    public StampWriter(Project project, Host host, Settings settings, long began, Reporter reporter) {
        this.project = project;
        this.host = host;
        this.settings = settings;
        this.began = began;
        this.reporter = reporter;
    }

    /**
     * Writes the stamp, unless the install rested on something that a stamp cannot watch.
     *
     * @param packages how many of the plan's are the lock's
     * @param alsoWatched files outside the project that the plan rests on
     */
    public void record(
            InstallPlan plan,
            Documents after,
            Solution solution,
            int packages,
            List<Path> alsoWatched,
            @Nullable Path ownSclang,
            LocalSuperCollider supercollider) {
        Path file = Stamp.file(project.folder());
        try {
            Installation found = supercollider.installation();
            Path sclang = ownSclang != null ? ownSclang : found == null ? null : found.sclang();
            Deletion.ofRecord(file);
            if (sclang != null
                    && isRepeatable(after, solution)
                    && !project.journal().isPending()
                    && plan.folder().isSettled()
                    && !wasSavedMeanwhile(plan)) {
                Stamp.Builder stamp =
                        new Stamp.Builder(project.folder(), host, packages, sclang, project.configuration());
                stamp.watchTimes(alsoWatched);
                gather(plan, after, sclang, stamp);
                // A stamp that is cut short does not hold, so it needs no draft, which a kill would leave behind.
                Files.write(file, stamp.bytes(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            reporter.detail("No stamp was written: " + DiskFaults.describe(e));
        } catch (UncheckedIOException | BaryonException e) {
            reporter.detail("No stamp was written: " + e.getMessage());
        }
    }

    /** Whether a command with no flags would come to the same, for reasons that a stamp can watch. */
    private boolean isRepeatable(Documents after, Solution solution) throws IOException {
        boolean elsewhere = !Disk.real(host.workingDirectory()).equals(project.folder());
        for (Setting setting : settings.all()) {
            // A variable's relative path starts at the working directory.
            boolean passing = setting.origin().startsWith("--") || (elsewhere && isRelative(setting));
            if (passing && !setting.key().equals(SettingKey.OFFLINE.key())) {
                return false;
            }
        }
        return !reporter.hasWarned()
                && !settings.sclangIsFromProject()
                && !solution.hosted().containsKey(Components.SC3_PLUGINS)
                && solution.lock().find(Components.SC3_PLUGINS) == null
                // The user may have saved the manifest while the command ran.
                && project.exists()
                && Text.read(project.manifest()).content().equals(after.text().content());
    }

    private boolean isRelative(Setting setting) {
        String typed = host.variable(setting.origin());
        return typed != null
                && setting.key().equals(SettingKey.REPOSITORY_PATH.key())
                && !typed.equals(setting.value());
    }

    /** A stamp holds what a file says now, which must be what the command read in it. */
    private boolean wasSavedMeanwhile(InstallPlan plan) throws IOException {
        List<Path> files = new ArrayList<>(settings.files());
        for (PackagePlacement placement : plan.placements()) {
            if (placement.locked().origin() instanceof Origin.Local) {
                files.addAll(descriptions(placement.folder()));
            }
        }
        for (Path file : files) {
            long saved = file.toFile().lastModified();
            if (saved > began && saved <= System.currentTimeMillis()) {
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

    private void gather(InstallPlan plan, Documents after, Path sclang, Stamp.Builder stamp) throws IOException {
        for (Path file : List.of(project.manifest(), project.lockFile(), project.configuration())) {
            stamp.watchContent(file);
        }
        Journal journal = project.journal();
        for (Path file :
                List.of(journal.file(), journal.draft(), project.isolatedFile(), ProjectRecord.file(project))) {
            stamp.watchTime(file);
        }
        stamp.watchTimes(plan.folder().records());
        if (project.isGuest()) {
            stamp.watchTime(project.keeperFile());
        }
        for (Path file : settings.files()) {
            stamp.watchContent(file);
        }
        watchSclang(sclang, stamp);
        for (String name : plan.folder().members()) {
            watchMember(plan.folder().member(name), plan, stamp);
        }
        for (PackagePlacement placement : plan.placements()) {
            if (placement.locked().origin() instanceof Origin.Local local) {
                watchPathDependency(host.resolve(project.folder(), local.path()), placement, stamp);
            }
        }
        for (FetchedPackage parcel : plan.inPlace()) {
            stamp.watchTimes(parcel.watched());
        }
        watchAssets(project.folder(), after.manifest(), stamp);
        if (!project.global()) {
            PieceScripts scripts = new PieceScripts(project.manifest(), after.text());
            Path startup = scripts.file(PieceScripts.Role.STARTUP);
            Path main = scripts.file(PieceScripts.Role.MAIN);
            if (startup != null) {
                stamp.watchPresence(startup.toString());
            }
            if (main != null) {
                stamp.watchMain(main);
            }
        }
    }

    private static void watchMember(PackageFolder member, InstallPlan plan, Stamp.Builder stamp) throws IOException {
        stamp.watchTime(member.receipt());
        if (member.isCheckout()) {
            stamp.watchPresence(member.path().resolve(".git").toString());
            return;
        }
        Set<String> rewritten = Set.of();
        for (PackagePlacement placement : plan.placements()) {
            if (placement.folder().equals(member.path()) && placement.survey() != null) {
                rewritten = placement.survey().rewritten();
            }
        }
        String prefix = member.path() + File.separator;
        for (StoredFile file : member.placed()) {
            // A quark that keeps a log saves it in every session.
            if (rewritten.contains(file.path())) {
                stamp.watchPresence(prefix + file.path());
            } else {
                stamp.watchTime(prefix + file.path(), file.modified(), file.size());
            }
        }
    }

    private void watchSclang(Path sclang, Stamp.Builder stamp) throws IOException {
        stamp.watchTime(sclang);
        String named = settings.useSclang();
        if (named == null || named.equals("sclang")) {
            stamp.watchTimes(Installations.decidingFor(host, sclang));
            return;
        }
        watch(new File(named), stamp);
        for (Path folder : new ProgramFinder(host).folders()) {
            stamp.watchTime(folder.resolve(Disk.name(sclang)));
        }
    }

    private static void watch(File file, Stamp.Builder stamp) {
        stamp.watchTime(file.getPath(), file.lastModified(), file.length());
    }

    /** @param written the folder as the manifest reaches it, so that a link which is pointed elsewhere is noticed */
    private static void watchPathDependency(Path written, PackagePlacement placement, Stamp.Builder stamp)
            throws IOException {
        stamp.watchTime(written);
        stamp.watchTime(written.resolve(".baryon/repository/" + ProjectFolder.PARENT));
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
