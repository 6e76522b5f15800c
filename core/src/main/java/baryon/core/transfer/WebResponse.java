package baryon.core.transfer;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.hc.client5.http.entity.DeflateInputStream;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.jspecify.annotations.Nullable;

/** A server's answer, whose body is still to be read. */
public final class WebResponse implements AutoCloseable {
    /** A body of up to this length is worth reading only to keep its connection. */
    private static final int SHORT = 4096;

    private static final Set<Integer> BUSY = Set.of(408, 429, 500, 502, 503, 504);

    /** What became of logging in. */
    enum Login {
        NONE,
        SENT,
        /** None may go to this server. */
        WITHHELD
    }

    private final ServerAddress.Remote address;
    private final ClassicHttpResponse head;
    private final Duration timeout;
    private final ServerStream stored;
    private final long length;
    private @Nullable Runnable hangUp;

    private boolean complete;

    Login login = Login.NONE;
    boolean redirected;
    boolean movedForGood;

    /** @param hangUp drops the connection, unless the end of the body has given it back to the pool */
    WebResponse(ServerAddress.Remote address, ClassicHttpResponse head, Duration timeout, Runnable hangUp) {
        this.address = address;
        this.head = head;
        this.timeout = timeout;
        this.hangUp = hangUp;
        HttpEntity body = head.getEntity();
        this.length = body == null ? 0 : body.getContentLength();
        try {
            this.stored = new ServerStream(body == null ? InputStream.nullInputStream() : body.getContent(), timeout);
        } catch (IOException e) {
            throw ServerFault.of(e, timeout);
        }
    }

    public int status() {
        return head.getCode();
    }

    public boolean isSuccess() {
        return status() / 100 == 2;
    }

    public boolean isNotFound() {
        return status() == 404 || status() == 410;
    }

    /** Whether the server asks to be tried later. */
    public boolean isBusy() {
        return BUSY.contains(status()) || retryAfter() != null;
    }

    public @Nullable String header(String name) {
        Header header = head.getFirstHeader(name);
        return header == null ? null : header.getValue();
    }

    /** In lower case; empty when the server names none. */
    public String contentType() {
        String type = header("Content-Type");
        return type == null ? "" : type.toLowerCase(Locale.ROOT);
    }

    /** Where the answer came from after any redirects, without a login. */
    public String url() {
        return address.toString();
    }

    public boolean wasRedirected() {
        return redirected;
    }

    /** Whether there were redirects, and all of them permanent. */
    public boolean hasMovedForGood() {
        return movedForGood;
    }

    /** Whether the server was given a login. */
    public boolean hadLogin() {
        return login == Login.SENT;
    }

    /** The body, unpacked if it came compressed. */
    public InputStream body() {
        try {
            return isCompressed() && length != 0 ? new ServerStream(decompressed(stored), timeout) : stored;
        } catch (IOException e) {
            throw ServerFault.of(e, timeout);
        }
    }

    /** What this answer means to one who wanted a success. */
    public ServerFault fault() {
        return Refusals.ofServer(this);
    }

    /** The body byte for byte. */
    InputStream stored() {
        return stored;
    }

    boolean isCompressed() {
        return coding().endsWith("gzip") || coding().equals("deflate");
    }

    InputStream decompressed(InputStream packed) throws IOException {
        return coding().equals("deflate") ? new DeflateInputStream(packed) : new GZIPInputStream(packed, 1 << 13);
    }

    String coding() {
        String coding = header("Content-Encoding");
        return coding == null ? "" : coding.strip().toLowerCase(Locale.ROOT);
    }

    /** Whether a body that was cut short cannot pass for a whole one. */
    boolean marksItsEnd() {
        return length >= 0 || isCompressed() || head.containsHeader("Transfer-Encoding");
    }

    /** Of the stored body; negative when the server does not say. */
    long length() {
        return length;
    }

    ServerAddress.Remote address() {
        return address;
    }

    @Nullable
    ZonedDateTime date(String name) {
        String text = header(name);
        try {
            return text == null ? null : ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME);
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    @Nullable
    Duration retryAfter() {
        String text = header("Retry-After");
        if (text == null || status() < 400) {
            return null;
        }
        if (text.matches("\\d{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(text));
        }
        ZonedDateTime then = date("Retry-After");
        ZonedDateTime now = date("Date");
        Duration wait = then == null || now == null ? Duration.ofSeconds(1) : Duration.between(now, then);
        return wait.isNegative() ? Duration.ZERO : wait;
    }

    @Override
    public void close() {
        Runnable closing = hangUp;
        hangUp = null;
        if (closing != null) {
            if (!stored.hasEnded() && !stored.hasFailed() && (complete || (length >= 0 && length <= SHORT))) {
                drain();
            }
            closing.run();
        }
    }

    /** Closes an answer whose content has shown its own end, so that its connection can be used again. */
    public void finish() {
        complete = true;
        close();
    }

    private void drain() {
        try {
            stored.readNBytes(SHORT + 1);
        } catch (IOException | ServerFault ignored) {
            // Only the connection is lost.
        }
    }
}
