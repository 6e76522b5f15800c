package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.security.cert.CertificateException;
import java.time.Duration;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.eclipse.aether.spi.connector.transport.http.HttpTransporterException;
import org.eclipse.aether.spi.connector.transport.http.RFC9457.HttpRFC9457Exception;

/** What a failed request means: whether to try again, and what to tell the user. */
final class HttpFaults {
    private HttpFaults() {}

    /** The HTTP status behind a failure; 0 when there was no answer. */
    static int status(Exception failure) {
        if (failure instanceof ServerConnection.Challenged) {
            return 401;
        }
        if (failure instanceof HttpTransporterException answer) {
            return answer.getStatusCode();
        }
        return failure instanceof HttpRFC9457Exception answer ? answer.getStatusCode() : 0;
    }

    static boolean isNotFound(Exception failure) {
        return status(failure) == 404 || status(failure) == 410;
    }

    /** Java gives a full disk no class of its own, and every network fault has one. */
    static boolean isDisk(Exception failure) {
        return failure instanceof FileSystemException
                || (failure.getClass() == IOException.class && !isBadRange(failure));
    }

    static boolean isBadRange(Exception failure) {
        return status(failure) == 416 || String.valueOf(failure.getMessage()).contains("Content-Range");
    }

    /** How many tries in a row may fail like this. Resolver has already waited out a busy server. */
    static int tries(Exception failure) {
        if (failure instanceof SocketTimeoutException) {
            return 2;
        }
        return isBrokenLine(failure) ? 4 : 1;
    }

    private static boolean isBrokenLine(Exception failure) {
        if (failure instanceof ConnectException || failure instanceof NoRouteToHostException) {
            return false;
        }
        String kind = failure.getClass().getSimpleName();
        return failure instanceof SocketException
                || failure instanceof EOFException
                || (failure instanceof SSLException && failure.getCause() instanceof IOException)
                || kind.equals("ConnectionClosedException")
                || kind.endsWith("ChunkException")
                || kind.equals("MalformedChunkCodingException");
    }

    static BaryonException explain(ServerAddress.Remote address, String action, Exception failure, Duration timeout) {
        String server = address.origin().getAuthority();
        int status = status(failure);
        if (status == 401 || status == 403) {
            String what = address.login() != null ? " refused the login" : " asks for a login";
            return new BaryonException(ExitCode.UNREACHABLE, server + what, failure)
                    .because("It answered " + status + " to a request to " + action + " " + address + ".")
                    .hint("give a user name and password for " + server
                            + " under `credentials` in the global settings");
        }
        BaryonException error = new BaryonException(ExitCode.UNREACHABLE, "cannot " + action + " " + address, failure);
        if (status != 0) {
            return error.because(answered(status, action));
        }
        if (failure instanceof SSLPeerUnverifiedException) {
            return error.because("The server's certificate is for another host.");
        }
        if (failure instanceof SSLException && failure.getCause() instanceof CertificateException) {
            return error.because("The server's certificate has expired or is not from a trusted authority.")
                    .hint("for a private authority, set SSL_CERT_FILE to its certificate");
        }
        if (failure instanceof UnknownHostException) {
            return error.because("No host of that name was found (" + failure.getMessage() + ").")
                    .hint("check the network, or use what is already here with --offline");
        }
        if (failure instanceof InterruptedIOException) {
            return error.because("The server was silent for " + timeout.toSeconds() + " s.")
                    .hint("try again, or wait longer with --timeout");
        }
        return error.because(isBrokenLine(failure) ? "The connection kept breaking off." : cause(failure));
    }

    private static String answered(int status, String action) {
        String meaning =
                switch (status) {
                    case 404, 410 -> ": there is no such file";
                    case 405, 501 -> action.equals("write") ? ": it does not take PUT there" : "";
                    case 407 -> ": the proxy asks for a login, or refused the one in its URL";
                    case 413 -> ": the file is larger than it accepts";
                    case 429 -> ": too many requests, try again later";
                    case 502, 503, 504 -> ": it is unavailable, try again later";
                    case 507 -> ": its disk is full";
                    default -> "";
                };
        return "The server answered " + status + meaning + ".";
    }

    private static String cause(Exception failure) {
        Throwable said = failure.getMessage() == null && failure.getCause() != null ? failure.getCause() : failure;
        String message = said.getMessage() != null ? said.getMessage() : said.toString();
        if (message.startsWith("Insecure redirect")) {
            return "It redirects from https to plain http, which is never followed.";
        }
        return message.endsWith(".") ? message : message + ".";
    }

    static BaryonException webPage(ServerAddress address) {
        return new BaryonException(ExitCode.UNREACHABLE, "cannot read " + address)
                .because("The answer is a web page, such as a login page, and not the file.")
                .hint("sign in to the network in a browser, or check the URL and `credentials`");
    }
}
