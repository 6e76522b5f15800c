package baryon.core.testing;

import baryon.core.files.Parallel;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;

/** An HTTP server on loopback that misbehaves as a test tells it to. */
public final class ScriptedServer implements AutoCloseable {
    /** One answer. */
    public interface Step {
        void answer(HttpExchange exchange) throws IOException, InterruptedException;
    }

    /** What was asked. The target is as it stood in the request line. */
    public record Request(String method, String target, Headers headers) {}

    public final List<Request> requests = new CopyOnWriteArrayList<>();

    private final ExecutorService threads = Parallel.pool(8);
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    /** Each request takes the next step, and the last step is repeated. */
    public ScriptedServer(Step... steps) throws IOException {
        server.createContext("/", exchange -> {
            requests.add(new Request(
                    exchange.getRequestMethod(), exchange.getRequestURI().toString(), exchange.getRequestHeaders()));
            try {
                steps[Math.min(requests.size(), steps.length) - 1].answer(exchange);
                exchange.getResponseBody().close();
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        });
        server.setExecutor(threads);
        server.start();
    }

    public static Step body(String text) {
        return body(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Step body(byte[] bytes) {
        return exchange -> {
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        };
    }

    /** An empty answer, with headers given as name, value. */
    public static Step status(int code, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            exchange.sendResponseHeaders(code, -1);
        };
    }

    public String authority() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    public String url(String path) {
        return "http://" + authority() + "/" + path;
    }

    /** This header of each request so far; empty where there was none. */
    public List<String> seen(String header) {
        return requests.stream()
                .map(request -> String.join(",", request.headers().getOrDefault(header, List.of())))
                .toList();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
