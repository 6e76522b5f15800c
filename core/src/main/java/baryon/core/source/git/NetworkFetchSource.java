package baryon.core.source.git;

import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import baryon.core.source.git.CachedClone.Held;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectIdRef;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.BasePackFetchConnection;
import org.eclipse.jgit.transport.FetchConnection;
import org.jspecify.annotations.Nullable;

/** A repository on a server. Asks for the least that will do, and for more only when the server refuses that. */
final class NetworkFetchSource implements FetchSource {
    private final RemoteAddress address;
    private final CachedClone clone;
    private final GitConnection line;
    private final Reporter reporter;
    private @Nullable GitRefs refs;

    NetworkFetchSource(RemoteAddress address, CachedClone clone, GitConnection line, Reporter reporter) {
        this.address = address;
        this.clone = clone;
        this.line = line;
        this.reporter = reporter;
    }

    @Override
    public GitRefs refs() throws IOException {
        if (refs == null) {
            Map<String, String> ids = new HashMap<>();
            line.use(true, connection -> {
                for (Ref ref : connection.getRefs()) {
                    if (ref.getObjectId() != null) {
                        ids.put(ref.getName(), target(ref));
                    }
                }
            });
            refs = new GitRefs(ids);
            clone.remember(refs);
        }
        return refs;
    }

    @Override
    public void fetch(String id) throws IOException {
        GitRefs known = refs();
        clone.change(() -> {
            if (clone.has(id) || snapshot(id)) {
                return;
            }
            // The newer protocol costs a request more, but under it most servers give out any commit.
            if (!known.ids().contains(id) && line.upgrade() && snapshot(id)) {
                return;
            }
            deepen(known.ids().contains(id) ? List.of(id) : known.ids());
        });
    }

    /** Fetches one commit without its history, leaving out the files of earlier ones; false when refused. */
    private boolean snapshot(String id) throws IOException {
        List<String> held = clone.held(Held.SNAPSHOTS);
        try {
            return snapshot(id, held);
        } catch (FileTooLarge e) {
            if (held.isEmpty()) {
                throw e;
            }
            // With nothing to build on, the server sends the large file whole, and that can be streamed.
            return snapshot(id, List.of());
        }
    }

    private boolean snapshot(String id, List<String> held) throws IOException {
        boolean served = line.offer(refs().ids().contains(id), connection -> {
            // A dumb server cannot leave history out, and takes whatever is held to be whole.
            if (connection instanceof BasePackFetchConnection) {
                receive(connection, List.of(id), held, held);
            }
        });
        if (served && clone.has(id)) {
            clone.addSnapshot(id);
            return true;
        }
        return false;
    }

    @Override
    public Repository history(Collection<String> ids) throws IOException {
        if (!Set.copyOf(clone.held(Held.HISTORIES)).containsAll(ids)) {
            clone.change(() -> deepen(ids));
        }
        return clone.repository();
    }

    private void deepen(Collection<String> ids) throws IOException {
        Set<String> whole = new LinkedHashSet<>(clone.held(Held.HISTORIES));
        Set<String> wanted = new LinkedHashSet<>(ids);
        wanted.removeAll(whole);
        if (wanted.isEmpty()) {
            return;
        }
        line.use(false, connection -> receive(connection, wanted, whole, clone.held(Held.BOUNDARY)));
        List<String> boundary = new ArrayList<>();
        for (ObjectId id : clone.repository().getObjectDatabase().getShallowCommits()) {
            boundary.add(id.name());
        }
        clone.hold(Held.BOUNDARY, boundary);
        whole.addAll(wanted);
        clone.hold(Held.HISTORIES, whole);
    }

    private void receive(
            FetchConnection connection, Collection<String> ids, Collection<String> held, Collection<String> shallow)
            throws IOException {
        Map<String, Ref> advertised = new HashMap<>();
        for (Ref ref : connection.getRefs()) {
            // A server knows an annotated tag by the tag's own id. A branch on the same commit is the smaller request.
            if (ref.getObjectId() != null
                    && (ref.getPeeledObjectId() == null || !advertised.containsKey(target(ref)))) {
                advertised.put(target(ref), ref);
            }
        }
        List<Ref> wants = new ArrayList<>();
        for (String id : ids) {
            Ref ref = advertised.get(id);
            wants.add(ref != null ? ref : new ObjectIdRef.Unpeeled(Ref.Storage.NETWORK, id, ObjectId.fromString(id)));
        }
        Set<ObjectId> boundary = ObjectIds.parse(shallow);
        if (!clone.repository().getObjectDatabase().getShallowCommits().equals(boundary)) {
            clone.repository().getObjectDatabase().setShallowCommits(boundary);
        }
        try (Progress progress = reporter.start(GitUrl.folderName(address.shown()), -1)) {
            connection.fetch(new FetchProgress(progress), wants, ObjectIds.parse(held));
        } catch (OutOfMemoryError e) {
            throw new FileTooLarge(address.shown(), e);
        } finally {
            line.hangUp();
        }
    }

    private static String target(Ref ref) {
        return (ref.getPeeledObjectId() != null ? ref.getPeeledObjectId() : ref.getObjectId()).name();
    }

    @Override
    public @Nullable Repository outline(String id) {
        return null;
    }

    @Override
    public @Nullable Repository commits(Collection<String> ids) {
        return null;
    }

    @Override
    public boolean serves(String id) throws IOException {
        return refs().ids().contains(id);
    }

    @Override
    public void hangUp() {
        line.hangUp();
    }

    @Override
    public void close() {
        line.close();
    }
}
