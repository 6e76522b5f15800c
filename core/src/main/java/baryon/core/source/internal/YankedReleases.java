package baryon.core.source.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Shell;
import baryon.core.files.Parallel;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.repository.ContentId;
import baryon.core.repository.Repository;
import baryon.core.source.Sources;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryPackage;
import java.io.IOException;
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
    /** A server is asked only about those that pass the test. For the others, its last answer counts. */
    public List<LockedPackage> find(Predicate<Origin.Registry> ask) throws IOException {
        List<LockedPackage> releases = lock.packages().stream()
                .filter(locked -> !registries(locked).isEmpty())
                .toList();
        List<Boolean> yanked = Parallel.map(
                releases, Parallel.TRANSFERS, locked -> isYanked(locked, ask.test((Origin.Registry) locked.origin())));
        return releases.stream()
                .filter(locked -> yanked.get(releases.indexOf(locked)))
                .toList();
    }

    /** A server is asked only when a download needs it anyway, and side by side with that. */
    public Future<List<LockedPackage>> findBesideDownloads(Repository repository) {
        Set<Origin> missing = new HashSet<>();
        for (LockedPackage locked : lock.packages()) {
            if (locked.origin() instanceof Origin.Registry release
                    && !repository.knows(ContentId.archive(release.archive().sha256()))) {
                missing.add(release);
            }
        }
        FutureTask<List<LockedPackage>> search = new FutureTask<>(() -> find(missing::contains));
        Parallel.inBackground(search);
        return search;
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
        return possible.stream()
                .filter(registry -> registry.hasIndex() && !registry.equals(sources.bundled()))
                .toList();
    }

    public static String problem(LockedPackage locked) {
        return locked + " has been withdrawn (yanked) by its author, and still installs";
    }

    /** The words of the command that moves on from it. */
    public static String update(LockedPackage locked) {
        return "update " + Shell.quote(locked.name());
    }
}
