package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A server could not be reached, or would not serve a request. It never means that what was asked for is absent. */
public final class ServerFault extends BaryonException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 300;

    /** What went wrong, with how many tries in a row it is worth. */
    public enum Kind {
        /** No connection could be made, or it led to something else than the server. */
        NO_CONNECTION(1),
        /** Each try costs a whole time-out. */
        SILENT(2),
        BROKEN(4),
        /** The server asks to be tried later. */
        BUSY(5),
        /** The server works, and will not serve this request. */
        REFUSED(1);

        final int tries;

        Kind(int tries) {
            this.tries = tries;
        }
    }

    private final Kind kind;
    private int status;
    private @Nullable Duration retryAfter;

    private ServerFault(Kind kind, String message, @Nullable Throwable cause) {
        super(ExitCode.UNREACHABLE, message, cause);
        this.kind = kind;
    }

    public static ServerFault of(Kind kind, String reason) {
        return new ServerFault(kind, "cannot reach the server", null).because(reason);
    }

    /** The meaning of a failed read or write on a connection that was made. */
    public static ServerFault of(IOException failure, Duration timeout) {
        ServerFault fault = failure instanceof SocketTimeoutException ? silent(timeout) : broken();
        fault.addSuppressed(failure);
        return fault;
    }

    public static ServerFault silent(Duration timeout) {
        return of(Kind.SILENT, "The server was silent for " + timeout.toSeconds() + " s.")
                .hint("try again, or wait longer with --timeout");
    }

    public static ServerFault broken() {
        return of(Kind.BROKEN, "The connection kept breaking off.")
                .hint("check the network and try again, or use what is already here with --offline");
    }

    public static ServerFault webPage() {
        return of(Kind.NO_CONNECTION, "The answer is a web page, such as a login page, and not what was asked for.")
                .hint("sign in to the network in a browser, or check the URL and `credentials`");
    }

    ServerFault answered(int httpStatus, @Nullable Duration wait) {
        status = httpStatus;
        retryAfter = wait;
        return this;
    }

    /** Adds what a server, a proxy or ssh said, if anything, as one line that cannot steer a terminal. */
    public ServerFault quoting(String speaker, String words) {
        String line = words.replaceAll("[\\s\\p{Cc}\\p{Cf}]+", " ").strip();
        if (!line.isEmpty()) {
            because(speaker + " said: "
                    + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line));
        }
        return this;
    }

    /** The same fault, under a message that says what failed. */
    public ServerFault about(String message) {
        ServerFault fault = new ServerFault(kind, message, this).answered(status, retryAfter);
        fault.because(reasons()).hints(hints());
        return fault;
    }

    @Override
    public ServerFault because(String reason) {
        super.because(reason);
        return this;
    }

    @Override
    public ServerFault hint(String hint) {
        super.hint(hint);
        return this;
    }

    public Kind kind() {
        return kind;
    }

    /** The server's HTTP status; 0 when it gave none. */
    public int status() {
        return status;
    }

    /** How long the server asked to be left alone. */
    public @Nullable Duration retryAfter() {
        return retryAfter;
    }

    /** Whether the host limits how much it is asked, so that asking it for something else would fail too. */
    public boolean isThrottle() {
        return status == 429 || retryAfter != null;
    }
}
