package baryon.core.install.internal.plan;

import baryon.core.classes.ClassFile;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.project.ProjectIdentity;
import baryon.core.project.ProjectRecord;
import baryon.core.report.Reporter;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.LanguageConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A project's sclang_conf.yaml as it is, and as a plan needs it. */
public final class ConfigurationUpdate {
    private final Host host;
    private final LocalSuperCollider supercollider;
    private final InstallPlan plan;
    private final LanguageConfig present;
    private final ProjectRecord record;
    private final Handover handover;
    private final Set<String> owned;
    private final List<String> usersIncludes;
    private final List<String> usersExcludes;
    /** Left out now or not, these do not count as part of the present class library. */
    private final List<Path> neverClasses = new ArrayList<>();

    private final List<LanguageConfig.Line> includes = new ArrayList<>();
    private final List<LanguageConfig.Line> excludes = new ArrayList<>();

    /**
     * The lines that change hands.
     *
     * @param takenOver lines of the user's that become Baryon's, and go unless the plan needs them
     * @param includes with {@code excludes}, lines that become the user's
     */
    public record Handover(Set<String> takenOver, List<String> includes, List<String> excludes) {}

    public ConfigurationUpdate(
            Project project,
            Host host,
            LocalSuperCollider supercollider,
            InstallPlan plan,
            Lock previous,
            Handover handover)
            throws IOException {
        this.host = host;
        this.supercollider = supercollider;
        this.plan = plan;
        this.present = LanguageConfig.read(project.configuration());
        this.record = ProjectRecord.read(project);
        this.owned = ConfigurationOwnership.of(present, record, previous);
        this.handover = handover;
        owned.addAll(handover.takenOver());
        this.usersIncludes = new ArrayList<>(present.includePaths());
        this.usersExcludes = new ArrayList<>(present.excludePaths());
        usersIncludes.removeAll(owned);
        usersExcludes.removeAll(owned);
        usersIncludes.addAll(handover.includes());
        usersExcludes.addAll(handover.excludes());
        lay();
    }

    private void lay() throws IOException {
        for (PackagePlacement placement : plan.placements()) {
            LockedPackage locked = placement.locked();
            add(includes, usersIncludes, placement.folder(), locked.name() + "@" + locked.version());
            for (Path path : placement.passedOver()) {
                add(excludes, usersExcludes, path, "left out of " + locked.name());
            }
        }
        if (plan.ownClasses() != null) {
            add(includes, usersIncludes, plan.ownClasses(), "this project");
        }
        if (plan.needsStartup()) {
            add(includes, usersIncludes, plan.folder().path().resolve(ProjectFolder.GENERATED), "start-up");
        }
        neverClasses.addAll(repositoriesInSight());
        for (Path hidden : neverClasses) {
            add(excludes, usersExcludes, hidden, "repository");
        }
    }

    /** Also leaves these out. */
    public ConfigurationUpdate hiding(HiddenSources hidden) {
        neverClasses.addAll(hidden.scripts());
        hidden.twins().forEach((folder, name) -> add(excludes, usersExcludes, folder, "replaced by " + name));
        hidden.scripts().forEach(script -> add(excludes, usersExcludes, script, "not classes of this project"));
        return this;
    }

    public void warnOfEncoding(Reporter reporter) {
        String warning = present.encodingWarning();
        if (warning != null) {
            reporter.warn(warning);
        }
    }

    /** The user's own include paths. */
    public List<Path> usersFolders() {
        return SearchPath.resolve(usersIncludes, host);
    }

    /** sclang does not skip hidden folders, so it would find every version of every package in these. */
    private Set<Path> repositoriesInSight() throws IOException {
        Set<Path> hidden = new TreeSet<>();
        Repository repository = plan.folder().repository();
        List<Path> roots = usersFolders();
        roots.addAll(plan.sourceFolders());
        for (Path root : roots) {
            if (repository.root().startsWith(root) && repository.showsClasses()) {
                hidden.add(repository.root());
            }
        }
        // Those that an earlier Baryon made in other projects, such as an example's or a piece's in a folder of pieces.
        for (ClassFile file : new SearchPath(roots, List.copyOf(hidden)).scan(host, supercollider)) {
            int inside = file.path().toString().replace('\\', '/').indexOf("/.baryon/repository/");
            if (inside > 0 && !file.path().startsWith(plan.folder().path())) {
                hidden.add(file.path()
                        .getFileSystem()
                        .getPath(file.path().toString().substring(0, inside), ".baryon"));
            }
        }
        return hidden;
    }

    /** A line that the user has too stays the user's. */
    private static void add(List<LanguageConfig.Line> lines, List<String> users, Path path, String comment) {
        for (String line : users) {
            if (ConfigurationOwnership.plain(line).equals(ConfigurationOwnership.plain(path.toString()))) {
                return;
            }
        }
        lines.add(new LanguageConfig.Line(path.toString(), comment));
    }

    private boolean bringsClassLibrary() {
        return plan.find(Components.CLASS_LIBRARY) != null;
    }

    private boolean hidesDefaults() {
        return bringsClassLibrary() || (present.excludeDefaultPaths() && !record.hidesDefaults());
    }

    public byte[] bytes() {
        return present.rewritten(
                owned::contains,
                with(includes, handover.includes()),
                with(excludes, handover.excludes()),
                hidesDefaults());
    }

    private static List<LanguageConfig.Line> with(List<LanguageConfig.Line> baryons, List<String> users) {
        List<LanguageConfig.Line> all = new ArrayList<>(baryons);
        for (String path : users) {
            all.add(new LanguageConfig.Line(path, ""));
        }
        return all;
    }

    public ProjectRecord record(ProjectIdentity identity) {
        List<String> lines = new ArrayList<>(paths(includes));
        lines.addAll(paths(excludes));
        boolean byUser = present.excludeDefaultPaths() && !record.hidesDefaults();
        return identity.record(lines, bringsClassLibrary() && !byUser);
    }

    /** What sclang will compile, apart from the packages that are yet to be linked. */
    public SearchPath next() throws IOException {
        List<Path> roots = hidesDefaults() ? new ArrayList<>() : SearchPath.defaults(host, supercollider);
        roots.addAll(usersFolders());
        roots.addAll(plan.sourceFolders());
        List<Path> excluded = SearchPath.resolve(usersExcludes, host);
        excluded.addAll(SearchPath.resolve(paths(excludes), host));
        return new SearchPath(roots, excluded);
    }

    /** What sclang compiles now. The project's own classes count, listed yet or not. */
    public SearchPath now() throws IOException {
        SearchPath listed = SearchPath.of(present, host, supercollider);
        List<Path> roots = new ArrayList<>(listed.roots());
        if (plan.ownClasses() != null) {
            roots.add(plan.ownClasses());
        }
        List<Path> excluded = new ArrayList<>(listed.excluded());
        excluded.addAll(neverClasses);
        return new SearchPath(roots, excluded);
    }

    private static List<String> paths(List<LanguageConfig.Line> lines) {
        List<String> paths = new ArrayList<>();
        for (LanguageConfig.Line line : lines) {
            paths.add(line.path());
        }
        return paths;
    }
}
