package baryon.core.transfer;

import java.net.URI;
import java.util.Objects;
import java.util.Set;
import org.apache.hc.client5.http.protocol.RedirectStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.protocol.HttpContext;

/** Tells HttpClient which redirects to follow. Its own way to read one would spoil a signed URL. */
final class Redirects implements RedirectStrategy {
    static final int MOST = 20;

    private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);

    @Override
    public boolean isRedirected(HttpRequest request, HttpResponse answer, HttpContext context) {
        if (!STATUSES.contains(answer.getCode()) || !answer.containsHeader("Location")) {
            return false;
        }
        // HttpClient would read the body to its end, however long.
        Objects.requireNonNull(WebExchange.of(context).answer).close();
        ((ClassicHttpResponse) answer).setEntity(null);
        return true;
    }

    @Override
    public URI getLocationURI(HttpRequest request, HttpResponse answer, HttpContext context) {
        WebExchange exchange = WebExchange.of(context);
        if (answer.getCode() == 303 && exchange.current.body() != null) {
            throw ServerFault.webPage();
        }
        exchange.redirected = true;
        exchange.permanently &= answer.getCode() == 301 || answer.getCode() == 308;
        exchange.current = exchange.current.at(exchange.current
                .address()
                .follow(answer.getFirstHeader("Location").getValue()));
        // As for git, a POST stays one.
        answer.setCode(307);
        return URI.create(exchange.current.address().toString());
    }
}
