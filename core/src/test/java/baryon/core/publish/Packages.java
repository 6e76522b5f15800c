package baryon.core.publish;

import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Authors' folders for tests. */
final class Packages {
    static final String LINUX_PLUGIN = "Platform/Plugins/half-0.9-scsynth-3.13-linux-2.17-x86_64.so";

    private Packages() {}

    /** A package with one class of its own name, and further files given as path, content. */
    static Path write(Path folder, String name, String version, String... files) {
        Sandbox.write(folder, "baryon.yaml", "name: " + name + "\nversion: " + version + "\n");
        Sandbox.write(folder, "Classes/Own.sc", name + " {}\n");
        return Sandbox.write(folder, files);
    }

    /** The header of a library for Linux on x86_64, and one byte by which to tell builds apart. */
    static void binary(Path folder, String path, int build) throws IOException {
        byte[] bytes = HexFormat.of().parseHex("7f454c46020101" + "00".repeat(9) + "03003e0000");
        bytes[bytes.length - 1] = (byte) build;
        Files.createDirectories(folder.resolve(path).getParent());
        Files.write(folder.resolve(path), bytes);
    }
}
