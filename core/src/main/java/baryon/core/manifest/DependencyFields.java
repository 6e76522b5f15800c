package baryon.core.manifest;

import baryon.core.failure.BaryonException;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.plugin.PlatformChoice;
import baryon.core.settings.Access;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for the keys of one dependency, whether a manifest or a registry gave them. */
final class DependencyFields {
    static final List<String> KEYS = List.of(
            "name",
            "git",
            "subdir",
            "path",
            "version",
            "tag",
            "branch",
            "commit",
            "ref",
            "legacy",
            "repo",
            "exclude",
            "archive",
            "release",
            "everywhere",
            "omit");
    static final List<String> FLAGS = List.of("legacy", "everywhere", "omit");
    private static final List<String> SOURCES = List.of("git", "path", "repo", "archive", "release");

    /** What is wrong, and at which key. */
    static final class Fault extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        final String key;
        final @Nullable String hint;

        Fault(String key, @Nullable String message, @Nullable String hint) {
            super(message);
            this.key = key;
            this.hint = hint;
        }
    }

    private final Map<String, ?> fields;

    DependencyFields(Map<String, ?> fields) {
        this.fields = fields;
    }

    Dependency dependency() {
        Dependency dependency = new Dependency(
                name(),
                range(),
                flag("legacy"),
                text("repo"),
                git(),
                ref(),
                text("path"),
                exclude(),
                null,
                download(),
                flag("everywhere"),
                flag("omit"));
        if (dependency.name() == null
                && dependency.git() == null
                && dependency.path() == null
                && dependency.download() == null) {
            throw new Fault("", "a dependency needs a 'name', a 'git' URL or a 'path'", "write it as in: - name: Leaf");
        }
        for (int i = 0; i < SOURCES.size(); i++) {
            for (String other : SOURCES.subList(i + 1, SOURCES.size())) {
                refuse(SOURCES.get(i), other, "keep the one that says where the package comes from");
            }
        }
        refuse(
                "archive",
                "version",
                "an archive is one version: remove 'version', or use 'release' in place of 'archive'");
        Download download = dependency.download();
        if (download != null && dependency.legacy()) {
            refuse(download.key(), "legacy", "remove 'legacy', which is for quarks in git");
        }
        if (dependency.omit() && (dependency.selects() || dependency.name() == null)) {
            throw new Fault("omit", "a package that is omitted has a name, and no version or source", null);
        }
        GitRef ref = dependency.ref();
        if (ref != null) {
            String key = ref.kind().key();
            refuse("path", key, "a folder is used as it is: remove '" + key + "', or use 'git' in place of 'path'");
            refuse("repo", key, "a registry has releases only: use 'version'");
            refuse("archive", key, "an archive is one version: remove '" + key + "'");
            if (ref.kind() != GitRef.Kind.TAG) {
                refuse("release", key, "a release is chosen by its 'version' or its 'tag'");
            }
            refuse("version", key, "keep '" + key + "' for one commit, or 'version' to choose among releases");
            if (dependency.git() == null && !dependency.legacy() && download == null) {
                throw new Fault(
                        key,
                        "'" + key + "' needs a repository to look in",
                        "add its 'git' URL, or 'legacy: true' for a quark in the directory");
            }
        }
        return dependency;
    }

    private void refuse(String one, String other, String hint) {
        if (fields.get(one) != null && fields.get(other) != null) {
            throw new Fault(other, "a dependency cannot have both '" + one + "' and '" + other + "'", hint);
        }
    }

    private @Nullable PackageName name() {
        String name = text("name");
        try {
            return name == null ? null : PackageName.of(Access.redacted(name));
        } catch (IllegalArgumentException e) {
            throw new Fault(
                    "name",
                    e.getMessage(),
                    "a URL goes under 'git', a folder under 'path' and a range under 'version'");
        }
    }

    private @Nullable String git() {
        String url = text("git");
        String written = text("subdir");
        if (url == null && written != null) {
            throw new Fault(
                    "subdir", "'subdir' needs a repository to look in", "add its 'git' URL, or remove 'subdir'");
        }
        if (url == null) {
            return null;
        }
        GitFolder folder = GitFolder.of(url);
        try {
            return written == null && folder.isWhole()
                    ? url
                    : new GitFolder(
                                    folder.repository(),
                                    InnerPath.of(written != null ? written : folder.subdir(), "repository"))
                            .toString();
        } catch (IllegalArgumentException e) {
            throw new Fault("subdir", e.getMessage(), null);
        }
    }

    private @Nullable Range range() {
        String range = text("version");
        try {
            return range == null ? null : Range.parse(range);
        } catch (IllegalArgumentException e) {
            throw new Fault("version", e.getMessage(), null);
        }
    }

    private boolean flag(String key) {
        Object value = fields.get(key);
        if (value != null && !(value instanceof Boolean)) {
            throw new Fault(key, "'" + key + "' must be true or false", null);
        }
        return value instanceof Boolean flag && flag;
    }

    private @Nullable Download download() {
        if (fields.get("archive") instanceof Map<?, ?> written) {
            return archives(written);
        }
        String archive = text("archive");
        String page = text("release");
        if (page != null
                && !page.regionMatches(true, 0, "https://", 0, 8)
                && !page.regionMatches(true, 0, "http://", 0, 7)) {
            throw new Fault("release", "'release' must be the web address of a project", "a file goes under 'archive'");
        }
        return archive != null ? Download.Archives.of(archive) : page != null ? new Download.ReleasePage(page) : null;
    }

    private static Download archives(Map<?, ?> written) {
        String example = "write it as in: archive: {linux-x86_64: URL, osx-universal: URL, windows-x86_64: URL}";
        Map<String, String> byPlatform = new HashMap<>();
        for (Map.Entry<?, ?> entry : written.entrySet()) {
            String platform = platform(entry.getKey().toString(), example);
            if (!(entry.getValue() instanceof String location) || location.isBlank()) {
                throw new Fault("archive", "the archive for " + platform + " needs a URL or a path", example);
            }
            if (byPlatform.put(platform, location) != null) {
                throw new Fault("archive", "'archive' names " + platform + " twice", null);
            }
        }
        if (byPlatform.isEmpty()) {
            throw new Fault("archive", "'archive' names no file", example);
        }
        return new Download.Archives(byPlatform);
    }

    private static String platform(String key, String example) {
        try {
            boolean any = key.equalsIgnoreCase(Download.Archives.ANY) || key.equalsIgnoreCase("all");
            return any ? Download.Archives.ANY : PlatformChoice.parse(key).toString();
        } catch (BaryonException e) {
            throw new Fault("archive", e.getMessage(), example);
        }
    }

    private @Nullable GitRef ref() {
        GitRef ref = null;
        for (GitRef.Kind kind : GitRef.Kind.values()) {
            String name = text(kind.key());
            if (name != null && ref != null) {
                refuse(ref.kind().key(), kind.key(), "keep one of them");
            }
            if (name != null) {
                ref = new GitRef(kind, kind == GitRef.Kind.COMMIT ? commit(name) : name);
            }
        }
        return ref;
    }

    private static String commit(String id) {
        boolean valid = id.length() >= 4 && id.length() <= 64;
        for (int i = 0; valid && i < id.length(); i++) {
            valid = HexFormat.isHexDigit(id.charAt(i));
        }
        if (!valid) {
            throw new Fault(
                    "commit",
                    "'" + id + "' is not a commit id of hexadecimal digits",
                    "a name goes under 'tag' or 'branch'");
        }
        return id.toLowerCase(Locale.ROOT);
    }

    private List<String> exclude() {
        Object given = fields.get("exclude");
        if (given == null) {
            return List.of();
        }
        List<String> paths = new ArrayList<>();
        for (Object path : given instanceof List<?> list ? list : List.of(given)) {
            if (!(path instanceof String text)) {
                throw new Fault("exclude", "'exclude' must be a list of paths", null);
            }
            try {
                paths.add(InnerPath.of(text));
            } catch (IllegalArgumentException e) {
                throw new Fault("exclude", e.getMessage(), null);
            }
        }
        return List.copyOf(paths);
    }

    private @Nullable String text(String key) {
        Object value = fields.get(key);
        if (value == null) {
            return null;
        }
        if (value instanceof String text && !text.isBlank()) {
            return text;
        }
        throw new Fault(key, "'" + key + "' must be text that is not empty", null);
    }
}
