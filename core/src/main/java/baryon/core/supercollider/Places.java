package baryon.core.supercollider;

import baryon.core.host.Host;
import baryon.core.host.Os;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The user's own SuperCollider files, whether or not they exist yet. */
public final class Places {
    /** A host carries what its sclang has said in these, for all that is handed the host. No program gets them. */
    static final String LEARNT_CONFIGURATION = "SCLANG_SAID_CONFIGURATION";

    static final String LEARNT_SUPPORT = "SCLANG_SAID_SUPPORT";

    private final Path configuration;
    private final Path support;

    private Places(Path configuration, Path support) {
        this.configuration = configuration;
        this.support = support;
    }

    public static Places of(Host host) {
        String learnt = host.variable(LEARNT_CONFIGURATION);
        String learntSupport = host.variable(LEARNT_SUPPORT);
        if (learnt != null && learntSupport != null) {
            return new Places(host.root().resolve(learnt), host.root().resolve(learntSupport));
        }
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

    /** The same machine, for an sclang that keeps the user's files in these folders. */
    static Host movedTo(Host host, String configuration, String support) {
        Map<String, String> environment = new HashMap<>(host.environment());
        environment.put(LEARNT_CONFIGURATION, configuration);
        environment.put(LEARNT_SUPPORT, support);
        return new Host(
                host.os(),
                host.osVersion(),
                host.javaArchitecture(),
                environment,
                host.workingDirectory(),
                host.root());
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
