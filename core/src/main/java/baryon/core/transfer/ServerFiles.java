package baryon.core.transfer;

import baryon.core.report.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.EntityTemplate;
import org.jspecify.annotations.Nullable;

/** Reads small files from servers, and writes files to them. */
record ServerFiles(WebClient client) {
    /** The bytes as they are stored: compression would change lengths, offsets and ETags. */
    static final Map<String, String> UNCOMPRESSED = Map.of("Accept-Encoding", "identity");

    static final Map<String, String> COMPRESSED = Map.of("Accept-Encoding", "gzip");

    /** Makes something of an answer, or throws its fault. */
    private interface Reading<T> {
        T of(WebResponse answer) throws IOException;
    }

    /** Null when there is no such file, and {@code known} itself when the server says that it has not changed. */
    @Nullable
    Document get(ServerAddress.Remote address, long maxBytes, @Nullable Document known, Map<String, String> headers)
            throws IOException {
        Map<String, String> sent = new HashMap<>(headers);
        // These files change, so a cache on the way has to ask the server.
        sent.put("Cache-Control", "no-cache");
        boolean json = address.path().endsWith(".json");
        // The server's ETag does not vouch for what became of its answer on the way.
        String etag = known == null || (json && isCutJson(known.bytes())) ? null : known.etag();
        if (etag != null) {
            sent.put("If-None-Match", etag);
        }
        Optional<Document> found = talk(WebRequest.get(address, sent), answer -> {
            if (answer.isNotFound()) {
                return Optional.empty();
            }
            if (known != null && answer.status() == 304) {
                return Optional.of(known);
            }
            if (!answer.isSuccess()) {
                throw answer.fault();
            }
            byte[] bytes = whole(answer, maxBytes);
            if (!address.path().endsWith(".html") && isWebPage(bytes)) {
                throw ServerFault.webPage();
            }
            if (json && !answer.marksItsEnd() && isCutJson(bytes)) {
                throw ServerFault.broken();
            }
            String tag = answer.header("ETag");
            return Optional.of(new Document(bytes, tag, tag != null && answer.marksItsEnd() && isSettled(answer)));
        });
        return found.orElse(null);
    }

    /** Whether it opens more than it closes, or nothing at all. */
    private static boolean isCutJson(byte[] text) {
        int depth = 0;
        boolean opened = false;
        boolean quoted = false;
        boolean escaped = false;
        for (byte next : text) {
            if (quoted) {
                quoted = escaped || next != '"';
                escaped = !escaped && next == '\\';
            } else {
                quoted = next == '"';
                depth += next == '{' || next == '[' ? 1 : next == '}' || next == ']' ? -1 : 0;
                opened |= depth > 0;
            }
        }
        return depth > 0 || !opened;
    }

    private static boolean isSettled(WebResponse answer) {
        if (answer.header("Last-Modified") == null) {
            return true;
        }
        ZonedDateTime written = answer.date("Last-Modified");
        ZonedDateTime read = answer.date("Date");
        return written != null && read != null && written.plusSeconds(1).isBefore(read);
    }

    /** The last answer, after a busy server has been tried again. */
    Reply ask(ServerAddress.Remote address, long maxBytes, Map<String, String> headers) throws IOException {
        Map<String, String> sent = new HashMap<>(COMPRESSED);
        sent.putAll(headers);
        AtomicReference<@Nullable Reply> last = new AtomicReference<>();
        try {
            return talk(WebRequest.get(address, sent), answer -> {
                Reply reply = new Reply(answer.status(), answer::header, whole(answer, maxBytes));
                if (answer.isBusy()) {
                    last.set(reply);
                    throw answer.fault();
                }
                return reply;
            });
        } catch (ServerFault fault) {
            Reply reply = last.get();
            if (reply == null || fault.status() == 0) {
                throw fault;
            }
            return reply;
        }
    }

    /** Sent once, as it may change something. */
    Reply send(WebRequest request, long maxBytes) throws IOException {
        try (WebResponse answer = client.send(request)) {
            return new Reply(answer.status(), answer::header, whole(answer, maxBytes));
        } catch (ServerFault fault) {
            throw fault.about("cannot write " + request.address());
        }
    }

    /** Starts to read and hangs up, as not every server that takes PUT answers HEAD. */
    boolean exists(ServerAddress.Remote address) throws IOException {
        return talk(WebRequest.get(address, UNCOMPRESSED), answer -> {
            if (!answer.isSuccess() && !answer.isNotFound()) {
                throw answer.fault();
            }
            return answer.isSuccess();
        });
    }

    /** A file as the body of a request. */
    static HttpEntity upload(Path file, Progress progress) throws IOException {
        return new EntityTemplate(Files.size(file), null, null, out -> {
            byte[] buffer = new byte[1 << 16];
            long sent = 0;
            try (InputStream in = Files.newInputStream(file)) {
                for (int length; (length = in.read(buffer)) >= 0; ) {
                    out.write(buffer, 0, length);
                    sent += length;
                    progress.bytes(sent);
                }
            }
        });
    }

    static HttpEntity upload(byte[] content) {
        return new ByteArrayEntity(content, null);
    }

    /** False when the server finds that a condition in the headers does not hold. */
    boolean put(ServerAddress.Remote address, Map<String, String> headers, HttpEntity content) throws IOException {
        return talk(new WebRequest("PUT", address, headers, content, null), answer -> {
            if (!answer.isSuccess() && answer.status() != 412) {
                ServerFault fault = answer.fault();
                throw answer.status() == 405 || answer.status() == 501
                        ? fault.because("It does not take PUT there.")
                        : fault;
            }
            return answer.isSuccess();
        });
    }

    private <T> T talk(WebRequest request, Reading<T> reading) throws IOException {
        try {
            return Retries.of(() -> {
                try (WebResponse answer = client.send(request)) {
                    return reading.of(answer);
                }
            });
        } catch (ServerFault fault) {
            throw fault.about("cannot " + (request.body() == null ? "read " : "write ") + request.address());
        }
    }

    private static byte[] whole(WebResponse answer, long maxBytes) throws IOException {
        InputStream body = answer.body();
        byte[] bytes = body.readNBytes((int) Math.min(maxBytes, Integer.MAX_VALUE));
        if (body.read() >= 0) {
            throw Transfer.tooLarge(answer.address(), maxBytes);
        }
        answer.finish();
        return bytes;
    }

    /** Judges a file by its first bytes. */
    static boolean isWebPage(byte[] bytes) {
        String text = new String(bytes, 0, Math.min(bytes.length, 512), StandardCharsets.UTF_8)
                .replace('\uFEFF', ' ')
                .strip()
                .toLowerCase(Locale.ROOT);
        return text.startsWith("<")
                && (text.contains("<html")
                        || text.contains("<!doctype html")
                        || text.contains("<head")
                        || text.contains("<body")
                        || text.contains("<form"));
    }
}
