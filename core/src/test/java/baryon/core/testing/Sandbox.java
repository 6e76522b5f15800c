package baryon.core.testing;

import baryon.core.host.Host;
import baryon.core.settings.Access;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** A throwaway home, and files in it. */
public final class Sandbox {
    private Sandbox() {}

    /** This machine, for a user whose home is {@code root/home} and who stands in {@code root}. */
    public static Host host(Path root) {
        Path home = root.resolve("home");
        // With a directory on disk, sclang's own Quarks class does not go looking for the public one.
        write(home, ".local/share/SuperCollider/downloaded-quarks/quarks/directory.txt", "");
        Map<String, String> environment = new HashMap<>();
        environment.put("PATH", System.getenv("PATH"));
        environment.put("LANG", "C.UTF-8");
        environment.put("HOME", home.toString());
        environment.put("BARYON_HOME", home.resolve(".baryon").toString());
        environment.put("XDG_CONFIG_HOME", home.resolve(".config").toString());
        environment.put("XDG_DATA_HOME", home.resolve(".local/share").toString());
        environment.put("QT_QPA_PLATFORM", "offscreen");
        environment.put("QTWEBENGINE_DISABLE_SANDBOX", "1");
        Host real = Host.current();
        return new Host(real.os(), real.osVersion(), real.javaArchitecture(), environment, root, real.root());
    }

    public static Access access(Path root) {
        return new Access(host(root), false, Map.of(), Map.of(), Duration.ofSeconds(20));
    }

    /** Writes files given as path, content, path, content; returns the folder. */
    public static Path write(Path folder, String... pathsAndContents) {
        try {
            for (int i = 0; i < pathsAndContents.length; i += 2) {
                Path file = folder.resolve(pathsAndContents[i]);
                Files.createDirectories(file.getParent());
                Files.writeString(file, pathsAndContents[i + 1]);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
