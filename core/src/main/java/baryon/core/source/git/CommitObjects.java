package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;

/** Reads the objects of one commit, for one thread. When the clone proves damaged it is fetched anew, once. */
final class CommitObjects implements AutoCloseable {
    private final RemoteRepository remote;
    private final String commit;
    private ObjectReader reader;
    private boolean healed;

    CommitObjects(RemoteRepository remote, String commit) throws IOException {
        this.remote = remote;
        this.commit = commit;
        this.reader = remote.reader();
    }

    List<TreeEntry> root() throws IOException {
        ObjectLoader object = open(ObjectId.fromString(commit));
        if (object.getType() != Constants.OBJ_COMMIT) {
            throw new RefNotFound(commit + " in " + remote.shown() + " is a " + Constants.typeString(object.getType())
                    + ", not a commit");
        }
        return folder(ObjectId.fromString(
                GitHistory.Commit.parse(commit, bytes(object)).tree()));
    }

    List<TreeEntry> folder(ObjectId id) throws IOException {
        return TreeEntry.parse(bytes(open(id)));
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
            healed = true;
            reader.close();
            remote.discard(damage);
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
