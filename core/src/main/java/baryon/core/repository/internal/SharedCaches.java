package baryon.core.repository.internal;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Starts a cache from what the shared repositories have learnt of the sources, so that {@code add} can use them too. */
public final class SharedCaches {
    private static final List<String> ANSWERS = List.of("directory", "registries", "releases", "release-pages");

    private final Path own;
    private final List<Path> repositories;
    private final Reporter reporter;

    public SharedCaches(Path own, List<Path> repositories, Reporter reporter) {
        this.own = own;
        this.repositories = repositories;
        this.reporter = reporter;
    }

    /** Copies a git clone that this cache lacks, so that only later commits are fetched. */
    public void takeClone(String name) {
        for (Path repository : repositories) {
            take(
                    repository.resolve(".cache/git").resolve(name),
                    own.resolve("git").resolve(name));
        }
    }

    /** Copies the answers that this cache lacks. Only an offline command would go by them. */
    public void takeAnswers() throws IOException {
        for (Path repository : repositories) {
            for (String kind : ANSWERS) {
                takeAll(repository.resolve(".cache").resolve(kind), own.resolve(kind));
            }
        }
    }

    private void takeAll(Path from, Path to) throws IOException {
        if (Files.isRegularFile(from)) {
            take(from, to);
        } else if (Files.isReadable(from)) {
            for (Path entry : Disk.list(from)) {
                takeAll(entry, to.resolve(entry.getFileName()));
            }
        }
    }

    /** A clone needs its empty folders too. */
    private static void copy(Path from, Path to) throws IOException {
        if (Files.isDirectory(from)) {
            Files.createDirectories(to);
            for (Path entry : Disk.list(from)) {
                copy(entry, to.resolve(entry.getFileName()));
            }
        } else {
            Disk.copy(from, to);
        }
    }

    /** What cannot be copied is fetched from its source. */
    private void take(Path from, Path to) {
        if (!Files.exists(from) || Files.exists(to)) {
            return;
        }
        Path draft = to.resolveSibling("." + Disk.unique() + ".tmp");
        try {
            try {
                copy(from, draft);
                Disk.rename(draft, to);
            } finally {
                Deletion.ofNamed(draft);
            }
        } catch (IOException e) {
            reporter.detail("Passed over " + from + ": " + DiskFaults.describe(e));
        }
    }
}
