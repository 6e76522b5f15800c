package baryon.core.index;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Parallel;
import baryon.core.legacy.QuarksDirectory.Entry;
import baryon.core.manifest.GitRef;
import baryon.core.project.Workspace;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.settings.SettingKey;
import baryon.core.source.Sources;
import baryon.core.source.git.RepositoryNotFound;
import baryon.core.source.release.WellKnownPages;
import baryon.core.transfer.ServerFault;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Brings an index up to date with the quarks' repositories. It asks each of them at most once. */
public final class Indexer {
    private final QuarkIndex index;
    private final Sources sources;
    private final Access access;
    private final Reporter reporter;
    private final boolean publicDirectory;
    private final QuarkScanner scanner;
    private final HostHealth hosts = new HostHealth();
    private final Set<PackageName> asked = new HashSet<>();
    private final SortedMap<PackageName, String> unreached = Collections.synchronizedSortedMap(new TreeMap<>());
    private final AtomicInteger reached = new AtomicInteger();
    private final AtomicInteger fetched = new AtomicInteger();

    public Indexer(Workspace workspace, QuarkIndex index) {
        this.index = index;
        this.sources = workspace.sources();
        this.access = workspace.settings().access();
        this.reporter = workspace.reporter();
        this.publicDirectory = !workspace.settings().isGiven(SettingKey.QUARKS_DIRECTORY);
        this.scanner = new QuarkScanner(sources);
    }

    public QuarkIndex index() {
        return index;
    }

    /** How many quarks have been read so far because they were new or had moved. */
    public int fetched() {
        return fetched.get();
    }

    /** The quarks that could not be reached so far, each with why. They keep what the index knew of them. */
    public Map<PackageName, String> unreached() {
        return Collections.unmodifiableMap(unreached);
    }

    /** The command {@code index}: it also reads the directory and the registries' lists again, for use offline. */
    public void updateWithSources() throws IOException {
        sources.directory().refresh();
        updateAll();
        ClassProviders.published(sources, reporter);
    }

    /** Asks every quark of the directory whether it has moved. Throws when not one can be reached. */
    public void updateAll() throws IOException {
        if (access.offline()) {
            throw new BaryonException(ExitCode.UNREACHABLE, "cannot index the quarks while offline")
                    .hint("run this once without `offline`, or load a saved index with `baryon index FILE`");
        }
        update(name -> true);
        if (!unreached.isEmpty() && reached.get() == 0) {
            PackageName first = unreached.firstKey();
            throw new BaryonException(ExitCode.UNREACHABLE, "cannot reach any quark of the directory")
                    .because(first + ": " + unreached.get(first))
                    .hint("check the network, then run `baryon index` again");
        }
        index.markRefreshed();
    }

    /** Asks some of the directory's quarks; offline, none. */
    public void update(Predicate<PackageName> wanted) throws IOException {
        Set<PackageName> listed = new HashSet<>();
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : entries()) {
            if (listed.add(entry.name()) && !access.offline() && wanted.test(entry.name()) && asked.add(entry.name())) {
                entries.add(entry);
            }
        }
        index.keepOnly(listed);
        if (entries.isEmpty()) {
            return;
        }
        // A host that serves only so many requests then gets further in each run.
        entries.sort(Comparator.comparing(entry -> urgency(index.find(entry.name()))));
        AtomicInteger done = new AtomicInteger();
        try (Progress progress = reporter.start("Indexing", -1)) {
            Parallel.map(entries, Parallel.TRANSFERS, entry -> {
                update(entry);
                progress.phase("quarks", done.incrementAndGet(), entries.size());
                return entry;
            });
        }
    }

    /** The directory's quarks, then the plugin projects that {@code add} knows by name. */
    private List<Entry> entries() throws IOException {
        List<Entry> entries = new ArrayList<>(sources.directory().entries());
        WellKnownPages.all().forEach((name, url) -> {
            // Whoever keeps a directory of their own may not want a public host to be asked.
            if (publicDirectory || !access.mirrored(url).equals(url)) {
                entries.add(new Entry(name, url, null));
            }
        });
        return entries;
    }

    private static int urgency(@Nullable IndexedQuark known) {
        return known == null ? 0 : known.isRead() ? 2 : 1;
    }

    private void update(Entry entry) throws IOException {
        String target = access.mirrored(entry.url());
        ServerFault refusal = hosts.refusal(target);
        if (refusal != null) {
            unreached.put(entry.name(), reason(refusal));
            return;
        }
        IndexedQuark known = index.find(entry.name());
        QuarkScanner.Scan now;
        try {
            now = read(entry.name(), entry.url(), index.day() == null ? entry.pin() : null, known);
            hosts.answered(target);
            reached.incrementAndGet();
        } catch (BaryonException | IOException failure) {
            if (failure instanceof ServerFault fault) {
                hosts.failed(target, fault);
            }
            // A mirror of the quarks need not have the plugins.
            if (publicDirectory || !WellKnownPages.all().containsValue(entry.url())) {
                unreached.put(entry.name(), reason(failure));
            }
            reporter.detail(entry.name() + ": " + failure.getMessage());
            now = new QuarkScanner.Scan(known != null ? known : IndexedQuark.unread(entry.name()), null);
        }
        if (!now.quark().equals(known) || now.methods() != null) {
            index.put(now.quark(), now.methods());
        }
    }

    private static String reason(Exception failure) {
        if (failure instanceof RepositoryNotFound) {
            return "The repository is gone or private.";
        }
        return failure instanceof ServerFault fault && !fault.reasons().isEmpty()
                ? fault.reasons().get(0)
                : String.valueOf(failure.getMessage());
    }

    /** A quark at a ref, or else as {@code add} would take it on the index's day. It need not be in the directory. */
    public IndexedQuark read(PackageName name, String url, @Nullable GitRef ref) throws IOException {
        return read(name, url, ref, index.find(name)).quark();
    }

    private QuarkScanner.Scan read(PackageName name, String url, @Nullable GitRef ref, @Nullable IndexedQuark known)
            throws IOException {
        String commit = sources.git().tip(url, ref);
        LocalDate day = index.day();
        if (day != null && ref == null) {
            commit = sources.git()
                    .lastBefore(url, commit, day.atStartOfDay(ZoneOffset.UTC).toInstant());
        }
        if (commit == null) {
            return new QuarkScanner.Scan(new IndexedQuark(name, IndexedQuark.UNBORN, "", "", ""), Set.of());
        }
        if (known != null && known.commit().equals(commit) && index.knowsMethodsOf(name)) {
            return new QuarkScanner.Scan(known, null);
        }
        QuarkScanner.Scan scan = scanner.scan(name, url, commit);
        fetched.incrementAndGet();
        return scan;
    }
}
