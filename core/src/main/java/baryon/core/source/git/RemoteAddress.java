package baryon.core.source.git;

import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a repository is really fetched from.
 *
 * @param shown the URL that was asked for, fit for a message
 * @param target the URL or folder after mirrors, without a password
 * @param login what the target URL itself held
 */
record RemoteAddress(String shown, String target, @Nullable Credential login) {
    /** GitHub serves only the first, and old quarks name the others. */
    private static final List<String> GITHUB = List.of(
            "https://github.com/",
            "git://github.com/",
            "http://github.com/",
            "https://www.github.com/",
            "http://www.github.com/");

    static RemoteAddress of(String url, Access access) {
        String target = GitUrl.withoutSlashes(target(url.strip(), access));
        return new RemoteAddress(Access.redacted(url), Access.redacted(target), login(target));
    }

    private static String target(String url, Access access) {
        String mirrored = access.mirrored(url);
        if (!mirrored.equals(url)) {
            return mirrored;
        }
        for (String prefix : GITHUB) {
            if (url.regionMatches(true, 0, prefix, 0, prefix.length())) {
                return onGitHub(url.substring(prefix.length()), access);
            }
        }
        String bare = Access.redacted(url);
        return access.mirrored(bare).equals(bare) ? url : access.mirrored(bare);
    }

    private static String onGitHub(String path, Access access) {
        for (String prefix : GITHUB) {
            String mirrored = access.mirrored(prefix + path);
            if (!mirrored.equals(prefix + path)) {
                return mirrored;
            }
        }
        return GITHUB.get(0) + path;
    }

    /** The user and password in a URL. A user alone is how hosts take a token. */
    static @Nullable Credential login(String url) {
        int start = GitUrl.authorityStart(url);
        int at = url.lastIndexOf('@', GitUrl.authorityEnd(url));
        if (start == 0 || at < start) {
            return null;
        }
        String login = url.substring(start, at);
        int colon = login.indexOf(':');
        return colon < 0
                ? new Credential(GitUrl.decoded(login), "")
                : new Credential(GitUrl.decoded(login.substring(0, colon)), GitUrl.decoded(login.substring(colon + 1)));
    }

    /** The repository in a message, with the mirror that stands in for it. */
    String described() {
        return GitUrl.identity(shown).equals(GitUrl.identity(target)) ? shown : shown + " (mirrored at " + target + ")";
    }
}
