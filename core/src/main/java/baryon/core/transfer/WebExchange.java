package baryon.core.transfer;

import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/** One request on its way through HttpClient, which hands this to each of Baryon's policies in turn. */
final class WebExchange extends HttpClientContext {
    /** Follows the redirects. */
    WebRequest current;

    @Nullable
    ProxyServer proxyServer;

    @Nullable
    WebResponse answer;

    /** Whether the last try made a connection, and took none from the pool. */
    boolean connected;

    boolean redirected;
    boolean permanently = true;

    WebExchange(WebRequest first) {
        this.current = first;
    }

    static WebExchange of(HttpContext context) {
        return (WebExchange) context;
    }

    /** The proxy that is spoken to in HTTP. */
    @Nullable
    ProxyServer webProxy() {
        return proxyServer == null || proxyServer.isSocks() ? null : proxyServer;
    }
}
