package baryon.core.manifest;

import baryon.core.failure.Location;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.settings.Access;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code dependencies} or {@code overrides}, wherever it was written. It has a name, a git URL, a path
 * or a download; the last three may come with a name as well.
 *
 * @param registry the only registry that is asked for it (the key {@code repo})
 * @param ref goes with a git URL or a legacy name, and instead of a range
 * @param exclude files or folders inside the package, with forward slashes
 * @param download the key {@code archive} or {@code release}
 * @param everywhere in the global project: every other project gets it too, outside its lock
 * @param omit in an override: the package is not installed, whatever asks for it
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
        @Nullable Location location,
        @Nullable Download download,
        boolean everywhere,
        boolean omit) {
    public Dependency(
            @Nullable PackageName name,
            @Nullable Range range,
            boolean legacy,
            @Nullable String registry,
            @Nullable String git,
            @Nullable GitRef ref,
            @Nullable String path,
            List<String> exclude,
            @Nullable Location location) {
        this(name, range, legacy, registry, git, ref, path, exclude, location, null, false, false);
    }

    public static Dependency of(Download download) {
        return new Dependency(null, null, false, null, null, null, null, List.of(), null, download, false, false);
    }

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
        return new Dependency(
                other, range, legacy, registry, git, ref, path, exclude, location, download, everywhere, omit);
    }

    public Dependency withRange(@Nullable Range other) {
        return new Dependency(
                name, other, legacy, registry, git, ref, path, exclude, location, download, everywhere, omit);
    }

    public Dependency withLegacy(boolean other) {
        return new Dependency(
                name, range, other, registry, git, ref, path, exclude, location, download, everywhere, omit);
    }

    public Dependency withRegistry(@Nullable String other) {
        return new Dependency(
                name, range, legacy, other, git, ref, path, exclude, location, download, everywhere, omit);
    }

    public Dependency withRef(@Nullable GitRef other) {
        return new Dependency(
                name, range, legacy, registry, git, other, path, exclude, location, download, everywhere, omit);
    }

    public Dependency withExclude(List<String> other) {
        return new Dependency(
                name, range, legacy, registry, git, ref, path, other, location, download, everywhere, omit);
    }

    public Dependency withLocation(@Nullable Location other) {
        return new Dependency(
                name, range, legacy, registry, git, ref, path, exclude, other, download, everywhere, omit);
    }

    public Dependency withDownload(@Nullable Download other) {
        return new Dependency(
                name, range, legacy, registry, git, ref, path, exclude, location, other, everywhere, omit);
    }

    public Dependency withEverywhere(boolean other) {
        return new Dependency(name, range, legacy, registry, git, ref, path, exclude, location, download, other, omit);
    }

    public Dependency withOmit(boolean other) {
        return new Dependency(
                name, range, legacy, registry, git, ref, path, exclude, location, download, everywhere, other);
    }

    /** The same with each of its URLs and paths changed. */
    public Dependency relocated(UnaryOperator<String> change) {
        Download moved = download;
        if (download instanceof Download.Archives archives) {
            Map<String, String> byPlatform = new TreeMap<>(archives.byPlatform());
            byPlatform.replaceAll((platform, written) -> change.apply(written));
            moved = new Download.Archives(byPlatform);
        }
        return new Dependency(
                name,
                range,
                legacy,
                registry == null ? null : change.apply(registry),
                git == null ? null : change.apply(git),
                ref,
                path == null ? null : change.apply(path),
                exclude,
                location,
                moved,
                everywhere,
                omit);
    }

    /** The URLs and folders that it is fetched from. */
    public List<String> locations() {
        List<String> locations = new ArrayList<>();
        if (download instanceof Download.Archives archives) {
            locations.addAll(archives.byPlatform().values());
        } else if (download instanceof Download.ReleasePage page) {
            locations.add(page.url());
        } else if (git != null || registry != null) {
            locations.add(git != null ? git : registry);
        }
        return locations;
    }

    /** Whether it says where the package comes from, instead of leaving that to the registries and the directory. */
    public boolean hasSource() {
        return registry != null || git != null || path != null || download != null;
    }

    /** Whether it asks for a version or a source. An override that does not only excludes files. */
    public boolean selects() {
        return range != null || legacy || ref != null || hasSource();
    }

    /** The keys of a manifest entry, in their usual order and without logins. Values are text, true, or a list or map of text. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (name != null) {
            fields.put("name", name.toString());
        }
        if (git != null) {
            GitFolder folder = GitFolder.of(git);
            fields.put("git", Access.redacted(folder.repository()));
            if (!folder.isWhole()) {
                fields.put("subdir", folder.subdir());
            }
        }
        if (path != null) {
            fields.put("path", path);
        }
        if (download != null) {
            fields.put(download.key(), download.value());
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
        if (everywhere) {
            fields.put("everywhere", true);
        }
        if (omit) {
            fields.put("omit", true);
        }
        return fields;
    }

    /** What it asks of the package, such as {@code ^1.2} or {@code tag 3.0}; empty when any version will do. */
    public String constraint() {
        String version = range != null ? range.toString() : ref != null ? "at " + ref : "";
        String source = source();
        return source == null ? version : (version + " from " + source).strip();
    }

    /** The name, or else the URL or path that stands for it. */
    public String label() {
        return name != null ? name.toString() : String.valueOf(source());
    }

    private @Nullable String source() {
        return git != null ? Access.redacted(git) : download != null ? download.label() : path;
    }
}
