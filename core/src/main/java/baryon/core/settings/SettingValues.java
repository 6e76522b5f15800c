package baryon.core.settings;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlScalars;
import baryon.core.yaml.YamlValue;
import baryon.resolver.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and checks a setting's value as the user wrote it: a Boolean, a String, or a List or Map of text. */
final class SettingValues {
    private SettingValues() {}

    static Object fromYaml(SettingKey key, YamlValue value) {
        try {
            return checked(key, shaped(key, value));
        } catch (IllegalArgumentException e) {
            throw value.fault(key.key() + ": " + e.getMessage());
        }
    }

    /** Reads a flag or a variable, which errors call {@code origin}. */
    static Object fromText(SettingKey key, String typed, String origin) {
        String text = typed.strip();
        try {
            boolean several = isList(key) || key == SettingKey.MIRRORS || key == SettingKey.CREDENTIALS;
            if (several && (text.startsWith("[") || text.startsWith("{"))) {
                return checked(
                        key, shaped(key, YamlFile.parse(Text.utf8(text), origin).root()));
            }
            return checked(key, several ? separated(key, text) : single(key, text));
        } catch (IllegalArgumentException e) {
            throw new BaryonException(ExitCode.USAGE, origin + ": " + e.getMessage());
        } catch (BaryonException e) {
            if (key != SettingKey.CREDENTIALS) {
                throw e;
            }
            throw new BaryonException(ExitCode.USAGE, origin + ": this is not a YAML mapping of hosts to logins");
        }
    }

    private static boolean isList(SettingKey key) {
        return key == SettingKey.REGISTRIES || key == SettingKey.SHARED_REPOSITORIES;
    }

    private static Object shaped(SettingKey key, YamlValue value) {
        if (key == SettingKey.CREDENTIALS) {
            return CredentialsSetting.read(value);
        }
        if (isList(key)) {
            List<String> registries = new ArrayList<>();
            for (YamlValue registry : value.oneOrMany()) {
                registries.add(registry.word());
            }
            return registries;
        }
        if (key == SettingKey.MIRRORS) {
            Map<String, String> mirrors = new LinkedHashMap<>();
            for (YamlValue group : value.oneOrMany()) {
                for (Map.Entry<String, YamlValue> mirror : group.entries().entrySet()) {
                    mirrors.put(mirror.getKey(), mirror.getValue().word());
                }
            }
            return mirrors;
        }
        return single(key, value.word());
    }

    private static Object single(SettingKey key, String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("a value is missing");
        }
        if (!key.isSwitch()) {
            return text;
        }
        Boolean flag = YamlScalars.flag(text);
        if (flag == null) {
            throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        }
        return flag;
    }

    private static Object separated(SettingKey key, String text) {
        List<String> parts = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            if (!part.isBlank()) {
                parts.add(part.strip());
            }
        }
        if (isList(key)) {
            return parts;
        }
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String part : parts) {
            int equals = part.indexOf('=');
            if (equals <= 0 || equals == part.length() - 1) {
                String form = key == SettingKey.MIRRORS ? "PREFIX=REPLACEMENT" : "HOST=TOKEN or HOST=USER:PASSWORD";
                throw new IllegalArgumentException("expected " + form + ", with commas between several");
            }
            pairs.put(
                    part.substring(0, equals).strip(),
                    part.substring(equals + 1).strip());
        }
        return pairs;
    }

    private static Object checked(SettingKey key, Object value) {
        switch (key) {
            case SC_VERSION -> Version.parse((String) value);
            case TIMEOUT -> SettingNumbers.seconds((String) value);
            case MAX_UNPACKED_SIZE -> SettingNumbers.bytes((String) value);
            case MAX_UNPACKED_FILES -> SettingNumbers.count((String) value);
            case CREDENTIALS -> CredentialsSetting.credentials((Map<?, ?>) value);
            case MIRRORS -> {
                if (((Map<?, ?>) value).containsKey("")) {
                    throw new IllegalArgumentException("a mirror's prefix is empty");
                }
            }
            default -> {}
        }
        return value;
    }
}
