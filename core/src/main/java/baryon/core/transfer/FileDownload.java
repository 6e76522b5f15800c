package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.report.Progress;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Objects;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.transport.GetTask;
import org.eclipse.aether.spi.connector.transport.Transporter;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transport.file.FileTransporterFactory;

/** One file on its way into a part file, which takes the target's name once its hash is right. */
final class FileDownload {
    /** A file of unstated size may be as large as a package may be by default. */
    private static final long LARGEST = 16L << 30;

    private final ServerAddress address;
    private final Path target;
    private final Path part;
    private final long size;
    private final Digest expected;
    private final String label;
    private final MessageDigest hasher = Digest.hasher();
    private final BodyReceiver receiver;

    FileDownload(ServerAddress address, Path target, long size, Digest expected, String label, Progress progress) {
        this.address = address;
        this.target = target;
        this.part = target.toAbsolutePath().resolveSibling(Disk.name(target) + ".part");
        this.size = size;
        this.expected = expected;
        this.label = label;
        this.receiver = new BodyReceiver(size < 0 ? LARGEST : size, progress, hasher);
    }

    void copy(Path source) throws IOException {
        if (!Files.isRegularFile(source) || !Files.isReadable(source)) {
            throw new BaryonException(ExitCode.UNREACHABLE, "cannot download " + label)
                    .because("There is no readable file " + source + ".");
        }
        Files.createDirectories(part.resolveSibling(""));
        // Resolver unescapes a repository's URL twice and a location once, so only the root goes into the URL.
        Path file = source.toRealPath();
        Path root = Objects.requireNonNull(file.getRoot());
        String folder = root.toUri().toString();
        RemoteRepository repository = new RemoteRepository.Builder("baryon", "default", folder).build();
        try (Transporter files = new FileTransporterFactory()
                .newInstance(new DefaultRepositorySystemSession(onEnd -> false), repository)) {
            URI name = URI.create(Urls.encode(Disk.below(root, file)));
            files.get(new GetTask(name).setDataPath(part).setListener(receiver));
        } catch (TransferCancelledException e) {
            throw tooLong();
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IOException("cannot read " + source, e);
        }
        finish(Digest.of(hasher));
    }

    void fetch(ServerAddress.Remote source, HttpRequester http) throws IOException {
        Files.createDirectories(part.resolveSibling(""));
        PartFiles.reclaim(part);
        if (size >= 0 && Files.exists(part) && Files.size(part) >= size) {
            if (Digest.of(part).equals(expected)) {
                finish(expected);
                return;
            }
            Files.delete(part);
        }
        try {
            finish(http.send(source, "read", receiver::count, this::attempt));
        } catch (BaryonException e) {
            throw e.code() == ExitCode.UNREACHABLE ? e.within("cannot download " + label) : e;
        }
    }

    private Digest attempt(ServerConnection connection, URI location) throws Exception {
        boolean resuming = Files.exists(part);
        try {
            GetTask task = new GetTask(location).setDataPath(PartFiles.lend(part), resuming);
            connection.with(HttpRequester.UNCOMPRESSED).get(task.setListener(receiver.on(connection)));
        } catch (TransferCancelledException e) {
            throw tooLong();
        } catch (Exception e) {
            PartFiles.reclaim(part);
            if (!resuming || !HttpFaults.isBadRange(e)) {
                throw e;
            }
            Files.deleteIfExists(part);
            return attempt(connection, location);
        }
        if (receiver.count() < size && !receiver.knewLength() && !receiver.isWebPage()) {
            throw new EOFException();
        }
        Digest found = receiver.resumed() ? Digest.of(part) : Digest.of(hasher);
        if (receiver.resumed() && !found.equals(expected)) {
            // The fault may lie in what an earlier run left.
            Files.delete(part);
            return attempt(connection, location);
        }
        return found;
    }

    private void finish(Digest found) throws IOException {
        if (!found.equals(expected)) {
            throw refuse("Its SHA-256 should be " + expected + ", and is " + found + ".");
        }
        Disk.rename(part, target);
    }

    private BaryonException tooLong() throws IOException {
        return refuse(
                size < 0
                        ? "It is larger than the limit of 16 GiB for a file of unstated size."
                        : "It is larger than its stated size of " + size + " bytes, so its SHA-256 cannot be right.");
    }

    private BaryonException refuse(String reason) throws IOException {
        Files.deleteIfExists(part);
        if (address instanceof ServerAddress.Remote && receiver.isWebPage()) {
            return HttpFaults.webPage(address);
        }
        return new BaryonException(
                        ExitCode.INTEGRITY, "the download of " + label + " is not the file that was published")
                .because("It came from " + address + ".")
                .because(reason)
                .hint("try again, and if this stays, tell whoever keeps that source");
    }
}
