package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Disk;
import baryon.core.files.ShutdownHooks;
import baryon.core.host.Host;
import baryon.core.host.Os;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A private folder for the files of one run, removed afterwards, also when Baryon is interrupted. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Thread onInterrupt = new Thread("remove scratch folder") {
        @Override
        public void run() {
            clear();
        }
    };

    private Scratch(Path folder) {
        this.folder = folder;
    }

    /** Not {@link Files#createTempDirectory}, whose secure random numbers take as long to set up as a JVM. */
    public static Scratch create(Host host) throws IOException {
        String named = host.variable(host.os() == Os.WINDOWS ? "TEMP" : "TMPDIR");
        Path parent = named == null ? null : host.workingDirectory().resolve(named);
        // sclang pastes the path of its script into a string literal as it is.
        if (parent == null || !Files.isDirectory(parent) || parent.toString().contains("\"")) {
            parent = Path.of(System.getProperty("java.io.tmpdir"));
        }
        Path folder = parent.resolve("baryon-" + Disk.unique());
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(folder);
        }
        Scratch scratch = new Scratch(folder);
        Runtime.getRuntime().addShutdownHook(scratch.onInterrupt);
        return scratch;
    }

    public Path folder() {
        return folder;
    }

    public Path write(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return Files.write(file, content.getBytes(UTF_8));
    }

    /** Removes the folder, early when sclang has read it. */
    void clear() {
        try {
            Disk.delete(folder);
        } catch (IOException ignored) {
            // Leftovers among the temporary files are no reason to fail a run.
        }
    }

    @Override
    public void close() {
        clear();
        ShutdownHooks.remove(onInterrupt);
    }
}
