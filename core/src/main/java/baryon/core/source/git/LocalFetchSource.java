package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.internal.storage.pack.PackWriter;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.ObjectWalk;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.jspecify.annotations.Nullable;

/** A repository on this machine. History is read in place; a commit in use is copied, so it outlives its source. */
final class LocalFetchSource implements FetchSource {
    private final RemoteAddress address;
    private final File folder;
    private final CachedClone clone;
    private @Nullable Repository source;
    private @Nullable GitRefs refs;

    LocalFetchSource(RemoteAddress address, File folder, CachedClone clone) {
        this.address = address;
        this.folder = folder;
        this.clone = clone;
    }

    private Repository source() throws IOException {
        String path = folder.getPath();
        // A host takes a name with or without ".git", and a folder may be a mirror of that host.
        String other = path.endsWith(".git") ? path.substring(0, path.length() - ".git".length()) : path + ".git";
        try {
            source = source != null ? source : IsolatedJGit.existing(folder);
            source = source != null ? source : IsolatedJGit.existing(new File(other));
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
        if (source == null) {
            throw new RepositoryNotFound(address.described());
        }
        return source;
    }

    @Override
    public GitRefs refs() throws IOException {
        if (refs == null) {
            Map<String, String> ids = new HashMap<>();
            for (Ref ref : source().getRefDatabase().getRefs()) {
                ObjectId id = target(ref);
                if (id != null) {
                    ids.put(ref.getName(), id.name());
                }
            }
            refs = new GitRefs(ids);
            clone.remember(refs);
        }
        return refs;
    }

    private @Nullable ObjectId target(Ref ref) throws IOException {
        if (!ref.getName().startsWith(GitRefs.TAGS)) {
            return ref.getObjectId();
        }
        try {
            ObjectId peeled = source().getRefDatabase().peel(ref).getPeeledObjectId();
            return peeled != null ? peeled : ref.getObjectId();
        } catch (MissingObjectException | CorruptObjectException brokenTag) {
            return null;
        }
    }

    @Override
    public void fetch(String id) throws IOException {
        refs();
        try (ObjectReader reader = source().newObjectReader()) {
            if (reader.has(ObjectId.fromString(id))) {
                clone.change(() -> copy(reader, lacking(reader, ObjectId.fromString(id))));
            }
        } catch (MissingObjectException
                | CorruptObjectException
                | IncorrectObjectTypeException
                | IndexOutOfBoundsException e) {
            throw unreadable(e);
        } catch (LargeObjectException e) {
            throw new FileTooLarge(address.shown(), e);
        }
    }

    /** What a commit needs and the clone lacks, with the commit itself last, so that its presence vouches for the rest. */
    private List<RevObject> lacking(ObjectReader reader, ObjectId id) throws IOException {
        boolean fresh = clone.isEmpty();
        List<RevObject> objects = new ArrayList<>();
        try (ObjectWalk walk = new ObjectWalk(reader)) {
            RevObject object = walk.parseAny(id);
            if (object instanceof RevCommit commit) {
                walk.markStart(commit.getTree());
            }
            for (; object != null; object = walk.nextObject()) {
                if (fresh || !clone.has(object.name())) {
                    objects.add(object);
                }
            }
        }
        Collections.reverse(objects);
        return objects;
    }

    private void copy(ObjectReader reader, List<RevObject> objects) throws IOException {
        File store = new File(source().getCommonDirectory(), "objects");
        List<RevObject> packed = new ArrayList<>();
        for (RevObject object : objects) {
            String name = object.name();
            String path = name.substring(0, 2) + "/" + name.substring(2);
            File loose = new File(store, path);
            if (loose.isFile() && (packed.isEmpty() || !(object instanceof RevCommit))) {
                clone.adopt(loose.toPath(), path);
            } else {
                packed.add(object);
            }
        }
        if (!packed.isEmpty()) {
            try (PackWriter writer = new PackWriter(PackFiles.quickly(), reader)) {
                writer.preparePack(packed.iterator());
                PackFiles.write(writer, clone.objects());
            }
        }
    }

    @Override
    public Repository history(Collection<String> ids) throws IOException {
        return source();
    }

    @Override
    public @Nullable Repository outline(String id) throws IOException {
        return source().getObjectDatabase().has(ObjectId.fromString(id)) ? source() : null;
    }

    @Override
    public Repository commits(Collection<String> ids) throws IOException {
        return source();
    }

    private BaryonException unreadable(Exception cause) {
        return new BaryonException(ExitCode.UNREACHABLE, "cannot read the git repository " + address.described(), cause)
                .because(cause.getMessage() + ".");
    }

    @Override
    public void close() {
        if (source != null) {
            source.close();
            source = null;
        }
    }
}
