package baryon.core.source.git;

import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import baryon.core.transfer.ServerFault;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.LargeObjectException;

/** Checks a pack as it arrives, puts it into a clone, and reports its bytes and objects. */
record PackReceiver(CachedClone target, RemoteAddress address, Reporter reporter) implements GitConnection.PackReader {
    @Override
    public boolean read(InputStream pack) throws IOException {
        try (Progress progress = reporter.start(GitUrl.folderName(address.shown()), -1)) {
            PackFiles.receive(new Counted(pack, progress), target, new FetchProgress(progress));
            return true;
        } catch (EOFException | CorruptObjectException e) {
            throw ServerFault.broken();
        } catch (LargeObjectException | OutOfMemoryError e) {
            throw new FileTooLarge(address.shown(), e);
        }
    }

    private static final class Counted extends FilterInputStream {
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
            progress.bytes(count);
            return read;
        }
    }
}
