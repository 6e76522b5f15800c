package baryon.core.publish;

import baryon.core.source.registry.RegistryFormat;
import baryon.core.transfer.Destination;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A registry's index.json while it is changed. */
final class IndexRecord {
    private final Map<PackageName, JsonObject> entries = new TreeMap<>();
    private final JsonDocument document;

    IndexRecord(Destination registry) throws IOException {
        document = new JsonDocument(registry, RegistryFormat.INDEX, RegistryFormat::readIndex);
        if (!document.root().has("format")) {
            document.root().addProperty("format", RegistryFormat.VERSION);
        }
        for (JsonElement entry : document.list("packages")) {
            entries.put(PackageName.of(JsonDocument.text(entry, "name")), entry.getAsJsonObject());
        }
    }

    boolean lists(PackageName name, Version version) {
        JsonObject entry = entries.get(name);
        return entry != null && version.equals(Version.lenient(JsonDocument.text(entry, "version")));
    }

    /** {@code described} is the root of the package's own file. */
    void put(PackageName name, JsonObject described, Version version, List<String> classes) {
        JsonObject entry = entries.computeIfAbsent(name, unused -> new JsonObject());
        entry.addProperty("name", JsonDocument.text(described, "name"));
        entry.addProperty("version", version.toString());
        entry.addProperty("description", JsonDocument.text(described, "description"));
        entry.addProperty("repo", JsonDocument.text(described, "repo"));
        entry.add("classes", JsonDocument.json(classes));
    }

    void remove(PackageName name) {
        entries.remove(name);
    }

    JsonDocument document() {
        JsonArray packages = new JsonArray();
        entries.values().forEach(packages::add);
        document.root().add("packages", packages);
        return document;
    }
}
