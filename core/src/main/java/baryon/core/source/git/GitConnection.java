package baryon.core.source.git;

import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import baryon.core.source.git.PackRequest.Scope;
import baryon.core.source.git.transport.internal.GitRemote;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.internal.JGitText;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectIdRef;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.FilterSpec;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.jspecify.annotations.Nullable;

/** Asks one server for its refs and for objects, and tells a request that it declines from one that fails. */
final class GitConnection implements AutoCloseable {
    /** In git's first protocol the refs come with the greeting, so one more request brings a commit. */
    private static final int FIRST = 0;

    /** The second costs a request more, but most servers then give out any object. */
    private static final int SECOND = 2;

    /** One of JGit's connections, which serves one fetch. */
    private record Opened(FetchTarget target, Transport transport, FetchConnection connection) {}

    private final RemoteAddress address;
    private final CachedClone clone;
    private final Reporter reporter;
    private final GitRemote remote;
    /** For each id that the server lists, the one by which to ask for it. */
    private final Map<String, ObjectId> listed = new HashMap<>();

    private final Set<Scope> unsupported = EnumSet.noneOf(Scope.class);
    private int protocol = FIRST;
    private boolean dumb;
    private @Nullable GitRefs refs;
    /** The one that brought the refs. Over ssh, using it for the usual next request saves logging in again. */
    private @Nullable Opened forSnapshot;

    GitConnection(RemoteAddress address, CachedClone clone, Transfer transfer) {
        this.address = address;
        this.clone = clone;
        this.reporter = transfer.reporter();
        this.remote = new GitRemote(address.withLogin(), address.described(), transfer);
    }

    /** Asks once, and then remembers. */
    GitRefs refs() throws IOException {
        try {
            refs = refs != null ? refs : remote.talk(this::listRefs);
            return refs;
        } catch (ServerFault fault) {
            throw remote.isAbsent(fault) ? new RepositoryNotFound(address.described(), fault) : worded(fault);
        }
    }

    private GitRefs listRefs() throws IOException {
        remote.forgetRefs();
        try {
            forSnapshot = open(clone, Scope.SNAPSHOT, protocol);
        } catch (TransportException e) {
            // In the first protocol, JGit cannot read the refs of a repository that is itself shallow.
            if (protocol == SECOND || !String.valueOf(e.getMessage()).contains("shallow ")) {
                throw e;
            }
            protocol = SECOND;
            return listRefs();
        }
        dumb = forSnapshot.connection().didFetchTestConnectivity();
        unsupported.addAll(dumb ? List.of(Scope.FOLDERS, Scope.COMMITS) : List.of());
        Map<String, String> ids = new HashMap<>();
        for (Ref ref : forSnapshot.connection().getRefs()) {
            ObjectId own = ref.getObjectId();
            if (own != null) {
                String id = (ref.getPeeledObjectId() != null ? ref.getPeeledObjectId() : own).name();
                ids.put(ref.getName(), id);
                listed.put(own.name(), own);
                // A server knows an annotated tag by the tag's own id. A branch on its commit is the smaller request.
                listed.putIfAbsent(id, own);
            }
        }
        return new GitRefs(ids);
    }

    /** The address that the host has moved the repository to. */
    @Nullable
    String movedTo() {
        String target = remote.movedTo();
        return target == null ? null : address.renamed(target);
    }

    /** The commits at which the history ends afterwards; null when the server declines the request. */
    @Nullable
    List<String> fetch(CachedClone into, PackRequest request) throws IOException {
        return request(into, request, true);
    }

    /** Whether the server starts to send a commit when asked. */
    boolean offers(String id) throws IOException {
        refs();
        return !dumb && request(clone, new PackRequest(Scope.SNAPSHOT, List.of(id)), false) != null;
    }

    /** A server may decline what it never offered: an object that it did not list, or a way to leave things out. */
    private @Nullable List<String> request(CachedClone into, PackRequest request, boolean keep) throws IOException {
        refs();
        boolean known = listed.keySet().containsAll(request.wanted());
        boolean owed = known && request.scope().filter.isEmpty();
        for (int version : known || dumb || protocol == SECOND ? List.of(protocol) : List.of(FIRST, SECOND)) {
            try {
                Optional<List<String>> ends = unsupported.contains(request.scope())
                        ? Optional.empty()
                        : remote.talk(() -> Optional.ofNullable(attempt(into, request, version, owed, keep)));
                if (ends.isPresent()) {
                    return ends.get();
                }
            } catch (ServerFault fault) {
                if (owed
                        || fault.kind() != ServerFault.Kind.REFUSED
                        || (fault.status() != 0 && fault.status() != 400)) {
                    throw worded(fault);
                }
            }
        }
        return null;
    }

    private @Nullable List<String> attempt(
            CachedClone into, PackRequest request, int version, boolean owed, boolean keep) throws IOException {
        Opened opened = request.scope() == Scope.SNAPSHOT && version == protocol ? forSnapshot : null;
        if (opened == null) {
            hangUp();
            opened = open(into, request.scope(), version);
        }
        forSnapshot = null;
        FetchTarget target = opened.target();
        List<Ref> wanted = new ArrayList<>();
        for (String id : request.wanted()) {
            wanted.add(new ObjectIdRef.Unpeeled(
                    Ref.Storage.NETWORK, id, listed.getOrDefault(id, ObjectId.fromString(id))));
        }
        Set<ObjectId> shallow = ObjectIds.parse(request.shallow());
        // From a dumb server JGit takes object after object, up to the commits that are called shallow.
        shallow.addAll(ObjectIds.parse(dumb && request.scope().withoutHistory ? request.wanted() : List.of()));
        target.getObjectDatabase().setShallowCommits(shallow);
        Progress progress = reporter.start(GitUrl.folderName(address.shown()), -1);
        FetchProgress monitor = new FetchProgress(progress);
        try (progress) {
            if (keep) {
                target.receive(progress);
            }
            opened.connection().fetch(monitor, wanted, ObjectIds.parse(request.held()));
            remote.finish();
            return target.getObjectDatabase().getShallowCommits().stream()
                    .map(ObjectId::name)
                    .toList();
        } catch (TransportException e) {
            if (!keep && target.hasPackStarted()) {
                return List.of();
            }
            requireDeclined(e, request, !owed && !target.hasPackStarted());
            return null;
        } catch (LargeObjectException | OutOfMemoryError e) {
            if (!dumb && !monitor.hasBegun()) {
                throw new TransportException("it claims more objects than any repository has");
            }
            throw new FileTooLarge(address.shown(), e);
        } finally {
            close(opened);
        }
    }

    private void requireDeclined(TransportException failure, PackRequest request, boolean mayDecline)
            throws IOException {
        String message = String.valueOf(failure.getMessage());
        if (message.endsWith(JGitText.get().filterRequiresCapability)) {
            unsupported.addAll(List.of(Scope.FOLDERS, Scope.COMMITS));
        } else if (message.endsWith(JGitText.get().shallowNotSupported)) {
            unsupported.addAll(List.of(Scope.FOLDERS, Scope.SNAPSHOT));
        } else if (failure.getCause() instanceof LargeObjectException) {
            throw new FileTooLarge(address.shown(), failure);
        } else if (failure.getCause() instanceof MissingObjectException base
                && !request.held().isEmpty()) {
            throw base;
        } else if (!mayDecline || !(dumb ? lacks(message, request) : remote.saidNothing(failure))) {
            throw failure;
        }
    }

    private static boolean lacks(String message, PackRequest request) {
        return request.wanted().stream().anyMatch(message::contains);
    }

    private Opened open(CachedClone into, Scope scope, int version) throws IOException {
        FetchTarget target = new FetchTarget(into, version);
        Transport transport = remote.open(target);
        transport.setTagOpt(TagOpt.NO_TAGS);
        transport.setDepth(scope.withoutHistory ? Integer.valueOf(1) : null);
        transport.setFilterSpec(
                scope.filter.isEmpty() ? FilterSpec.NO_FILTER : FilterSpec.fromFilterLine(scope.filter));
        return new Opened(target, transport, transport.openFetch());
    }

    private ServerFault worded(ServerFault fault) {
        return fault.about("cannot fetch " + address.described());
    }

    private void close(Opened opened) {
        opened.connection().close();
        opened.transport().close();
        opened.target().close();
        remote.hangUp();
    }

    /** Lets go of a connection that a server would otherwise time out. */
    void hangUp() {
        if (forSnapshot != null) {
            close(forSnapshot);
            forSnapshot = null;
        }
    }

    @Override
    public void close() {
        hangUp();
        remote.close();
    }
}
