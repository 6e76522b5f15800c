package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.ProxyVariables;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.jspecify.annotations.Nullable;

/** The proxy that the environment names for a server. */
final class Proxies {
    private Proxies() {}

    static @Nullable Proxy of(Host host, URI origin) {
        String value = ProxyVariables.choose(host, origin);
        if (value == null) {
            return null;
        }
        String start = Urls.origin(value);
        URI proxy;
        try {
            proxy = new URI(Access.redacted(start));
        } catch (URISyntaxException e) {
            throw unusable(origin);
        }
        if (proxy.getHost() == null || !"http".equalsIgnoreCase(proxy.getScheme())) {
            throw unusable(origin);
        }
        AuthenticationBuilder authentication = new AuthenticationBuilder();
        Credential login = ServerAddress.login(start);
        if (login != null) {
            authentication.addUsername(login.username()).addPassword(login.secret());
        }
        return new Proxy("http", proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort(), authentication.build());
    }

    private static BaryonException unusable(URI origin) {
        String name = origin.getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
        return new BaryonException(ExitCode.UNREACHABLE, "cannot use the proxy that the environment names")
                .hint("set " + name + " to http://HOST:PORT, or add " + origin.getHost() + " to NO_PROXY");
    }
}
