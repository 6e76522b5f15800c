package baryon.core.transfer;

import baryon.core.settings.Credential;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.DefaultConnectionReuseStrategy;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import org.jspecify.annotations.Nullable;

/** One connection to one server, through its proxy if it has one. It carries one request at a time. */
final class ServerConnection {
    private static final Http1Config LIMITS = Http1Config.custom()
            .setBufferSize(1 << 14)
            .setMaxLineLength(1 << 16)
            .setMaxHeaderCount(500)
            .build();

    private final Duration timeout;
    /** The proxy that is given each request, which is how plain http goes. */
    private final @Nullable ProxyServer forwarder;

    private Socket socket;
    private DefaultBHttpClientConnection http = new DefaultBHttpClientConnection(LIMITS);
    private boolean reusable;

    ServerConnection(WebRequest first, @Nullable ProxyServer proxy, Supplier<Tls> tls, Duration timeout) {
        ServerAddress.Remote server = first.address();
        this.timeout = timeout;
        this.forwarder = proxy == null || proxy.isSocks() || server.isSecure() ? null : proxy;
        this.socket = connect(server, proxy, timeout);
        try {
            if (proxy != null && proxy.scheme().equals("https")) {
                socket = tls.get().secure(socket, proxy.host(), proxy.port(), first);
            }
            if (server.isSecure()) {
                if (proxy != null && !proxy.isSocks()) {
                    tunnel(first, proxy);
                }
                socket = tls.get().secure(socket, server.host(), server.port(), first);
            }
            http = new DefaultBHttpClientConnection(LIMITS);
            http.bind(socket);
        } catch (IOException e) {
            hangUp();
            throw ServerFault.of(e, timeout);
        } catch (RuntimeException e) {
            hangUp();
            throw e;
        }
    }

    private static Socket connect(ServerAddress.Remote server, @Nullable ProxyServer proxy, Duration timeout) {
        if (proxy == null) {
            return Sockets.connect(server.host(), server.port(), timeout);
        }
        if (proxy.isSocks()) {
            return Sockets.throughSocks(proxy, server.host(), server.port(), timeout);
        }
        try {
            return Sockets.connect(proxy.host(), proxy.port(), timeout);
        } catch (ServerFault fault) {
            throw fault.because("That is the proxy which the environment or git's http.proxy names.");
        }
    }

    private void tunnel(WebRequest first, ProxyServer proxy) throws IOException {
        String target = first.address().host() + ":" + first.address().port();
        ClassicHttpRequest request = message("CONNECT", target, target, proxy);
        http.bind(socket);
        ClassicHttpResponse answer = exchange(request);
        if (answer.getCode() / 100 != 2) {
            receiveBody(answer);
            throw Refusals.ofProxy(new WebResponse(first.address(), answer, timeout, whole -> {}), proxy);
        }
    }

    ClassicHttpResponse send(WebRequest request, Map<String, String> headers) {
        ServerAddress.Remote address = request.address();
        ClassicHttpRequest message = message(
                request.method(),
                forwarder != null ? address.toString() : "/" + address.path(),
                address.origin().getRawAuthority(),
                forwarder);
        for (Map.Entry<String, String> header : headers.entrySet()) {
            message.setHeader(header.getKey(), header.getValue());
        }
        HttpEntity body = request.body();
        if (body != null) {
            message.setHeader("Content-Length", body.getContentLength());
            message.setEntity(body);
        }
        ClassicHttpResponse answer = exchange(message);
        receiveBody(answer);
        reusable &= DefaultConnectionReuseStrategy.INSTANCE.keepAlive(message, answer, HttpCoreContext.create());
        if (answer.getCode() == 407 && forwarder != null) {
            throw Refusals.ofProxy(new WebResponse(address, answer, timeout, whole -> {}), forwarder);
        }
        return answer;
    }

    private static ClassicHttpRequest message(String method, String target, String host, @Nullable ProxyServer proxy) {
        // The target goes out as it is given: a signed URL does not survive being parsed and written again.
        ClassicHttpRequest message = new BasicClassicHttpRequest(method, null, null, target);
        message.setHeader("Host", host);
        message.setHeader("User-Agent", "Baryon");
        Credential login = proxy == null ? null : proxy.login();
        if (login != null) {
            message.setHeader("Proxy-Authorization", Logins.basic(login));
        }
        return message;
    }

    private ClassicHttpResponse exchange(ClassicHttpRequest request) {
        try {
            reusable = write(request);
            ClassicHttpResponse answer;
            do {
                answer = http.receiveResponseHeader();
            } while (answer != null && answer.getCode() < 200);
            if (answer == null) {
                throw ServerFault.broken();
            }
            return answer;
        } catch (IOException e) {
            throw ServerFault.of(e, timeout);
        } catch (HttpException e) {
            throw notHttp(e);
        }
    }

    /** False when the server hung up meanwhile, as it may after refusing an upload; its answer can still be read. */
    private boolean write(ClassicHttpRequest request) throws HttpException {
        try {
            http.sendRequestHeader(request);
            if (request.getEntity() != null) {
                http.sendRequestEntity(request);
            }
            http.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private void receiveBody(ClassicHttpResponse answer) {
        try {
            if (answer.getCode() != 204 && answer.getCode() != 304) {
                http.receiveResponseEntity(answer);
            }
        } catch (IOException e) {
            throw ServerFault.of(e, timeout);
        } catch (HttpException e) {
            throw notHttp(e);
        }
    }

    private static ServerFault notHttp(HttpException failure) {
        return ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The answer is not HTTP.")
                .quoting("The parser", String.valueOf(failure.getMessage()));
    }

    /** Whether another request may follow, once the last answer has been read to its end. */
    boolean isReusable() {
        return reusable;
    }

    /** Also the only way to stop reading, as closing a body reads the rest of it. */
    void hangUp() {
        try {
            // Closing TLS would otherwise wait for the server's last word.
            socket.setSoTimeout(1);
            socket.close();
        } catch (IOException ignored) {
            // It is closed already.
        }
    }
}
