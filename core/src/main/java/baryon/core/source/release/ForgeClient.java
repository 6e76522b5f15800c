package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.source.release.internal.ForgeAddress;
import baryon.core.transfer.Reply;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks a forge for a project's releases, and remembers the answer for when it cannot be asked. */
final class ForgeClient {
    private static final int LARGEST_ANSWER = 32 << 20;
    private static final int MOST_PARTS = 20;
    private static final Map<String, String> HEADERS =
            Map.of("Accept", "application/vnd.github+json, application/json", "X-GitHub-Api-Version", "2022-11-28");
    private static final Pattern NEXT = Pattern.compile("<([^>]*)>[^,<]*;\\s*rel=\"?next\\b");

    private final Transfer transfer;
    private final Access access;
    private final ReleaseCache cache;
    private final Reporter reporter;

    ForgeClient(Transfer transfer, Access access, ReleaseCache cache, Reporter reporter) {
        this.transfer = transfer;
        this.access = access;
        this.cache = cache;
        this.reporter = reporter;
    }

    List<PageRelease> releases(String page) throws IOException {
        String shown = Access.redacted(page);
        ForgeAddress address = ForgeAddress.of(page);
        if (address == null) {
            throw new BaryonException(ExitCode.USAGE, shown + " is not a project on GitHub or Forgejo")
                    .hint("write its address, such as `release: https://codeberg.org/OWNER/PROJECT`");
        }
        List<PageRelease> releases;
        try {
            releases = ReleaseListing.releases(listing(address.listing(), shown), address.repository());
        } catch (BaryonException e) {
            throw e.within("cannot list the releases of " + shown);
        }
        if (releases.isEmpty()) {
            throw new BaryonException(ExitCode.NO_SOLUTION, shown + " has no release with a file to download")
                    .hint("if it is a quark, add its repository: `baryon add " + Shell.quote(shown) + "`");
        }
        return releases;
    }

    private JsonArray listing(String first, String page) throws IOException {
        JsonArray remembered = access.offline() ? remembered(first) : null;
        if (remembered != null) {
            return remembered;
        }
        JsonArray all = new JsonArray();
        String url = first;
        for (int part = 1; url != null && part <= MOST_PARTS; part++) {
            Reply reply = transfer.ask(url, LARGEST_ANSWER, HEADERS);
            if (isRateLimit(reply)) {
                return despiteRateLimit(reply, first, page);
            }
            all.addAll(entries(reply, url));
            url = next(reply, first, part + 1);
        }
        cache.keep(first, all.toString());
        return all;
    }

    private @Nullable JsonArray remembered(String url) throws IOException {
        String json = cache.recall(url);
        return json == null ? null : ReleaseListing.parse(json.getBytes(StandardCharsets.UTF_8));
    }

    private static JsonArray entries(Reply reply, String url) {
        String answered = Access.redacted(url) + " answered " + reply.status();
        if (List.of(401, 403, 404, 410).contains(reply.status())) {
            throw new BaryonException(ExitCode.UNREACHABLE, answered)
                    .because("There is no such project, or it is private, or the host is neither GitHub nor Forgejo.")
                    .hint("check the address; for a private project, " + tokenAdvice(url));
        }
        JsonArray entries = reply.status() == 200 ? ReleaseListing.parse(reply.body()) : null;
        if (entries == null) {
            throw new BaryonException(ExitCode.UNREACHABLE, answered + ", without a list of releases")
                    .hint("try again later, or add the URL of the release's zip file");
        }
        return entries;
    }

    /** A forge behind a proxy may give its links under a name that only it knows. */
    private @Nullable String next(Reply reply, String first, int part) {
        Matcher link = NEXT.matcher(Objects.requireNonNullElse(reply.header("Link"), ""));
        if (!link.find()) {
            return null;
        }
        String origin = Urls.origin(link.group(1));
        boolean sameHost = origin.equals(Urls.origin(first)) || origin.equals(Urls.origin(access.mirrored(first)));
        return sameHost && Urls.isHttp(origin) ? link.group(1) : first + "&page=" + part;
    }

    private static boolean isRateLimit(Reply reply) {
        boolean spent = "0".equals(reply.header("X-RateLimit-Remaining")) || reply.header("Retry-After") != null;
        // GitHub's secondary limit may show only in its message.
        return reply.status() == 429
                || (reply.status() == 403
                        && (spent || new String(reply.body(), StandardCharsets.UTF_8).contains("rate limit")));
    }

    private JsonArray despiteRateLimit(Reply reply, String url, String page) throws IOException {
        String limit = host(url) + " has had too many requests from here (its rate limit), and will answer again "
                + whenLifted(reply);
        JsonArray remembered = remembered(url);
        if (remembered == null) {
            throw new BaryonException(ExitCode.UNREACHABLE, limit).hint("wait, or " + tokenAdvice(url));
        }
        reporter.warn(limit + "; using the releases that " + page + " listed last time");
        return remembered;
    }

    private static String whenLifted(Reply reply) {
        String after = String.valueOf(reply.header("Retry-After"));
        String reset = String.valueOf(reply.header("X-RateLimit-Reset"));
        long seconds = after.matches("\\d{1,9}")
                ? Long.parseLong(after)
                : reset.matches("\\d{1,12}") ? Long.parseLong(reset) - System.currentTimeMillis() / 1000 : -1;
        return seconds < 0 ? "later" : seconds <= 60 ? "in a minute" : "in " + (seconds + 59) / 60 + " minutes";
    }

    private static String tokenAdvice(String url) {
        return "give a token for " + host(url) + " under `credentials` in the global settings";
    }

    private static String host(String url) {
        return Urls.origin(Access.redacted(url)).replaceFirst(".*://", "");
    }
}
