package baryon.core.source.release.internal;

import baryon.core.settings.Access;
import baryon.core.transfer.Urls;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a forge's API lists a project's releases. Any host but GitHub is taken for a Forgejo, or the Gitea it grew from.
 *
 * @param listing the URL of the list's first part, with as many releases in it as the forge allows
 */
public record ForgeAddress(String repository, String listing) {
    private static final Pattern PROJECT = Pattern.compile(
            "(?i)(https?://[^/?#]+(?:/[^?#]*?)??)/([^/?#]+)/([^/?#]+?)(?:\\.git)?(?:/releases(?:/latest)?)?/*");

    /** Null for a URL that names no owner and repository. */
    public static @Nullable ForgeAddress of(String page) {
        Matcher project = PROJECT.matcher(page);
        if (!project.matches()) {
            return null;
        }
        String forge = project.group(1);
        String path = "/repos/" + project.group(2) + "/" + project.group(3) + "/releases";
        String login = forge.substring(
                forge.indexOf("://") + 3, Math.max(forge.indexOf("://") + 2, forge.lastIndexOf('@')) + 1);
        return new ForgeAddress(
                Urls.decode(project.group(3)),
                Access.redacted(forge).matches("(?i)https?://(www\\.)?github\\.com")
                        ? "https://" + login + "api.github.com" + path + "?per_page=100"
                        : forge + "/api/v1" + path + "?limit=50");
    }
}
