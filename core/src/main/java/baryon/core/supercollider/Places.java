package baryon.core.supercollider;

import baryon.core.host.Host;
import baryon.core.host.Os;
import java.nio.file.Path;

/** The user's own SuperCollider files, whether or not they exist yet. */
public final class Places {
    private final Path configuration;
    private final Path support;

    private Places(Path configuration, Path support) {
        this.configuration = configuration;
        this.support = support;
    }

    public static Places of(Host host) {
        if (host.os() == Os.WINDOWS) {
            Path local = folder(host, "LOCALAPPDATA", "AppData/Local");
            return new Places(local, local);
        }
        if (host.os() == Os.OSX) {
            Path support = folder(host, "XDG_DATA_HOME", "Library/Application Support");
            boolean apart = host.variable("XDG_CONFIG_HOME") != null;
            return new Places(apart ? folder(host, "XDG_CONFIG_HOME", "") : support, support);
        }
        return new Places(folder(host, "XDG_CONFIG_HOME", ".config"), folder(host, "XDG_DATA_HOME", ".local/share"));
    }

    private static Path folder(Host host, String variable, String belowHome) {
        String named = host.variable(variable);
        Path base = named != null
                ? host.workingDirectory().resolve(named)
                : host.home().resolve(belowHome);
        return base.resolve("SuperCollider");
    }

    /** The sclang_conf.yaml that sclang reads when it is given none. */
    public Path userConfiguration() {
        return configuration.resolve("sclang_conf.yaml");
    }

    public Path userExtensions() {
        return support.resolve("Extensions");
    }

    public Path downloadedQuarks() {
        return support.resolve("downloaded-quarks");
    }
}
