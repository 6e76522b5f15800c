package baryon.core.publish.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.settings.Access;
import baryon.core.source.git.GitUrl;
import baryon.core.transfer.Urls;

/** Where an author asks to have a registry written. */
public final class RegistryAddress {
    private RegistryAddress() {}

    /** The same location, unless it is a git repository's, which would otherwise be taken for a folder's name. */
    public static String checked(String location) {
        boolean isGit = Urls.isHttp(location)
                ? location.matches("(?i).*\\.git/*|https?://(www\\.)?(github\\.com|codeberg\\.org)/[^/]+/[^/]+/*")
                : GitUrl.looksLikeUrl(location)
                        && (!location.matches("(?i)file:.*|[a-z+]+://.*")
                                || location.matches("(?i)(git|ssh|git\\+ssh)://.*"));
        if (isGit) {
            String page = AuthorRepository.forStrangers(location).replaceFirst("(\\.git)?/*$", "") + "/releases";
            throw new BaryonException(
                            ExitCode.USAGE, Access.redacted(location) + " is a git repository, and not a registry")
                    .because("A registry is a folder, an http or https URL, or a Maven repository.")
                    .hint("to release by git, run `baryon release --push`; for a release page, `baryon publish "
                            + Shell.quote(page) + "`");
        }
        return location;
    }
}
