package baryon.core.ide;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.lockfile.Lock;
import baryon.core.supercollider.Places;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlScalars;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The file that tells the sclang package Baryon how to start the command line. An IDE that is started from the desktop
 * has neither the shell's PATH nor its variables.
 */
public final class LauncherRecord {
    private LauncherRecord() {}

    /**
     * Writes the file when a lock has the package, or when the Baryon that wrote it has moved.
     *
     * @param bundled the folder of the bundled registry
     */
    public static void update(Host host, Path bundled, Lock installed) throws IOException {
        Path file = Places.of(host).userConfiguration().resolveSibling("baryon_launcher.yaml");
        boolean wanted = installed.find(PackageName.of("Baryon")) != null || isStale(file);
        Path launcher = wanted ? launcher(host, bundled) : null;
        if (launcher == null) {
            return;
        }
        // On macOS the java on the desktop's PATH is a stub.
        String java = host.os() == Os.OSX ? System.getProperty("java.home") : host.variable("JAVA_HOME");
        String text = "# How the sclang class Baryon starts the command line. Written by Baryon.\n"
                + "launcher: " + YamlScalars.write(launcher.toString()) + "\n"
                + "home: " + YamlScalars.write(host.baryonHome().toString()) + "\n"
                + (java == null ? "" : "java: " + YamlScalars.write(java) + "\n");
        byte[] content = Text.utf8(text).encode();
        if (!Disk.isFile(file) || !Arrays.equals(content, Files.readAllBytes(file))) {
            Disk.replace(file, content);
        }
    }

    private static boolean isStale(Path file) throws IOException {
        try {
            return Files.isRegularFile(file)
                    && !Files.exists(file.resolveSibling(
                            YamlFile.read(file).root().require("launcher").text()));
        } catch (BaryonException | InvalidPathException e) {
            return true;
        }
    }

    /** An archive's launcher lies beside the registry. A checkout's is two folders above, and outlives a rebuild. */
    private static @Nullable Path launcher(Host host, Path bundled) throws IOException {
        Path app = Disk.real(bundled).resolveSibling("");
        Path folder = app.endsWith("target/baryon") && Files.exists(app.resolve("../../pom.xml"))
                ? app.resolve("../..").normalize()
                : app;
        for (String name : host.os() == Os.WINDOWS ? List.of("baryon.exe", "baryon.cmd") : List.of("baryon")) {
            if (Files.isRegularFile(folder.resolve(name))) {
                return folder.resolve(name);
            }
        }
        return null;
    }
}
