package baryon.core.solve;

import baryon.core.files.Parallel;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks ahead, in the background, for what the resolver will probably want. It decides nothing. */
final class CandidatePrefetch implements AutoCloseable {
    private final CandidateFinder finder;
    private final ManifestRules rules;
    private final Lock kept;
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private @Nullable ThreadPoolExecutor pool;
    private boolean closed;
    private volatile Consumer<LockedPackage> likely = locked -> {};

    CandidatePrefetch(CandidateFinder finder, ManifestRules rules, Lock kept) {
        this.finder = finder;
        this.rules = rules;
        this.kept = kept;
    }

    void announceTo(Consumer<LockedPackage> listener) {
        likely = listener;
    }

    void start(List<Dependency> dependencies) {
        for (Dependency dependency : dependencies) {
            Dependency question = rules.question(rules.effective(dependency));
            if (question != null
                    && !rules.isMet(dependency)
                    && kept.find(dependency) == null
                    && asked.add(CandidateFinder.question(question))) {
                submit(() -> follow(question));
            }
        }
    }

    private synchronized void submit(Runnable work) {
        if (closed) {
            return;
        }
        if (pool == null) {
            pool = Parallel.pool(2 * Parallel.TRANSFERS);
        }
        pool.execute(work);
    }

    private void follow(Dependency wanted) {
        try {
            for (Candidate candidate : finder.to(wanted)) {
                if (wanted.range() == null || wanted.range().contains(candidate.version)) {
                    start(candidate.contents().requirements());
                    if (candidate.origin instanceof Origin.Git) {
                        likely.accept(new LockedPackage(
                                candidate.name,
                                candidate.version,
                                candidate.origin,
                                List.of(),
                                candidate.contents().leftOut()));
                    }
                    return;
                }
            }
        } catch (IOException | RuntimeException e) {
            // The failure is remembered, and is thrown again if the resolver does want this answer.
            return;
        }
    }

    @Override
    public void close() throws IOException {
        ThreadPoolExecutor started;
        synchronized (this) {
            closed = true;
            started = pool;
        }
        if (started != null) {
            Parallel.finish(started);
        }
    }
}
