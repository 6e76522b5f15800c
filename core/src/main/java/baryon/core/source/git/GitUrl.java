package baryon.core.source.git;

import baryon.core.manifest.internal.GitFolder;
import baryon.core.transfer.Urls;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The many ways to write the address of one repository. */
public final class GitUrl {
    private static final Set<String> USUAL_PORTS = Set.of("", "22", "80", "443", "9418");

    private GitUrl() {}

    /** Text that is equal for every spelling of one repository. It holds no login. */
    public static String identity(String url) {
        GitFolder folder = GitFolder.of(url);
        return folder.at(ofRepository(folder.repository()));
    }

    private static String ofRepository(String url) {
        String text = url.strip();
        String path = localPath(text);
        if (path != null) {
            return withoutEnding(path.replace('\\', '/').toLowerCase(Locale.ROOT));
        }
        text = text.toLowerCase(Locale.ROOT);
        int start = authorityStart(text);
        int end = authorityEnd(text);
        String host = text.substring(Math.max(start, text.lastIndexOf('@', end - 1) + 1), end);
        int colon = host.lastIndexOf(':');
        if (colon >= 0 && USUAL_PORTS.contains(host.substring(colon + 1))) {
            host = host.substring(0, colon);
        }
        String rest = text.substring(Math.min(end + 1, text.length()));
        return withoutEnding((host.startsWith("www.") ? host.substring(4) : host)
                + (rest.startsWith("/") ? "" : "/")
                + Urls.decode(rest));
    }

    /** The name that Quarks gives the folder of a clone: the last segment, without {@code .git} or {@code .quark}. */
    public static String folderName(String url) {
        GitFolder folder = GitFolder.of(url);
        String path = folder.isWhole() ? localPath(url.strip()) : folder.subdir();
        String text = withoutEnding(path != null ? path.replace('\\', '/') : Urls.decode(url.strip()));
        String name = text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf(':')) + 1);
        return name.length() > ".quark".length() ? withoutSuffix(name, ".quark") : name;
    }

    /** Whether this is a URL or git's {@code user@host:path}, and not a package's name or a path. */
    public static boolean looksLikeUrl(String text) {
        if (!scheme(text).isEmpty() || isFileUrl(text)) {
            return true;
        }
        int colon = text.indexOf(':');
        if (colon < 2 || colon == text.length() - 1) {
            return false;
        }
        String host = text.substring(0, colon);
        for (int i = 0; i < host.length(); i++) {
            if (!Character.isLetterOrDigit(host.charAt(i)) && "@.-_".indexOf(host.charAt(i)) < 0) {
                return false;
            }
        }
        return (host.indexOf('@') > 0 || host.indexOf('.') > 0) && !Character.isWhitespace(text.charAt(colon + 1));
    }

    /** What stands before {@code ://}, in lower case; empty when there is no such thing. */
    static String scheme(String url) {
        int end = url.indexOf("://");
        for (int i = 0; i < end; i++) {
            if (!Character.isLetterOrDigit(url.charAt(i)) && url.charAt(i) != '+' && url.charAt(i) != '-') {
                return "";
            }
        }
        return end < 2 ? "" : url.substring(0, end).toLowerCase(Locale.ROOT);
    }

    /** The folder that a file URL or a plain path names; null for an address on a network. */
    static @Nullable String localPath(String url) {
        if (!isFileUrl(url)) {
            int colon = url.indexOf(':');
            boolean remote = colon > 1 && url.lastIndexOf('/', colon) < 0 && url.lastIndexOf('\\', colon) < 0;
            return remote ? null : url;
        }
        String path = url.substring("file:".length());
        if (path.startsWith("///")) {
            path = path.substring(2);
        } else if (path.startsWith("//localhost/")) {
            path = path.substring("//localhost".length());
        }
        boolean drive = path.length() > 2 && path.charAt(2) == ':';
        return Urls.decode(drive ? path.substring(1) : path);
    }

    static int authorityStart(String url) {
        return scheme(url).isEmpty() ? 0 : url.indexOf("://") + 3;
    }

    /** Where the login, host and port of a remote address end. */
    static int authorityEnd(String url) {
        int start = authorityStart(url);
        int end = url.indexOf(start == 0 ? ':' : '/', start);
        return end < 0 ? url.length() : end;
    }

    static String withoutSlashes(String text) {
        int end = text.length();
        while (end > 1 && text.charAt(end - 1) == '/') {
            end--;
        }
        return text.substring(0, end);
    }

    private static String withoutEnding(String text) {
        return withoutSlashes(withoutSuffix(withoutSlashes(text), ".git"));
    }

    private static String withoutSuffix(String text, String suffix) {
        int start = text.length() - suffix.length();
        return text.regionMatches(true, start, suffix, 0, suffix.length()) ? text.substring(0, start) : text;
    }

    private static boolean isFileUrl(String text) {
        return text.regionMatches(true, 0, "file:/", 0, "file:/".length());
    }
}
