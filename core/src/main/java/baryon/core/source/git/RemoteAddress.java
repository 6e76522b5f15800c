package baryon.core.source.git;

import baryon.core.settings.Access;
import baryon.core.transfer.GitSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a repository is really fetched from.
 *
 * @param shown the URL that was asked for, fit for a message
 * @param withLogin the URL or folder after mirrors and git's {@code insteadOf}
 */
record RemoteAddress(String shown, String withLogin) {
    /** GitHub serves only the first, and old quarks name the others. */
    private static final List<String> GITHUB = List.of(
            "https://github.com/",
            "git://github.com/",
            "http://github.com/",
            "https://www.github.com/",
            "http://www.github.com/");

    static RemoteAddress of(String url, Access access, GitSettings git) {
        return new RemoteAddress(Access.redacted(url), GitUrl.withoutSlashes(target(url.strip(), access, git)));
    }

    private static String target(String url, Access access, GitSettings git) {
        List<String> spellings = new ArrayList<>(List.of(url, Access.redacted(url)));
        String usual = url;
        for (String prefix : GITHUB) {
            if (url.regionMatches(true, 0, prefix, 0, prefix.length())) {
                usual = GITHUB.get(0) + url.substring(prefix.length());
                for (String other : GITHUB) {
                    spellings.add(other + url.substring(prefix.length()));
                }
            }
        }
        for (String spelling : spellings) {
            if (!access.mirrored(spelling).equals(spelling)) {
                return git.rewritten(access.mirrored(spelling));
            }
        }
        return git.rewritten(git.rewritten(url).equals(url) ? usual : url);
    }

    /** Without a password. */
    String target() {
        return Access.redacted(withLogin);
    }

    /** What the URL that was asked for becomes when its target has moved; null when it stays the same repository. */
    @Nullable
    String renamed(String newTarget) {
        String url = newTarget;
        if (isMirrored()) {
            String asked = GitUrl.withoutSlashes(shown.strip());
            String target = target();
            int shared = 0;
            while (shared < Math.min(asked.length(), target.length())
                    && asked.charAt(asked.length() - 1 - shared) == target.charAt(target.length() - 1 - shared)) {
                shared++;
            }
            String mirror = target.substring(0, target.length() - shared);
            // A mirror that has itself moved says nothing of the repository.
            if (!newTarget.startsWith(mirror)) {
                return null;
            }
            url = asked.substring(0, asked.length() - shared) + newTarget.substring(mirror.length());
        }
        return GitUrl.identity(url).equals(GitUrl.identity(shown)) ? null : url;
    }

    private boolean isMirrored() {
        return !GitUrl.identity(shown).equals(GitUrl.identity(target()));
    }

    /** The repository in a message, with the mirror that stands in for it. */
    String described() {
        return isMirrored() ? shown + " (mirrored at " + target() + ")" : shown;
    }

    @Override
    public String toString() {
        return described();
    }
}
