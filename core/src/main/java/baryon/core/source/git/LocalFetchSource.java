package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.internal.storage.pack.PackWriter;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.ObjectWalk;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.storage.pack.PackConfig;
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
        } catch (MissingObjectException | CorruptObjectException e) {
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
            pack(reader, packed);
        }
    }

    /** Writes a pack and its index in one pass, where a fetch would compress, parse and hash everything again. */
    private void pack(ObjectReader reader, List<RevObject> objects) throws IOException {
        PackConfig config = new PackConfig();
        config.setDeltaCompress(false);
        config.setCompressionLevel(Deflater.BEST_SPEED);
        Path pack = clone.draft();
        Path index = clone.draft();
        try (PackWriter writer = new PackWriter(config, reader)) {
            writer.setDeltaBaseAsOffset(true);
            writer.preparePack(objects.iterator());
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(pack), 1 << 16)) {
                writer.writePack(NullProgressMonitor.INSTANCE, NullProgressMonitor.INSTANCE, out);
            }
            try (OutputStream out = Files.newOutputStream(index)) {
                writer.writeIndex(out);
            }
            String name = "pack-" + writer.computeName().name();
            Disk.rename(pack, clone.packs().resolve(name + ".pack"));
            Disk.rename(index, clone.packs().resolve(name + ".idx"));
        } catch (IOException e) {
            Files.deleteIfExists(pack);
            Files.deleteIfExists(index);
            throw e;
        }
    }

    @Override
    public Repository history(Collection<String> ids) throws IOException {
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
