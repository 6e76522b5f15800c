package baryon.core.testing;

import baryon.core.files.Digest;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A registry in a folder, written without Baryon's own publisher, so that it can hold what that would refuse. */
public final class RegistryFixture {
    private static final Gson GSON = new Gson();

    private final Path folder;
    private final Map<String, Map<String, Object>> index = new TreeMap<>();

    public RegistryFixture(Path folder) {
        this.folder = folder;
        writeIndex();
    }

    public Path folder() {
        return folder;
    }

    /**
     * Adds a release and gives its archive. A need is a range, or a map with the manifest's keys. Files are given as
     * path, content; with none, it has a class of its own name whose {@code which} answers the version.
     */
    public Path release(String name, String version, Map<String, Object> needs, String... pathsAndContents) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("baryon.yaml", manifest(name, version, needs));
        if (pathsAndContents.length == 0) {
            files.put("Classes/" + name + ".sc", name + " { *which { ^\"" + version + "\" } }\n");
        }
        for (int i = 0; i < pathsAndContents.length; i += 2) {
            files.put(pathsAndContents[i], pathsAndContents[i + 1]);
        }
        String url = "files/" + name + "-" + version + ".zip";
        JsonObject release = store(url, zip(files));
        release.addProperty("version", version);
        release.add("dependencies", GSON.toJsonTree(new TreeMap<>(needs)));
        release.add("plugins", new JsonArray());
        JsonObject described = read(name);
        described.getAsJsonArray("releases").add(release);
        Sandbox.write(folder, path(name), described.toString());
        List<String> classes = files.keySet().stream()
                .filter(path -> path.matches("Classes/\\w+\\.sc"))
                .map(path -> path.substring("Classes/".length(), path.length() - ".sc".length()))
                .toList();
        index.put(name, Map.of("name", name, "version", version, "description", "", "classes", classes));
        writeIndex();
        return folder.resolve(url);
    }

    /** Adds a plugin to a release, and gives its file. */
    public Path plugin(String name, String version, String fileName, byte[] content) {
        JsonObject plugin = store("files/" + fileName, content);
        change(name, version, release -> release.getAsJsonArray("plugins").add(plugin));
        return folder.resolve("files/" + fileName);
    }

    public void yank(String name, String version) {
        change(name, version, release -> release.addProperty("yanked", true));
    }

    private void change(String name, String version, Consumer<JsonObject> change) {
        JsonObject described = read(name);
        change.accept(described.getAsJsonArray("releases").asList().stream()
                .map(release -> release.getAsJsonObject())
                .filter(release -> release.get("version").getAsString().equals(version))
                .findFirst()
                .orElseThrow());
        Sandbox.write(folder, path(name), described.toString());
    }

    private static String manifest(String name, String version, Map<String, Object> needs) {
        List<Map<Object, Object>> entries = new ArrayList<>();
        new TreeMap<>(needs).forEach((needed, need) -> {
            Map<Object, Object> entry = new LinkedHashMap<>(Map.of("name", needed));
            entry.putAll(need instanceof Map<?, ?> keys ? new TreeMap<Object, Object>(keys) : Map.of("version", need));
            entries.add(entry);
        });
        return "name: " + GSON.toJson(name) + "\nversion: \"" + version + "\"\ndependencies: " + GSON.toJson(entries)
                + "\n";
    }

    /** A zip file of these paths and contents, in their order. */
    public static byte[] zip(Map<String, String> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private JsonObject store(String url, byte[] content) {
        try {
            Files.createDirectories(folder.resolve("files"));
            Files.write(folder.resolve(url), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        JsonObject file = new JsonObject();
        file.addProperty("url", url);
        file.addProperty("sha256", Digest.of(content).toString());
        file.addProperty("size", content.length);
        return file;
    }

    private JsonObject read(String name) {
        Path file = folder.resolve(path(name));
        try {
            String text = Files.exists(file)
                    ? Files.readString(file)
                    : GSON.toJson(Map.of("name", name, "releases", List.of()));
            return JsonParser.parseString(text).getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String path(String name) {
        return "packages/" + name.toLowerCase(Locale.ROOT) + ".json";
    }

    private void writeIndex() {
        Sandbox.write(folder, "index.json", GSON.toJson(Map.of("format", 1, "packages", List.copyOf(index.values()))));
    }
}
