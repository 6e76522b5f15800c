package baryon.core.settings;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.report.Reporter;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays the sources of settings over each other, and makes each one's relative paths absolute as it goes. */
final class SettingLayers {
    /** A checked value, and the file, variable or flag that gave it. */
    record Given(Object value, String origin) {}

    private final Host host;
    private final Reporter reporter;
    private final Map<SettingKey, Given> given = new HashMap<>();
    private final Map<SettingKey, Object> ofUser = new HashMap<>();
    private final Map<SettingKey, Object> ofProject = new HashMap<>();
    private final List<String> loginKeys = new ArrayList<>();

    SettingLayers(Host host, Reporter reporter) {
        this.host = host;
        this.reporter = reporter;
    }

    @Nullable
    Given get(SettingKey key) {
        return given.get(key);
    }

    /** What would count if the project had no settings file. */
    @Nullable
    Object ofUser(SettingKey key) {
        return ofUser.get(key);
    }

    /** What the project's file says, whether it counts or not. */
    @Nullable
    Object ofProject(SettingKey key) {
        return ofProject.get(key);
    }

    /** The keys of {@code credentials} as they were written, which may be whole URLs. */
    List<String> loginKeys() {
        return loginKeys;
    }

    void addFile(Path file, boolean usersOwn) throws IOException {
        if (!Disk.exists(file)) {
            return;
        }
        YamlFile yaml = YamlFile.read(file);
        String warning = yaml.encodingWarning();
        if (warning != null) {
            reporter.warn(warning);
        }
        YamlValue root = yaml.root();
        for (Map.Entry<String, YamlValue> entry : root.entries().entrySet()) {
            SettingKey key = SettingKey.find(entry.getKey());
            if (key == null) {
                reporter.warn(Access.redacted(root.unknownKey(entry.getKey(), SettingKey.keys())));
            } else if (key == SettingKey.CREDENTIALS && !usersOwn) {
                reporter.warn(root.locationOf(entry.getKey()) + ": a project's credentials are ignored; move them to "
                        + Settings.globalFile(host) + " or " + key.variable());
            } else if (!entry.getValue().isNull()) {
                Object value = put(
                        key, SettingValues.fromYaml(key, entry.getValue()), file.resolveSibling(""), file.toString());
                (usersOwn ? ofUser : ofProject).put(key, value);
            }
        }
    }

    void addEnvironment() {
        addVariable(SettingKey.REPOSITORY_PATH, "GLOBAL_REPOSITORY_PATH");
        for (SettingKey key : SettingKey.values()) {
            addVariable(key, key.variable());
        }
    }

    void addFlags(Map<String, String> flags) {
        for (Map.Entry<String, String> flag : flags.entrySet()) {
            SettingKey key = SettingKey.named(flag.getKey());
            if (!key.hasFlag()) {
                throw new BaryonException(ExitCode.USAGE, key.key() + " cannot be given as a flag")
                        .hint("set " + key.variable());
            }
            addText(key, key.isSwitch() && flag.getValue().isEmpty() ? "true" : flag.getValue(), key.flag());
        }
    }

    private void addVariable(SettingKey key, String name) {
        String text = host.variable(name);
        if (text != null) {
            addText(key, text, name);
        }
    }

    private void addText(SettingKey key, String text, String origin) {
        ofUser.put(key, put(key, SettingValues.fromText(key, text, origin), host.workingDirectory(), origin));
    }

    private Object put(SettingKey key, Object value, Path base, String origin) {
        try {
            Object absolute = resolved(key, value, base);
            given.put(key, new Given(absolute, origin));
            return absolute;
        } catch (InvalidPathException e) {
            throw new BaryonException(
                    ExitCode.USAGE, origin + ": " + key.key() + " is not a path on this system: " + e.getReason(), e);
        }
    }

    private Object resolved(SettingKey key, Object value, Path base) {
        return switch (key) {
            case REPOSITORY_PATH -> host.resolve(base, (String) value);
            case USE_SCLANG -> program((String) value, base);
            case QUARKS_DIRECTORY -> source((String) value, base);
            case REGISTRIES, SHARED_REPOSITORIES -> registries((List<?>) value, base);
            case MIRRORS -> mirrors((Map<?, ?>) value, base);
            case CREDENTIALS -> withEarlierLogins((Map<?, ?>) value);
            default -> value;
        };
    }

    private String program(String typed, Path base) {
        boolean bare =
                typed.indexOf('/') < 0 && typed.indexOf('\\') < 0 && !typed.startsWith(".") && !typed.equals("~");
        return bare ? typed : host.resolve(base, typed).toString();
    }

    private List<String> registries(List<?> typed, Path base) {
        List<String> registries = new ArrayList<>();
        for (Object registry : typed) {
            registries.add(source(registry.toString(), base));
        }
        return registries;
    }

    private Map<String, String> mirrors(Map<?, ?> typed, Path base) {
        Map<String, String> mirrors = new LinkedHashMap<>();
        for (Map.Entry<?, ?> mirror : typed.entrySet()) {
            String prefix = mirror.getKey().toString();
            String written = mirror.getValue().toString();
            String replacement = source(written, base);
            // The rest of a URL is appended as it is, and a resolved folder has lost its last slash.
            boolean slash = !isUrl(written) && (prefix.endsWith("/") || written.endsWith("/"));
            mirrors.put(prefix, slash && !replacement.endsWith("/") ? replacement + "/" : replacement);
        }
        return mirrors;
    }

    /** A token for one host in the environment does not log the user out of the others. */
    private Map<Object, Object> withEarlierLogins(Map<?, ?> logins) {
        Given earlier = given.get(SettingKey.CREDENTIALS);
        Map<Object, Object> all = new LinkedHashMap<>(earlier == null ? Map.of() : (Map<?, ?>) earlier.value());
        for (Map.Entry<?, ?> login : logins.entrySet()) {
            loginKeys.add(login.getKey().toString());
            all.put(CredentialsSetting.host(login.getKey().toString()), login.getValue());
        }
        return all;
    }

    private String source(String typed, Path base) {
        return isUrl(typed) ? typed : host.resolve(base, typed).toString();
    }

    /** As git has it, a colon before any slash makes a URL, unless it follows a drive letter. */
    private static boolean isUrl(String text) {
        int colon = text.indexOf(':');
        return colon > 1 && text.lastIndexOf('/', colon) < 0 && text.lastIndexOf('\\', colon) < 0;
    }
}
