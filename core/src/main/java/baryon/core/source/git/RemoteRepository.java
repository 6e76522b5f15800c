package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Suggestions;
import baryon.core.manifest.GitRef;
import baryon.core.report.Reporter;
import baryon.core.source.git.log.internal.CommitSummary;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** One repository for the length of a command: answers from its clone, and goes to its origin for what that lacks. */
final class RemoteRepository implements AutoCloseable {
    private interface Request<T> {
        T from(FetchSource origin) throws IOException;
    }

    /** How much of a commit is fetched at once. */
    enum Extent {
        FOLDERS,
        FILES
    }

    private final RemoteAddress address;
    private final CachedClone clone;
    private final @Nullable FetchSource origin;
    private final Reporter reporter;
    private final Map<String, LfsHost> lfsHosts = new ConcurrentHashMap<>();
    private @Nullable GitRefs refs;
    private volatile @Nullable Path workingCopy;
    private @Nullable BaryonException failure;

    /** Works offline when there is no origin. */
    RemoteRepository(RemoteAddress address, CachedClone clone, @Nullable FetchSource origin, Reporter reporter) {
        this.address = address;
        this.clone = clone;
        this.origin = origin;
        this.reporter = reporter;
    }

    /** For the API at this address, or with null at the usual one. */
    LfsHost lfsHost(@Nullable String configured, Transfer transfer) {
        return lfsHosts.computeIfAbsent(
                String.valueOf(configured), unused -> new LfsHost(address, configured, clone.lfsDownloads(), transfer));
    }

    String shown() {
        return address.shown();
    }

    synchronized GitRefs refs() throws IOException {
        try {
            return currentRefs();
        } finally {
            hangUp();
        }
    }

    private GitRefs currentRefs() throws IOException {
        if (refs == null) {
            GitRefs seen = origin == null ? clone.lastSeen() : null;
            refs = seen != null ? seen : ask("", FetchSource::refs);
        }
        return refs;
    }

    synchronized void adopt(Checkout checkout, boolean withRefs) throws IOException {
        workingCopy = checkout.folder();
        GitRefs known = CheckoutObjects.fill(clone, checkout);
        if (withRefs && known != null && refs == null) {
            refs = known;
            if (clone.lastSeen() == null) {
                clone.remember(known);
            }
        }
    }

    /** A file's content from an adopted working copy; null when there is none, or it has something else. */
    byte @Nullable [] unpacked(String path, ObjectId id) {
        Path folder = workingCopy;
        return folder == null ? null : CheckoutObjects.unpacked(folder, path, id);
    }

    /** The refs as they are known without asking. */
    synchronized GitRefs lastSeen() throws IOException {
        GitRefs seen = refs != null ? refs : clone.lastSeen();
        return seen != null ? seen : new GitRefs(Map.of());
    }

    /** The URL that the repository has been renamed to. */
    synchronized @Nullable String movedTo() throws IOException {
        refs();
        return clone.movedTo();
    }

    /** The id that a ref stands for, with its folders at hand and, if asked, its files. */
    synchronized String resolve(@Nullable GitRef ref, Extent extent) throws IOException {
        try {
            String id = idOf(ref);
            if (!(extent == Extent.FOLDERS && outline(id) != null) && !fetch(id)) {
                throw new RefNotFound(shown() + " has no commit " + id);
            }
            return id;
        } finally {
            hangUp();
        }
    }

    /** The same id, fetching nothing unless it is abbreviated. */
    synchronized String lookUp(@Nullable GitRef ref) throws IOException {
        try {
            return idOf(ref);
        } finally {
            hangUp();
        }
    }

    private String idOf(@Nullable GitRef ref) throws IOException {
        return ref == null ? tip() : find(ref);
    }

    private String tip() throws IOException {
        GitRefs known = currentRefs();
        String tip = known.tip();
        if (tip == null) {
            throw new RefNotFound(shown() + (known.ids().isEmpty() ? " has no commits" : " has no branch"));
        }
        if (known.guessedBranch() != null && known.branches().size() > 1) {
            reporter.note(shown() + " names no default branch; using " + known.guessedBranch());
        }
        return tip;
    }

    private String find(GitRef ref) throws IOException {
        String hex = ref.name().toLowerCase(Locale.ROOT);
        boolean mayBeCommit = ref.kind() == GitRef.Kind.COMMIT || ref.kind() == GitRef.Kind.REF;
        if (mayBeCommit && ObjectIds.isFull(hex)) {
            return hex;
        }
        String id = currentRefs().find(ref);
        if (id == null && mayBeCommit && ObjectIds.isPrefix(hex)) {
            id = expand(hex);
        }
        if (id == null) {
            throw unknown(ref);
        }
        return id;
    }

    private @Nullable String expand(String prefix) throws IOException {
        Set<String> matches = new TreeSet<>(ObjectIds.commitsStarting(prefix, clone.repository()));
        Collection<String> tips = currentRefs().ids();
        for (String id : tips) {
            if (id.startsWith(prefix)) {
                matches.add(id);
            }
        }
        if (matches.isEmpty()) {
            matches.addAll(
                    ObjectIds.commitsStarting(prefix, ask("commit " + prefix + " of ", from -> from.history(tips))));
        }
        if (matches.size() > 1) {
            throw new RefNotFound("several commits of " + shown() + " start with " + prefix)
                    .hint("write one of them in full: " + String.join(", ", matches));
        }
        return matches.isEmpty() ? null : matches.iterator().next();
    }

    private BaryonException unknown(GitRef ref) throws IOException {
        String wanted = ref.kind() == GitRef.Kind.REF ? "tag, branch or commit " + ref.name() : ref.toString();
        if (origin == null) {
            return notCached(wanted + " of ");
        }
        GitRefs known = currentRefs();
        List<String> names = new ArrayList<>();
        if (ref.kind() != GitRef.Kind.BRANCH) {
            names.addAll(known.tags().keySet());
        }
        if (ref.kind() != GitRef.Kind.TAG) {
            names.addAll(known.branches().keySet());
        }
        BaryonException unknown = new RefNotFound(shown() + " has no " + wanted);
        if (known.find(new GitRef(GitRef.Kind.REF, ref.name())) != null) {
            return unknown.hint(ref.name() + " is a " + (known.tags().containsKey(ref.name()) ? "tag" : "branch"));
        }
        List<String> near = Suggestions.near(ref.name().replaceFirst("^(refs/)?tags/", ""), names);
        return near.isEmpty() ? unknown : unknown.hint(Suggestions.question(near));
    }

    /** Makes sure that the clone has an object; false when the origin has none such. */
    synchronized boolean fetch(String id) throws IOException {
        try {
            return clone.has(id)
                    || ask("commit " + id + " of ", from -> {
                        from.fetch(id);
                        return clone.has(id);
                    });
        } finally {
            hangUp();
        }
    }

    synchronized ObjectReader reader() throws IOException {
        return clone.repository().newObjectReader();
    }

    /** Where a commit's folders can be read without fetching its files; null when the clone has them or needs them. */
    synchronized @Nullable Repository outline(String id) throws IOException {
        if (clone.has(id)) {
            return null;
        }
        return clone.partial().hasFolders(id)
                ? clone.partial().repository()
                : ask("commit " + id + " of ", from -> Optional.ofNullable(from.outline(id)))
                        .orElse(null);
    }

    synchronized void fetchFiles(Collection<String> ids) throws IOException {
        try {
            ask("a file of ", from -> {
                from.fetchFiles(ids);
                return ids;
            });
        } finally {
            hangUp();
        }
    }

    /** Null when the commits behind one cannot be had without their files. */
    synchronized @Nullable Ancestry ancestry(String id) throws IOException {
        List<String> tip = List.of(id);
        for (CachedClone kept : List.of(clone, clone.partial())) {
            if (kept.hasHistory(tip)) {
                return new Ancestry(kept.repository());
            }
        }
        try {
            return ask("the history of ", from -> Optional.ofNullable(from.commits(tip)))
                    .map(Ancestry::new)
                    .orElse(null);
        } finally {
            hangUp();
        }
    }

    /** The same, fetching their files too where the host gives them no other way. */
    synchronized Ancestry requireAncestry(String id) throws IOException {
        try {
            Ancestry ancestry = ancestry(id);
            return ancestry != null
                    ? ancestry
                    : new Ancestry(ask("the history of ", from -> from.history(List.of(id))));
        } finally {
            hangUp();
        }
    }

    /** The commits that lead to one and not to an earlier one, newest first. */
    synchronized List<CommitSummary> between(String earlier, String id) throws IOException {
        Ancestry ancestry = requireAncestry(id);
        Set<String> added = ancestry.behind(List.of(id));
        // The earlier one may be on another branch. Where the host has dropped it, the clone still knows its parents.
        Set<String> old = new Ancestry(clone.repository()).behind(List.of(earlier));
        if (!added.contains(earlier) && origin != null) {
            Ancestry aside = clone.hasHistory(List.of(id)) ? requireAncestry(earlier) : ancestry(earlier);
            old.addAll(aside == null ? Set.of() : aside.behind(old));
        }
        added.removeAll(ancestry.behind(old));
        return ancestry.summaries(added);
    }

    /** Whether a branch or a tag of the origin leads to a commit. */
    synchronized boolean serves(String id) throws IOException {
        try {
            return ask("commit " + id + " of ", from -> {
                Collection<String> tips = from.refs().ids();
                if (tips.contains(id)) {
                    return true;
                }
                Repository commits = from.commits(tips);
                return commits != null ? new Ancestry(commits).behind(tips).contains(id) : from.offers(id);
            });
        } finally {
            hangUp();
        }
    }

    /** A reader for everything that leads to these ids. */
    synchronized ObjectReader history(Collection<String> ids) throws IOException {
        try {
            Repository whole = origin == null && clone.hasHistory(ids)
                    ? clone.repository()
                    : ask("the history of ", from -> from.history(ids));
            return whole.newObjectReader();
        } finally {
            hangUp();
        }
    }

    /** Whether history is read from the clone and has no gap, so that a missing object means damage. */
    synchronized boolean hasWholeHistory() throws IOException {
        return !(origin instanceof LocalFetchSource)
                && clone.held(CachedClone.Held.BOUNDARY).isEmpty();
    }

    /** Drops a damaged clone, once it is sure that the origin is there to fill it again. */
    synchronized void discard(IOException damage) throws IOException {
        reporter.detail("the cached copy of " + shown() + " is damaged: " + damage.getMessage());
        try {
            ask("an undamaged copy of ", FetchSource::refs);
        } finally {
            hangUp();
        }
        clone.empty();
    }

    private <T> T ask(String what, Request<T> request) throws IOException {
        if (origin == null) {
            throw notCached(what);
        }
        // A dead server costs its time-outs once.
        if (failure != null) {
            throw failure;
        }
        try {
            return request.from(origin);
        } catch (BaryonException e) {
            // Asking a folder again is free, and one damaged commit there says nothing of the others.
            failure = origin instanceof LocalFetchSource ? null : e;
            throw e;
        }
    }

    private BaryonException notCached(String what) {
        return new BaryonException(ExitCode.UNREACHABLE, what + shown() + " is not cached, and Baryon is offline")
                .hint("run the command once without --offline");
    }

    private void hangUp() {
        if (origin != null) {
            origin.hangUp();
        }
    }

    @Override
    public synchronized void close() {
        if (origin != null) {
            origin.close();
        }
        clone.close();
    }
}
