package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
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
        String named = variable(host, url.getProtocol() + "_proxy");
        String value = named.isEmpty() ? variable(host, "all_proxy") : named;
        if (value.isEmpty() || isExempt(url, variable(host, "no_proxy"))) {
            return null;
        }
        String full = value.contains("://") ? value : "http://" + value;
        try {
            URI uri = URI.create(Access.redacted(full));
            boolean socks = GitUrl.scheme(full).startsWith("socks");
            int port = uri.getPort() >= 0 ? uri.getPort() : socks ? 1080 : 80;
            return new EnvironmentProxy(
                    new Proxy(socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(uri.getHost(), port)),
                    Address.login(full));
        } catch (IllegalArgumentException e) {
            throw new BaryonException(
                    ExitCode.USAGE, "the proxy in the environment is not a URL: " + Access.redacted(full));
        }
    }

    private static String variable(Host host, String name) {
        String lower = host.variable(name);
        String value = lower != null ? lower : host.variable(name.toUpperCase(Locale.ROOT));
        return value == null ? "" : value.strip();
    }

    private static boolean isExempt(URL url, String exemptions) {
        String name = "." + url.getHost().toLowerCase(Locale.ROOT);
        String withPort = name + ":" + (url.getPort() < 0 ? url.getDefaultPort() : url.getPort());
        for (String entry :
                exemptions.toLowerCase(Locale.ROOT).replace(' ', ',').split(",", -1)) {
            String ending = entry.startsWith("*.") ? entry.substring(1) : entry.startsWith(".") ? entry : "." + entry;
            if (entry.equals("*") || name.endsWith(ending) || withPort.endsWith(ending)) {
                return true;
            }
        }
        return false;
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
