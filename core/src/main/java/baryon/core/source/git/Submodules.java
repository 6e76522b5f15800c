package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Segments;
import baryon.core.settings.Access;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;

/**
 * The submodules of one commit. Repositories may contain each other, but a commit can pin only commits older than
 * itself, so following them always ends.
 */
final class Submodules {
    static final String NO_ADDRESS = ".gitmodules gives no address for it";

    /** An entry of .gitmodules. */
    private record Declared(String url, boolean updated) {}

    private final GitSource source;
    private final GitCommit parent;
    private @Nullable Map<String, Declared> declared;

    Submodules(GitSource source, GitCommit parent) {
        this.source = source;
        this.parent = parent;
    }

    /** The pinned commits by path. */
    Map<String, String> pins() throws IOException {
        Map<String, String> pins = new LinkedHashMap<>();
        try (CommitObjects objects = parent.objects()) {
            objects.select((path, entry) -> entry.isSubmodule())
                    .forEach((path, entry) -> pins.put(path, entry.id().name()));
        }
        return pins;
    }

    /** Fetches the submodules at any depth, and lists those that cannot be had. Paths start with {@code mount}. */
    List<MissingSubmodule> missing(String mount, Predicate<String> excluded, boolean required) throws IOException {
        List<MissingSubmodule> missing = new ArrayList<>();
        for (Map.Entry<String, String> pin : pins().entrySet()) {
            String path = mount + pin.getKey();
            if (excluded.test(path)) {
                continue;
            }
            String unwanted = whyUnwanted(pin.getKey());
            if (unwanted != null) {
                missing.add(new MissingSubmodule(path, unwanted, false));
                continue;
            }
            try {
                GitCommit inner =
                        required ? require(pin.getKey(), pin.getValue(), mount) : fetch(pin.getKey(), pin.getValue());
                missing.addAll(new Submodules(source, inner).missing(path + "/", excluded, required));
            } catch (BaryonException e) {
                if (required || (e.code() == ExitCode.UNREACHABLE && source.isOffline())) {
                    throw e;
                }
                String why = e.reasons().isEmpty() ? "" : " (" + e.reasons().get(0) + ")";
                missing.add(new MissingSubmodule(path, e.getMessage() + why, e instanceof ServerFault));
            }
        }
        return missing;
    }

    boolean isDeclared(String path) throws IOException {
        return declared().containsKey(path);
    }

    /** Why git itself would not fetch a submodule; null when it would. */
    @Nullable
    String whyUnwanted(String path) throws IOException {
        Declared entry = declared().get(path);
        return entry == null ? NO_ADDRESS : entry.updated() ? null : "it is marked `update = none`";
    }

    String warning(MissingSubmodule missing) {
        return "left out the submodule " + missing.path() + " of " + parent.shown() + ": " + missing.reason();
    }

    /** The commit that is pinned at a declared path. */
    GitCommit fetch(String path, String id) throws IOException {
        return source.commit(
                address(Objects.requireNonNull(declared().get(path)).url(), path), id);
    }

    /** The same, with a failure that names the submodule, and that nobody takes for the parent's absence. */
    GitCommit require(String path, String id, String mount) throws IOException {
        try {
            return fetch(path, id);
        } catch (BaryonException e) {
            if (e.code() == ExitCode.INTEGRITY) {
                throw e;
            }
            throw new SubmoduleUnavailable(mount + path, parent.shown(), e)
                    .because(e.getMessage() + ".")
                    .because(e.reasons())
                    .hint("try again later, or if it has moved, give its new address in `mirrors`");
        }
    }

    private Map<String, Declared> declared() throws IOException {
        if (declared != null) {
            return declared;
        }
        Map<String, Declared> found = new HashMap<>();
        Config config = new Config();
        try {
            config = parent.settings(".gitmodules");
        } catch (ConfigInvalidException e) {
            source.reporter().warn("cannot read .gitmodules in " + parent.shown() + ": " + e.getMessage());
        }
        String prefix = parent.subdir().isEmpty() ? "" : parent.subdir() + "/";
        for (String name : config.getSubsections("submodule")) {
            String path = config.getString("submodule", name, "path");
            String url = config.getString("submodule", name, "url");
            path = path != null && path.startsWith("./") ? path.substring(2) : path;
            if (path != null && path.startsWith(prefix) && url != null && !url.isBlank()) {
                found.put(
                        GitUrl.withoutSlashes(path.substring(prefix.length())),
                        new Declared(url.strip(), !"none".equals(config.getString("submodule", name, "update"))));
            }
        }
        declared = found;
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
        return (Urls.decode(url).replace('\\', '/').replace(':', '/') + "/").contains("/../");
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
