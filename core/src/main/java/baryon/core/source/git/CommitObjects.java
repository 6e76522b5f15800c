package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Suggestions;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;

/** Reads the objects of one commit, for one thread. When the clone proves damaged it is fetched anew, once. */
final class CommitObjects implements AutoCloseable {
    static final int DEEPEST = 200;
    private static final int MOST_FOLDERS = 500_000;

    private final RemoteRepository remote;
    private final String commit;
    private final String subdir;
    private ObjectReader reader;
    private int folders;
    private boolean partial;
    private boolean healed;

    CommitObjects(RemoteRepository remote, String commit, String subdir, RemoteRepository.Extent extent)
            throws IOException {
        this.subdir = subdir;
        this.remote = remote;
        this.commit = commit;
        Repository outline = extent == RemoteRepository.Extent.FOLDERS ? remote.outline(commit) : null;
        this.partial = outline != null;
        this.reader = outline != null ? outline.newObjectReader() : remote.reader();
    }

    /** Makes sure of files that are about to be read, in one request. */
    void need(Collection<ObjectId> files) throws IOException {
        Set<String> lacking = new LinkedHashSet<>();
        for (ObjectId id : files) {
            if (partial && !reader.has(id)) {
                lacking.add(id.name());
            }
        }
        if (!lacking.isEmpty()) {
            remote.fetchFiles(lacking);
        }
    }

    /** The files, links and submodules that pass a test, by path. */
    Map<String, TreeEntry> select(BiPredicate<String, TreeEntry> wanted) throws IOException {
        Map<String, TreeEntry> found = new LinkedHashMap<>();
        folders = 0;
        select(root(), "", 0, wanted, found);
        return found;
    }

    private void select(
            List<TreeEntry> entries,
            String prefix,
            int depth,
            BiPredicate<String, TreeEntry> wanted,
            Map<String, TreeEntry> found)
            throws IOException {
        countFolder(depth);
        for (TreeEntry entry : entries) {
            String path = prefix + entry.name();
            if (entry.isFolder()) {
                select(folder(entry.id()), path + "/", depth + 1, wanted, found);
            } else if (wanted.test(path, entry) && found.put(path, entry) == null && found.size() > MOST_FOLDERS) {
                throw refused("has more than the limit of 500,000 files");
            }
        }
    }

    /** A sink counts files only, and a few objects can describe billions of empty folders. */
    void countFolder(int depth) {
        if (++folders > MOST_FOLDERS) {
            throw refused("has more than the limit of 500,000 folders");
        }
        if (depth > DEEPEST) {
            throw refused("nests folders deeper than the limit of " + DEEPEST);
        }
    }

    BaryonException refused(String fault) {
        return new BaryonException(ExitCode.INTEGRITY, remote.shown() + " " + fault);
    }

    /** The package's folder. Only real folders lead to it, and no link or submodule. */
    List<TreeEntry> root() throws IOException {
        List<TreeEntry> entries = top();
        for (String name : subdir.isEmpty() ? new String[0] : subdir.split("/", -1)) {
            Map<String, ObjectId> inner = new LinkedHashMap<>();
            entries.stream().filter(TreeEntry::isFolder).forEach(entry -> inner.put(entry.name(), entry.id()));
            ObjectId next = inner.get(name);
            if (next == null) {
                BaryonException absent = new RefNotFound(
                        remote.shown() + " has no folder " + subdir + " in commit " + commit.substring(0, 7));
                List<String> near = Suggestions.near(name, inner.keySet());
                throw near.isEmpty() ? absent : absent.hint(Suggestions.question(near));
            }
            entries = folder(next);
        }
        return entries;
    }

    List<TreeEntry> top() throws IOException {
        ObjectLoader object = open(ObjectId.fromString(commit));
        if (object.getType() != Constants.OBJ_COMMIT) {
            throw new RefNotFound(commit + " in " + remote.shown() + " is a " + Constants.typeString(object.getType())
                    + ", not a commit");
        }
        try {
            return folder(ObjectId.fromString(
                    GitHistory.Commit.parse(commit, bytes(object)).tree()));
        } catch (CorruptObjectException e) {
            throw malformed(e);
        }
    }

    List<TreeEntry> folder(ObjectId id) throws IOException {
        ObjectLoader listing = open(id);
        if (listing.getType() != Constants.OBJ_TREE) {
            throw refused("is damaged: commit " + commit + " has a file in the place of a folder");
        }
        try {
            return TreeEntry.parse(bytes(listing));
        } catch (CorruptObjectException e) {
            throw malformed(e);
        }
    }

    private BaryonException malformed(CorruptObjectException fault) {
        return refused("is damaged: " + fault.getMessage());
    }

    private byte[] bytes(ObjectLoader object) throws IOException {
        if (object.getSize() > TreeEntry.MAX_BYTES) {
            throw new BaryonException(
                    ExitCode.INTEGRITY,
                    "a folder's listing in " + remote.shown() + " is larger than the limit of 32 MB");
        }
        return object.getCachedBytes(TreeEntry.MAX_BYTES);
    }

    ObjectLoader open(ObjectId id) throws IOException {
        try {
            return reader.open(id);
        } catch (LargeObjectException e) {
            throw new FileTooLarge(remote.shown(), e);
        } catch (IOException damage) {
            if (healed) {
                throw new BaryonException(
                        ExitCode.UNREACHABLE, remote.shown() + " did not send all of commit " + commit, damage);
            }
            reader.close();
            if (!partial) {
                healed = true;
                remote.discard(damage);
            }
            partial = false;
            remote.fetch(commit);
            reader = remote.reader();
            return open(id);
        }
    }

    /** For damage that shows only while a file streams, when it is too late to start that file again. */
    BaryonException discard(IOException damage) throws IOException {
        remote.discard(damage);
        return new BaryonException(ExitCode.INTEGRITY, "the cached copy of " + remote.shown() + " was damaged", damage)
                .hint("run the command again to fetch it anew");
    }

    @Override
    public void close() {
        reader.close();
    }
}
