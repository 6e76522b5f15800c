package baryon.core.source.registry;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.DependencyReader;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads a registry's JSON files. Releases repeat each other's names and ranges, so an instance parses each once. */
public final class RegistryFormat {
    public static final int VERSION = 1;
    public static final String INDEX = "index.json";
    public static final long MAX_BYTES = 64 << 20;

    private final Map<String, PackageName> names = new ConcurrentHashMap<>();
    private final Map<String, Range> ranges = new ConcurrentHashMap<>();
    private final Map<String, Version> versions = new ConcurrentHashMap<>();

    /** Where a package's file is, as a URL relative to the registry. */
    public static String path(PackageName name) {
        return "packages/" + Urls.encode(name.key()) + ".json";
    }

    public RegistryPackage readPackage(PackageName wanted, byte[] bytes, String label) {
        JsonFile file = new JsonFile(bytes, label);
        try {
            Map<String, @Nullable Object> fields = new HashMap<>();
            List<Release> releases = null;
            file.in.beginObject();
            while (file.in.hasNext()) {
                String key = file.in.nextName();
                if (key.equals("releases")) {
                    releases = releases(file);
                } else {
                    fields.put(key, file.value());
                }
            }
            file.end();
            PackageName name = PackageName.of(JsonFile.required(fields.get("name"), "name"));
            if (!name.equals(wanted)) {
                throw new IllegalArgumentException("the package is called " + name + " and not " + wanted);
            }
            if (releases == null) {
                throw new IllegalArgumentException("'releases' is missing");
            }
            return new RegistryPackage(
                    name,
                    JsonFile.text(fields.get("description"), "description"),
                    JsonFile.texts(fields.get("authors"), "authors"),
                    JsonFile.text(fields.get("license"), "license"),
                    JsonFile.text(fields.get("url"), "url"),
                    JsonFile.text(fields.get("repo"), "repo"),
                    releases);
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw file.damaged(e);
        }
    }

    private List<Release> releases(JsonFile file) throws IOException {
        TreeMap<Version, Release> releases = new TreeMap<>();
        file.in.beginArray();
        for (int number = 1; file.in.hasNext(); number++) {
            Map<?, ?> fields = JsonFile.object(file.value(), "a release");
            try {
                add(release(fields), releases);
            } catch (IllegalArgumentException e) {
                // No solve would choose a yanked release, so yanking is how a registry gets past a broken one.
                if (!(fields.get("yanked") instanceof Boolean yanked && yanked)) {
                    String which = fields.get("version") instanceof String version ? version : "number " + number;
                    throw new IllegalArgumentException("release " + which + " is broken: " + e.getMessage(), e);
                }
            }
        }
        file.in.endArray();
        return new ArrayList<>(releases.descendingMap().values());
    }

    private static void add(Release release, Map<Version, Release> releases) {
        Release twin = releases.putIfAbsent(release.version(), release);
        if (twin != null && twin.yanked()) {
            releases.put(release.version(), release);
        } else if (twin != null
                && !twin.archive().sha256().equals(release.archive().sha256())) {
            throw new IllegalArgumentException("it is listed twice, with different archives");
        }
    }

    private Release release(Map<?, ?> fields) {
        String typed = JsonFile.required(fields.get("version"), "version");
        Version version = versions.get(typed);
        if (version == null) {
            version = Version.parse(typed);
            versions.put(typed, version);
        }
        Object yanked = fields.get("yanked");
        if (yanked != null && !(yanked instanceof Boolean)) {
            throw new IllegalArgumentException("'yanked' is not true or false");
        }
        List<Dependency> dependencies = new ArrayList<>();
        Object needs = fields.get("dependencies");
        if (needs != null && !(needs instanceof List<?> list && list.isEmpty())) {
            for (Map.Entry<?, ?> need : JsonFile.object(needs, "'dependencies'").entrySet()) {
                dependencies.add(dependency((String) need.getKey(), need.getValue()));
            }
        }
        List<RegistryFile> plugins = new ArrayList<>();
        for (Object plugin : JsonFile.list(fields.get("plugins"), "plugins")) {
            plugins.add(file(JsonFile.object(plugin, "a plugin")));
        }
        return new Release(version, file(fields), yanked != null && (Boolean) yanked, dependencies, plugins);
    }

    private Dependency dependency(String key, Object value) {
        if (value instanceof String typed) {
            PackageName name = names.get(key);
            if (name == null) {
                name = PackageName.of(key);
                names.put(key, name);
            }
            Range range = ranges.get(typed);
            if (range == null) {
                range = Range.parse(typed.isBlank() ? "*" : typed);
                ranges.put(typed, range);
            }
            return new Dependency(name, range, false, null, null, null, null, List.of(), null);
        }
        Map<String, Object> fields = new HashMap<>();
        for (Map.Entry<?, ?> field :
                JsonFile.object(value, "the dependency " + key).entrySet()) {
            fields.put((String) field.getKey(), field.getValue());
        }
        if (fields.containsKey("path")) {
            throw new IllegalArgumentException("the dependency " + key + " is a path, which only a project may name");
        }
        // A git dependency that has no name is filed under its URL.
        if (!fields.containsKey("git") || PackageName.isValid(key)) {
            fields.put("name", key);
        }
        return DependencyReader.fromFields(fields);
    }

    private static RegistryFile file(Map<?, ?> fields) {
        String url = JsonFile.required(fields.get("url"), "url");
        Digest sha256 = Digest.parse(JsonFile.required(fields.get("sha256"), "sha256"));
        Object size = fields.get("size");
        return new RegistryFile(url, sha256, size == null ? -1 : number(size, "size"));
    }

    private static long number(@Nullable Object value, String key) {
        try {
            return Long.parseLong(JsonFile.text(value, key));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + key + "' is not a whole number", e);
        }
    }

    public static List<IndexEntry> readIndex(byte[] bytes, String label) {
        JsonFile file = new JsonFile(bytes, label);
        List<IndexEntry> entries = new ArrayList<>();
        try {
            file.in.beginObject();
            while (file.in.hasNext()) {
                String key = file.in.nextName();
                if (key.equals("packages")) {
                    file.in.beginArray();
                    while (file.in.hasNext()) {
                        entries.add(entry(JsonFile.object(file.value(), "a package")));
                    }
                    file.in.endArray();
                } else if (!key.equals("format")) {
                    file.in.skipValue();
                } else if (number(file.value(), key) > VERSION) {
                    throw new BaryonException(
                                    ExitCode.UNREACHABLE, label + " has a newer format than this Baryon knows")
                            .hint("upgrade Baryon");
                }
            }
            file.end();
            return entries;
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw file.damaged(e);
        }
    }

    private static IndexEntry entry(Map<?, ?> fields) {
        return new IndexEntry(
                PackageName.of(JsonFile.required(fields.get("name"), "name")),
                JsonFile.text(fields.get("version"), "version"),
                JsonFile.text(fields.get("description"), "description"),
                JsonFile.texts(fields.get("classes"), "classes"),
                fields.get("repo") instanceof String repo ? repo : null);
    }
}
