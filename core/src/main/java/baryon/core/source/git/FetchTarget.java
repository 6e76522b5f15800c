package baryon.core.source.git;

import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.report.Progress;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.eclipse.jgit.internal.storage.file.ObjectDirectory;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.PackParser;
import org.jspecify.annotations.Nullable;

/**
 * A clone as one of JGit's fetches sees it. A clone holds snapshots beside whole histories, so where its history ends
 * depends on the request, and is kept in memory.
 */
final class FetchTarget extends FileRepository {
    private static final int WRITTEN_EVERY = 32 << 20;

    private final ObjectDirectory objects;
    private Set<ObjectId> shallow = Set.of();
    private @Nullable Progress progress;
    private boolean packStarted;

    FetchTarget(CachedClone clone, int protocol) throws IOException {
        super(new FileRepositoryBuilder()
                .setGitDir(clone.repository().getDirectory())
                .setBare()
                .setup());
        getConfig().setInt("protocol", null, "version", protocol);
        objects = new ObjectDirectory(getConfig(), new File(getDirectory(), "objects"), null, getFS(), null) {
            @Override
            public Set<ObjectId> getShallowCommits() {
                return shallow;
            }

            @Override
            public void setShallowCommits(Set<ObjectId> commits) {
                shallow = commits;
            }
        };
    }

    /** Without this, a fetch fails as soon as its pack starts. */
    void receive(Progress counter) {
        progress = counter;
    }

    boolean hasPackStarted() {
        return packStarted;
    }

    @Override
    public ObjectDirectory getObjectDatabase() {
        return objects;
    }

    @Override
    public ObjectInserter newObjectInserter() {
        ObjectInserter inserter = objects.newInserter();
        return new ObjectInserter.Filter() {
            @Override
            protected ObjectInserter delegate() {
                return inserter;
            }

            @Override
            public PackParser newPackParser(InputStream pack) throws IOException {
                packStarted = true;
                if (progress == null) {
                    throw new IOException("the pack is not wanted");
                }
                return inserter.newPackParser(new Counted(pack, progress));
            }
        };
    }

    @Override
    protected void doClose() {
        objects.close();
        super.doClose();
    }

    /**
     * JGit ends a pack by waiting for the disk, which took 0.7 s for 400 MB. So the disk is set to work while the pack
     * still arrives.
     */
    private void startWriting() {
        try {
            for (Path file : Disk.list(objects.getDirectory().toPath())) {
                if (Disk.name(file).endsWith(".pack")) {
                    try (FileChannel pack = FileChannel.open(file, StandardOpenOption.WRITE)) {
                        pack.force(false);
                    }
                }
            }
        } catch (IOException ignored) {
            // The pack has ended meanwhile, or JGit meets the same fault.
        }
    }

    private final class Counted extends FilterInputStream {
        private final Progress progress;
        private long count;

        Counted(InputStream pack, Progress progress) {
            super(pack);
            this.progress = progress;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count += Math.max(0, read);
            if (count % WRITTEN_EVERY < read) {
                Parallel.inBackground(FetchTarget.this::startWriting);
            }
            progress.bytes(count);
            return read;
        }
    }
}
