package baryon.core.source.maven.internal;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.transport.AbstractTransporter;
import org.eclipse.aether.spi.connector.transport.GetTask;
import org.eclipse.aether.spi.connector.transport.PeekTask;
import org.eclipse.aether.spi.connector.transport.PutTask;
import org.eclipse.aether.spi.connector.transport.TransportTask;
import org.eclipse.aether.spi.connector.transport.Transporter;
import org.eclipse.aether.spi.connector.transport.TransporterFactory;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.jspecify.annotations.Nullable;

/** Sends Resolver's requests through {@link Transfer}, so that logins, mirrors and retries are those of any registry. */
final class MavenTransporter extends AbstractTransporter implements TransporterFactory {
    /** Resolver reads only lists of versions and descriptions of releases. Archives are ordinary downloads. */
    private static final long MAX_BYTES = 4 << 20;

    private static final class Absent extends NoSuchFileException {
        private static final long serialVersionUID = 1;

        Absent(TransportTask task) {
            super(task.getLocation().getPath());
        }
    }

    private interface Request {
        void send() throws IOException, TransferCancelledException;
    }

    private final String url;
    private final Transfer transfer;
    private final Path scratch;
    private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

    MavenTransporter(String url, Transfer transfer, Path scratch) {
        this.url = url;
        this.transfer = transfer;
        this.scratch = scratch;
    }

    /** Throws the first fault in Baryon's own words, which Resolver would wrap in its own. */
    void throwFailure() throws IOException {
        Exception first = failure.get();
        if (first instanceof IOException e) {
            throw e;
        }
        if (first instanceof BaryonException e) {
            throw e;
        }
    }

    /** Resolver goes on after a fault, and would announce a release whose archive never arrived. */
    private void untilFirstFault(Request request) throws IOException, TransferCancelledException {
        throwFailure();
        try {
            request.send();
        } catch (Absent e) {
            throw e;
        } catch (IOException | BaryonException e) {
            failure.compareAndSet(null, e);
            throw e;
        }
    }

    @Override
    protected void implPeek(PeekTask task) throws IOException, TransferCancelledException {
        untilFirstFault(() -> {
            if (!transfer.exists(Urls.below(url, path(task)))) {
                throw new Absent(task);
            }
        });
    }

    @Override
    protected void implGet(GetTask task) throws IOException, TransferCancelledException {
        untilFirstFault(() -> {
            byte[] bytes = transfer.get(Urls.below(url, path(task)), MAX_BYTES);
            if (bytes == null) {
                throw new Absent(task);
            }
            utilGet(task, new ByteArrayInputStream(bytes), true, bytes.length, false);
        });
    }

    /** Only the list of versions is ever replaced, so a publish that was cut off goes on where it stopped. */
    @Override
    protected void implPut(PutTask task) throws IOException, TransferCancelledException {
        untilFirstFault(() -> {
            String path = path(task);
            if (path.contains("/" + MavenRepository.METADATA) || !transfer.exists(Urls.below(url, path))) {
                Path file = task.getDataPath();
                if (file == null) {
                    file = scratch.resolve(Disk.unique());
                    Files.copy(task.newInputStream(), file);
                }
                transfer.destination(url).upload(path, file);
            }
        });
    }

    private static String path(TransportTask task) {
        return Urls.encode(task.getLocation().getPath());
    }

    @Override
    public int classify(Throwable error) {
        return error instanceof Absent ? ERROR_NOT_FOUND : ERROR_OTHER;
    }

    @Override
    public Transporter newInstance(RepositorySystemSession session, RemoteRepository repository) {
        return this;
    }

    @Override
    public float getPriority() {
        return 0;
    }

    /** It holds nothing, and serves the next connector too. */
    @Override
    public void close() {}

    @Override
    protected void implClose() {}
}
