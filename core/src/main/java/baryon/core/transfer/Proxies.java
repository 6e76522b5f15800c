package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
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
        String value = variable(host, origin.getScheme() + "_proxy");
        value = value != null ? value : variable(host, "all_proxy");
        String exempt = variable(host, "no_proxy");
        if (value == null || (exempt != null && isExempt(origin, exempt))) {
            return null;
        }
        String start = Urls.origin(value.contains("://") ? value : "http://" + value);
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
        Credential login = Address.login(start);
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

    private static @Nullable String variable(Host host, String name) {
        String value = host.variable(name);
        return value != null ? value : host.variable(name.toUpperCase(Locale.ROOT));
    }

    /** Each entry is {@code *}, a host with its subdomains and perhaps a port, or an IPv4 network. */
    static boolean isExempt(URI origin, String list) {
        String name = origin.getHost() != null
                ? origin.getHost()
                : origin.getAuthority().replaceFirst(":\\d+$", "");
        int usual = origin.getScheme().equals("http") ? 80 : 443;
        String withPort = name + ":" + (origin.getPort() < 0 ? usual : origin.getPort());
        for (String written : list.toLowerCase(Locale.ROOT).split("[,\\s]+", -1)) {
            String entry = written.replaceFirst("^\\*?\\.", "");
            if (entry.equals("*")
                    || name.equals("[" + entry + "]")
                    || isWithin(name, entry)
                    || isWithin(withPort, entry)
                    || isInNetwork(name, entry)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWithin(String name, String domain) {
        return !domain.isEmpty() && (name.equals(domain) || name.endsWith("." + domain));
    }

    private static boolean isInNetwork(String name, String network) {
        String address = "\\d{1,3}(\\.\\d{1,3}){3}";
        if (!network.matches(address + "/([12]?\\d|3[0-2])") || !name.matches(address)) {
            return false;
        }
        int slash = network.indexOf('/');
        int free = 32 - Integer.parseInt(network.substring(slash + 1));
        return number(name) >> free == number(network.substring(0, slash)) >> free;
    }

    private static long number(String address) {
        long number = 0;
        for (String part : address.split("\\.", -1)) {
            number = number * 256 + Integer.parseInt(part);
        }
        return number;
    }
}
