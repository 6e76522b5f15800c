package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.report.Progress;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** One file on its way into a part file, which takes the target's name once its hash is right. */
final class FileDownload {
    /** A file of unstated size may be as large as a package may be by default. */
    private static final long LARGEST = 16L << 30;

    private final ServerAddress address;
    private final Path target;
    private final Path part;
    private final long size;
    private final @Nullable Digest expected;
    private final String label;
    private final Progress progress;
    private long count;
    private boolean webPage;

    /** Without an expected hash, any content will do. */
    FileDownload(
            ServerAddress address, Path target, long size, @Nullable Digest expected, String label, Progress progress) {
        this.address = address;
        this.target = target;
        this.part = target.toAbsolutePath().resolveSibling(Disk.name(target) + ".part");
        this.size = size;
        this.expected = expected;
        this.label = label;
        this.progress = progress;
    }

    Digest copy(Path source) throws IOException {
        if (!Files.isRegularFile(source) || !Files.isReadable(source)) {
            throw new BaryonException(ExitCode.UNREACHABLE, "cannot download " + label)
                    .because("There is no readable file " + source + ".");
        }
        Files.createDirectories(part.resolveSibling(""));
        try (InputStream in = Files.newInputStream(source)) {
            return finish(receive(in, 0, limit()));
        }
    }

    Digest fetch(ServerAddress.Remote source, WebClient client) throws IOException {
        Files.createDirectories(part.resolveSibling(""));
        if (size >= 0 && Files.exists(part) && Files.size(part) >= size) {
            Digest kept = Digest.of(part);
            if (kept.equals(expected)) {
                return finish(kept);
            }
            Deletion.ofNamed(part);
        }
        try {
            return finish(Retries.of(() -> count, () -> attempt(source, client)));
        } catch (ServerFault fault) {
            throw fault.because("It is at " + address + ".").about("cannot download " + label);
        }
    }

    private Digest attempt(ServerAddress.Remote source, WebClient client) throws IOException {
        // Only a hash can tell that two parts belong together.
        long kept = expected != null && Files.exists(part) ? Files.size(part) : 0;
        Map<String, String> headers = new HashMap<>(ServerFiles.UNCOMPRESSED);
        if (kept > 0) {
            headers.put("Range", "bytes=" + kept + "-");
        }
        try (WebResponse answer = client.send(WebRequest.get(source, headers))) {
            boolean resumed = kept > 0 && (answer.status() == 206 || answer.status() == 416);
            if (!resumed) {
                return read(answer, 0);
            }
            if (String.valueOf(answer.header("Content-Range")).startsWith("bytes " + kept + "-")) {
                Digest found = read(answer, kept);
                if (found.equals(expected)) {
                    return found;
                }
            }
        }
        // The fault may lie in what an earlier run left.
        Deletion.ofNamed(part);
        return attempt(source, client);
    }

    private Digest read(WebResponse answer, long offset) throws IOException {
        if (!answer.isSuccess()) {
            throw answer.fault();
        }
        // What does not compress grows a little in gzip.
        long limit = answer.isCompressed() ? limit() + limit() / 100 + 1024 : limit();
        Digest found = receive(answer.stored(), offset, limit);
        if (answer.isCompressed() && expected != null && !found.equals(expected)) {
            return unpacked(found);
        }
        // Without a length, an end cannot be told from a broken line.
        if (count < size && answer.length() < 0 && !webPage && !found.equals(expected)) {
            throw ServerFault.broken();
        }
        return found;
    }

    /** A server calls a file gzip both when it is a .gz and when it has compressed it, and only the hash can tell. */
    private Digest unpacked(Digest stored) throws IOException {
        Path packed = part.resolveSibling(Disk.name(target) + ".gz.part");
        Disk.rename(part, packed);
        try (InputStream file = Files.newInputStream(packed);
                InputStream in = new GZIPInputStream(file, 1 << 16)) {
            return receive(in, 0, limit());
        } catch (ZipException | EOFException e) {
            Disk.rename(packed, part);
            return stored;
        } finally {
            Deletion.ofNamed(packed);
        }
    }

    /** Writes a body into the part from an offset on, and gives the hash of the whole part. */
    private Digest receive(InputStream body, long offset, long limit) throws IOException {
        MessageDigest hasher = Digest.hasher();
        byte[] buffer = new byte[1 << 16];
        count = offset;
        try (OutputStream out =
                offset > 0 ? Files.newOutputStream(part, StandardOpenOption.APPEND) : Files.newOutputStream(part)) {
            for (int length; count <= limit && (length = body.read(buffer)) >= 0; ) {
                if (count == 0) {
                    webPage = address instanceof ServerAddress.Remote
                            && ServerFiles.isWebPage(Arrays.copyOf(buffer, Math.min(length, 512)));
                }
                out.write(buffer, 0, length);
                hasher.update(buffer, 0, length);
                count += length;
                progress.bytes(count);
            }
        }
        if (count > limit) {
            throw refuse(
                    size < 0
                            ? "It is larger than the limit of 16 GiB for a file of unstated size."
                            : "It is larger than its stated size of " + size
                                    + " bytes, so its SHA-256 cannot be right.");
        }
        return offset > 0 ? Digest.of(part) : Digest.of(hasher);
    }

    private long limit() {
        return size < 0 ? LARGEST : size;
    }

    private Digest finish(Digest found) throws IOException {
        if (expected != null && !found.equals(expected)) {
            throw refuse("Its SHA-256 should be " + expected + ", and is " + found + ".");
        }
        Disk.rename(part, target);
        return found;
    }

    private BaryonException refuse(String reason) throws IOException {
        Deletion.ofNamed(part);
        if (webPage) {
            return ServerFault.webPage();
        }
        return new BaryonException(
                        ExitCode.INTEGRITY, "the download of " + label + " is not the file that was published")
                .because("It came from " + address + ".")
                .because(reason)
                .hint("try again, and if this stays, tell whoever keeps that source");
    }
}
