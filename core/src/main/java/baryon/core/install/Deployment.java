package baryon.core.install;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.files.Transaction;
import baryon.core.guard.ClassGuard;
import baryon.core.guard.Library;
import baryon.core.guard.SearchPath;
import baryon.core.install.internal.commit.ActivePiece;
import baryon.core.install.internal.commit.FolderUpdate;
import baryon.core.install.internal.commit.HistoryRecording;
import baryon.core.install.internal.commit.ProjectFiles;
import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.install.internal.finish.MacQuarantine;
import baryon.core.install.internal.finish.OldCheckouts;
import baryon.core.install.internal.finish.QuarksFolderLinks;
import baryon.core.install.internal.finish.StampWriter;
import baryon.core.install.internal.plan.ConfigurationUpdate;
import baryon.core.install.internal.plan.EverywherePackages;
import baryon.core.install.internal.plan.HiddenSources;
import baryon.core.install.internal.plan.IncomingFiles;
import baryon.core.install.internal.plan.InstallPlan;
import baryon.core.install.internal.plan.PackagePlacement;
import baryon.core.install.internal.plan.PackagePlanner;
import baryon.core.install.internal.plan.PlannedLibrary;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Manifest;
import baryon.core.outside.internal.ExtensionTwins;
import baryon.core.project.Project;
import baryon.core.project.ProjectIdentity;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.UserFile;
import baryon.core.settings.Access;
import baryon.core.source.internal.YankedReleases;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Carries out a proposal: fetches and checks first, then changes everything in one transaction. The caller holds the repository. */
public final class Deployment {
    private final Workspace workspace;
    private final Project project;
    private final Proposal proposal;
    private final Lock lock;
    private final Reporter reporter;
    private final IncomingFiles incoming = new IncomingFiles();
    private final List<String> notes = new ArrayList<>();
    private ConfigurationUpdate.Handover handover;
    private PackagePlanner.@Nullable Edit edit;
    private int undoes;
    private HiddenSources hidden = HiddenSources.NONE;

    public Deployment(Workspace workspace, Proposal proposal) {
        this.workspace = workspace;
        this.project = workspace.project();
        this.reporter = workspace.reporter();
        this.proposal = proposal;
        this.lock = proposal.solution().lock();
        this.handover = new ConfigurationUpdate.Handover(proposal.takenOver(), List.of(), List.of());
    }

    /**
     * Has {@link #install} copy files of the user's into a package's folder. The copies are part of the one
     * change, so a kill loses none.
     *
     * @param files relative to {@code from}
     */
    public void carry(PackageName name, Path from, List<Path> files) {
        List<UserFile> all = new ArrayList<>();
        for (Path file : files) {
            all.add(new UserFile(from, file, null));
        }
        LockedPackage locked = lock.find(name);
        incoming.add((locked == null ? name : locked.name()).toString(), all);
        if (!files.isEmpty()) {
            String more = files.size() == 1 ? "" : " and " + (files.size() - 1) + " more";
            notes.add("Copied " + all.get(0).name() + more + " from " + from);
        }
    }

    /** Has {@link #install} put these lines into the configuration as the user's own. */
    public void handBack(List<String> includes, List<String> excludes) {
        handover = new ConfigurationUpdate.Handover(proposal.takenOver(), includes, excludes);
    }

    /** Has the history say that this change goes back to before another. */
    public void undoes(int number) {
        undoes = number;
    }

    void edit(PackagePlanner.Edit change) {
        edit = change;
    }

    /** Writes the manifest and the lock, and installs nothing. */
    public Result record() throws IOException {
        List<Change> changes = changes();
        try (Transaction transaction = new Transaction(project.journal())) {
            ProjectFiles files = new ProjectFiles(project, workspace.host(), transaction);
            stageDocuments(files);
            if (!incoming.packages().isEmpty()) {
                // By now the project's folder exists, on whose identity the name of the other rests.
                files.stageIncoming(incoming, new ProjectIdentity(project, workspace.repository()).folder());
            }
            reporter.beforeChanges();
            transaction.commit();
            return Result.recorded(lock, changes, files.written());
        }
    }

    /**
     * A plan that the class guard has passed.
     *
     * @param locked how many of its packages are the lock's; the rest are those for every project
     * @param isolated the configuration without that rest
     */
    private record CheckedPlan(
            InstallPlan plan,
            ProjectIdentity identity,
            int locked,
            EverywherePackages everywhere,
            ConfigurationUpdate configuration,
            ConfigurationUpdate isolated,
            @Nullable String pieceClass,
            @Nullable Path sclang) {}

    public Result install(InstallOptions options) throws IOException {
        List<Change> changes = changes();
        YankedReleases yanks = new YankedReleases(workspace.sources(), lock);
        Future<List<LockedPackage>> yanked = yanks.findBesideDownloads(workspace.repository());
        if (project.global()) {
            oldCheckouts().bringBack(SearchPath.resolve(handover.includes(), workspace));
        }
        CheckedPlan checked = check(options);
        Result result = commit(checked, changes, options.rehash());
        notes.addAll(0, incoming.notes());
        notes.forEach(reporter::announce);
        // No warning, which would keep an old piece from ever starting quickly again.
        for (LockedPackage release : Parallel.await(yanked)) {
            reporter.note(YankedReleases.problem(release) + ". To move on: "
                    + project.command(YankedReleases.update(release)));
        }
        finish(checked.plan(), checked.configuration().usersFolders());
        if (options.only() == null && checked.everywhere().isComplete()) {
            List<Path> watched = new ArrayList<>(checked.everywhere().files());
            watched.addAll(yanks.files());
            stamp(checked.plan(), checked.locked(), watched, result.sclang());
        }
        return result;
    }

    /** Fetches, plans and checks. It fills the repository's store, and changes nothing that a project sees. */
    private CheckedPlan check(InstallOptions options) throws IOException {
        String pieceClass = ActivePiece.source(project, proposal.after(), reporter);
        ProjectIdentity identity = new ProjectIdentity(project, workspace.repository());
        ProjectFolder folder = identity.folder();
        PackageFetcher fetcher = new PackageFetcher(workspace, lock, options);
        Path official = fetcher.official.adopt(lock, options.platforms());
        PackagePlanner planner =
                new PackagePlanner(fetcher::fetch, folder, workspace.host().os(), options.rehash(), edit, reporter);

        InstallPlan locked = plan(folder, planner, fetcher, options);
        ProjectFolder former = identity.former();
        if (former != null) {
            incoming.addFrom(former, folder, project);
        }
        incoming.addFromCheckouts(locked);
        ConfigurationUpdate isolated = configuration(locked);
        isolated.warnOfEncoding(reporter);
        new ClassGuard(workspace).check(libraryAfterHiding(locked, isolated), isolated.now(), proposal.occasion());
        EverywherePackages everywhere = new EverywherePackages(workspace.host(), workspace.supercollider(), reporter);
        InstallPlan plan = project.global() ? locked : everywhere.addTo(locked, lock, planner, this::faults);
        boolean hasMore = plan.placements().size() > locked.placements().size();
        ConfigurationUpdate configuration = hasMore ? configuration(plan) : isolated;
        noteSources(plan);
        return new CheckedPlan(
                plan,
                identity,
                locked.placements().size(),
                everywhere,
                configuration,
                isolated,
                pieceClass,
                official != null ? official : plan.program(Components.RUNTIME, "sclang"));
    }

    /** The one change: everything is staged beside its place, and then renamed. */
    private Result commit(CheckedPlan checked, List<Change> changes, boolean rehash) throws IOException {
        InstallPlan plan = checked.plan();
        try (Transaction transaction = new Transaction(project.journal())) {
            ProjectFiles files = new ProjectFiles(project, workspace.host(), transaction);
            FolderUpdate update = new FolderUpdate(plan, workspace.repository(), transaction, reporter);
            stageDocuments(files);
            update.stageStartup(checked.pieceClass(), serversOwnPlugins(), rehash);
            List<LockedPackage> linked = update.stagePackages(edit);
            notes.addAll(update.stageAssets(rehash));
            files.stageIncoming(incoming, plan.folder());
            files.stageConfiguration(
                    checked.configuration().bytes(), checked.configuration().record(checked.identity()));
            if (plan.placements().size() > checked.locked() || Disk.exists(project.isolatedFile())) {
                files.stageHidden(project.isolatedFile(), checked.isolated().bytes());
            }
            // Last, since ProjectIdentity takes a project whose files are newer than the claim for a copy.
            update.claim(project.folder());
            reporter.beforeChanges();
            transaction.commit();
            return Result.installed(lock, changes, files.written(), linked, checked.sclang());
        }
    }

    private void stageDocuments(ProjectFiles files) throws IOException {
        files.stageDocuments(proposal.before(), proposal.after().text(), lock);
        new HistoryRecording(workspace, undoes)
                .stage(files, proposal.before(), proposal.after().text(), lock, handover);
    }

    private InstallPlan plan(
            ProjectFolder folder, PackagePlanner planner, PackageFetcher fetcher, InstallOptions options)
            throws IOException {
        Manifest manifest = proposal.after().manifest();
        List<PackagePlacement> placements = planner.place(
                select(folder, options.only()),
                new ExcludedFiles(manifest, proposal.solution().direct(), lock));
        if (project.global()) {
            return new InstallPlan(folder, placements, null, null);
        }
        FetchedPackage own = fetcher.inPlace("this project", project.folder(), manifest);
        return new InstallPlan(folder, placements, own, project.isHome(workspace.host()) ? null : project.folder());
    }

    /** With {@code only}, that package and what it needs, beside those that are installed already. */
    private List<LockedPackage> select(ProjectFolder folder, @Nullable PackageName only) throws IOException {
        Lock wanted = lock;
        if (only != null) {
            List<PackageName> names = new ArrayList<>(List.of(only));
            List<String> lines = ProjectRecord.read(project).lines();
            List<String> members = folder.asInstalled().members();
            for (LockedPackage locked : lock.packages()) {
                if (locked.origin() instanceof Origin.Local local
                        ? lines.contains(workspace.place(local).toString())
                        : members.contains(locked.name().toString())) {
                    names.add(locked.name());
                }
            }
            wanted = lock.closure(names);
        }
        List<LockedPackage> packages = new ArrayList<>();
        for (LockedPackage locked : wanted.packages()) {
            if (!workspace.supercollider().standsInFor(locked, lock)) {
                packages.add(locked);
            }
        }
        return packages;
    }

    private ConfigurationUpdate configuration(InstallPlan plan) throws IOException {
        return new ConfigurationUpdate(
                        project,
                        workspace.host(),
                        workspace.supercollider(),
                        plan,
                        proposal.before().lockOrEmpty(),
                        handover)
                .hiding(hidden);
    }

    private Library libraryAfterHiding(InstallPlan plan, ConfigurationUpdate configuration) throws IOException {
        Library library = library(plan, configuration);
        hidden = HiddenSources.in(
                library,
                plan,
                ExtensionTwins.extensions(workspace.host(), workspace.supercollider()),
                workspace.host().os());
        if (hidden.all().isEmpty()) {
            return library;
        }
        notes.addAll(hidden.news(configuration.now().excluded()));
        return library(plan, configuration.hiding(hidden));
    }

    private @Nullable Path serversOwnPlugins() throws IOException {
        Installation installation =
                hidden.needsPluginsFirst() ? workspace.supercollider().installation() : null;
        return installation == null ? null : installation.corePlugins();
    }

    private Library library(InstallPlan plan, ConfigurationUpdate configuration) throws IOException {
        return new PlannedLibrary(
                        proposal.before().lockOrEmpty(), incoming, workspace.host(), workspace.supercollider())
                .of(plan, configuration.next());
    }

    private int faults(InstallPlan plan) throws IOException {
        if (plan.placements().stream().anyMatch(PackagePlacement::outdated)) {
            workspace.repository().requireWritable();
        }
        return library(plan, configuration(plan)).faults(Set.of()).size();
    }

    private OldCheckouts oldCheckouts() {
        return new OldCheckouts(Places.of(workspace.host()).downloadedQuarks(), reporter);
    }

    private void noteSources(InstallPlan plan) throws IOException {
        for (PackagePlacement placement : plan.placements()) {
            if (placement.outdated() && placement.locked().origin() instanceof Origin.Git git) {
                String url = Access.redacted(workspace.sources().locate(git.url()));
                workspace
                        .repository()
                        .noteSource(placement.parcel().uses().get(0), new Repository.CommitSource(url, git.commit()));
            }
        }
    }

    /** What follows the change. None of it can fail the command, and the next install does it again. */
    private void finish(InstallPlan plan, List<Path> usersFolders) {
        if (!workspace.repository().isReadOnly()) {
            plan.folder().settle(reporter);
        }

        MacQuarantine.clear(plan, workspace.host(), reporter);
        if (project.global()) {
            oldCheckouts().moveAside(SearchPath.resolve(List.copyOf(handover.takenOver()), workspace), lock);
            new QuarksFolderLinks(project, workspace.host(), reporter).update(plan, usersFolders);
        }
        try {
            List<Path> earlier = new ArrayList<>(usersFolders);
            earlier.removeAll(SearchPath.resolve(handover.includes(), workspace.host()));
            // The user's own SuperCollider may well have both kinds, and `list` shows which is which.
            for (Path quark : project.global() ? List.<Path>of() : UnlockedQuarks.among(earlier, lock, workspace)) {
                reporter.note(UnlockedQuarks.describe(quark, project));
            }
        } catch (IOException e) {
            reporter.detail("Could not look at the other include paths: " + DiskFaults.describe(e));
        }
    }

    private void stamp(InstallPlan plan, int packages, List<Path> everywhere, @Nullable Path sclang)
            throws IOException {
        List<Path> alsoWatched = new ArrayList<>(everywhere);
        alsoWatched.addAll(hidden.all());
        alsoWatched.addAll(ExtensionTwins.extensions(workspace.host(), workspace.supercollider()));
        new StampWriter(project, workspace.host(), workspace.settings(), workspace.began(), reporter)
                .record(
                        plan,
                        proposal.after(),
                        proposal.solution(),
                        packages,
                        alsoWatched,
                        sclang,
                        workspace.supercollider());
    }

    private List<Change> changes() {
        List<Change> changes = Change.between(proposal.before().lockOrEmpty(), lock);
        for (Change change : changes) {
            if (change.isReplacedRelease()) {
                reporter.warn(change.after() + " now has other content than when it was locked");
            }
        }
        return changes;
    }
}
