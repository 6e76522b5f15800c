package baryon.core.source.git;

import baryon.core.source.git.CachedClone.Held;
import baryon.core.source.git.PackRequest.Scope;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** A repository on a server. Asks for the least that will do, and for more only when the server declines that. */
final class NetworkFetchSource implements FetchSource {
    private final RemoteAddress address;
    private final CachedClone clone;
    private final Transfer transfer;
    private @Nullable GitConnection connection;
    private @Nullable GitRefs refs;

    NetworkFetchSource(RemoteAddress address, CachedClone clone, Transfer transfer) {
        this.address = address;
        this.clone = clone;
        this.transfer = transfer;
    }

    private GitConnection connection() {
        if (connection == null) {
            connection = new GitConnection(address, clone, transfer);
        }
        return connection;
    }

    @Override
    public GitRefs refs() throws IOException {
        if (refs == null) {
            refs = connection().refs();
            clone.remember(refs);
            clone.rememberMove(connection().movedTo());
        }
        return refs;
    }

    @Override
    public void fetch(String id) throws IOException {
        Collection<String> tips = refs().ids();
        clone.change(() -> {
            if (clone.has(id)) {
                return;
            }
            if (snapshot(id)) {
                clone.addSnapshot(id);
            } else if (tips.contains(id)) {
                deepen(clone, List.of(id), Scope.EVERYTHING);
            } else if (commits(tips) == null || clone.partial().has(id)) {
                deepen(clone, tips, Scope.EVERYTHING);
            }
        });
    }

    /** Fetches one commit without its history, leaving out the files of earlier ones; false when declined. */
    private boolean snapshot(String id) throws IOException {
        List<String> held = clone.held(Held.SNAPSHOTS);
        try {
            return receive(clone, new PackRequest(Scope.SNAPSHOT, List.of(id), held, held)) && clone.has(id);
        } catch (FileTooLarge | MissingObjectException e) {
            if (held.isEmpty()) {
                throw e;
            }
            // With nothing to build on, the server sends a large file whole, and that can be streamed.
            return receive(clone, new PackRequest(Scope.SNAPSHOT, List.of(id))) && clone.has(id);
        }
    }

    @Override
    public Repository history(Collection<String> ids) throws IOException {
        if (!clone.hasHistory(ids)) {
            clone.change(() -> {
                if (!deepen(clone, ids, Scope.EVERYTHING)) {
                    deepen(clone, refs().ids(), Scope.EVERYTHING);
                }
            });
        }
        return clone.repository();
    }

    @Override
    public @Nullable Repository commits(Collection<String> ids) throws IOException {
        CachedClone partial = clone.partial();
        if (!partial.hasHistory(ids)) {
            partial.change(() -> deepen(partial, ids, Scope.COMMITS));
        }
        return partial.hasHistory(ids) ? partial.repository() : null;
    }

    private boolean deepen(CachedClone target, Collection<String> ids, Scope scope) throws IOException {
        Set<String> whole = new LinkedHashSet<>(target.held(Held.HISTORIES));
        List<String> boundary = target.held(Held.BOUNDARY);
        Set<String> wanted = new LinkedHashSet<>(ids);
        wanted.removeAll(whole);
        if (wanted.isEmpty()) {
            return true;
        }
        List<String> ends = connection().fetch(target, new PackRequest(scope, wanted, whole, boundary));
        if (ends == null) {
            return false;
        }
        target.hold(Held.BOUNDARY, ends);
        whole.addAll(wanted);
        target.hold(Held.HISTORIES, whole);
        return true;
    }

    @Override
    public @Nullable Repository outline(String id) throws IOException {
        CachedClone partial = clone.partial();
        partial.change(() -> {
            if (!partial.hasFolders(id)) {
                receive(partial, new PackRequest(Scope.FOLDERS, List.of(id)));
            }
        });
        return partial.hasFolders(id) ? partial.repository() : null;
    }

    @Override
    public void fetchFiles(Collection<String> ids) throws IOException {
        CachedClone partial = clone.partial();
        partial.change(() -> receive(partial, new PackRequest(Scope.EVERYTHING, ids)));
    }

    @Override
    public boolean offers(String id) throws IOException {
        return connection().offers(id);
    }

    private boolean receive(CachedClone target, PackRequest request) throws IOException {
        return connection().fetch(target, request) != null;
    }

    @Override
    public void hangUp() {
        if (connection != null) {
            connection.hangUp();
        }
    }

    @Override
    public void close() {
        if (connection != null) {
            connection.close();
            connection = null;
        }
    }
}
