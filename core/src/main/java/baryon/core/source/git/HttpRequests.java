package baryon.core.source.git;

import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.HttpConnectionFactory;
import org.eclipse.jgit.transport.http.JDKHttpConnection;
import org.jspecify.annotations.Nullable;

/**
 * Makes JGit's HTTP requests. JGit comes here for each one, also after a redirect, and never sees a login: each request
 * gets the one for its own host. The last answer is kept, because JGit's exceptions do not tell what it was.
 */
final class HttpRequests implements HttpConnectionFactory {
    /**
     * @param status 0 when there was no answer
     * @param greeting whether the request was the first of a talk, which asks for the refs
     */
    record Answer(int status, boolean greeting, boolean loggedIn, boolean webPage, long retryAfterMillis) {
        static final Answer NONE = new Answer(0, false, false, false, 0);

        boolean asksTooLongAWait() {
            return retryAfterMillis > 30_000;
        }
    }

    private final RemoteAddress address;
    private final Access access;
    private Answer last = Answer.NONE;
    private boolean sentBearer;
    private boolean tokenAsPassword;

    HttpRequests(RemoteAddress address, Access access) {
        this.address = address;
        this.access = access;
    }

    Answer lastAnswer() {
        return last;
    }

    /** After a bearer token is refused, turns to sending it as a password, which is how GitHub and GitLab take it. */
    boolean tryOtherLogin() {
        boolean worthIt = last.status() == 401 && sentBearer && !tokenAsPassword;
        tokenAsPassword |= worthIt;
        return worthIt;
    }

    @Override
    public HttpConnection create(URL url) throws IOException {
        last = Answer.NONE;
        URI server;
        try {
            server = new URI(url.getProtocol(), null, url.getHost(), url.getPort(), null, null, null);
        } catch (URISyntaxException oddHostName) {
            server = URI.create(url.getProtocol() + ":/");
        }
        Credential login = address.login() != null && isOwn(url) ? address.login() : access.credential(server);
        EnvironmentProxy proxy = EnvironmentProxy.of(url, access.host());
        Request request = proxy == null
                ? new Request(url, Proxy.NO_PROXY, login != null)
                : new Request(proxy.through(url), proxy.proxy(), login != null);
        if (login != null) {
            request.setRequestProperty("Authorization", header(login));
        }
        // Java answers a proxy's challenge when it builds a tunnel, but not for a request whose body it has streamed.
        if (proxy != null && proxy.login() != null && url.getProtocol().equals("http")) {
            request.setRequestProperty("Proxy-Authorization", basic(proxy.login()));
        }
        return request;
    }

    @Override
    public HttpConnection create(URL url, Proxy ofTheJvm) throws IOException {
        return create(url);
    }

    private boolean isOwn(URL url) throws IOException {
        URL own = new URL(address.target());
        return own.getProtocol().equals(url.getProtocol())
                && own.getHost().equalsIgnoreCase(url.getHost())
                && own.getPort() == url.getPort();
    }

    private String header(Credential login) {
        sentBearer = login.username() == null && !tokenAsPassword;
        return sentBearer ? "Bearer " + login.secret() : basic(login);
    }

    private static String basic(Credential login) {
        String pair = (login.username() == null ? "x-access-token" : login.username()) + ":" + login.secret();
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }

    private static long millis(@Nullable String seconds) {
        try {
            return seconds == null ? 0 : Integer.parseInt(seconds.strip()) * 1000L;
        } catch (NumberFormatException date) {
            return 1000;
        }
    }

    private final class Request extends JDKHttpConnection {
        private final boolean loggedIn;

        Request(URL url, Proxy proxy, boolean loggedIn) throws IOException {
            super(url, proxy);
            this.loggedIn = loggedIn;
            // Java would carry the login along, and a dumb fetch leaves the choice to it.
            setInstanceFollowRedirects(false);
        }

        @Override
        public int getResponseCode() throws IOException {
            int status = super.getResponseCode();
            last = new Answer(
                    status,
                    getURL().getPath().endsWith("/info/refs"),
                    loggedIn,
                    String.valueOf(getContentType()).contains("html"),
                    millis(getHeaderField("Retry-After")));
            return status;
        }
    }
}
