package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.ShutdownHooks;
import baryon.core.host.Host;
import baryon.core.host.Os;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A private folder for the files of one run, removed afterwards, also when Baryon is interrupted. */
public final class Scratch implements AutoCloseable {
    private static final String LONGEST_NAME = "classes/SystemOverwrites/overwrites.sc";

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
        IOException failure = null;
        for (String place : places(host)) {
            Path folder = host.workingDirectory().resolve(place).resolve("baryon-" + Disk.unique());
            // sclang pastes the path of its script into a string literal as it is.
            if (!place.contains("\"") && ConfigurationArgument.reachesSclang(host, folder.resolve(LONGEST_NAME))) {
                try {
                    return create(folder);
                } catch (IOException e) {
                    failure = failure != null ? failure : e;
                }
            }
        }
        throw new BaryonException(ExitCode.FAILURE, "there is no folder for temporary files that sclang can read")
                .because(failure == null ? List.of() : List.of(DiskFaults.describe(failure)))
                .hint("set " + variable(host.os()) + " to a folder with a plain name");
    }

    /** The environment variable that names the folder for temporary files. */
    static String variable(Os os) {
        return os == Os.WINDOWS ? "TEMP" : "TMPDIR";
    }

    /** On Windows the user's own is below their name, which need not be ASCII; anyone may write in the last two. */
    private static List<String> places(Host host) {
        List<String> places = new ArrayList<>();
        places.add(Flatpak.sharedFolder(host));
        places.add(host.variable(variable(host.os())));
        places.add(System.getProperty("java.io.tmpdir"));
        if (host.os() == Os.WINDOWS) {
            String system = host.variable("SystemRoot");
            places.add(system == null ? null : system + "\\Temp");
            places.add(host.variable("ProgramData"));
        }
        places.removeAll(Collections.singleton(null));
        return places;
    }

    private static Scratch create(Path folder) throws IOException {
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
            Deletion.ofNamed(folder);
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
