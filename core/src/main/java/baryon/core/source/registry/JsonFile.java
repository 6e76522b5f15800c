package baryon.core.source.registry;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A registry's JSON as it streams past. A value of the wrong shape is an IllegalArgumentException. */
final class JsonFile {
    final JsonReader in;
    private final String label;

    JsonFile(byte[] bytes, String label) {
        this.in = new JsonReader(new StringReader(Text.decode(bytes).content()));
        this.in.setStrictness(Strictness.STRICT);
        this.in.setNestingLimit(50);
        this.label = label;
    }

    /** The next value as text (a number as typed), a Boolean, a list or a map without its nulls. */
    @Nullable
    Object value() throws IOException {
        JsonToken token = in.peek();
        if (token == JsonToken.BEGIN_OBJECT) {
            Map<String, Object> map = new LinkedHashMap<>();
            in.beginObject();
            while (in.hasNext()) {
                String key = in.nextName();
                Object value = value();
                if (value != null) {
                    map.put(key, value);
                }
            }
            in.endObject();
            return map;
        }
        if (token == JsonToken.BEGIN_ARRAY) {
            List<@Nullable Object> list = new ArrayList<>();
            in.beginArray();
            while (in.hasNext()) {
                list.add(value());
            }
            in.endArray();
            return list;
        }
        if (token == JsonToken.NULL) {
            in.nextNull();
            return null;
        }
        return token == JsonToken.BOOLEAN ? (Object) in.nextBoolean() : in.nextString();
    }

    void end() throws IOException {
        in.endObject();
        if (in.peek() != JsonToken.END_DOCUMENT) {
            throw new IllegalArgumentException("something follows its last brace");
        }
    }

    static String required(@Nullable Object value, String key) {
        if (value == null) {
            throw new IllegalArgumentException("'" + key + "' is missing");
        }
        return text(value, key);
    }

    static String text(@Nullable Object value, String key) {
        if (value != null && !(value instanceof String)) {
            throw new IllegalArgumentException("'" + key + "' is not text");
        }
        return value == null ? "" : (String) value;
    }

    /** A list of text, or one text for a list of one. */
    static List<String> texts(@Nullable Object value, String key) {
        List<String> texts = new ArrayList<>();
        for (Object item : value instanceof String ? List.of(value) : list(value, key)) {
            texts.add(text(item, key));
        }
        return texts;
    }

    static List<?> list(@Nullable Object value, String key) {
        if (value != null && !(value instanceof List)) {
            throw new IllegalArgumentException("'" + key + "' is not a list");
        }
        return value == null ? List.of() : (List<?>) value;
    }

    static Map<?, ?> object(@Nullable Object value, String what) {
        if (value instanceof Map<?, ?> map) {
            return map;
        }
        throw new IllegalArgumentException(what + " is not an object");
    }

    /** Gson's own messages go on with advice for programmers, so only their place is kept. */
    BaryonException damaged(Exception cause) {
        String said = String.valueOf(cause.getMessage());
        String reason = "In it, " + said + ".";
        if (!(cause instanceof IllegalArgumentException)) {
            int line = said.indexOf(" at line ");
            int path = said.indexOf(" path ", Math.max(line, 0));
            String place = line < 0 || path < 0 ? "" : said.substring(line, path);
            reason = cause instanceof IOException
                    ? "It is not valid JSON" + place + "."
                    : "It has a value of the wrong kind" + place + ".";
        }
        return new BaryonException(ExitCode.UNREACHABLE, "cannot read the registry file " + label, cause)
                .because(reason)
                .hint("tell whoever keeps that registry");
    }
}
