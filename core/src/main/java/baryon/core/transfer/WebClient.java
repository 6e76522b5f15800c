package baryon.core.transfer;

import baryon.core.files.Parallel;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.RedirectException;
import org.apache.hc.client5.http.classic.ExecChain;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.support.ClassicRequestBuilder;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.net.URIAuthority;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.util.TimeValue;
import org.jspecify.annotations.Nullable;

/**
 * The one HttpClient behind every request of Baryon's, with the logins and a server's Retry-After. Whoever reads the
 * answer wraps the whole talk in {@link Retries}. Any thread may use it.
 */
public final class WebClient {
    /** The callers' threads are the real limit. */
    private static final int MOST_CONNECTIONS = 1000;

    /** Some hosts and firewalls serve git only to a client that calls itself so. */
    private static final String GIT_AGENT = "git/2.0 (Baryon)";

    private final Access access;
    private final GitSettings git;
    private final Reporter reporter;
    private final Logins logins;
    private final PoolingHttpClientConnectionManager pool;
    private final CloseableHttpClient http;
    private final Map<String, Long> quietUntil = new ConcurrentHashMap<>();

    WebClient(Access access, GitSettings git, Reporter reporter) {
        this.access = access;
        this.git = git;
        this.reporter = reporter;
        this.logins = new Logins(access, git, reporter);
        Routes routes = new Routes(access, git, reporter);
        this.pool = new PoolingHttpClientConnectionManager(
                routes,
                PoolConcurrencyPolicy.STRICT,
                PoolReusePolicy.LIFO,
                TimeValue.NEG_ONE_MILLISECOND,
                unbound -> new ServerConnection(access.timeout()));
        pool.setMaxTotal(MOST_CONNECTIONS);
        pool.setDefaultMaxPerRoute(MOST_CONNECTIONS);
        this.http = HttpClientBuilder.create()
                .setConnectionManager(pool)
                .setRoutePlanner(routes)
                .setRequestExecutor(routes)
                .setRedirectStrategy(new Redirects())
                .addExecInterceptorAfter(ChainElement.REDIRECT.name(), "logins", this::logIn)
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setMaxRedirects(Redirects.MOST)
                        .setCircularRedirectsAllowed(true)
                        .setAuthenticationEnabled(false)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setDefaultAuthSchemeRegistry(name -> null)
                .setUserAgent("Baryon")
                .disableAuthCaching()
                .disableAutomaticRetries()
                .disableCookieManagement()
                // Whether an archive was compressed on the way shows only in its content, so each reader decides.
                .disableContentCompression()
                .build();
    }

    /** A GET, or with a body a POST, on behalf of a git repository, whose URL may hold a login. */
    public WebResponse forGit(String repository, String url, Map<String, String> headers, byte @Nullable [] body)
            throws IOException {
        return send(gitRequest(repository, url, headers, body));
    }

    WebRequest gitRequest(String repository, String url, Map<String, String> headers, byte @Nullable [] body) {
        Map<String, String> all = new HashMap<>(headers);
        all.put("User-Agent", GIT_AGENT);
        return new WebRequest(
                body == null ? "GET" : "POST",
                remote(url),
                all,
                body == null ? null : new ByteArrayEntity(body, null),
                remote(repository));
    }

    /**
     * For a git host that refuses without asking for a login: its next requests get one that is not yet among {@code
     * tried}, to which it is added. False when there is none.
     */
    public boolean volunteerLogin(String repository, Set<String> tried) throws IOException {
        ServerAddress.Remote address = remote(repository);
        return logins.volunteer(new WebRequest("GET", address, Map.of(), null, address), tried);
    }

    private ServerAddress.Remote remote(String url) {
        return (ServerAddress.Remote) ServerAddress.of(url, access);
    }

    WebResponse send(WebRequest request) throws IOException {
        ServerAddress.Remote address = request.address();
        // The path goes out as it is given: a signed URL does not survive being parsed and written again.
        ClassicHttpRequest message = new BasicClassicHttpRequest(
                request.method(),
                address.origin().getScheme(),
                new URIAuthority(address.host(), ServerAddress.port(address.origin(), -1)),
                "/" + address.path());
        message.setEntity(request.body());
        WebExchange exchange = new WebExchange(request);
        try {
            http.executeOpen(null, message, exchange);
        } catch (ClientProtocolException e) {
            throw e.getCause() instanceof RedirectException
                    ? ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The server redirects without end.")
                    : ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The answer is not HTTP.")
                            .quoting("The parser", String.valueOf(e.getMessage()));
        }
        WebResponse answer = Objects.requireNonNull(exchange.answer);
        answer.redirected = exchange.redirected;
        answer.movedForGood = exchange.redirected && exchange.permanently;
        return answer;
    }

    /** Runs after each redirect, so that a login goes to its own server alone. */
    private ClassicHttpResponse logIn(ClassicHttpRequest message, ExecChain.Scope scope, ExecChain chain)
            throws IOException, HttpException {
        WebExchange exchange = WebExchange.of(scope.clientContext);
        WebRequest request = exchange.current;
        Set<String> tried = new HashSet<>();
        String login = logins.first(request);
        while (true) {
            ClassicRequestBuilder signed = ClassicRequestBuilder.copy(message);
            headers(request, login).forEach(signed::setHeader);
            ClassicHttpResponse head = transmit(signed, scope, chain);
            WebResponse answer =
                    new WebResponse(request.address(), head, access.timeout(), scope.execRuntime::discardEndpoint);
            exchange.answer = answer;
            Duration wait = answer.retryAfter();
            if (wait != null && wait.compareTo(Retries.LONGEST_WAIT) <= 0) {
                quietUntil.merge(origin(request), System.nanoTime() + wait.toNanos(), Math::max);
            }
            tried.add(login);
            boolean challenged = answer.status() == 401 && wait == null;
            String next = challenged ? logins.next(request, tried) : null;
            if (next == null) {
                if (tried.size() > 1 || !login.equals(Logins.NONE)) {
                    answer.login = WebResponse.Login.SENT;
                } else if (answer.status() >= 400
                        && !access.maySendLogin(request.address().origin())) {
                    answer.login = WebResponse.Login.WITHHELD;
                }
                if (!challenged && tried.size() > 1 && logins.accept(request, login) && login.equals(Logins.NONE)) {
                    reporter.warn(request.address().origin().getRawAuthority()
                            + " refused the login, which may have expired; going on without it");
                }
                return head;
            }
            answer.close();
            login = next;
        }
    }

    private ClassicHttpResponse transmit(ClassicRequestBuilder message, ExecChain.Scope scope, ExecChain chain)
            throws IOException, HttpException {
        WebExchange exchange = WebExchange.of(scope.clientContext);
        Long quiet = quietUntil.get(origin(exchange.current));
        if (quiet != null) {
            Parallel.pause(Math.max(0, TimeUnit.NANOSECONDS.toMillis(quiet - System.nanoTime()) + 1));
        }
        reporter.detail(exchange.current.method() + " " + exchange.current.address());
        for (boolean again = false; ; again = true) {
            exchange.connected = false;
            try {
                return chain.proceed(message.build(), scope);
            } catch (IOException e) {
                if (Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                ServerFault fault = ServerFault.of(e, access.timeout());
                if (!exchange.connected) {
                    // It went stale in the pool, and so may the others have.
                    close();
                }
                if (exchange.connected || again || fault.kind() == ServerFault.Kind.SILENT) {
                    throw fault;
                }
            }
        }
    }

    private static String origin(WebRequest request) {
        return request.address().origin().toString();
    }

    private Map<String, String> headers(WebRequest request, String login) {
        Map<String, String> headers = new HashMap<>();
        // Such a header is usually a login.
        if (request.subject().equals(request.repository())
                && access.maySendLogin(request.address().origin())) {
            for (String extra : git.allForUrl("http", request.subject(), "extraHeader")) {
                int colon = extra.indexOf(':');
                if (colon > 0) {
                    headers.put(
                            extra.substring(0, colon).strip(),
                            extra.substring(colon + 1).strip());
                }
            }
        }
        headers.putAll(request.headers());
        if (!login.equals(Logins.NONE)) {
            headers.put("Authorization", login);
        }
        return headers;
    }

    /** Lets go of the idle connections. The client can still be used. */
    void close() {
        pool.closeIdle(TimeValue.ZERO_MILLISECONDS);
    }
}
