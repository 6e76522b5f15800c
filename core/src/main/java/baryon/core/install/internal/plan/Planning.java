package baryon.core.install.internal.plan;

import baryon.core.guard.ClassGuard;
import baryon.core.guard.Library;
import baryon.core.guard.Occasion;
import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.outside.internal.ExtensionTwins;
import baryon.core.project.Project;
import baryon.core.project.ProjectIdentity;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.settings.Access;
import baryon.core.supercollider.Installation;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** From a lock to a checked plan. It fills the repository's store, and changes nothing that a project sees. */
public final class Planning {
    private final Workspace workspace;
    private final Project project;
    private final Reporter reporter;
    private final ProjectIdentity identity;
    private final Lock previous;
    private final Lock lock;
    private final ConfigurationUpdate.Handover handover;
    private final IncomingFiles incoming;
    private final List<String> notes = new ArrayList<>();
    private HiddenSources hidden = HiddenSources.NONE;

    public Planning(
            Workspace workspace,
            Lock previous,
            Lock lock,
            ConfigurationUpdate.Handover handover,
            IncomingFiles incoming)
            throws IOException {
        this.workspace = workspace;
        this.project = workspace.project();
        this.reporter = workspace.reporter();
        this.identity = new ProjectIdentity(project, workspace.repository());
        this.previous = previous;
        this.lock = lock;
        this.handover = handover;
        this.incoming = incoming;
    }

    public ProjectFolder folder() {
        return identity.folder();
    }

    /**
     * Gathers the user's files that are to come along, has the guard judge the whole, and adds the packages for every project.
     *
     * @param own the project itself; null for the global one
     */
    public CheckedPlan check(
            List<PackagePlacement> placements, @Nullable FetchedPackage own, PackagePlanner planner, Occasion occasion)
            throws IOException {
        boolean hasClasses = own != null && !project.isHome(workspace.host());
        InstallPlan locked = new InstallPlan(folder(), placements, own, hasClasses ? project.folder() : null);
        ProjectFolder former = identity.former();
        if (former != null) {
            incoming.addFrom(former, folder(), project);
        }
        incoming.addFromCheckouts(locked);
        notes.addAll(incoming.notes());

        ConfigurationUpdate isolated = configuration(locked);
        isolated.warnOfEncoding(reporter);
        new ClassGuard(workspace).check(libraryAfterHiding(locked, isolated), isolated.now(), occasion);

        EverywherePackages everywhere = new EverywherePackages(workspace.host(), workspace.supercollider(), reporter);
        InstallPlan plan = project.global() ? locked : everywhere.addTo(locked, lock, planner, this::faults);
        ConfigurationUpdate configuration =
                plan.placements().size() > placements.size() ? configuration(plan) : isolated;
        noteSources(plan);

        List<Path> watched = new ArrayList<>(everywhere.files());
        watched.addAll(hidden.all());
        watched.addAll(ExtensionTwins.extensions(workspace.host(), workspace.supercollider()));
        Installation installation =
                hidden.needsPluginsFirst() ? workspace.supercollider().installation() : null;
        return new CheckedPlan(
                plan,
                placements.size(),
                configuration,
                isolated,
                configuration.record(identity),
                installation == null ? null : installation.corePlugins(),
                everywhere.isComplete() ? watched : null,
                notes);
    }

    /** With {@code only}, that package and what it needs, beside those that are installed already. */
    public List<LockedPackage> select(@Nullable PackageName only) throws IOException {
        Lock wanted = lock;
        if (only != null) {
            List<PackageName> names = new ArrayList<>(List.of(only));
            List<String> lines = ProjectRecord.read(project).lines();
            List<String> members = identity.folder().asInstalled().members();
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
        return new ConfigurationUpdate(project, workspace.host(), workspace.supercollider(), plan, previous, handover)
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

    private Library library(InstallPlan plan, ConfigurationUpdate configuration) throws IOException {
        return new PlannedLibrary(previous, incoming, workspace.host(), workspace.supercollider())
                .of(plan, configuration.next());
    }

    private int faults(InstallPlan plan) throws IOException {
        if (plan.placements().stream().anyMatch(PackagePlacement::outdated)) {
            workspace.repository().requireWritable();
        }
        return library(plan, configuration(plan)).faults(Set.of()).size();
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
}
