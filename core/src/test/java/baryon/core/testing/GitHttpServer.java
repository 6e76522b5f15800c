package baryon.core.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A host on loopback. Below {@code /git/} git's own HTTP backend serves the repositories of a folder by the smart
 * protocol; below {@code /files/} the same folder is served as it is, which makes a registry or a dumb git server.
 */
public final class GitHttpServer implements AutoCloseable {
    /** A request as it arrived; a header that it lacked is empty. */
    public record Request(String method, String path, String authorization, String agent) {}

    /** What the server does in place of sending the right answer. */
    public interface Fault {
        void answer(HttpExchange exchange, Answer right) throws IOException;

        /** A status with headers given as name, value, name, value. */
        static Fault status(int status, String... headers) {
            return (exchange, right) -> {
                for (int i = 0; i < headers.length; i += 2) {
                    exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
                }
                exchange.sendResponseHeaders(status, -1);
            };
        }

        static Fault text(int status, String body) {
            return (exchange, right) -> Answer.text(status, "text/plain", body).send(exchange);
        }

        static Fault loginPage() {
            return (exchange, right) -> Answer.text(200, "text/html", "<html>\n<h1>Log in</h1>\n</html>\n")
                    .send(exchange);
        }

        /** Sends the request on to the same path of another server. */
        static Fault redirect(GitHttpServer other) {
            return (exchange, right) -> status(302, "Location", other.address() + exchange.getRequestURI())
                    .answer(exchange, right);
        }

        /** Sends half of the answer and hangs up. */
        static Fault truncate() {
            return (exchange, right) -> right.sendHalf(exchange);
        }

        /** Sends half of the answer and then nothing, until the server closes. */
        static Fault stall() {
            return (exchange, right) -> {
                right.sendHalf(exchange);
                sleep(Duration.ofHours(1));
            };
        }
    }

    /** An answer that has not been sent yet. */
    public record Answer(int status, String type, InputStream body) {
        static Answer text(int status, String type, String body) {
            return new Answer(status, type, new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)));
        }

        public long send(HttpExchange exchange) throws IOException {
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(status, 0);
            return body.transferTo(exchange.getResponseBody());
        }

        void sendHalf(HttpExchange exchange) throws IOException {
            byte[] whole = body.readAllBytes();
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(status, whole.length);
            exchange.getResponseBody().write(whole, 0, whole.length / 2);
            exchange.getResponseBody().flush();
        }
    }

    private record Rule(String part, AtomicInteger left, Fault fault) {}

    public static final int ALWAYS = Integer.MAX_VALUE;

    private final Path folder;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final List<Rule> rules = new CopyOnWriteArrayList<>();
    private final AtomicLong sent = new AtomicLong();
    private volatile Duration delay = Duration.ZERO;
    private volatile String login = "";
    private volatile boolean oldGit;

    public GitHttpServer(Path folder) {
        this(folder, loopback());
    }

    /** Serves through a server that is bound and not started, such as one for https. */
    public GitHttpServer(Path folder, HttpServer server) {
        this.folder = folder.toAbsolutePath().normalize();
        this.server = server;
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    private static HttpServer loopback() {
        // Without this, each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            return HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String address() {
        String scheme = server instanceof HttpsServer ? "https" : "http";
        return scheme + "://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The URL of the repository at this path below the folder. */
    public String gitUrl(String path) {
        return address() + "/git/" + path;
    }

    /** The URL of the file or folder at this path below the folder. */
    public String filesUrl(String path) {
        return address() + "/files/" + path;
    }

    public GitHttpServer delay(Duration ofEachRequest) {
        delay = ofEachRequest;
        return this;
    }

    /** Answers 401 to every request whose Authorization header is not this. */
    public GitHttpServer requireLogin(String header) {
        login = header;
        return this;
    }

    /** Speaks only git's first protocol. */
    public GitHttpServer asOldGit() {
        oldGit = true;
        return this;
    }

    /** Spoils the next requests whose path, without the query, holds {@code part}. */
    public GitHttpServer fail(String part, int times, Fault fault) {
        rules.add(new Rule(part, new AtomicInteger(times), fault));
        return this;
    }

    /** Forgets the faults, the requests and the count of bytes. */
    public GitHttpServer reset() {
        rules.clear();
        requests.clear();
        sent.set(0);
        return this;
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    /** The size of the unspoilt answers. */
    public long bytesSent() {
        return sent.get();
    }

    private void handle(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String authorization = header(exchange, "Authorization");
        requests.add(new Request(exchange.getRequestMethod(), path, authorization, header(exchange, "User-Agent")));
        sleep(delay);
        Answer right = answer(exchange, path);
        try (exchange;
                InputStream unused = right.body()) {
            if (!login.isEmpty() && !login.equals(authorization)) {
                Fault.status(401, "WWW-Authenticate", "Basic realm=\"tests\"").answer(exchange, right);
                return;
            }
            for (Rule rule : rules) {
                if (path.contains(rule.part()) && rule.left().getAndDecrement() > 0) {
                    rule.fault().answer(exchange, right);
                    return;
                }
            }
            sent.addAndGet(right.send(exchange));
        }
    }

    private Answer answer(HttpExchange exchange, String path) throws IOException {
        String rest = path.substring(path.indexOf('/', 1) + 1);
        Path file = folder.resolve(rest.replaceFirst("^/+", "")).normalize();
        if (path.startsWith("/files/") && file.startsWith(folder) && Files.isRegularFile(file)) {
            return new Answer(200, "application/octet-stream", Files.newInputStream(file));
        }
        Path repository = folder.resolve(rest.replaceFirst("(\\.git)?/(info/refs|git-upload-pack)$", ""))
                .normalize();
        if (path.startsWith("/git/") && repository.startsWith(folder) && Files.isDirectory(repository)) {
            return backend(exchange, repository + (path.endsWith("/info/refs") ? "/info/refs" : "/git-upload-pack"));
        }
        return Answer.text(404, "text/plain", "Not found");
    }

    private Answer backend(HttpExchange exchange, String path) throws IOException {
        ProcessBuilder builder =
                GitFixture.program(List.of("http-backend")).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .putAll(Map.of(
                        "GIT_HTTP_EXPORT_ALL", "1",
                        "PATH_TRANSLATED", path,
                        "REQUEST_METHOD", exchange.getRequestMethod(),
                        "QUERY_STRING",
                                Objects.requireNonNullElse(
                                        exchange.getRequestURI().getRawQuery(), ""),
                        "CONTENT_TYPE", header(exchange, "Content-Type"),
                        "HTTP_CONTENT_ENCODING", header(exchange, "Content-Encoding"),
                        "GIT_PROTOCOL", oldGit ? "" : header(exchange, "Git-Protocol")));
        Process git = builder.start();
        try (OutputStream in = git.getOutputStream()) {
            exchange.getRequestBody().transferTo(in);
        }
        InputStream out = git.getInputStream();
        StringBuilder head = new StringBuilder();
        for (int next; head.indexOf("\r\n\r\n") < 0 && (next = out.read()) >= 0; ) {
            head.append((char) next);
        }
        Map<String, String> fields = new HashMap<>(Map.of("Status", "200", "Content-Type", "text/plain"));
        head.toString().strip().lines().forEach(line -> fields.put(line.split(": ", 2)[0], line.split(": ", 2)[1]));
        return new Answer(Integer.parseInt(fields.get("Status").substring(0, 3)), fields.get("Content-Type"), out);
    }

    private static String header(HttpExchange exchange, String name) {
        String value = exchange.getRequestHeaders().getFirst(name);
        return value == null ? "" : value;
    }

    private static void sleep(Duration time) throws IOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException closing) {
            throw new IOException("the server is closing", closing);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
