package baryon.core.clean;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.repository.ContentId;
import baryon.core.repository.Holdings;
import baryon.core.repository.Repository;
import baryon.core.source.Sources;
import baryon.core.source.git.RepositoryNotFound;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds, among the commits that no project uses, those that could not be fetched again. */
final class LastCopies {
    /**
     * A commit that may exist nowhere else.
     *
     * @param url null when its source is not known
     * @param reason a clause that says why
     */
    record LastCopy(Holdings.Shelf shelf, @Nullable String url, String reason) {}

    private final Repository repository;
    private final Sources sources;

    LastCopies(Repository repository, Sources sources) {
        this.repository = repository;
        this.sources = sources;
    }

    /** Asks each commit's source. */
    List<LastCopy> among(List<Holdings.Shelf> unused) throws IOException {
        List<Holdings.Shelf> commits = unused.stream()
                .filter(shelf -> shelf.content().kind() == ContentId.Kind.COMMIT && repository.knows(shelf.content()))
                .toList();
        try {
            return Parallel.map(commits, Parallel.TRANSFERS, this::ask).stream()
                    .flatMap(Optional::stream)
                    .toList();
        } finally {
            // Windows deletes no clone that is open.
            sources.git().close();
        }
    }

    private Optional<LastCopy> ask(Holdings.Shelf shelf) throws IOException {
        Repository.CommitSource source = sourceOf(shelf);
        if (source == null) {
            return Optional.of(new LastCopy(shelf, null, "Baryon does not know where it came from"));
        }
        String reason;
        try {
            if (sources.git().serves(source.url(), source.commit())) {
                return Optional.empty();
            }
            reason = source.url() + " no longer has it";
        } catch (RepositoryNotFound e) {
            reason = source.url() + " is gone, or private";
        } catch (BaryonException e) {
            reason = source.url() + " cannot be asked for it now";
        }
        return Optional.of(new LastCopy(shelf, source.url(), reason));
    }

    /** Where none was noted, as by an earlier Baryon, the quarks directory may know the name. */
    private Repository.@Nullable CommitSource sourceOf(Holdings.Shelf shelf) throws IOException {
        Repository.CommitSource noted = repository.sourceOf(shelf.content());
        if (noted != null) {
            return noted;
        }
        try {
            QuarksDirectory.Entry entry = sources.directory()
                    .find(PackageName.of(Disk.name(shelf.folder().resolveSibling(""))));
            return entry == null
                    ? null
                    : new Repository.CommitSource(
                            entry.url(), Disk.name(shelf.folder()).split("-", -1)[0]);
        } catch (BaryonException e) {
            return null;
        }
    }
}
