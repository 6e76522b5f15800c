package baryon.core.install;

import baryon.core.failure.DiskFaults;
import baryon.core.failure.internal.Excerpt;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.files.Transaction;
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
import baryon.core.install.internal.plan.CheckedPlan;
import baryon.core.install.internal.plan.ConfigurationUpdate;
import baryon.core.install.internal.plan.IncomingFiles;
import baryon.core.install.internal.plan.InstallPlan;
import baryon.core.install.internal.plan.PackagePlacement;
import baryon.core.install.internal.plan.PackagePlanner;
import baryon.core.install.internal.plan.Planning;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Manifest;
import baryon.core.project.Project;
import baryon.core.project.ProjectIdentity;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.UserFile;
import baryon.core.source.internal.YankedReleases;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            notes.add("Copied " + Excerpt.first(all.stream().map(UserFile::name).toList()) + " from " + from);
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

    public Result install(InstallOptions options) throws IOException {
        List<Change> changes = changes();
        YankedReleases yanks = new YankedReleases(workspace.sources(), lock);
        Future<List<LockedPackage>> yanked = yanks.findBesideDownloads(workspace.repository());
        OldCheckouts checkouts = new OldCheckouts(Places.of(workspace.host()).downloadedQuarks(), reporter);
        boolean returning =
                project.global() && checkouts.expectBack(SearchPath.resolve(handover.includes(), workspace));
        String pieceClass = ActivePiece.source(project, proposal.after(), reporter);
        PackageFetcher fetcher = new PackageFetcher(workspace, lock, options);
        Path official = fetcher.official.adopt(lock, options.platforms());
        CheckedPlan checked = plan(fetcher, options, returning ? whereKept(checkouts) : handover);
        ConfigurationUpdate configuration = returning
                ? new ConfigurationUpdate(
                        project,
                        workspace.host(),
                        workspace.supercollider(),
                        checked.plan(),
                        proposal.before().lockOrEmpty(),
                        handover)
                : checked.configuration();
        Path sclang = official != null ? official : checked.plan().program(Components.RUNTIME, "sclang");
        notes.addAll(checked.notes());

        Result result = commit(checked, configuration, checkouts, pieceClass, changes, sclang, options.rehash());

        notes.forEach(reporter::announce);
        // No warning, which would keep an old piece from ever starting quickly again.
        for (LockedPackage release : Parallel.await(yanked)) {
            reporter.note(YankedReleases.problem(release) + ". To move on: "
                    + project.command(YankedReleases.update(release)));
        }
        finish(checked.plan(), configuration.usersFolders(), checkouts);
        if (options.only() == null && checked.watched() != null) {
            List<Path> watched = new ArrayList<>(checked.watched());
            watched.addAll(yanks.files());
            new StampWriter(project, workspace.host(), workspace.settings(), workspace.began(), reporter)
                    .record(
                            checked.plan(),
                            proposal.after(),
                            proposal.solution(),
                            checked.locked(),
                            watched,
                            sclang,
                            workspace.supercollider());
        }
        return result;
    }

    /** The guard reads the checkouts that an undo gives back where they still are. */
    private ConfigurationUpdate.Handover whereKept(OldCheckouts checkouts) {
        return new ConfigurationUpdate.Handover(
                handover.takenOver(),
                checkouts.whereKept(SearchPath.resolve(handover.includes(), workspace)),
                checkouts.whereKept(SearchPath.resolve(handover.excludes(), workspace)));
    }

    private CheckedPlan plan(PackageFetcher fetcher, InstallOptions options, ConfigurationUpdate.Handover lines)
            throws IOException {
        Manifest manifest = proposal.after().manifest();
        Planning planning = new Planning(workspace, proposal.before().lockOrEmpty(), lock, lines, incoming);
        PackagePlanner planner = new PackagePlanner(
                fetcher::fetch, planning.folder(), workspace.host().os(), options.rehash(), edit, reporter);
        List<PackagePlacement> placements = planner.place(
                planning.select(options.only()),
                new ExcludedFiles(manifest, proposal.solution().direct(), lock));
        FetchedPackage own = project.global() ? null : fetcher.inPlace("this project", project.folder(), manifest);
        return planning.check(placements, own, planner, proposal.occasion());
    }

    /** The one change: everything is staged beside its place, and then renamed. */
    private Result commit(
            CheckedPlan checked,
            ConfigurationUpdate configuration,
            OldCheckouts checkouts,
            @Nullable String pieceClass,
            List<Change> changes,
            @Nullable Path sclang,
            boolean rehash)
            throws IOException {
        InstallPlan plan = checked.plan();
        try (Transaction transaction = new Transaction(project.journal())) {
            ProjectFiles files = new ProjectFiles(project, workspace.host(), transaction);
            FolderUpdate update = new FolderUpdate(plan, workspace.repository(), transaction, reporter);
            stageDocuments(files);
            update.stageStartup(pieceClass, checked.serversOwnPlugins(), rehash);
            List<LockedPackage> linked = update.stagePackages(edit);
            notes.addAll(update.stageAssets(rehash));
            files.stageIncoming(incoming, plan.folder());
            files.stageConfiguration(configuration.bytes(), checked.record());
            if (plan.placements().size() > checked.locked() || Disk.exists(project.isolatedFile())) {
                files.stageHidden(project.isolatedFile(), checked.isolated().bytes());
            }
            // Last, since ProjectIdentity takes a project whose files are newer than the claim for a copy.
            update.claim(project.folder());
            reporter.beforeChanges();
            checkouts.commit(transaction, project.journal());
            return Result.installed(lock, changes, files.written(), linked, sclang);
        }
    }

    private void stageDocuments(ProjectFiles files) throws IOException {
        files.stageDocuments(proposal.before(), proposal.after().text(), lock);
        new HistoryRecording(workspace, undoes)
                .stage(files, proposal.before(), proposal.after().text(), lock, handover);
    }

    /** What follows the change. None of it can fail the command, and the next install does it again. */
    private void finish(InstallPlan plan, List<Path> usersFolders, OldCheckouts checkouts) {
        if (!workspace.repository().isReadOnly()) {
            plan.folder().settle(reporter);
        }

        MacQuarantine.clear(plan, workspace.host(), reporter);
        if (project.global()) {
            checkouts.moveAside(SearchPath.resolve(List.copyOf(handover.takenOver()), workspace), lock);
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
