package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.report.Progress;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** One file on its way into a part file, which takes the target's name once its hash is right. */
final class FileDownload {
    /** A file of unstated size may be as large as a package may be by default. */
    private static final long LARGEST = 16L << 30;

    private static final int TAR_HEADER = 512;

    private final ServerAddress address;
    private final Path target;
    private final Path part;
    private final Path packed;
    /** Holds the {@link #version} of the file that the part belongs to, while no hash can tell. */
    private final Path partVersion;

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
        this.packed = part.resolveSibling(Disk.name(target) + ".gz.part");
        this.partVersion = part.resolveSibling(Disk.name(target) + ".version.part");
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

    Digest fetch(WebRequest source, WebClient client) throws IOException {
        Files.createDirectories(part.resolveSibling(""));
        if (expected != null && size >= 0 && Files.exists(part) && Files.size(part) >= size) {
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

    private Digest attempt(WebRequest source, WebClient client) throws IOException {
        String version = expected == null && Files.exists(partVersion) ? Files.readString(partVersion) : "";
        long kept = (expected != null || !version.isEmpty()) && Files.exists(part) ? Files.size(part) : 0;
        Map<String, String> headers = new HashMap<>(source.headers());
        headers.putAll(ServerFiles.UNCOMPRESSED);
        if (kept > 0) {
            headers.put("Range", "bytes=" + kept + "-");
            version.lines().findFirst().ifPresent(validator -> headers.put("If-Range", validator));
        }
        try (WebResponse answer =
                client.send(new WebRequest("GET", source.address(), headers, null, source.repository()))) {
            if (kept == 0 || (answer.status() != 206 && answer.status() != 416)) {
                return read(answer, 0);
            }
            // Not every server heeds If-Range.
            if (String.valueOf(answer.header("Content-Range")).startsWith("bytes " + kept + "-")
                    && (expected != null || version.equals(version(answer)))) {
                Digest found = read(answer, kept);
                if (expected == null || found.equals(expected)) {
                    return found;
                }
            }
        }
        // The fault may lie in what an earlier run left.
        Deletion.ofNamed(part);
        return attempt(source, client);
    }

    /** What changes when the file does, with the value for If-Range in the first line; empty when nothing tells. */
    private static String version(WebResponse answer) {
        String etag = answer.header("ETag");
        String validator = etag != null && !etag.startsWith("W/") ? etag : answer.header("Last-Modified");
        return validator == null || validator.isBlank()
                ? ""
                : validator + "\n" + wholeLength(answer) + "\n" + answer.coding();
    }

    /** Negative when the server does not say. */
    private static long wholeLength(WebResponse answer) {
        String range = String.valueOf(answer.header("Content-Range"));
        String whole = range.substring(range.lastIndexOf('/') + 1);
        return answer.status() != 206 ? answer.length() : whole.matches("\\d{1,18}") ? Long.parseLong(whole) : -1;
    }

    private Digest read(WebResponse answer, long offset) throws IOException {
        if (!answer.isSuccess()) {
            throw answer.fault();
        }
        if (expected == null && offset == 0) {
            Deletion.ofNamed(part);
            Disk.replace(partVersion, version(answer).getBytes(StandardCharsets.UTF_8));
        }
        // What does not compress grows a little in gzip.
        long limit = answer.isCompressed() ? limit() + limit() / 100 + 1024 : limit();
        Digest found = receive(answer.stored(), offset, limit);
        if (found.equals(expected)) {
            return found;
        }
        // Without a length, an end cannot be told from a broken line.
        long whole = wholeLength(answer);
        if (!webPage && count < (whole < 0 && !answer.isCompressed() ? size : whole)) {
            throw ServerFault.broken();
        }
        return answer.isCompressed() ? unpacked(answer, found) : found;
    }

    /** A server calls a file gzip both when it is a .gz and when it has compressed it. The hash or the content tells. */
    private Digest unpacked(WebResponse answer, Digest stored) throws IOException {
        Disk.rename(part, packed);
        try (InputStream file = Files.newInputStream(packed);
                InputStream in = new BufferedInputStream(answer.decompressed(file), 1 << 16)) {
            if (expected != null || !isGzipItself(in, answer)) {
                return receive(in, 0, limit());
            }
        } catch (ZipException | EOFException ignored) {
            // It is not compressed, whatever the server says.
        }
        Disk.rename(packed, part);
        return stored;
    }

    private boolean isGzipItself(InputStream unpacked, WebResponse answer) throws IOException {
        unpacked.mark(TAR_HEADER);
        String start = new String(unpacked.readNBytes(TAR_HEADER), StandardCharsets.ISO_8859_1);
        unpacked.reset();
        return answer.coding().endsWith("gzip")
                && !start.startsWith("PK\3\4")
                && !start.startsWith("\u001f\u008b")
                && (start.startsWith("ustar", 257) || address.toString().matches("(?i)[^?]*\\.t?gz(\\?.*)?"));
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
        tidy();
        return found;
    }

    private void tidy() throws IOException {
        Deletion.ofNamed(packed);
        Deletion.ofNamed(partVersion);
    }

    private BaryonException refuse(String reason) throws IOException {
        Deletion.ofNamed(part);
        tidy();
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
