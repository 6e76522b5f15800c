package baryon.core.source.git;

import baryon.core.files.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.util.RawParseUtils;
import org.jspecify.annotations.Nullable;

/** The past of a repository, read object by object, for one thread. */
public final class GitHistory implements AutoCloseable {
    /** A commit's tree, its parents, and when it was committed, in seconds. */
    public record Commit(String tree, List<String> parents, long time) {
        static Commit parse(String id, byte[] raw) throws CorruptObjectException {
            String tree = idAfter("tree ", raw, 0);
            if (tree == null) {
                throw new CorruptObjectException("commit " + id + " has no tree");
            }
            List<String> parents = new ArrayList<>();
            int line = RawParseUtils.nextLF(raw, 0);
            for (String parent;
                    (parent = idAfter("parent ", raw, line)) != null;
                    line = RawParseUtils.nextLF(raw, line)) {
                parents.add(parent);
            }
            int committer = RawParseUtils.committer(raw, line);
            long time = committer < 0
                    ? 0
                    : RawParseUtils.parseLongBase10(raw, RawParseUtils.nextLF(raw, committer, '>'), null);
            return new Commit(tree, parents, time);
        }

        private static @Nullable String idAfter(String key, byte[] raw, int start) {
            int length = Math.min(key.length() + ObjectIds.LENGTH, raw.length - start);
            String line = new String(raw, start, length, StandardCharsets.ISO_8859_1);
            return line.startsWith(key) && ObjectIds.isFull(line.substring(key.length()))
                    ? line.substring(key.length())
                    : null;
        }
    }

    private final RemoteRepository remote;
    private final Collection<String> tips;
    private ObjectReader reader;
    private boolean healed;

    GitHistory(RemoteRepository remote, Collection<String> tips) throws IOException {
        this.remote = remote;
        this.tips = tips;
        this.reader = remote.history(tips);
    }

    /** Null for what is no commit, or lies beyond the start of a shallow source. */
    public @Nullable Commit commit(String id) throws IOException {
        byte[] raw = read(id, Constants.OBJ_COMMIT, TreeEntry.MAX_BYTES);
        return raw == null ? null : Commit.parse(id, raw);
    }

    /** The ids of the files at the top of a commit's tree whose names end in one of these ways, in any letter case. */
    public Map<String, String> rootFiles(Commit commit, List<String> endings) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        byte[] tree = read(commit.tree(), Constants.OBJ_TREE, TreeEntry.MAX_BYTES);
        for (TreeEntry entry : TreeEntry.parse(tree == null ? new byte[0] : tree, endings)) {
            if (entry.hasContent()) {
                files.put(entry.name(), entry.id().name());
            }
        }
        return files;
    }

    /** A file by its id; null when it is larger than 8 MB or is not there. */
    public byte @Nullable [] file(String id) throws IOException {
        return read(id, Constants.OBJ_BLOB, Text.MAX_BYTES);
    }

    private byte @Nullable [] read(String id, int type, int limit) throws IOException {
        try {
            ObjectLoader object = reader.open(ObjectId.fromString(id));
            return object.getType() == type && object.getSize() <= limit ? object.getCachedBytes(limit) : null;
        } catch (MissingObjectException | CorruptObjectException damage) {
            if (healed || !remote.hasWholeHistory()) {
                return null;
            }
            healed = true;
            reader.close();
            remote.discard(damage);
            reader = remote.history(tips);
            return read(id, type, limit);
        }
    }

    @Override
    public void close() {
        reader.close();
    }
}
