package baryon.core.transfer;

import baryon.core.files.Parallel;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.jspecify.annotations.Nullable;

/**
 * Sends every HTTP request of Baryon's: follows redirects, logs in, keeps connections for the next request, and keeps
 * to a server's Retry-After. Whoever reads the answer wraps the whole talk in {@link Retries}. Any thread may use it.
 */
public final class WebClient {
    private static final int MOST_REDIRECTS = 20;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Some hosts and firewalls serve git only to a client that calls itself so. */
    private static final String GIT_AGENT = "git/2.0 (Baryon)";

    private final Access access;
    private final GitSettings git;
    private final Reporter reporter;
    private final Logins logins;
    private final Map<String, Deque<ServerConnection>> idle = new HashMap<>();
    private final Map<String, Long> quietUntil = new ConcurrentHashMap<>();
    private @Nullable Tls tls;

    WebClient(Access access, GitSettings git, Reporter reporter) {
        this.access = access;
        this.git = git;
        this.reporter = reporter;
        this.logins = new Logins(access, git, reporter);
    }

    /** A GET, or with a body a POST, on behalf of a git repository, whose URL may hold a login. */
    public WebResponse forGit(String repository, String url, Map<String, String> headers, byte @Nullable [] body)
            throws IOException {
        Map<String, String> all = new HashMap<>(headers);
        all.put("User-Agent", GIT_AGENT);
        return send(new WebRequest(
                body == null ? "GET" : "POST",
                (ServerAddress.Remote) ServerAddress.of(url, access),
                all,
                body == null ? null : new ByteArrayEntity(body, null),
                (ServerAddress.Remote) ServerAddress.of(repository, access)));
    }

    WebResponse send(WebRequest first) throws IOException {
        WebRequest request = first;
        boolean permanent = true;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            WebResponse answer = logIn(request);
            String location = answer.header("Location");
            if (location == null || !REDIRECTS.contains(answer.status())) {
                answer.redirected = redirects > 0;
                answer.movedForGood = redirects > 0 && permanent;
                return answer;
            }
            answer.close();
            if (answer.status() == 303 && request.body() != null) {
                throw ServerFault.webPage();
            }
            permanent &= answer.status() == 301 || answer.status() == 308;
            request = request.at(request.address().follow(location));
        }
        throw ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The server redirects without end.");
    }

    private WebResponse logIn(WebRequest request) throws IOException {
        Set<String> tried = new HashSet<>();
        String login = logins.first(request);
        while (true) {
            WebResponse answer = exchange(request, login);
            tried.add(login);
            boolean challenged = answer.status() == 401 && answer.retryAfter() == null;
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
                return answer;
            }
            answer.close();
            login = next;
        }
    }

    private WebResponse exchange(WebRequest request, String login) throws IOException {
        String origin = request.address().origin().toString();
        Long quiet = quietUntil.get(origin);
        if (quiet != null) {
            Parallel.pause(Math.max(0, TimeUnit.NANOSECONDS.toMillis(quiet - System.nanoTime()) + 1));
        }
        reporter.detail(request.method() + " " + request.address());
        ProxyServer proxy = ProxyServer.of(request.subject(), access.host(), git);
        String route = origin + " " + proxy + " " + request.checksCertificate(access.host(), git);
        ServerConnection kept = take(route);
        WebResponse answer;
        try {
            answer = over(kept != null ? kept : connect(request, proxy), route, request, login);
        } catch (ServerFault fault) {
            // A server may close a connection that lies idle.
            if (kept == null || fault.kind() != ServerFault.Kind.BROKEN) {
                throw fault;
            }
            answer = over(connect(request, proxy), route, request, login);
        }
        Duration wait = answer.retryAfter();
        if (wait != null && wait.compareTo(Retries.LONGEST_WAIT) <= 0) {
            quietUntil.merge(origin, System.nanoTime() + wait.toNanos(), Math::max);
        }
        return answer;
    }

    private ServerConnection connect(WebRequest request, @Nullable ProxyServer proxy) {
        return new ServerConnection(request, proxy, this::tls, access.timeout());
    }

    private WebResponse over(ServerConnection connection, String route, WebRequest request, String login) {
        try {
            ClassicHttpResponse head = connection.send(request, headers(request, login));
            return new WebResponse(request.address(), head, access.timeout(), whole -> keep(route, connection, whole));
        } catch (RuntimeException e) {
            connection.hangUp();
            throw e;
        }
    }

    private Map<String, String> headers(WebRequest request, String login) {
        Map<String, String> headers = new HashMap<>(request.headers());
        if (request.repository() != null) {
            for (String extra : git.allForUrl("http", request.subject(), "extraHeader")) {
                int colon = extra.indexOf(':');
                // Such a header is usually a login.
                if (colon > 0
                        && request.subject().equals(request.repository())
                        && access.maySendLogin(request.address().origin())) {
                    headers.put(
                            extra.substring(0, colon).strip(),
                            extra.substring(colon + 1).strip());
                }
            }
        }
        if (!login.equals(Logins.NONE)) {
            headers.put("Authorization", login);
        }
        return headers;
    }

    private synchronized Tls tls() {
        if (tls == null) {
            tls = new Tls(access.host(), git);
        }
        return tls;
    }

    private synchronized @Nullable ServerConnection take(String route) {
        Deque<ServerConnection> kept = idle.get(route);
        return kept == null ? null : kept.poll();
    }

    private synchronized void keep(String route, ServerConnection connection, boolean wholeAnswerRead) {
        if (wholeAnswerRead && connection.isReusable()) {
            idle.computeIfAbsent(route, unused -> new ArrayDeque<>()).push(connection);
        } else {
            connection.hangUp();
        }
    }

    synchronized void close() {
        for (Deque<ServerConnection> kept : idle.values()) {
            while (!kept.isEmpty()) {
                kept.pop().hangUp();
            }
        }
    }
}
