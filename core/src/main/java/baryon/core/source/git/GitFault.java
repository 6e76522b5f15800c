package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Locale;
import javax.net.ssl.SSLHandshakeException;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.errors.PackProtocolException;
import org.eclipse.jgit.errors.RemoteRepositoryException;
import org.jspecify.annotations.Nullable;

/** Why a talk with a server failed, and what is worth doing about it. */
record GitFault(RemoteAddress address, Kind kind, String reason, String hint, IOException cause) {
    enum Kind {
        /** Likely to pass. */
        PASSING,
        /** The answer ended early. */
        CUT,
        /** May pass, but each try costs a whole time-out. */
        SILENCE,
        /** The server works, and will not serve this request. */
        REFUSAL,
        NO_REPOSITORY,
        LASTING
    }

    private static final String BROKE_OFF = "The connection broke off.";
    private static final String RETRY =
            "check the connection and try again, or work from what is cached with --offline";
    private static final String LOGIN =
            "if it is private, add a login for its host to `credentials` in the global settings";
    private static final String SSH = "check that ssh reaches this host with a key in ~/.ssh, or use an https URL";

    /** Throws when the fault lies with this machine's disk or memory. */
    static GitFault of(RemoteAddress address, IOException cause, HttpRequests.Answer answer, Duration timeout)
            throws IOException {
        if (within(cause, LargeObjectException.class)) {
            throw new FileTooLarge(address.shown(), cause);
        }
        Throwable root = cause;
        StringBuilder all = new StringBuilder();
        for (Throwable link = cause; link != null; link = link.getCause()) {
            all.append(link.getMessage()).append('\n');
            root = link;
        }
        String said = all.toString().toLowerCase(Locale.ROOT);
        if (root instanceof IOException disk
                && (root instanceof FileSystemException || said.contains("no space left"))) {
            throw disk;
        }
        GitFault bare = new GitFault(address, Kind.LASTING, plain(root, address), RETRY, cause);
        if (within(cause, InterruptedIOException.class) || said.contains("timed out") || said.contains("timeout")) {
            return bare.as(Kind.SILENCE, "The server was silent for " + timeout.toSeconds() + " s.", RETRY);
        }
        GitFault answered = bare.from(answer);
        return answered != null ? answered : bare.from(said);
    }

    private @Nullable GitFault from(HttpRequests.Answer answer) {
        int status = answer.status();
        String answered = "The server answered " + status;
        if (status == 401 || status == 403) {
            if (answer.loggedIn()) {
                return as(
                        Kind.LASTING,
                        answered + ": it refused the login.",
                        "check `credentials` in the global settings");
            }
            // GitHub asks for a login when a repository is not there, so as not to reveal private ones.
            return as(status == 401 ? Kind.NO_REPOSITORY : Kind.LASTING, answered + ": it wants a login.", LOGIN);
        }
        if (status == 407 || String.valueOf(cause.getCause()).contains("HTTP/1.1 407")) {
            return as(Kind.LASTING, "The proxy wants a login.", "put one into the proxy's URL in https_proxy");
        }
        if (status == 408 || status == 429 || status >= 500) {
            return as(answer.asksTooLongAWait() ? Kind.LASTING : Kind.PASSING, answered + ".", "try again later");
        }
        if ((status == 404 || status == 410) && answer.greeting()) {
            return as(Kind.NO_REPOSITORY, answered + ".", "check the address; " + LOGIN);
        }
        if (status / 100 == 3 || (status == 200 && answer.webPage())) {
            return as(
                    Kind.LASTING,
                    "The server answered with a web page, perhaps for logging in.",
                    "log in to the network, or check the address");
        }
        if (status == 200 && cause instanceof NoRemoteRepositoryException) {
            return as(Kind.CUT, BROKE_OFF, hint);
        }
        return status >= 400 ? as(Kind.REFUSAL, answered + ".", hint) : null;
    }

    private GitFault from(String said) {
        if (within(cause, UnknownHostException.class) || within(cause, UnresolvedAddressException.class)) {
            return as(Kind.LASTING, "The host's name is not known.", RETRY);
        }
        if (within(cause, ConnectException.class) || within(cause, NoRouteToHostException.class)) {
            return this;
        }
        if (within(cause, SSLHandshakeException.class)) {
            return as(Kind.LASTING, "No secure connection could be made: " + reason, "check the server's certificate");
        }
        if (said.contains("server key did not validate")) {
            return as(
                    Kind.LASTING,
                    "The host's key is not the one in ~/.ssh/known_hosts, or is not there.",
                    "connect once with ssh to check and record the key");
        }
        if (said.contains("cannot log in") || said.contains("no more authentication methods")) {
            return as(Kind.LASTING, "The server accepted none of your ssh keys.", SSH);
        }
        if (cause instanceof NoRemoteRepositoryException) {
            return as(Kind.NO_REPOSITORY, plain(cause, address), "check the address");
        }
        if (within(cause, PackProtocolException.class) || within(cause, RemoteRepositoryException.class)) {
            return as(Kind.REFUSAL, reason, hint);
        }
        boolean cut = within(cause, EOFException.class)
                || within(cause, SocketException.class)
                || said.contains("premature")
                || said.contains("starting read stage");
        return cut ? as(Kind.CUT, BROKE_OFF, hint) : as(Kind.PASSING, reason, hint);
    }

    private GitFault as(Kind otherKind, String otherReason, String otherHint) {
        return new GitFault(address, otherKind, otherReason, otherHint, cause);
    }

    private static boolean within(Throwable failure, Class<?> type) {
        return type.isInstance(failure) || (failure.getCause() != null && within(failure.getCause(), type));
    }

    private static String plain(Throwable failure, RemoteAddress address) {
        String message = String.valueOf(failure.getMessage()).replace(address.target() + ": ", "");
        String first = message.strip().lines().findFirst().orElse("no reason was given");
        return Character.toUpperCase(first.charAt(0)) + first.substring(1) + (first.endsWith(".") ? "" : ".");
    }

    /** JGit skips the line in which a server refuses a commit, and notices only that nothing follows. */
    GitFault takingCutForRefusal() {
        return kind == Kind.CUT ? as(Kind.REFUSAL, reason, hint) : this;
    }

    boolean isRefusal() {
        return kind == Kind.REFUSAL;
    }

    /** How often it is worth trying in all. */
    int attempts() {
        return kind == Kind.PASSING || kind == Kind.CUT ? 4 : kind == Kind.SILENCE ? 2 : 1;
    }

    BaryonException failure() {
        BaryonException failure = kind == Kind.NO_REPOSITORY
                ? new RepositoryNotFound(address.described())
                : new BaryonException(ExitCode.UNREACHABLE, "cannot fetch " + address.described(), cause);
        return failure.because(reason).hint(hint);
    }
}
