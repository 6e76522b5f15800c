package baryon.core.plugin;

import baryon.core.host.Host;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The shared libraries that Linux finds by name. scsynth crashes at a plugin that needs any other. */
final class SystemLibraries {
    private final String cache;
    private final List<String> folders = new ArrayList<>(List.of("/lib", "/usr/lib", "/lib64", "/usr/lib64"));

    SystemLibraries(Host host) throws IOException {
        Path file = host.root().resolve("etc/ld.so.cache");
        cache = Files.isReadable(file) ? new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1) : "";
        folders.addAll(List.of(
                Objects.requireNonNullElse(host.variable("LD_LIBRARY_PATH"), "").split(":", -1)));
    }

    /**
     * Never true on a system that keeps no list of its libraries.
     *
     * @param ownFolders those that the binary itself names to be searched
     */
    boolean lacks(String library, List<String> ownFolders) {
        if (cache.isEmpty() || cache.contains("/" + library + "\0") || library.contains("/")) {
            return false;
        }
        List<String> searched = new ArrayList<>(folders);
        searched.addAll(ownFolders);
        return searched.stream().noneMatch(folder -> new File(folder, library).exists());
    }
}
