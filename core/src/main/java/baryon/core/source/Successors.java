package baryon.core.source;

import baryon.core.failure.BaryonException;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.manifest.Dependency;
import baryon.core.source.git.GitUrl;
import baryon.core.source.registry.IndexEntry;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the Baryon package that has taken a quark's place: under its name, or published from its repository. */
public final class Successors {
    /** How many packages' own files are read to learn what an index does not say. */
    private static final int MOST_LOOKUPS = 100;

    private final Sources sources;
    private final Once<Map<String, PackageName>> byRepository = new Once<>(this::gather);

    Successors(Sources sources) {
        this.sources = sources;
    }

    /** Null when no registry has releases of it. */
    public @Nullable PackageName of(Dependency quark) throws IOException {
        String url = quark.git();
        QuarksDirectory.Entry entry = url == null ? null : sources.entryAt(url);
        PackageName name = url == null ? quark.name() : entry == null ? null : entry.name();
        Sources.Listed listed = name == null ? null : sources.find(name, null);
        if (listed != null) {
            return listed.entry().name();
        }
        if (url == null) {
            entry = sources.directory().find(Objects.requireNonNull(name));
            url = entry == null ? null : entry.url();
        }
        return url == null ? null : publishedFrom(url);
    }

    private @Nullable PackageName publishedFrom(String url) throws IOException {
        String identity = sources.identity(url);
        String folder = GitUrl.folderName(url);
        PackageName indexed = byRepository.get().get(identity);
        PackageName guess = indexed != null ? indexed : PackageName.isValid(folder) ? PackageName.of(folder) : null;
        // The registry that owns the name has the last word on where it comes from.
        Sources.Listed listed = guess == null ? null : sources.find(guess, null);
        String repo = listed == null ? "" : listed.entry().repo();
        return listed != null && !repo.isEmpty() && sources.identity(repo).equals(identity)
                ? listed.entry().name()
                : null;
    }

    private Map<String, PackageName> gather() throws IOException {
        List<IndexEntry> entries = sources.indexesIfReadable();
        boolean few = entries.stream().filter(entry -> entry.repo() == null).count() <= MOST_LOOKUPS;
        Map<String, PackageName> found = new HashMap<>();
        for (IndexEntry entry : entries) {
            String repo = entry.repo() != null ? entry.repo() : few ? repoOf(entry.name()) : "";
            if (GitUrl.looksLikeUrl(repo)) {
                found.putIfAbsent(sources.identity(repo), entry.name());
            }
        }
        return found;
    }

    /** A package that cannot be read is nobody's successor, and must not stop an install that does not need it. */
    private String repoOf(PackageName name) throws IOException {
        try {
            Sources.Listed listed = sources.find(name, null);
            return listed == null ? "" : listed.entry().repo();
        } catch (BaryonException unreadable) {
            return "";
        }
    }
}
