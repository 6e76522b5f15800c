package baryon.core.project;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.lockfile.LockReader;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.Limits;
import baryon.core.repository.Links;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import baryon.core.repository.internal.SharedCaches;
import baryon.core.settings.Settings;
import baryon.core.source.Sources;
import baryon.core.supercollider.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that one command works with, wired together. */
public final class Workspace implements AutoCloseable {
    private final Host host;
    private final Project project;
    private final long began;
    private final Settings settings;
    private final Reporter reporter;
    private final Repository repository;
    private final Sources sources;
    private final LocalSuperCollider supercollider;
    private String commandLine = "";

    /**
     * @param flags settings from the command line, by key
     * @param bundled the folder of the bundled registry, if this Baryon has one
     */
    public Workspace(Host host, Project project, Map<String, String> flags, @Nullable Path bundled, Reporter reporter)
            throws IOException {
        this.reporter = reporter;
        this.began = System.currentTimeMillis();
        this.settings = Settings.load(host, project.folder(), flags, reporter);
        Limits limits = new Limits(settings.maxUnpackedBytes(), settings.maxUnpackedFiles());
        Path root = Disk.real(settings.repositoryPath());
        this.repository = isInSight(root, host, project)
                ? Repository.unseen(root, limits, reporter)
                : new Repository(root, limits, reporter);
        this.sources = new Sources(settings, project.folder(), repository.cache(), bundled, reporter);
        refuseLinks(host, project);
        share();
        this.supercollider = new LocalSuperCollider(
                host,
                settings,
                repository.cache(),
                () -> ManifestReader.read(project.manifest(), new Warnings()),
                reporter);
        this.host = supercollider.host();
        boolean moved = !this.host.environment().equals(host.environment());
        this.project = project.global() && moved ? Project.global(this.host) : project;
    }

    private Workspace(Workspace original, Project copy) {
        this.host = original.host;
        this.project = copy;
        this.began = original.began;
        this.settings = original.settings;
        this.reporter = original.reporter;
        this.repository = original.repository;
        this.sources = original.sources;
        this.supercollider = original.supercollider;
    }

    /** For a copy of the project, with this one's settings and sources. Only the original is closed. */
    public Workspace forCopy(Project copy) {
        return new Workspace(this, copy);
    }

    private void share() throws IOException {
        if (settings.ignoresSharedRepositories()) {
            reporter.warn(
                    "a project's shared_repositories count only with use_local_repo, since they could fill your own"
                            + " repository with anything\nName them for yourself with: baryon config --global shared_repositories DIR");
        }
        for (Path shared : settings.sharedRepositories()) {
            if (!Files.isDirectory(shared.resolve(".listings"))) {
                reporter.note("Passed over " + shared + " in shared_repositories: there is no repository.");
            } else if (!Disk.real(shared).equals(repository.root())) {
                repository.share(shared);
            }
        }
    }

    /** Whether a repository lies where sclang is sent for other reasons: in the project, or in Extensions. */
    private boolean isInSight(Path root, Host host, Project project) throws IOException {
        if (root.startsWith(project.folder())) {
            boolean isProject = project.exists() || settings.useLocalRepo();
            return isProject && !project.isHome(host) && !root.startsWith(Disk.real(host.baryonHome()));
        }
        return root.startsWith(Places.of(host).userExtensions());
    }

    public Host host() {
        return host;
    }

    public Project project() {
        return project;
    }

    /** A time before the command read any file, in milliseconds. */
    public long began() {
        return began;
    }

    /** The command as the history shows it; empty unless the caller has said. */
    public String commandLine() {
        return commandLine;
    }

    public void setCommandLine(String words) {
        commandLine = words;
    }

    public Settings settings() {
        return settings;
    }

    public Reporter reporter() {
        return reporter;
    }

    public Repository repository() {
        return repository;
    }

    public Sources sources() {
        return sources;
    }

    public LocalSuperCollider supercollider() {
        return supercollider;
    }

    /** Takes this process's turn at the repository, and finishes what a killed command left undone in the project. */
    public RepositoryLock enter() throws IOException {
        RepositoryLock lock = repository.lock();
        try {
            if (project.journal().isPending()) {
                reporter.note("Finishing an interrupted command");
                for (Path file : project.journal().recover()) {
                    reporter.note("Kept " + file + " as it is, since it was saved after the interruption");
                }
            }
            if (!repository.isReadOnly()) {
                ProjectRecord.folderOf(project, repository).settle(reporter);
                if (!settings.sharedRepositories().isEmpty()
                        && settings.access().offline()) {
                    new SharedCaches(sources.cache(), settings.sharedRepositories(), reporter).takeAnswers();
                }
            }
            return lock;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Whoever wrote the project chose all that is in it. In the home, the folder of that name is the user's own. */
    private void refuseLinks(Host host, Project project) throws IOException {
        if (project.hidden().startsWith(host.baryonHome()) || project.isHome(host)) {
            return;
        }
        Links.refuse(project.hidden());
        Path named = settings.repositoryPath();
        if (named.startsWith(project.folder()) && !named.startsWith(host.baryonHome())) {
            for (Path part = named; part != null && !part.equals(project.folder()); part = part.getParent()) {
                Links.refuse(part);
            }
            repository.refuseLinks();
        }
    }

    /** Where sclang is sent for a path dependency. Inside the project that is where it meets the folder anyway, link or not. */
    public Path place(Origin.Local dependency) throws IOException {
        Path written = sources.folder(dependency.path());
        return !project.global() && written.startsWith(project.folder()) ? written : Disk.real(written);
    }

    /** The manifest and the lock as they are now. */
    public Documents read() throws IOException {
        Documents unlocked = readManifest();
        return new Documents(unlocked.text(), unlocked.manifest(), LockReader.read(project.lockFile(), reporter));
    }

    /** The same as if there were no lock. */
    public Documents readManifest() throws IOException {
        if (Files.isDirectory(project.manifest())) {
            throw new BaryonException(ExitCode.USAGE, project.manifest() + " is a folder, where the manifest belongs");
        }
        Text text = Disk.exists(project.manifest()) ? Text.read(project.manifest()) : Text.utf8("");
        Manifest manifest = ManifestReader.parse(text, project.manifest().toString(), reporter);
        for (String location : manifest.locations()) {
            sources.remember(location);
        }
        return new Documents(text, manifest, null);
    }

    /** Like {@link #read}, for a command that changes nothing: it waits only when a change is under way. */
    public Documents peek() throws IOException {
        if (!project.journal().isPending()) {
            return read();
        }
        try (RepositoryLock unused = enter()) {
            return read();
        }
    }

    @Override
    public void close() throws IOException {
        sources.close();
    }
}
