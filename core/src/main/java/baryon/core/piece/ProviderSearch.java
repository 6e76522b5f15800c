package baryon.core.piece;

import baryon.core.failure.BaryonException;
import baryon.core.index.ClassProviders;
import baryon.core.index.IndexedQuark;
import baryon.core.index.Indexer;
import baryon.core.index.QuarkIndex;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.report.Reporter;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.source.registry.IndexEntry;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for the packages that define some classes, asking the quarks' hosts no more than the answer needs. */
final class ProviderSearch {
    private final Sources sources;
    private final Reporter reporter;
    private final Indexer today;
    private final Indexer indexer;
    private final List<IndexEntry> published;
    private @Nullable BaryonException directoryFailure;

    /** @param indexer that of the day in question, which may be today's */
    ProviderSearch(Sources sources, Reporter reporter, Indexer today, Indexer indexer) throws IOException {
        this.sources = sources;
        this.reporter = reporter;
        this.today = today;
        this.indexer = indexer;
        this.published = ClassProviders.published(sources, reporter);
    }

    Selection select(Collection<String> classes, Set<PackageName> given) throws IOException {
        try {
            return withQuarks(classes, given);
        } catch (BaryonException e) {
            directoryFailure = e;
            return selection(classes, given);
        }
    }

    private Selection withQuarks(Collection<String> classes, Set<PackageName> given) throws IOException {
        if (!today.index().exists() && !sources.git().isOffline()) {
            reporter.note("Indexing the quarks first, which is needed only once");
            today.updateAll();
        }
        today.update(name -> today.index().find(name) == null);
        Map<String, List<PackageName>> providers = today(classes);
        Selection selection = Selection.of(distinct(providers), given, today.index());
        int known = today.fetched();
        if (indexer != today || selection.isComplete()) {
            // The index may be old, or of another day, so the likely quarks are asked before they are believed.
            Set<PackageName> likely = new HashSet<>(given);
            providers.values().forEach(likely::addAll);
            indexer.update(likely::contains);
            selection = selection(classes, given);
        }
        if (selection.unknown().isEmpty()) {
            return selection;
        }
        QuarkIndex index = indexer.index();
        if (sources.git().isOffline() || (index.isFresh() && today.fetched() == known)) {
            indexer.update(name -> !isRead(index.find(name)));
        } else {
            reporter.note("Looking for " + String.join(", ", selection.unknown()) + " in every quark"
                    + (index.day() == null ? "" : " as it was on " + index.day()));
            indexer.updateAll();
        }
        return selection(classes, given);
    }

    /** Has the index know every quark's methods, as far as the hosts answer. A method is never worth a failure. */
    void learnMethods() throws IOException {
        QuarkIndex index = indexer.index();
        try {
            if (directoryFailure == null && !sources.git().isOffline()) {
                if (!index.exists()) {
                    reporter.note("Indexing the quarks first, which is needed only once");
                }
                indexer.update(name ->
                        index.find(name) == null || (isRead(index.find(name)) && index.methodsOf(name) == null));
            }
        } catch (BaryonException e) {
            reporter.warn("the quarks were not searched for the methods that the code uses: " + e.getMessage());
        }
    }

    private static boolean isRead(@Nullable IndexedQuark quark) {
        return quark != null && quark.isRead();
    }

    private Selection selection(Collection<String> classes, Set<PackageName> given) throws IOException {
        QuarkIndex index = indexer.index();
        Map<String, List<PackageName>> providers = ClassProviders.among(published, index, classes);
        if (index.day() != null) {
            // A registry has no past, so its packages count only for what no quark had then.
            ClassProviders.among(List.of(), index, classes).forEach((className, quarks) -> {
                if (!quarks.isEmpty()) {
                    providers.put(className, quarks);
                }
            });
        }
        return Selection.of(distinct(providers), given, index);
    }

    /** One repository may be listed under two names, or be published in a registry too. That is no choice to make. */
    private Map<String, List<PackageName>> distinct(Map<String, List<PackageName>> providers) throws IOException {
        for (List<PackageName> packages : providers.values()) {
            if (packages.size() > 1 && directoryFailure == null) {
                for (PackageName name : List.copyOf(packages)) {
                    PackageName usual = usualName(name);
                    if (!usual.equals(name) && packages.contains(usual)) {
                        packages.remove(name);
                    }
                }
            }
        }
        return providers;
    }

    private PackageName usualName(PackageName name) throws IOException {
        QuarksDirectory.Entry listed = sources.directory().find(name);
        if (listed == null) {
            return name;
        }
        for (IndexEntry entry : published) {
            String repo = entry.repo();
            if (repo != null && GitUrl.identity(repo).equals(GitUrl.identity(listed.url()))) {
                return entry.name();
            }
        }
        return Objects.requireNonNullElse(sources.entryAt(listed.url()), listed).name();
    }

    Map<String, List<PackageName>> today(Collection<String> classes) {
        return ClassProviders.among(published, today.index(), classes);
    }

    Indexer indexer() {
        return indexer;
    }

    /** Why the quarks could not be searched at all; null when they could. */
    @Nullable
    BaryonException directoryFailure() {
        return directoryFailure;
    }

    /** The quarks whose classes are unknown, as they could not be reached. */
    List<PackageName> unread() {
        return indexer.unreached().keySet().stream()
                .filter(name -> !isRead(indexer.index().find(name)))
                .toList();
    }
}
