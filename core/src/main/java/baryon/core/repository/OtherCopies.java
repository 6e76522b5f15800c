package baryon.core.repository;

import baryon.core.files.Lines;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Fills the store from files that are on this machine already: those of a shared repository, and those that a bundle
 * holds only in its packages' folders. Each is copied and checked against its hash, and none is written to.
 */
final class OtherCopies {
    private final Repository repository;
    private final List<Repository> shared = new ArrayList<>();
    private @Nullable Map<String, String> unstored;

    OtherCopies(Repository repository) {
        this.repository = repository;
    }

    void share(Path root) {
        shared.add(repository.other(root));
    }

    boolean knows(ContentId id) {
        for (Repository other : shared) {
            if (Files.isRegularFile(other.listing(id))) {
                return true;
            }
        }
        return false;
    }

    /** The files of some content, now in the store; null unless all could be had whole. */
    @Nullable
    List<StoredFile> fetch(ContentId id, Reporter reporter) throws IOException {
        Map<String, String> places = unstored();
        List<StoredFile> files = places.isEmpty()
                ? null
                : copy(repository.listing(id), file -> {
                    String place = places.get(file.digest().toString());
                    return place == null
                            ? repository.store().locate(file)
                            : repository.root().resolve(place);
                });
        for (Repository other : shared) {
            if (files == null && Files.isReadable(other.listing(id))) {
                files = copy(other.listing(id), other.store()::locate);
                if (files == null) {
                    reporter.note("Passed over a damaged package in the shared repository " + other.root());
                }
            }
        }
        return files;
    }

    private @Nullable List<StoredFile> copy(Path listing, Function<StoredFile, Path> source) throws IOException {
        List<StoredFile> listed = StoredFileList.read(listing);
        if (listed == null) {
            return null;
        }
        List<StoredFile> copies = new ArrayList<>();
        for (StoredFile file : listed) {
            StoredFile copy = repository.store().verified(file, true);
            Path from = source.apply(file);
            if (copy == null
                    && Files.isRegularFile(from)
                    && Files.isReadable(from)
                    && Files.size(from) == file.size()) {
                try (InputStream content = Files.newInputStream(from)) {
                    copy = repository.store().add(file.path(), file.executable(), content);
                }
            }
            if (copy == null || !copy.digest().equals(file.digest())) {
                return null;
            }
            copies.add(copy);
        }
        return copies;
    }

    /** The place of each file below the repository, by its hash. */
    private synchronized Map<String, String> unstored() throws IOException {
        if (unstored == null) {
            unstored = new HashMap<>();
            for (String line : Lines.read(repository.root().resolve(Repository.UNSTORED))) {
                int space = line.indexOf(' ');
                if (space > 0) {
                    unstored.put(line.substring(0, space), PackagePaths.checked(line.substring(space + 1)));
                }
            }
        }
        return unstored;
    }
}
