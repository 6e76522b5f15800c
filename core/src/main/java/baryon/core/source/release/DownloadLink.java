package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.manifest.Download;
import baryon.core.settings.Access;
import baryon.core.source.release.internal.ForgeAddress;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An archive or a release page, as a user types it to {@code add}.
 *
 * @param name the one that the package gets unless the user gives another
 * @param tag of the one release that the link is to
 */
public record DownloadLink(
        PackageName name, Download download, @Nullable String tag) {
    private static final Pattern PAGE = Pattern.compile("(.*/([^/]+))/releases(?:/latest|/tag/(.+?))?/*");
    /** What a forge's "Download ZIP" leads to, which is named after a branch or a tag. */
    private static final Pattern SNAPSHOT = Pattern.compile(".*://.+/.+/([^/]+)/archive/(?:refs/.+/)?[^/]+");

    private static final Pattern ASSET = Pattern.compile(".*/([^/]+)/releases/(?:download/(.+)|latest/download)/[^/]+");

    /** Null for a word that is neither. Throws for a download that Baryon cannot open. */
    public static @Nullable DownloadLink parse(String word) {
        if (word.indexOf('.') < 0 && !Urls.isHttp(word)) {
            return null;
        }
        String path = pathOf(word);
        Matcher page = PAGE.matcher(path);
        if (Urls.isHttp(word) && page.matches() && ForgeAddress.of(page.group(1)) != null) {
            String tag = page.group(3) == null ? null : Urls.decode(page.group(3));
            return new DownloadLink(
                    pageName(page.group(1), page.group(2)), new Download.ReleasePage(page.group(1)), tag);
        }
        AssetName file = new AssetName(fileName(word), "");
        return switch (file.kind()) {
            case ARCHIVE, DISK_IMAGE -> new DownloadLink(archiveName(word, file), Download.Archives.of(word), null);
            case OTHER_PACKAGE -> throw ArchiveFormat.unsupported(fileName(word));
            case OTHER -> null;
        };
    }

    /** The release page that a well-known name stands for; null for any other name. */
    public static @Nullable DownloadLink wellKnown(PackageName name) {
        return WellKnownPages.named(name);
    }

    /** The version in the archives' file names or in the tag of their URLs, else 0.0.0. */
    public static Version versionOf(Download.Archives archives) {
        for (String location : archives.byPlatform().values()) {
            Version version = new AssetName(fileName(location), "").version();
            Matcher asset = ASSET.matcher(pathOf(location));
            if (version == null && asset.matches() && asset.group(2) != null) {
                version = Version.lenient(Urls.decode(asset.group(2)));
            }
            if (version != null) {
                return version;
            }
        }
        return AssetName.orZero(null);
    }

    private static PackageName pageName(String page, String repository) {
        if (repository.equals("-")) {
            throw new BaryonException(ExitCode.USAGE, "cannot read the releases at " + Access.redacted(page))
                    .because("That is GitLab, and Baryon reads the release pages of GitHub and Forgejo.")
                    .hint("copy the link to the release's zip file, and add that");
        }
        PackageName known = WellKnownPages.nameOf(page);
        return known != null
                ? known
                : firstValid(List.of(Urls.decode(repository).replaceFirst("(?i)\\.quark$", "")), page);
    }

    private static PackageName archiveName(String location, AssetName file) {
        Matcher snapshot = SNAPSHOT.matcher(pathOf(location));
        Matcher asset = ASSET.matcher(pathOf(location));
        String repository = asset.matches() ? Urls.decode(asset.group(1)) : "";
        String own = file.packageName().replaceFirst("-(?:main|master)$", "");
        boolean onlyPlatform = !new AssetName(own, "").platforms().isEmpty() && !repository.isEmpty();
        return firstValid(
                List.of(snapshot.matches() ? Urls.decode(snapshot.group(1)) : "", onlyPlatform ? "" : own, repository),
                location);
    }

    private static PackageName firstValid(List<String> names, String location) {
        return names.stream()
                .filter(PackageName::isValid)
                .findFirst()
                .map(PackageName::of)
                .orElseThrow(() -> new BaryonException(
                                ExitCode.USAGE, "cannot tell a package's name from " + Access.redacted(location))
                        .hint("write it in baryon.yaml, with a `name:` and an `archive:` or `release:`"));
    }

    /** The last part of a URL or a path. */
    static String fileName(String location) {
        String path = Urls.hasScheme(location) ? Urls.decode(pathOf(location)) : location;
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static String pathOf(String location) {
        return Urls.isHttp(location) ? location.replaceFirst("[?#].*", "") : location;
    }
}
