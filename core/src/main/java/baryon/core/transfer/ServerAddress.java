package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.net.URI;
import java.net.URISyntaxException;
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
     */
    record Remote(URI origin, String path, @Nullable Credential login) implements ServerAddress {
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
                return remote(url, access);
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

    private static Remote remote(String url, Access access) throws URISyntaxException {
        String start = Urls.origin(url);
        URI origin = new URI(Access.redacted(start).toLowerCase(Locale.ROOT));
        String authority = origin.getRawAuthority();
        // Java reads no host from a name with an underscore, which containers often have.
        boolean named = origin.getHost() != null || (authority != null && authority.matches("[\\w.-]+(:\\d{1,5})?"));
        if (!named || origin.getPort() > 65535 || origin.getRawQuery() != null || origin.getRawFragment() != null) {
            throw new URISyntaxException("", "no host");
        }
        int fragment = url.indexOf('#', start.length());
        String path = url.substring(Math.min(start.length() + 1, url.length()), fragment < 0 ? url.length() : fragment);
        Credential written = login(start);
        return new Remote(origin, Urls.legal(path), written != null ? written : access.credential(origin));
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
