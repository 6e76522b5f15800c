package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flatpak's SuperCollider, whose programs start only through {@code flatpak run}. */
final class Flatpak {
    private static final String ID = "online.supercollider.SuperCollider";

    private Flatpak() {}

    /** Where its files would be, installed for this user or for all. In the sandbox that folder is /app. */
    static List<Path> prefixes(Host host) {
        String data = host.variable("XDG_DATA_HOME");
        Path own = data != null
                ? host.workingDirectory().resolve(data)
                : host.home().resolve(".local/share");
        String files = "flatpak/app/" + ID + "/current/active/files";
        return host.os() != Os.LINUX
                ? List.of()
                : List.of(own.resolve(files), host.root().resolve("var/lib/" + files));
    }

    /** Null when it is not installed. */
    static @Nullable Path prefix(Host host) {
        for (Path prefix : prefixes(host)) {
            if (Files.isRegularFile(prefix.resolve("bin/sclang"))) {
                return prefix;
            }
        }
        return null;
    }

    static boolean isStartedBy(Path script) throws IOException {
        String text = WrapperScript.text(script);
        return text.contains("flatpak") && text.contains(ID);
    }

    /** Writes a script for each of its programs, and gives that for sclang; null when there can be none. */
    static @Nullable Path starter(Host host, Path cacheFolder) {
        Path prefix = prefix(host);
        Path flatpak = prefix == null ? null : new ProgramFinder(host).find("flatpak");
        if (prefix == null || flatpak == null) {
            return null;
        }
        Path folder = cacheFolder.resolve("flatpak");
        try {
            // An upgrade is deployed in another folder. The script then changes, and is asked for its version again.
            String header = "#!/bin/sh\n# " + prefix.toRealPath().toString().hashCode() + "\n";
            for (String name : List.of("sclang", "scsynth", "scide")) {
                byte[] script = (header + "exec '" + flatpak.toString().replace("'", "'\\''") + "' run --command="
                                + name + " " + ID + " \"$@\"\n")
                        .getBytes(UTF_8);
                Path file = folder.resolve(name);
                if (!Files.isExecutable(file) || !Arrays.equals(script, Files.readAllBytes(file))) {
                    Disk.replace(file, script);
                    file.toFile().setExecutable(true);
                }
            }
            return folder.resolve("sclang");
        } catch (IOException e) {
            return null;
        }
    }

    /** The host with the folders that Flatpak gives the sandbox. */
    static Host withItsFolders(Host host) {
        Path own = host.home().resolve(".var/app/" + ID);
        return Places.movedTo(host, own + "/config/SuperCollider", own + "/data/SuperCollider");
    }

    /** A folder for temporary files that the sandbox sees too, as its /tmp is its own. Null without Flatpak's. */
    static @Nullable String sharedFolder(Host host) {
        Path cache = host.home().resolve(".var/app/" + ID + "/cache");
        return host.os() == Os.LINUX && Files.isDirectory(cache) ? cache.toString() : null;
    }
}
