package baryon.core.transfer;

import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.io.HttpClientConnectionOperator;
import org.apache.hc.client5.http.io.ManagedHttpClientConnection;
import org.apache.hc.client5.http.routing.HttpRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.impl.io.HttpRequestExecutor;
import org.apache.hc.core5.http.io.HttpClientConnection;
import org.apache.hc.core5.http.io.HttpResponseInformationCallback;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;
import org.jspecify.annotations.Nullable;

/** Tells HttpClient the way to a server: which proxy, with which login, and whose certificates to trust. */
final class Routes extends HttpRequestExecutor implements HttpRoutePlanner, HttpClientConnectionOperator {
    private final Access access;
    private final GitSettings git;
    private final Reporter reporter;
    private @Nullable Tls tls;

    Routes(Access access, GitSettings git, Reporter reporter) {
        this.access = access;
        this.git = git;
        this.reporter = reporter;
    }

    @Override
    public HttpRoute determineRoute(HttpHost unused, HttpContext context) {
        WebExchange exchange = WebExchange.of(context);
        ServerAddress.Remote server = exchange.current.address();
        exchange.proxyServer = ProxyServer.of(exchange.current.subject(), access.host(), git);
        // The pool gives out only connections of the same token, so an unchecked one serves no other request.
        exchange.setUserToken(
                List.of(exchange.current.checksCertificate(access.host(), git), String.valueOf(exchange.proxyServer)));
        HttpHost target = new HttpHost(server.origin().getScheme(), server.host(), server.port());
        ProxyServer proxy = exchange.webProxy();
        return proxy == null
                ? new HttpRoute(target, null, server.isSecure())
                : new HttpRoute(
                        target, null, new HttpHost(proxy.scheme(), proxy.host(), proxy.port()), server.isSecure());
    }

    /** To the server, or to its proxy. */
    @Override
    public void connect(
            ManagedHttpClientConnection connection,
            HttpHost peer,
            InetSocketAddress local,
            TimeValue unused,
            SocketConfig defaults,
            HttpContext context)
            throws IOException {
        WebExchange exchange = WebExchange.of(context);
        exchange.connected = true;
        Socket socket = open(peer, exchange.proxyServer);
        connection.bind(socket);
        if (peer.getSchemeName().equals("https")) {
            connection.bind(tls().secure(socket, peer, exchange.current, exchange.webProxy() != null), socket);
        }
    }

    private Socket open(HttpHost peer, @Nullable ProxyServer proxy) {
        if (proxy != null && proxy.isSocks()) {
            return Sockets.throughSocks(proxy, peer.getHostName(), peer.getPort(), access.timeout());
        }
        try {
            return Sockets.connect(peer.getHostName(), peer.getPort(), access.timeout());
        } catch (ServerFault fault) {
            throw proxy == null
                    ? fault
                    : fault.because("That is the proxy which the environment or git's http.proxy names.");
        }
    }

    /** To the server, inside a proxy's tunnel. */
    @Override
    public void upgrade(ManagedHttpClientConnection connection, HttpHost server, HttpContext context)
            throws IOException {
        Socket tunnel = connection.getSocket();
        connection.bind(tls().secure(tunnel, server, WebExchange.of(context).current, false), tunnel);
    }

    /** Sees each message on the line, and so also those that only a proxy reads. */
    @Override
    public ClassicHttpResponse execute(
            ClassicHttpRequest request,
            HttpClientConnection connection,
            HttpResponseInformationCallback interim,
            HttpContext context)
            throws IOException, HttpException {
        WebExchange exchange = WebExchange.of(context);
        ServerAddress.Remote server = exchange.current.address();
        boolean tunnelling = request.getMethod().equals("CONNECT");
        ProxyServer proxy = tunnelling || !server.isSecure() ? exchange.webProxy() : null;
        Credential login = proxy == null ? null : proxy.login();
        if (login != null) {
            request.setHeader("Proxy-Authorization", Logins.basic(login));
        }
        ClassicHttpResponse answer = super.execute(request, connection, interim, context);
        if (proxy != null && (tunnelling ? answer.getCode() != 200 : answer.getCode() == 407)) {
            throw Refusals.ofProxy(new WebResponse(server, answer, access.timeout(), () -> {}), proxy);
        }
        return answer;
    }

    private synchronized Tls tls() {
        if (tls == null) {
            tls = new Tls(access.host(), git, reporter);
        }
        return tls;
    }
}
