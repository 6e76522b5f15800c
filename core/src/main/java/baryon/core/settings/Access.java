package baryon.core.settings;

import baryon.core.host.Host;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How sources may be reached.
 *
 * @param mirrors URL prefix to its replacement, which may be a folder
 * @param credentials by {@code host} or {@code host:port}, in lower case
 * @param timeout how long a server may stay silent
 * @param trust says which servers may get a login over plain HTTP; null when all may
 */
public record Access(
        Host host,
        boolean offline,
        Map<String, String> mirrors,
        Map<String, Credential> credentials,
        Duration timeout,
        @Nullable Trust trust) {
    public Access(
            Host host,
            boolean offline,
            Map<String, String> mirrors,
            Map<String, Credential> credentials,
            Duration timeout) {
        this(host, offline, mirrors, credentials, timeout, null);
    }

    /** Whether any login may go there: over HTTPS, or over plain HTTP to a server that the user has named. */
    public boolean maySendLogin(URI uri) {
        return trust == null || trust.allowsLogin(uri);
    }

    /** Where to fetch a URL from: the mirror with the longest matching prefix, else the URL itself. */
    public String mirrored(String url) {
        String best = "";
        for (String prefix : mirrors.keySet()) {
            if (prefix.length() > best.length() && url.startsWith(prefix)) {
                best = prefix;
            }
        }
        return best.isEmpty() ? url : mirrors.get(best) + url.substring(best.length());
    }

    /** The login for exactly this host. One given without a port serves all of its ports. */
    public @Nullable Credential credential(URI uri) {
        if (uri.getHost() == null) {
            return null;
        }
        String name = uri.getHost().toLowerCase(Locale.ROOT);
        int usual = "http".equalsIgnoreCase(uri.getScheme()) ? 80 : 443;
        int port = uri.getPort() < 0 ? usual : uri.getPort();
        Credential exact = credentials.get(name + ":" + port);
        return exact != null ? exact : credentials.get(name);
    }

    /** A URL without its login, fit for a lock, a log or a message. An ssh user name is no secret and stays. */
    public static String redacted(String url) {
        int start = url.indexOf("://");
        if (start < 0) {
            return url;
        }
        int slash = url.indexOf('/', start + 3);
        int at = url.lastIndexOf('@', slash < 0 ? url.length() : slash);
        if (at < start) {
            return url;
        }
        String login = url.substring(start + 3, at);
        boolean ssh = url.substring(0, start).toLowerCase(Locale.ROOT).contains("ssh");
        String user = !ssh ? "" : (login.contains(":") ? login.substring(0, login.indexOf(':')) : login) + "@";
        return url.substring(0, start + 3) + user + url.substring(at + 1);
    }
}
