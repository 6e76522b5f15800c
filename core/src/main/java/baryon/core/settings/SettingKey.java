package baryon.core.settings;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The settings that there are. */
public enum SettingKey {
    REPOSITORY_PATH("Where packages are kept."),
    USE_LOCAL_REPO("Keep packages in .baryon/repository inside the project."),
    SHARED_REPOSITORIES("Repositories to take packages from first. They are never written."),
    USE_SCLANG("Which sclang to use: a path, or a program on the PATH."),
    SC_VERSION("Solve for this version of SuperCollider."),
    REGISTRIES("Registry URLs or folders, asked in order before the bundled one."),
    QUARKS_DIRECTORY("The quarks directory: a git URL, or a directory.txt by URL or path."),
    MIRRORS("URL prefixes to fetch from elsewhere, as PREFIX=REPLACEMENT."),
    OFFLINE("Never touch a source; use the repository alone."),
    CREDENTIALS("Logins by host, as HOST=TOKEN or HOST=USER:PASSWORD."),
    TIMEOUT("How many seconds a server may stay silent."),
    INSTALL_COMPONENTS("Install the project's own SuperCollider, even if this machine has one."),
    MAX_UNPACKED_SIZE("The most that one package may hold, such as 16GiB."),
    MAX_UNPACKED_FILES("The most files that one package may hold.");

    private final String description;

    SettingKey(String description) {
        this.description = description;
    }

    /** The setting that a user typed, with hyphens or underscores; a usage error with near ones if there is none. */
    public static SettingKey named(String typed) {
        String key = typed.toLowerCase(Locale.ROOT).replace('-', '_');
        SettingKey found = find(key);
        if (found != null) {
            return found;
        }
        List<String> near = Suggestions.near(key, keys());
        throw new BaryonException(ExitCode.USAGE, "there is no setting called '" + typed + "'")
                .hint(near.isEmpty() ? "`baryon config` lists them" : Suggestions.question(near));
    }

    static @Nullable SettingKey find(String key) {
        for (SettingKey setting : values()) {
            if (setting.key().equals(key)) {
                return setting;
            }
        }
        return null;
    }

    static List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (SettingKey setting : values()) {
            keys.add(setting.key());
        }
        return keys;
    }

    /** Its name in a settings file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String flag() {
        return "--" + key().replace('_', '-');
    }

    /** Its environment variable. */
    public String variable() {
        return "BARYON_" + name();
    }

    /** Whether it is true or false, so that its flag needs no value. */
    public boolean isSwitch() {
        return this == USE_LOCAL_REPO || this == OFFLINE || this == INSTALL_COMPONENTS;
    }

    /** A password on a command line would show in the list of processes. */
    public boolean hasFlag() {
        return this != CREDENTIALS;
    }

    public String description() {
        return description;
    }
}
