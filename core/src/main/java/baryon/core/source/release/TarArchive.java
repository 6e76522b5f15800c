package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.FileSink;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a tar.gz archive. */
final class TarArchive {
    /** All that may stand outside files: long names and attributes are read into memory. */
    private static final long MOST_OVERHEAD = 16 << 20;

    private static final int HEADERS_OF_A_FILE = 2048;

    private static final int BUFFER = 64 << 10;

    private final Allowance unpacked;
    private final TarArchiveInputStream tar;

    private TarArchive(InputStream packed) throws IOException {
        unpacked = new Allowance(new GZIPInputStream(packed, BUFFER));
        tar = new TarArchiveInputStream(unpacked, "UTF-8");
    }

    static void unpack(Path file, FileSink sink) throws IOException {
        try (InputStream packed = Files.newInputStream(file)) {
            TarArchive archive = reading(() -> new TarArchive(packed));
            try (InputStream unused = archive.tar) {
                archive.giveTo(sink);
            }
        }
    }

    private void giveTo(FileSink sink) throws IOException {
        long entries = 0;
        long bytes = 0;
        for (TarArchiveEntry entry; (entry = reading(tar::getNextEntry)) != null; ) {
            String path = entry.getName();
            sink.expect(entry.isDirectory() ? entries : ++entries, entry.getRealSize());
            bytes += entry.getRealSize();
            sink.expect(entries, bytes);
            if (entry.isSymbolicLink()) {
                sink.symbolicLink(path, entry.getLinkName());
            } else if (entry.isLink()) {
                sink.symbolicLink(path, fromOwnFolder(path, entry.getLinkName()));
            } else if (entry.isFIFO() || entry.isBlockDevice() || entry.isCharacterDevice()) {
                throw new BaryonException(ExitCode.INTEGRITY, "unsafe content: '" + path + "' is a device or a pipe");
            } else if (!entry.isDirectory()) {
                unpacked.left += entry.getSize() + HEADERS_OF_A_FILE;
                sink.file(path, (entry.getMode() & 0x40) != 0, new Content());
            }
        }
        // gzip's checksum is at its very end.
        reading(() -> unpacked.transferTo(OutputStream.nullOutputStream()));
    }

    /** A hard link names its target from the top of the archive. */
    private static String fromOwnFolder(String link, String target) {
        int depth = link.replaceAll("(?<=^|/)\\./", "").split("/+", -1).length - 1;
        return target.startsWith("/") ? target : "../".repeat(depth) + target;
    }

    /** Makes the archive's faults its own, so that none is taken for a fault of the disk that it is written to. */
    private static <T extends @Nullable Object> T reading(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw new BaryonException(ExitCode.INTEGRITY, "the archive is damaged", e)
                    .because("It is not a tar.gz file, or it is cut short.");
        }
    }

    private final class Content extends InputStream {
        @Override
        public int read() {
            return reading(tar::read);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            return reading(() -> tar.read(buffer, offset, length));
        }
    }

    /** A stream that fails when more is read than the files so far account for. */
    private static final class Allowance extends FilterInputStream {
        long left = MOST_OVERHEAD;

        Allowance(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return (int) spent(super.read(buffer, offset, length));
        }

        @Override
        public long skip(long count) throws IOException {
            return spent(super.skip(count));
        }

        private long spent(long count) throws IOException {
            left -= Math.max(0, count);
            if (left < 0) {
                throw new IOException("too much data outside files");
            }
            return count;
        }
    }
}
