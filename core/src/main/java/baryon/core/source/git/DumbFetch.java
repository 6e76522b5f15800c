package baryon.core.source.git;

import baryon.core.transfer.ServerFault;
import baryon.core.transfer.WebResponse;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** Fetches from a web server that only has a repository's files: object by object, and whole packs for the rest. */
final class DumbFetch {
    /** In the order of git's codes for them, which start at 1. */
    private static final List<String> TYPES = List.of("commit", "tree", "blob", "tag");

    private final GitConnection connection;
    private final HttpChannel web;
    private final CachedClone clone;
    private final PackReceiver receiver;
    private @Nullable Deque<String> packs;

    DumbFetch(GitConnection connection, PackReceiver receiver) {
        this.connection = connection;
        this.web = Objects.requireNonNull(connection.web());
        this.clone = receiver.target();
        this.receiver = receiver;
    }

    /** One commit and its files, if the server has it. */
    void snapshot(String id) throws IOException {
        if (obtain(id)) {
            complete(List.of(id), Set.of(), PackRequest.Scope.SNAPSHOT);
        }
    }

    /** All that some objects lead to, short of commits whose history is here. */
    void complete(Collection<String> ids, Set<String> whole, PackRequest.Scope scope) throws IOException {
        Set<String> seen = new HashSet<>(whole);
        Deque<String> waiting = new ArrayDeque<>(ids);
        while (!waiting.isEmpty()) {
            String id = waiting.pop();
            if (!seen.add(id)) {
                continue;
            }
            require(id);
            ObjectLoader object = clone.repository().open(ObjectId.fromString(id));
            if (object.getType() == Constants.OBJ_COMMIT) {
                GitHistory.Commit commit = GitHistory.Commit.parse(id, object.getCachedBytes(TreeEntry.MAX_BYTES));
                waiting.push(commit.tree());
                waiting.addAll(scope == PackRequest.Scope.SNAPSHOT ? List.of() : commit.parents());
            } else if (object.getType() == Constants.OBJ_TREE) {
                for (TreeEntry entry : TreeEntry.parse(object.getCachedBytes(TreeEntry.MAX_BYTES))) {
                    if (entry.isFolder()) {
                        waiting.push(entry.id().name());
                    } else if (entry.hasContent()) {
                        require(entry.id().name());
                    }
                }
            }
        }
    }

    private void require(String id) throws IOException {
        if (!obtain(id)) {
            throw ServerFault.of(ServerFault.Kind.REFUSED, "The server lacks the object " + id + ".")
                    .about("cannot fetch " + receiver.address().described());
        }
    }

    private boolean obtain(String id) throws IOException {
        if (clone.has(id) || connection.talk(() -> loose(id))) {
            return clone.has(id);
        }
        Deque<String> left = packs != null ? packs : connection.talk(this::listPacks);
        packs = left;
        while (!clone.has(id) && !left.isEmpty()) {
            String name = left.pop();
            connection.talk(() -> {
                WebResponse pack = binary("objects/pack/" + name);
                return pack != null && receiver.read(pack.body());
            });
        }
        return clone.has(id);
    }

    private Deque<String> listPacks() throws IOException {
        WebResponse list = web.file("objects/info/packs");
        Deque<String> names = new ArrayDeque<>();
        for (String word : (list == null ? "" : HttpChannel.text(list)).split("\\s+", -1)) {
            if (word.matches("pack-[0-9a-f]{40}\\.pack")) {
                names.add(word);
            }
        }
        return names;
    }

    /** An object is filed under the hash of what arrived, so a wrong one stays missing. */
    private boolean loose(String id) throws IOException {
        WebResponse file = binary("objects/" + id.substring(0, 2) + "/" + id.substring(2));
        if (file == null) {
            return false;
        }
        try (InputStream in = new InflaterInputStream(file.body());
                ObjectInserter inserter = clone.repository().newObjectInserter()) {
            StringBuilder header = new StringBuilder();
            for (int next; header.length() < 32 && (next = in.read()) > 0; ) {
                header.append((char) next);
            }
            String[] words = header.toString().split(" ", -1);
            if (words.length != 2 || !TYPES.contains(words[0]) || !words[1].matches("\\d{1,15}")) {
                throw Packets.notGit(header.toString());
            }
            inserter.insert(TYPES.indexOf(words[0]) + 1, Long.parseLong(words[1]), in);
            return true;
        } catch (EOFException | ZipException e) {
            throw ServerFault.broken();
        }
    }

    private @Nullable WebResponse binary(String path) throws IOException {
        WebResponse file = web.file(path);
        if (file != null && file.contentType().contains("html")) {
            throw ServerFault.webPage();
        }
        return file;
    }
}
