package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.files.Text;
import baryon.core.files.Transaction;
import baryon.core.guard.ClassGuard;
import baryon.core.guard.Library;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockWriter;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import baryon.core.repository.Survey;
import baryon.core.repository.UserFile;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Carries out a proposal: fetches and checks first, then changes everything in one transaction. The caller holds the repository. */
public final class Deployment {
    private final Workspace workspace;
    private final Project project;
    private final Proposal proposal;
    private final Lock lock;
    private final List<String> notes = new ArrayList<>();
    private final Set<Result.Written> written = new HashSet<>();
    private final Map<PackageName, List<UserFile>> carried = new HashMap<>();
    private ConfigurationUpdate.Handover handover;

    public Deployment(Workspace workspace, Proposal proposal) {
        this.workspace = workspace;
        this.project = workspace.project();
        this.proposal = proposal;
        this.lock = proposal.solution().lock();
        this.handover = new ConfigurationUpdate.Handover(proposal.takenOver(), List.of(), List.of());
    }

    /**
     * Has {@link #install} copy files of the user's into a package's folder, as part of its one change.
     *
     * @param files relative to {@code from}
     */
    public void carry(PackageName name, Path from, List<Path> files) {
        List<UserFile> all = carried.computeIfAbsent(name, key -> new ArrayList<>());
        for (Path file : files) {
            all.add(new UserFile(from, file, null));
        }
    }

    /** Has {@link #install} put these lines into the configuration as the user's own. */
    public void handBack(List<String> includes, List<String> excludes) {
        handover = new ConfigurationUpdate.Handover(proposal.takenOver(), includes, excludes);
    }

    /** Writes the manifest and the lock, and installs nothing. */
    public Result record() throws IOException {
        List<Change> changes = changes();
        try (Transaction transaction = new Transaction(project.journal())) {
            stageDocuments(transaction);
            workspace.reporter().beforeChanges();
            transaction.commit();
        }
        return Result.recorded(lock, changes, written);
    }

    public Result install(InstallOptions options) throws IOException {
        List<Change> changes = changes();
        Lock previous = proposal.before().lockOrEmpty();
        InstallPlan plan = InstallPlan.make(workspace, proposal.after().manifest(), proposal.solution(), options);
        ConfigurationUpdate configuration = new ConfigurationUpdate(workspace, plan, previous, handover);
        Library library = PlannedLibrary.of(plan, configuration.next(), previous, workspace);
        new ClassGuard(workspace).check(library, configuration.now(), proposal.occasion());

        List<LockedPackage> linked;
        try (Transaction transaction = new Transaction(project.journal())) {
            stageDocuments(transaction);
            linked = stageFolders(plan, configuration.needsStartup(), options.rehash(), transaction);
            transaction.write(
                    ProjectRecord.file(project.folder()), configuration.record().bytes());
            ignoreHidden(transaction);
            if (editWithin(project.configuration(), configuration.bytes(), transaction)) {
                written.add(Result.Written.CONFIGURATION);
            }
            workspace.reporter().beforeChanges();
            transaction.commit();
        }
        if (!workspace.repository().isReadOnly()) {
            plan.folder().settle(workspace.reporter());
        }
        for (String note : notes) {
            workspace.reporter().note(note);
        }
        MacQuarantine.clear(plan, workspace);
        Path sclang = plan.program(Components.RUNTIME, "sclang");
        if (options.only() == null) {
            StampWriter.record(workspace, plan, proposal, sclang);
        }
        return Result.installed(lock, changes, written, linked, sclang);
    }

    private List<Change> changes() {
        List<Change> changes = Change.between(proposal.before().lockOrEmpty(), lock);
        for (Change change : changes) {
            LockedPackage before = change.before();
            LockedPackage after = change.after();
            if (before != null
                    && after != null
                    && before.origin() instanceof Origin.Registry
                    && after.origin() instanceof Origin.Registry
                    && before.version().equals(after.version())) {
                workspace.reporter().warn(after + " now has other content than when it was locked");
            }
        }
        return changes;
    }

    /** A lock that says the same is left as it is, whatever its line ends. */
    private void stageDocuments(Transaction transaction) throws IOException {
        Documents before = proposal.before();
        if (!before.text().content().equals(proposal.after().text().content())) {
            written.add(Result.Written.MANIFEST);
            transaction.edit(project.manifest(), proposal.after().text().encode());
            // A download can take minutes, with the manifest open in an editor.
            String now = Disk.exists(project.manifest())
                    ? Text.read(project.manifest()).content()
                    : "";
            if (!now.equals(before.text().content())) {
                throw Transaction.overtaken(project.manifest());
            }
        }
        String text = LockWriter.write(lock);
        String earlier = before.lock() == null ? null : LockWriter.write(before.lock());
        if (!text.equals(earlier)) {
            if (earlier != null) {
                transaction.write(project.hidden().resolve("previous.lock"), earlier.getBytes(StandardCharsets.UTF_8));
                ignoreHidden(transaction);
            }
            if (editWithin(project.lockFile(), text.getBytes(StandardCharsets.UTF_8), transaction)) {
                written.add(Result.Written.LOCK);
            }
        }
    }

    private void ignoreHidden(Transaction transaction) throws IOException {
        transaction.write(project.hidden().resolve(".gitignore"), Lines.bytes(List.of("*")));
    }

    /** Whoever wrote the project chose its links. Those of the global one are the user's own. */
    private boolean editWithin(Path file, byte[] content, Transaction transaction) throws IOException {
        Path real = Disk.real(file);
        if (project.global() || (real.startsWith(project.folder()) && !Disk.isGits(real))) {
            return transaction.edit(file, content);
        }
        if (!Transaction.holds(real, content)) {
            throw new BaryonException(ExitCode.INTEGRITY, file + " is a link that leads out of the project")
                    .because("It leads to " + real + ", and Baryon changes nothing there for a project.")
                    .hint("keep the file in the project, and link to it from the other place");
        }
        return false;
    }

    private List<LockedPackage> stageFolders(InstallPlan plan, boolean startup, boolean rehash, Transaction transaction)
            throws IOException {
        ProjectFolder folder = plan.folder();
        Set<String> leaving = new TreeSet<>(folder.members());
        List<ContentId> uses =
                new ArrayList<>(plan.own() == null ? List.of() : plan.own().uses());
        List<PackagePlacement> outdated = new ArrayList<>();
        for (PackagePlacement placement : plan.placements()) {
            uses.addAll(placement.parcel().uses());
            if (placement.survey() != null) {
                leaving.remove(Disk.name(placement.folder()));
            }
            if (placement.outdated()) {
                outdated.add(placement);
            }
        }
        if (startup) {
            leaving.remove(ProjectFolder.GENERATED);
            List<StoredFile> files =
                    GeneratedFolder.files(plan, workspace.repository().store());
            PackageFolder generated = folder.member(ProjectFolder.GENERATED);
            Survey survey = generated.survey(rehash);
            if (!survey.holds(files)) {
                generated.replace(files, survey, transaction, workspace.reporter());
            }
        }
        for (String name : leaving) {
            if (!isRespelled(folder.member(name).path(), plan)) {
                folder.member(name).remove(transaction, workspace.reporter());
            }
        }
        List<LockedPackage> linked = new ArrayList<>();
        for (PackagePlacement placement : outdated) {
            Survey survey = Objects.requireNonNull(placement.survey());
            folder.member(Disk.name(placement.folder()))
                    .replace(placement.files(), survey, transaction, workspace.reporter());
            linked.add(placement.locked());
        }
        for (FetchedPackage parcel : plan.inPlace()) {
            for (StoredFile asset : parcel.files()) {
                Path place = Objects.requireNonNull(parcel.place());
                notes.addAll(LocalAssets.place(place, asset, rehash ? folder : null, workspace, transaction));
            }
        }
        folder.claim(project.folder(), uses, transaction);
        return linked;
    }

    /** On a drive that folds letter case, a package whose name changes its spelling keeps its folder. */
    private static boolean isRespelled(Path old, InstallPlan plan) throws IOException {
        for (PackagePlacement placement : plan.placements()) {
            if (placement.survey() != null
                    && Disk.name(placement.folder()).equalsIgnoreCase(Disk.name(old))
                    && Disk.exists(old)
                    && Disk.exists(placement.folder())
                    && Files.isSameFile(old, placement.folder())) {
                return true;
            }
        }
        return false;
    }
}
