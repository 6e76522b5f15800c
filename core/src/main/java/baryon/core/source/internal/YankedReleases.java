package baryon.core.source.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Shell;
import baryon.core.files.Parallel;
import baryon.core.files.Text;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.repository.ContentId;
import baryon.core.repository.Repository;
import baryon.core.source.Sources;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryPackage;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;

/** The locked releases that their authors have withdrawn. They still install, so a registry that is silent is no fault. */
public record YankedReleases(Sources sources, Lock lock) {
    /** Asks the servers about every release. */
    public List<LockedPackage> find() throws IOException {
        return find(locked -> true);
    }

    /** A server is asked only when a download needs it anyway, and side by side with that. */
    public Future<List<LockedPackage>> findBesideDownloads(Repository repository) {
        Set<PackageName> missing = new HashSet<>();
        for (LockedPackage locked : lock.packages()) {
            if (locked.origin() instanceof Origin.Registry release
                    && !repository.knows(ContentId.archive(release.archive().sha256()))) {
                missing.add(locked.name());
            }
        }
        FutureTask<List<LockedPackage>> search = new FutureTask<>(() -> find(missing::contains));
        Parallel.inBackground(search);
        return search;
    }

    /** A server is asked only about those that pass the test. For the others, its last answer counts. */
    private List<LockedPackage> find(Predicate<PackageName> ask) throws IOException {
        List<LockedPackage> releases = new ArrayList<>();
        for (LockedPackage locked : lock.packages()) {
            if (!registries(locked).isEmpty() && (ask.test(locked.name()) || mayBeKeptAsYanked(locked))) {
                releases.add(locked);
            }
        }
        List<Boolean> yanked =
                Parallel.map(releases, Parallel.TRANSFERS, locked -> isYanked(locked, ask.test(locked.name())));
        List<LockedPackage> found = new ArrayList<>();
        for (int i = 0; i < releases.size(); i++) {
            if (yanked.get(i)) {
                found.add(releases.get(i));
            }
        }
        return found;
    }

    /** Most packages' files hold no {@code true} in any encoding, which spares an install the parser of JSON. */
    private boolean mayBeKeptAsYanked(LockedPackage locked) {
        try {
            for (Registry registry : registries(locked)) {
                Path file = registry.keptFile(locked.name());
                if (Files.isRegularFile(file)
                        && new String(Text.bytes(file), StandardCharsets.ISO_8859_1)
                                .replace("\0", "")
                                .contains("true")) {
                    return true;
                }
            }
            return false;
        } catch (BaryonException | IOException unread) {
            return true;
        }
    }

    private boolean isYanked(LockedPackage locked, boolean ask) {
        try {
            for (Registry registry : registries(locked)) {
                RegistryPackage entry = ask ? registry.find(locked.name()) : registry.kept(locked.name());
                if (entry != null) {
                    return entry.releases().stream()
                            .anyMatch(release ->
                                    release.yanked() && release.version().equals(locked.version()));
                }
            }
            return false;
        } catch (BaryonException | IOException silent) {
            return false;
        }
    }

    /** The files whose change could tell of another, without a server being asked. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (LockedPackage locked : lock.packages()) {
            registries(locked).forEach(registry -> files.add(registry.keptFile(locked.name())));
        }
        return files;
    }

    /** Those that may own it and can yank, as a Maven repository and the bundled registry cannot. */
    private List<Registry> registries(LockedPackage locked) {
        if (!(locked.origin() instanceof Origin.Registry release)
                || Origin.Registry.BUNDLED.equals(release.registry())) {
            return List.of();
        }
        List<Registry> possible =
                release.registry() == null ? sources.registries() : List.of(sources.registry(release.registry()));
        List<Registry> able = new ArrayList<>();
        for (Registry registry : possible) {
            if (registry.hasIndex() && !registry.equals(sources.bundled())) {
                able.add(registry);
            }
        }
        return able;
    }

    public static String problem(LockedPackage locked) {
        return locked + " has been withdrawn (yanked) by its author, and still installs";
    }

    /** The words of the command that moves on from it. */
    public static String update(LockedPackage locked) {
        return "update " + Shell.quote(locked.name());
    }
}
