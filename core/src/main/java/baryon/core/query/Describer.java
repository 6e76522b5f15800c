package baryon.core.query;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Suggestions;
import baryon.core.files.Disk;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.settings.Access;
import baryon.core.source.CommitVersions;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.registry.RegistryPackage;
import baryon.core.source.registry.Release;
import baryon.core.source.release.DownloadLink;
import baryon.core.source.release.PageRelease;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The command {@code info}. */
public final class Describer {
    private final Workspace workspace;
    private final Sources sources;
    private @Nullable Inventory inventory;

    public Describer(Workspace workspace) {
        this.workspace = workspace;
        this.sources = workspace.sources();
    }

    /** Describes a name or a folder. A plain word is a folder when the project lacks the name and it holds a package. */
    public Description describe(String subject) throws IOException {
        Path folder = workspace.host().resolve(workspace.host().workingDirectory(), subject);
        if (!PackageName.isValid(subject) || subject.startsWith("~")) {
            if (!Files.isDirectory(folder)) {
                throw new BaryonException(
                        ExitCode.USAGE, Access.redacted(subject) + " is neither a package's name nor a folder");
            }
            return ofFolder(folder);
        }
        PackageName name = PackageName.of(subject);
        if (inventory == null) {
            inventory = new Inventory(workspace, workspace.peek(), false);
        }
        Inventory.Item item = inventory.find(name);
        if (item == null && looksLikePackage(folder)) {
            return ofFolder(folder);
        }
        try (RepositoryLock unused = workspace.enter()) {
            Description found = item != null ? ofProject(item, inventory.lock()) : ofSources(name);
            if (found != null) {
                return found;
            }
        }
        if (Files.isDirectory(folder)) {
            return ofFolder(folder);
        }
        BaryonException unknown = new BaryonException(ExitCode.NO_SOLUTION, "cannot find " + name)
                .because("Neither a registry nor the quarks directory has that name.");
        List<String> near = Suggestions.near(subject, sources.knownNames());
        throw near.isEmpty() ? unknown : unknown.hint(Suggestions.question(near));
    }

    private static boolean looksLikePackage(Path folder) throws IOException {
        return ManifestFile.in(folder) != null
                || Disk.list(folder).stream()
                        .anyMatch(
                                file -> Disk.name(file).toLowerCase(Locale.ROOT).endsWith(".quark"));
    }

    private Description ofFolder(Path folder) throws IOException {
        Metadata metadata = Metadata.of(folder, workspace.supercollider());
        metadata.warnings().forEach(workspace.reporter()::warn);
        Manifest about = metadata.manifest();
        String name = about.name() != null ? about.name().toString() : Disk.name(folder);
        return Description.of(name, about.version(), "path", folder.toString(), about)
                .withQuark(metadata.quark());
    }

    private @Nullable Description ofSources(PackageName name) throws IOException {
        Sources.Listed listed = sources.find(name, null);
        if (Components.isComponent(name) && workspace.supercollider().has(name)) {
            String sclang = Objects.requireNonNull(workspace.supercollider().installation())
                    .sclang()
                    .toString();
            Version version = workspace.supercollider().version();
            return Description.of(name.toString(), version, "host", sclang, Manifest.EMPTY);
        }
        if (listed != null) {
            return ofRegistry(listed);
        }
        DownloadLink known = DownloadLink.wellKnown(name);
        if (known != null) {
            return ofPage(known.name(), known.download().label());
        }
        QuarksDirectory.Entry entry = sources.directory().find(name);
        if (entry == null) {
            return null;
        }
        GitCommit commit = sources.git().browse(sources.locate(entry.url()), entry.pin());
        return ofCommit(entry.name(), entry.url(), commit);
    }

    private Description ofPage(PackageName name, String page) throws IOException {
        List<PageRelease> releases = sources.releases(workspace.repository()).list(page);
        PageRelease newest = releases.stream()
                .filter(release -> !release.prerelease())
                .findFirst()
                .orElse(releases.get(0));
        return Description.of(name.toString(), newest.version(), "release", Access.redacted(page), Manifest.EMPTY)
                .withVersions(releases.stream().map(PageRelease::version).toList(), List.of());
    }

    private Description ofRegistry(Sources.Listed listed) {
        RegistryPackage entry = listed.entry();
        List<Version> versions = new ArrayList<>();
        List<Version> yanked = new ArrayList<>();
        Release newest = null;
        for (Release release : entry.releases()) {
            (release.yanked() ? yanked : versions).add(release.version());
            if (!release.yanked()
                    && (newest == null
                            || (newest.version().isPrerelease()
                                    && !release.version().isPrerelease()))) {
                newest = release;
            }
        }
        Version version = newest == null ? null : newest.version();
        Manifest about = new Manifest(
                entry.name(),
                version,
                entry.description(),
                entry.authors(),
                entry.license(),
                entry.url(),
                entry.repo(),
                "",
                newest == null ? List.of() : newest.dependencies(),
                List.of(),
                List.of());
        String location = listed.registry().equals(sources.bundled())
                ? Origin.Registry.BUNDLED
                : Access.redacted(listed.registry().location());
        return Description.of(entry.name().toString(), version, "registry", location, about)
                .withVersions(versions, yanked);
    }

    private Description ofCommit(PackageName name, String url, GitCommit commit) throws IOException {
        Metadata metadata = Metadata.of(commit, name.toString(), workspace.supercollider());
        // A repository that declares no version may be all samples, whose history is not worth a download.
        List<Version> versions = metadata.manifest().version() == null
                ? Description.tagged(sources, url)
                : sources.history().of(sources.locate(url), name.toString()).stream()
                        .map(ProxyRelease::version)
                        .distinct()
                        .toList();
        return Description.of(
                        name.toString(),
                        CommitVersions.of(commit, metadata, null),
                        metadata.legacy() ? "legacy" : "git",
                        Access.redacted(url),
                        metadata.manifest())
                .withVersions(versions, List.of())
                .withQuark(metadata.quark());
    }

    /** What is on disk, with the versions of its source when that can be reached. */
    private Description ofProject(Inventory.Item item, Lock lock) throws IOException {
        LockedPackage locked = Objects.requireNonNull(item.locked());
        Description remote = null;
        String location = "";
        try {
            if (locked.origin() instanceof Origin.Git git) {
                location = git.url();
                remote = ofCommit(
                        locked.name(),
                        git.url(),
                        sources.git().browse(sources.locate(git.url()), new GitRef(GitRef.Kind.COMMIT, git.commit())));
            } else if (locked.origin() instanceof Origin.Registry release) {
                location = Objects.requireNonNullElse(release.registry(), "");
                Sources.Listed listed = sources.find(
                        locked.name(), location.equals(Origin.Registry.BUNDLED) ? null : release.registry());
                remote = listed == null ? null : ofRegistry(listed);
            } else if (locked.origin() instanceof Origin.Archive archive) {
                location = archive.download().label();
                remote = archive.page() == null ? null : ofPage(locked.name(), archive.page());
            } else {
                location = ((Origin.Local) locked.origin()).path();
            }
        } catch (BaryonException e) {
            workspace.reporter().note("The versions of " + locked.name() + " are unknown: " + e.getMessage());
        }
        Metadata local = item.path() == null ? null : Metadata.of(item.path(), workspace.supercollider());
        Manifest about = local != null ? local.manifest() : remote != null ? remote.about() : Manifest.EMPTY;
        if (about.description().isEmpty() && remote != null) {
            about = remote.about();
        }
        return new Description(
                item.name(),
                locked.version(),
                item.source(),
                remote != null ? remote.location() : location,
                about.withDependencies(locked.requirements()),
                remote == null ? List.of() : remote.versions(),
                remote == null ? List.of() : remote.yanked(),
                local != null ? local.quark() : remote != null ? remote.quark() : null,
                item,
                lock.dependentsOf(locked.name()).stream()
                        .map(LockedPackage::name)
                        .toList());
    }
}
