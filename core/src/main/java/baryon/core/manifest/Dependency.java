package baryon.core.manifest;

import baryon.core.failure.Location;
import baryon.core.settings.Access;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code dependencies} or {@code overrides}, wherever it was written. It has a name, a git URL or a path;
 * the last two may come with a name as well.
 *
 * @param registry the only registry that is asked for it (the key {@code repo})
 * @param ref goes with a git URL or a legacy name, and instead of a range
 * @param exclude files or folders inside the package, with forward slashes
 */
public record Dependency(
        @Nullable PackageName name,
        @Nullable Range range,
        boolean legacy,
        @Nullable String registry,
        @Nullable String git,
        @Nullable GitRef ref,
        @Nullable String path,
        List<String> exclude,
        @Nullable Location location) {

    public static Dependency named(PackageName name) {
        return new Dependency(name, null, false, null, null, null, null, List.of(), null);
    }

    public static Dependency ofGit(String url) {
        return new Dependency(null, null, false, null, url, null, null, List.of(), null);
    }

    public static Dependency ofPath(String path) {
        return new Dependency(null, null, false, null, null, null, path, List.of(), null);
    }

    public Dependency withName(@Nullable PackageName other) {
        return new Dependency(other, range, legacy, registry, git, ref, path, exclude, location);
    }

    public Dependency withRange(@Nullable Range other) {
        return new Dependency(name, other, legacy, registry, git, ref, path, exclude, location);
    }

    public Dependency withLegacy(boolean other) {
        return new Dependency(name, range, other, registry, git, ref, path, exclude, location);
    }

    public Dependency withRegistry(@Nullable String other) {
        return new Dependency(name, range, legacy, other, git, ref, path, exclude, location);
    }

    public Dependency withRef(@Nullable GitRef other) {
        return new Dependency(name, range, legacy, registry, git, other, path, exclude, location);
    }

    public Dependency withExclude(List<String> other) {
        return new Dependency(name, range, legacy, registry, git, ref, path, other, location);
    }

    public Dependency withLocation(@Nullable Location other) {
        return new Dependency(name, range, legacy, registry, git, ref, path, exclude, other);
    }

    /** Whether it asks for a version or a source. An override that does not only excludes files. */
    public boolean selects() {
        return range != null || legacy || registry != null || git != null || ref != null || path != null;
    }

    /** The keys of a manifest entry, in their usual order and without logins. Values are text, true or a list of text. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (name != null) {
            fields.put("name", name.toString());
        }
        if (git != null) {
            fields.put("git", Access.redacted(git));
        }
        if (path != null) {
            fields.put("path", path);
        }
        if (range != null) {
            fields.put("version", range.toString());
        }
        if (ref != null) {
            fields.put(ref.kind().key(), ref.name());
        }
        if (legacy) {
            fields.put("legacy", true);
        }
        if (registry != null) {
            fields.put("repo", Access.redacted(registry));
        }
        if (!exclude.isEmpty()) {
            fields.put("exclude", exclude);
        }
        return fields;
    }

    /** What it asks of the package, such as {@code ^1.2} or {@code tag 3.0}; empty when any version will do. */
    public String constraint() {
        String version = range != null ? range.toString() : ref != null ? "at " + ref : "";
        String source = git != null ? Access.redacted(git) : path;
        return source == null ? version : (version + " from " + source).strip();
    }

    /** The name, or else the URL or path that stands for it. */
    public String label() {
        return name != null ? name.toString() : git != null ? Access.redacted(git) : String.valueOf(path);
    }
}
