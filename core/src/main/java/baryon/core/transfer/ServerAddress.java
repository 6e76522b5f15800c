package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a URL leads. Its text never holds a login. */
sealed interface ServerAddress {
    record Local(Path path) implements ServerAddress {
        @Override
        public String toString() {
            return path.toString();
        }
    }

    /**
     * A file on a server.
     *
     * @param origin the scheme, the host and the port
     * @param path with its query, escaped, and without its first slash
     * @param login the one that is written in the URL
     */
    record Remote(URI origin, String path, @Nullable Credential login) implements ServerAddress {
        boolean isSecure() {
            return origin.getScheme().equals("https");
        }

        String host() {
            return ServerAddress.host(origin);
        }

        int port() {
            return ServerAddress.port(origin, usualPort());
        }

        int usualPort() {
            return isSecure() ? 443 : 80;
        }

        /** Where a Location header leads, with its escapes as they are. The login stays on its own server. */
        Remote follow(String header) {
            // A header's bytes arrive as Latin-1, and servers write UTF-8.
            String location = new String(header.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
            try {
                String url = absolute(location.split("#", -1)[0]);
                Remote next = Urls.isHttp(url) ? remote(url) : null;
                if (next != null && (next.isSecure() || !isSecure())) {
                    return next.login == null && next.origin.equals(origin)
                            ? new Remote(origin, next.path, login)
                            : next;
                }
                throw ServerFault.of(
                        ServerFault.Kind.NO_CONNECTION,
                        next != null
                                ? "The server redirects from https to plain http, which is never followed."
                                : "The server redirects to an address that is not on the web.");
            } catch (URISyntaxException e) {
                throw ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The server redirects to a malformed URL.");
            }
        }

        private String absolute(String location) throws URISyntaxException {
            if (Urls.hasScheme(location)) {
                return location;
            }
            if (location.startsWith("/")) {
                return (location.startsWith("//") ? origin.getScheme() + ":" : origin.toString()) + location;
            }
            String file = origin + "/" + path.split("\\?", -1)[0];
            return location.startsWith("?")
                    ? file + location
                    : new URI(file)
                            .resolve(new URI("./" + Urls.legal(location)))
                            .toString();
        }

        @Override
        public String toString() {
            return origin + "/" + path;
        }
    }

    /** The place to read a URL from: its mirror, when it has one. */
    static ServerAddress mirrored(String url, Access access) {
        String bare = Access.redacted(url);
        String mirror = access.mirrored(bare);
        if (mirror.equals(bare)) {
            return of(url, access);
        }
        if (!Urls.hasScheme(url) || Urls.isHttp(mirror)) {
            return of(mirror, access);
        }
        if (Urls.isHttp(url) && List.of(Urls.decode(bare).split("[/\\\\]", -1)).contains("..")) {
            throw new BaryonException(ExitCode.INTEGRITY, bare + " leads out of its mirror");
        }
        return of(Urls.hasScheme(mirror) ? mirror : Urls.decode(mirror), access);
    }

    static ServerAddress of(String url, Access access) {
        try {
            if (Urls.isHttp(url)) {
                return remote(url);
            }
            if (!Urls.hasScheme(url)) {
                return new Local(access.host().workingDirectory().resolve(url));
            }
            if (url.regionMatches(true, 0, "file:", 0, 5)) {
                return new Local(access.host()
                        .workingDirectory()
                        .resolve(filePath(url, access.host().os())));
            }
        } catch (URISyntaxException | InvalidPathException e) {
            // The cause is left out, as its message may quote a password.
            throw unusable(url, "It is not a well-formed URL or path.");
        }
        throw unusable(url, "Only http, https and file URLs and folders can be used here.");
    }

    private static BaryonException unusable(String url, String reason) {
        // A password that holds a slash is what usually breaks a URL, and the usual redaction would miss it.
        int at = url.lastIndexOf('@');
        int login = url.indexOf("://") + 3;
        String shown = login > 2 && at > login ? url.substring(0, login) + url.substring(at + 1) : url;
        return new BaryonException(ExitCode.UNREACHABLE, "cannot use " + shown).because(reason);
    }

    private static String filePath(String url, Os os) {
        String path = Urls.decode(url.substring("file:".length()));
        if (path.startsWith("///") || path.startsWith("//localhost/")) {
            path = path.substring(path.indexOf('/', 2));
        }
        boolean drive = os == Os.WINDOWS && path.length() > 2 && path.charAt(0) == '/' && path.charAt(2) == ':';
        return drive ? path.substring(1) : path;
    }

    private static Remote remote(String url) throws URISyntaxException {
        String start = Urls.origin(url);
        URI origin = new URI(Access.redacted(start).toLowerCase(Locale.ROOT));
        if (!namesHost(origin)) {
            throw new URISyntaxException("", "no host");
        }
        int fragment = url.indexOf('#', start.length());
        String path = url.substring(Math.min(start.length() + 1, url.length()), fragment < 0 ? url.length() : fragment);
        return new Remote(origin, Urls.legal(path), login(start));
    }

    /** Java reads no host from a name with an underscore, which containers often have. */
    static boolean namesHost(URI origin) {
        String authority = origin.getRawAuthority();
        return (origin.getHost() != null || (authority != null && authority.matches("[\\w.-]+(:\\d{1,5})?")))
                && port(origin, 0) <= 65535
                && origin.getRawQuery() == null
                && origin.getRawFragment() == null;
    }

    static String host(URI origin) {
        return origin.getHost() != null
                ? origin.getHost()
                : origin.getRawAuthority().split(":", -1)[0];
    }

    static int port(URI origin, int usual) {
        int colon = origin.getHost() != null ? -1 : origin.getRawAuthority().indexOf(':');
        int port = colon < 0
                ? origin.getPort()
                : Integer.parseInt(origin.getRawAuthority().substring(colon + 1));
        return port < 0 ? usual : port;
    }

    /** The login that is written into the start of a URL. */
    static @Nullable Credential login(String origin) {
        int at = origin.lastIndexOf('@');
        if (at < 0) {
            return null;
        }
        String login = origin.substring(origin.indexOf("://") + 3, at);
        int colon = login.indexOf(':');
        return colon < 0
                ? new Credential(Urls.decode(login), "")
                : new Credential(Urls.decode(login.substring(0, colon)), Urls.decode(login.substring(colon + 1)));
    }
}
