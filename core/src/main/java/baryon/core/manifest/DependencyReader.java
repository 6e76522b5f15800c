package baryon.core.manifest;

import baryon.core.failure.BaryonException;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.yaml.YamlScalars;
import baryon.core.yaml.YamlValue;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads one entry of {@code dependencies} or {@code overrides}. */
public final class DependencyReader {
    private DependencyReader() {}

    /** Reads a mapping of keys, or the short forms {@code Name} and {@code Name@range}. */
    public static Dependency read(YamlValue entry, Reporter reporter) {
        if (entry.isList() || (entry.isNull() && entry.text().isEmpty())) {
            throw entry.fault("expected a dependency, as in: - name: Leaf");
        }
        try {
            Map<String, Object> fields = entry.isMapping() ? fields(entry, reporter) : shortForm(entry);
            return fromFields(fields).withLocation(entry.location());
        } catch (DependencyFields.Fault fault) {
            YamlValue place = entry.isMapping() ? entry.entries().getOrDefault(fault.key, entry) : entry;
            BaryonException failure = place.fault(String.valueOf(fault.getMessage()));
            throw fault.hint == null ? failure : failure.hint(fault.hint);
        }
    }

    /** The inverse of {@link Dependency#fields}. Ignores unknown keys; throws an IllegalArgumentException. */
    public static Dependency fromFields(Map<String, Object> fields) {
        return new DependencyFields(fields).dependency();
    }

    private static Map<String, Object> shortForm(YamlValue entry) {
        String word = entry.word();
        int at = word.indexOf('@');
        if (at <= 0 || word.indexOf(':') >= 0) {
            return Map.of("name", word);
        }
        return Map.of(
                "name",
                word.substring(0, at).strip(),
                "version",
                word.substring(at + 1).strip());
    }

    private static Map<String, Object> fields(YamlValue entry, Reporter reporter) {
        Map<String, Object> fields = new HashMap<>();
        for (Map.Entry<String, YamlValue> field : entry.entries().entrySet()) {
            String key = field.getKey();
            YamlValue value = field.getValue();
            if (!DependencyFields.KEYS.contains(key)) {
                refuseSlips(entry, key, value);
                reporter.warn(Access.redacted(entry.unknownKey(key, DependencyFields.KEYS)));
            } else if (key.equals("exclude")) {
                List<String> paths = new ArrayList<>();
                for (YamlValue path : value.oneOrMany()) {
                    paths.add(path.word());
                }
                fields.put(key, paths);
            } else if (key.equals("archive") && value.isMapping()) {
                Map<String, String> byPlatform = new HashMap<>();
                value.entries().forEach((platform, location) -> byPlatform.put(platform, location.word()));
                fields.put(key, byPlatform);
            } else if (!value.isNull() || (key.equals("name") && !value.text().isEmpty())) {
                fields.put(key, DependencyFields.FLAGS.contains(key) ? value.flag() : value.word());
            }
        }
        return fields;
    }

    /** An unknown key that is really a part of the requirement must not be ignored with a mere warning. */
    private static void refuseSlips(YamlValue entry, String key, YamlValue value) {
        if (!key.isEmpty() && "<>=^~0123456789".indexOf(key.charAt(0)) >= 0 && value.isNull()) {
            throw BaryonException.at(entry.locationOf(key), "inside { }, a comma ends the range before this")
                    .hint("put the whole range in quotes, as in version: \"^1, <1.5\"");
        }
        int colon = key.indexOf(':');
        if (colon > 0 && DependencyFields.KEYS.contains(key.substring(0, colon))) {
            throw BaryonException.at(
                    entry.locationOf(key), "a space is missing after '" + key.substring(0, colon + 1) + "'");
        }
        boolean keyIsName =
                entry.entries().size() == 1 && PackageName.isValid(key) && Character.isUpperCase(key.charAt(0));
        if (keyIsName && !DependencyFields.KEYS.contains(key.toLowerCase(Locale.ROOT))) {
            throw entry.fault("a dependency's name is a value, and not a key")
                    .hint("write it as: - {name: " + YamlScalars.write(key) + ", version: \"RANGE\"}");
        }
    }
}
