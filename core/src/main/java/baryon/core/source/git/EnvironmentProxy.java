package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.ProxyVariables;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The proxy that {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy} choose, as for git. */
record EnvironmentProxy(Proxy proxy, @Nullable Credential login) {
    static @Nullable EnvironmentProxy of(URL url, Host host) {
        String server = url.getHost().toLowerCase(Locale.ROOT) + (url.getPort() < 0 ? "" : ":" + url.getPort());
        String full = ProxyVariables.choose(host, URI.create(url.getProtocol() + "://" + server));
        if (full == null) {
            return null;
        }
        try {
            URI uri = URI.create(Access.redacted(full));
            boolean socks = GitUrl.scheme(full).startsWith("socks");
            int port = uri.getPort() >= 0 ? uri.getPort() : socks ? 1080 : 80;
            return new EnvironmentProxy(
                    new Proxy(socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(uri.getHost(), port)),
                    RemoteAddress.login(full));
        } catch (IllegalArgumentException e) {
            throw new BaryonException(
                    ExitCode.USAGE, "the proxy in the environment is not a URL: " + Access.redacted(full));
        }
    }

    /** The same URL, whose connections log in to the proxy. JGit hides the connection itself. */
    URL through(URL url) throws IOException {
        if (login == null) {
            return url;
        }

        PasswordAuthentication password =
                new PasswordAuthentication(login.username(), login.secret().toCharArray());
        Authenticator onlyForTheProxy = new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY ? password : null;
            }
        };
        return new URL(null, url.toString(), new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL same) throws IOException {
                HttpURLConnection connection = (HttpURLConnection) url.openConnection(proxy);
                connection.setAuthenticator(onlyForTheProxy);
                return connection;
            }

            @Override
            protected URLConnection openConnection(URL same, Proxy sameProxy) throws IOException {
                return openConnection(same);
            }
        });
    }
}
