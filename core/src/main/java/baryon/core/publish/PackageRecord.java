package baryon.core.publish;

import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.registry.RegistryFormat;
import baryon.core.source.registry.Release;
import baryon.core.transfer.Destination;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A package's file in a registry, while releases are added to it or yanked. */
final class PackageRecord {
    private final TreeMap<Version, Release> releases = new TreeMap<>();
    private final JsonDocument document;

    PackageRecord(Destination registry, PackageName name) throws IOException {
        document = new JsonDocument(
                registry,
                RegistryFormat.path(name),
                (bytes, label) -> new RegistryFormat()
                        .readPackage(name, bytes, label)
                        .releases()
                        .forEach(release -> releases.put(release.version(), release)));
    }

    JsonDocument document() {
        return document;
    }

    /** Newest first. */
    Collection<Release> releases() {
        return releases.descendingMap().values();
    }

    @Nullable
    Release release(Version version) {
        return releases.get(version);
    }

    /** The release that stands for the package: the newest that is not yanked, and a pre-release only for want of one. */
    @Nullable
    Release current() {
        Release early = null;
        for (Release release : releases()) {
            if (!release.yanked() && !release.version().isPrerelease()) {
                return release;
            }
            early = early == null && !release.yanked() ? release : early;
        }
        return early;
    }

    void add(Release release, CheckedPackage source) {
        releases.put(release.version(), release);
        if (release.equals(current())) {
            describe(source, document.root());
        }
        document.list("releases").add(fields(release));
    }

    /** The file of a package that has only this release. */
    static JsonObject alone(Release release, CheckedPackage source) {
        JsonObject root = new JsonObject();
        describe(source, root);
        JsonArray releases = new JsonArray();
        releases.add(fields(release));
        root.add("releases", releases);
        return root;
    }

    private static JsonObject fields(Release release) {
        JsonObject fields = new JsonObject();
        fields.addProperty("version", release.version().toString());
        addFile(release.archive(), fields);
        fields.addProperty("yanked", false);
        JsonObject dependencies = new JsonObject();
        release.dependencies().forEach(dependency -> dependencies.add(dependency.label(), requirement(dependency)));
        fields.add("dependencies", dependencies);
        JsonArray plugins = new JsonArray();
        release.plugins().forEach(plugin -> plugins.add(addFile(plugin, new JsonObject())));
        fields.add("plugins", plugins);
        return fields;
    }

    private static void describe(CheckedPackage source, JsonObject root) {
        Manifest manifest = source.manifest();
        root.addProperty("name", source.name().toString());
        root.addProperty("description", manifest.description());
        root.add("authors", JsonDocument.json(manifest.authors()));
        root.addProperty("license", manifest.license());
        root.addProperty("url", manifest.url());
        root.addProperty("repo", manifest.repo());
    }

    private static JsonObject addFile(RegistryFile file, JsonObject fields) {
        fields.addProperty("url", file.url());
        fields.addProperty("sha256", file.sha256().toString());
        fields.addProperty("size", file.size());
        return fields;
    }

    /** A range when that says it all, and otherwise the manifest's keys. */
    static JsonElement requirement(Dependency dependency) {
        Map<String, Object> fields = dependency.fields();
        fields.remove("name");
        if (fields.isEmpty() || (fields.size() == 1 && fields.containsKey("version"))) {
            return JsonDocument.json(fields.getOrDefault("version", "*"));
        }
        JsonObject object = new JsonObject();
        fields.forEach((key, value) -> object.add(key, JsonDocument.json(value)));
        return object;
    }

    void yank(Release release) {
        releases.put(
                release.version(),
                new Release(release.version(), release.archive(), true, release.dependencies(), release.plugins()));
        for (JsonElement listed : document.list("releases")) {
            if (release.version().equals(Version.lenient(JsonDocument.text(listed, "version")))) {
                listed.getAsJsonObject().addProperty("yanked", true);
            }
        }
    }
}
