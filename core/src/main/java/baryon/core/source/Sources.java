package baryon.core.source;

import baryon.core.failure.BaryonException;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyReleases;
import baryon.core.report.Reporter;
import baryon.core.repository.Repository;
import baryon.core.repository.internal.SharedCaches;
import baryon.core.settings.Access;
import baryon.core.settings.Settings;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.source.git.GitSource;
import baryon.core.source.git.GitUrl;
import baryon.core.source.registry.IndexEntry;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryPackage;
import baryon.core.source.release.Releases;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The registries, git hosts and quarks directory of one command. Nothing is loaded or contacted until it is asked. */
public final class Sources implements AutoCloseable {
    /** A package, and the registry that owns its name. */
    public record Listed(Registry registry, RegistryPackage entry) {}

    private final Settings settings;
    private final Path project;
    private final Path cache;
    private final @Nullable Path bundledFolder;
    private final Reporter reporter;
    private final Map<String, Registry> registries = new HashMap<>();
    private final Map<String, String> withLogin = new ConcurrentHashMap<>();
    private final Successors successors = new Successors(this);
    private @Nullable Transfer transfer;
    private @Nullable GitSource git;
    private @Nullable QuarksDirectory directory;
    private @Nullable ProxyReleases history;
    private @Nullable Registry bundled;
    private @Nullable Releases releases;

    /** @param project where a relative location starts */
    public Sources(Settings settings, Path project, Path cache, @Nullable Path bundledFolder, Reporter reporter) {
        this.settings = settings;
        this.project = project;
        String mirrors = settings.useLocalRepo() ? null : settings.projectMirrors();
        this.cache = mirrors == null ? cache : cache.resolve("mirrored").resolve(mirrors.substring(0, 32));
        this.bundledFolder = bundledFolder;
        this.reporter = reporter;
        for (String registry : settings.registries()) {
            remember(registry);
        }
    }

    /** Where the sources' answers are kept. A project's own mirrors may answer anything, so they have a place apart. */
    public Path cache() {
        return cache;
    }

    /** The folder of the registry that came with this Baryon, if one did. */
    public @Nullable Path bundledFolder() {
        return bundledFolder;
    }

    public synchronized Transfer transfer() {
        if (transfer == null) {
            transfer = new Transfer(settings.access(), reporter);
        }
        return transfer;
    }

    public synchronized GitSource git() {
        if (git == null) {
            git = new GitSource(cache.resolve("git"), transfer());
            if (!settings.sharedRepositories().isEmpty()) {
                git.beforeFirstUse(new SharedCaches(cache, settings.sharedRepositories(), reporter)::takeClone);
            }
        }
        return git;
    }

    public synchronized QuarksDirectory directory() {
        if (directory == null) {
            directory = new QuarksDirectory(
                    settings.quarksDirectory(),
                    git(),
                    transfer(),
                    cache.resolve("directory"),
                    settings.access(),
                    reporter);
        }
        return directory;
    }

    public synchronized ProxyReleases history() {
        if (history == null) {
            history = new ProxyReleases(cache.resolve("releases"), git());
        }
        return history;
    }

    /** Release pages and plain archives, which are unpacked into this repository. */
    public synchronized Releases releases(Repository repository) {
        if (releases == null) {
            releases = new Releases(transfer(), settings.access(), repository, this::locate, reporter);
        }
        return releases;
    }

    public Successors successors() {
        return successors;
    }

    /** Notes the login in a URL that the user wrote, for when the same URL comes back from the lock without it. */
    public void remember(String url) {
        withLogin.put(Access.redacted(url), url);
    }

    /** A location from a manifest or a lock, as a URL or an absolute folder. */
    public String locate(String written) {
        if (GitUrl.looksLikeUrl(written) || MavenAddress.isOne(written)) {
            return withLogin.getOrDefault(written, written);
        }
        return folder(written).toString();
    }

    public Path folder(String written) {
        return settings.access().host().resolve(project, written);
    }

    /** Equal for two spellings of one location. */
    public String identity(String written) {
        return GitUrl.identity(locate(written));
    }

    public synchronized Registry registry(String written) {
        String location = locate(written);
        Registry registry = registries.get(location);
        if (registry == null) {
            registry = new Registry(location, transfer(), cache.resolve("registries"));
            registries.put(location, registry);
        }
        return registry;
    }

    public synchronized @Nullable Registry bundled() {
        if (bundled == null && bundledFolder != null) {
            bundled = Registry.bundled(bundledFolder, transfer());
        }
        return bundled;
    }

    /** The registries of the settings in their order, then the bundled one. */
    public List<Registry> registries() {
        List<Registry> all = new ArrayList<>();
        for (String location : settings.registries()) {
            all.add(registry(location));
        }
        Registry last = bundled();
        if (last != null) {
            all.add(last);
        }
        return all;
    }

    /** The first registry that knows a name owns it. With {@code only}, no other is asked. */
    public @Nullable Listed find(PackageName name, @Nullable String only) throws IOException {
        for (Registry registry : only != null ? List.of(registry(only)) : registries()) {
            RegistryPackage entry = registry.find(name);
            if (entry != null) {
                return new Listed(registry, entry);
            }
        }
        return null;
    }

    /** The entry that a URL is. An unreadable directory has none, since a URL can be fetched without it. */
    public QuarksDirectory.@Nullable Entry entryAt(String url) throws IOException {
        try {
            return directory().findByUrl(locate(url));
        } catch (BaryonException e) {
            reporter.detail(e.getMessage());
            return null;
        }
    }

    /** Every name that a registry's index or the directory lists, from those of them that can be read. */
    public Set<String> knownNames() {
        Set<String> names = new HashSet<>();
        for (IndexEntry entry : indexesIfReadable()) {
            names.add(entry.name().toString());
        }
        for (QuarksDirectory.Entry entry : entriesIfReadable()) {
            names.add(entry.name().toString());
        }
        return names;
    }

    public List<IndexEntry> indexesIfReadable() {
        List<IndexEntry> entries = new ArrayList<>();
        for (Registry registry : registries()) {
            try {
                entries.addAll(registry.index());
            } catch (BaryonException | IOException e) {
                reporter.detail(String.valueOf(e.getMessage()));
            }
        }
        return entries;
    }

    public List<QuarksDirectory.Entry> entriesIfReadable() {
        try {
            return directory().entries();
        } catch (BaryonException | IOException e) {
            reporter.detail(String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (git != null) {
            git.close();
        }
        if (transfer != null) {
            transfer.close();
        }
    }
}
