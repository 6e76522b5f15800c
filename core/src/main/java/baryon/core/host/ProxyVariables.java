package baryon.core.host;

import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy} say, as git and curl read them. */
public final class ProxyVariables {
    private ProxyVariables() {}

    /** The URL of the proxy for a server; null to reach it directly. */
    public static @Nullable String choose(Host host, URI origin) {
        return choose(host, origin, null);
    }

    /** The same when git's settings name a proxy, which comes first; an empty one means none. */
    public static @Nullable String choose(Host host, URI origin, @Nullable String configured) {
        String value = configured != null ? configured : variable(host, origin.getScheme() + "_proxy");
        value = value != null ? value : variable(host, "all_proxy");
        String exempt = variable(host, "no_proxy");
        if (value == null || value.isBlank() || (exempt != null && isExempt(origin, exempt))) {
            return null;
        }
        return value.contains("://") ? value.strip() : "http://" + value.strip();
    }

    private static @Nullable String variable(Host host, String name) {
        String value = host.variable(name);
        return value != null ? value : host.variable(name.toUpperCase(Locale.ROOT));
    }

    /** Each entry is {@code *}, a host with its subdomains and perhaps a port, or an IPv4 network. */
    public static boolean isExempt(URI origin, String list) {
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
