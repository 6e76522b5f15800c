package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.files.Parallel;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.net.URI;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import javax.net.ssl.SSLContext;
import org.eclipse.aether.spi.connector.transport.GetTask;
import org.eclipse.aether.spi.connector.transport.PutTask;
import org.eclipse.aether.transfer.NoTransporterException;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.jspecify.annotations.Nullable;

/** Requests to servers, each on a connection of its own that is kept for the next, and tried again when it breaks. */
final class HttpRequester {
    /** The bytes as they are stored: compression would change lengths, offsets and ETags. */
    static final Map<String, String> UNCOMPRESSED = Map.of("Accept-Encoding", "identity");

    private static final long FIRST_PAUSE_MILLIS = 100;

    private final Access access;
    private final Reporter reporter;
    private final SSLContext tls;
    private final Map<String, Deque<ServerConnection>> idle = new HashMap<>();

    /** One try. */
    interface Request<T> {
        T send(ServerConnection connection, URI location) throws Exception;
    }

    HttpRequester(Access access, Reporter reporter) {
        this.access = access;
        this.reporter = reporter;
        this.tls = LazyTls.context(access.host());
    }

    /** Null when there is no such file, and {@code known} itself when the server says that it has not changed. */
    @Nullable
    Document get(ServerAddress.Remote address, long maxBytes, @Nullable Document known, Map<String, String> headers)
            throws IOException {
        Map<String, String> sent = new HashMap<>(headers);
        String etag = known == null ? null : known.etag();
        if (etag != null) {
            sent.put("If-None-Match", etag);
        }
        Optional<Document> found = send(address, "read", () -> 0, (connection, location) -> {
            BodyReceiver receiver = new BodyReceiver(maxBytes, Progress.NONE, null).on(connection);
            GetTask task = new GetTask(location).setListener(receiver);
            try {
                connection.with(sent).get(task);
            } catch (TransferCancelledException e) {
                throw Transfer.tooLarge(address, maxBytes);
            } catch (Exception e) {
                if (HttpFaults.isNotFound(e)) {
                    return Optional.empty();
                }
                if (known != null && HttpFaults.status(e) == 304) {
                    return Optional.of(known);
                }
                throw e;
            }
            if (receiver.isWebPage()) {
                throw HttpFaults.webPage(address);
            }
            String tag = connection.header("ETag");
            return Optional.of(new Document(task.getDataBytes(), tag, tag != null && isSettled(connection)));
        });
        return found.orElse(null);
    }

    private static boolean isSettled(ServerConnection connection) {
        String written = connection.header("Last-Modified");
        String read = connection.header("Date");
        if (written == null || read == null) {
            return written == null;
        }
        try {
            return ZonedDateTime.parse(written, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .plusSeconds(1)
                    .isBefore(ZonedDateTime.parse(read, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    /** Starts to read and hangs up, as not every server that takes PUT answers HEAD. */
    boolean exists(ServerAddress.Remote address) throws IOException {
        return send(address, "read", () -> 0, (connection, location) -> {
            try {
                BodyReceiver receiver = new BodyReceiver(0, Progress.NONE, null).on(connection);
                connection.with(UNCOMPRESSED).get(new GetTask(location).setListener(receiver));
                return true;
            } catch (TransferCancelledException e) {
                return true;
            } catch (Exception e) {
                if (HttpFaults.isNotFound(e)) {
                    return false;
                }
                throw e;
            }
        });
    }

    /** False when the server finds that a condition in the headers does not hold. */
    boolean put(ServerAddress.Remote address, Map<String, String> headers, Upload content) throws IOException {
        return send(address, "write", () -> 0, (connection, location) -> {
            try {
                connection.with(headers).put(content.fill(new PutTask(location)));
                return true;
            } catch (Exception e) {
                if (HttpFaults.status(e) == 412) {
                    return false;
                }
                throw e;
            }
        });
    }

    /** Gives a task its body. */
    interface Upload {
        PutTask fill(PutTask task);
    }

    /** Tries until it works or is hopeless. A try that gets {@code further} than all before it is not counted. */
    <T> T send(ServerAddress.Remote address, String action, LongSupplier further, Request<T> request)
            throws IOException {
        URI location = URI.create("./" + address.path());
        long furthest = further.getAsLong();
        int failures = 0;
        while (true) {
            reporter.detail(action + " " + address);
            ServerConnection connection = take(address);
            try {
                return request.send(connection, location);
            } catch (BaryonException e) {
                throw e;
            } catch (Exception e) {
                connection.hangUp();
                if (e instanceof IOException disk && HttpFaults.isDisk(e)) {
                    throw disk;
                }
                failures = further.getAsLong() > furthest ? 0 : failures + 1;
                furthest = Math.max(furthest, further.getAsLong());
                if (failures >= HttpFaults.tries(e)) {
                    throw HttpFaults.explain(address, action, e, access.timeout());
                }
                Parallel.pause(FIRST_PAUSE_MILLIS << failures);
            } finally {
                keep(address, connection);
            }
        }
    }

    private ServerConnection take(ServerAddress.Remote address) {
        ServerConnection connection;
        synchronized (this) {
            connection = line(address).poll();
        }
        try {
            return connection != null ? connection : new ServerConnection(address, access, tls);
        } catch (NoTransporterException e) {
            throw HttpFaults.explain(address, "reach", e, access.timeout());
        }
    }

    private synchronized void keep(ServerAddress.Remote address, ServerConnection connection) {
        if (connection.isOpen()) {
            line(address).push(connection);
        }
    }

    private Deque<ServerConnection> line(ServerAddress.Remote address) {
        Credential login = address.login();
        String key = address.origin() + (login == null ? "" : " " + login.username() + ":" + login.secret());
        return idle.computeIfAbsent(key, unused -> new ArrayDeque<>());
    }

    synchronized void close() {
        for (Deque<ServerConnection> line : idle.values()) {
            while (!line.isEmpty()) {
                line.pop().hangUp();
            }
        }
    }
}
