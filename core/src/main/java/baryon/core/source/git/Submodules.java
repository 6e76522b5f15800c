package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Segments;
import baryon.core.files.Text;
import baryon.core.manifest.ManifestFile;
import baryon.core.settings.Access;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;

/**
 * The submodules of one commit. Repositories may contain each other, but a commit can pin only commits older than
 * itself, so following them always ends.
 */
final class Submodules {
    private final GitSource source;
    private final GitCommit parent;
    private @Nullable Map<String, String> urls;

    Submodules(GitSource source, GitCommit parent) {
        this.source = source;
        this.parent = parent;
    }

    /** The commit pinned at a path; null, with a warning, when it has no repository. */
    @Nullable
    GitCommit at(String path, String id) throws IOException {
        urls = urls != null ? urls : declared();
        String written = urls.get(path);
        if (written == null) {
            source.reporter()
                    .warn(parent.shown() + " has a submodule at " + path
                            + " that its .gitmodules gives no address for; it is left out");
            return null;
        }
        String url = address(written, path);
        try {
            return source.commit(url, id);
        } catch (BaryonException e) {
            // Quarks fetches no submodule, so a quark outlives one that has gone.
            if (e instanceof RepositoryNotFound && ManifestFile.among(parent.rootFiles()) == null) {
                source.reporter()
                        .warn("left out the submodule " + path + " of " + parent.shown() + ": " + e.getMessage());
                return null;
            }
            throw new BaryonException(
                            ExitCode.UNREACHABLE, "cannot fetch the submodule " + path + " of " + parent.shown(), e)
                    .because(e.getMessage() + ".")
                    .because(e.reasons())
                    .hint("if it has moved, give its new address in `mirrors`");
        }
    }

    private Map<String, String> declared() throws IOException {
        Map<String, String> found = new HashMap<>();
        byte[] file = parent.read(".gitmodules");
        Config config = new Config();
        try {
            config.fromText(file == null ? "" : Text.decode(file).content().replace("\r\n", "\n"));
        } catch (ConfigInvalidException e) {
            source.reporter().warn("cannot read .gitmodules in " + parent.shown() + ": " + e.getMessage());
        }
        for (String name : config.getSubsections("submodule")) {
            String path = config.getString("submodule", name, "path");
            String url = config.getString("submodule", name, "url");
            if (path != null && url != null && !url.isBlank()) {
                found.put(GitUrl.withoutSlashes(path.startsWith("./") ? path.substring(2) : path), url.strip());
            }
        }
        return found;
    }

    private String address(String written, String path) {
        String base = parent.url().strip();
        boolean relative = written.startsWith("./") || written.startsWith("../");
        String url = relative ? resolve(base, written) : written;
        // A ".." that is left in would climb out of a folder that mirrors the host.
        if (url == null || (GitUrl.localPath(base) == null && (GitUrl.localPath(url) != null || climbs(url)))) {
            throw new BaryonException(
                            ExitCode.INTEGRITY,
                            "the submodule " + path + " of " + parent.shown() + " points at "
                                    + Access.redacted(written))
                    .because("A repository from the network may not read from this machine's disk.");
        }
        return url;
    }

    private static boolean climbs(String url) {
        return (GitUrl.decoded(url).replace('\\', '/').replace(':', '/') + "/").contains("/../");
    }

    /** Git takes the repository's own address for a folder. Null when the path climbs above the host. */
    static @Nullable String resolve(String base, String relative) {
        boolean plainPath = base.equals(GitUrl.localPath(base));
        int start = plainPath ? 0 : Math.min(base.length(), GitUrl.authorityEnd(base) + 1);
        String path = GitUrl.withoutSlashes(base.substring(start).replace('\\', '/'));
        String reached = Segments.follow(List.of(path.split("/", -1)), relative);
        return reached == null ? null : base.substring(0, start) + reached;
    }
}
