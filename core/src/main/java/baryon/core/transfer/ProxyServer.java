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
import org.jspecify.annotations.Nullable;

/** The proxy for a server: git's {@code http.proxy}, else the one that the environment names. */
record ProxyServer(
        String scheme, String host, int port, @Nullable Credential login) {
    static @Nullable ProxyServer of(ServerAddress.Remote server, Host host, GitSettings git) {
        String value = ProxyVariables.choose(host, server.origin(), git.forUrl("http", server, "proxy"));
        if (value == null) {
            return null;
        }
        String start = Urls.origin(value);
        try {
            URI proxy = new URI(Access.redacted(start).toLowerCase(Locale.ROOT));
            String scheme = String.valueOf(proxy.getScheme());
            int usual =
                    scheme.equals("http") ? 80 : scheme.equals("https") ? 443 : scheme.startsWith("socks") ? 1080 : 0;
            if (usual > 0 && ServerAddress.namesHost(proxy)) {
                return new ProxyServer(
                        scheme,
                        ServerAddress.host(proxy),
                        ServerAddress.port(proxy, usual),
                        ServerAddress.login(start));
            }
            throw unusable(server);
        } catch (URISyntaxException mayQuoteAPassword) {
            throw unusable(server);
        }
    }

    private static BaryonException unusable(ServerAddress.Remote server) {
        String name = server.origin().getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
        return new BaryonException(ExitCode.UNREACHABLE, "cannot use the proxy that the environment or git names")
                .hint("set " + name + " or git's http.proxy to http://HOST:PORT, or add " + server.host()
                        + " to NO_PROXY");
    }

    boolean isSocks() {
        return scheme.startsWith("socks");
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
