package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.source.registry.RegistryFormat;
import baryon.core.transfer.Destination;
import baryon.core.transfer.Document;
import baryon.core.transfer.Urls;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One of a registry's JSON files while it is changed. It is kept as a tree, so that unknown fields survive. */
final class JsonDocument {
    private final Destination registry;
    private final String path;
    private final @Nullable Document seen;
    private final JsonObject original;
    private final JsonObject root;

    /** {@code check} is given the file's bytes and label, and throws unless readers could use them. */
    JsonDocument(Destination registry, String path, BiConsumer<byte[], String> check) throws IOException {
        this.registry = registry;
        this.path = path;
        this.seen = registry.read(path, RegistryFormat.MAX_BYTES);
        if (seen != null) {
            check.accept(seen.bytes(), label());
        }
        this.original = seen == null
                ? new JsonObject()
                : JsonParser.parseString(Text.decode(seen.bytes()).content()).getAsJsonObject();
        this.root = original.deepCopy();
    }

    JsonObject root() {
        return root;
    }

    String label() {
        return Urls.below(registry.toString(), path);
    }

    /** The list under a key of the root, which is added when it is missing. */
    JsonArray list(String key) {
        if (!root.has(key)) {
            root.add(key, new JsonArray());
        }
        return root.getAsJsonArray(key);
    }

    boolean isChanged() {
        return !root.equals(original);
    }

    /** False when the server says that someone else has written the file since it was read. */
    boolean save(Destination.Turn turn) throws IOException {
        if (!isChanged()) {
            return true;
        }
        byte[] bytes = bytes();
        if (bytes.length > RegistryFormat.MAX_BYTES) {
            throw new BaryonException(ExitCode.FAILURE, label() + " would grow past the limit of 64 MB");
        }
        turn.confirm();
        return registry.replace(path, seen, bytes);
    }

    /** A line for each field, release and package, which keeps the file small and its changes easy to review. */
    private byte[] bytes() {
        StringJoiner fields = new StringJoiner(",\n ", "{\n ", "\n}\n");
        for (Map.Entry<String, JsonElement> field : root.entrySet()) {
            String value = field.getValue().toString();
            if (field.getValue() instanceof JsonArray list
                    && !list.isEmpty()
                    && list.get(0).isJsonObject()) {
                StringJoiner lines = new StringJoiner(",\n  ", "[\n  ", "\n ]");
                list.forEach(item -> lines.add(item.toString()));
                value = lines.toString();
            }
            fields.add(new JsonPrimitive(field.getKey()) + ": " + value);
        }
        return fields.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Text, a switch, or a list of those. */
    static JsonElement json(Object value) {
        if (value instanceof List<?> items) {
            JsonArray list = new JsonArray();
            items.forEach(item -> list.add(json(item)));
            return list;
        }
        return value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }

    static String text(JsonElement object, String key) {
        return object.getAsJsonObject().get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }
}
