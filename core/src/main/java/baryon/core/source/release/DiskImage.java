package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.FileSink;
import baryon.core.files.ShutdownHooks;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Reads a macOS disk image through hdiutil, and detaches it whatever happens, also when Baryon is interrupted. */
final class DiskImage {
    private static final int ATTACH_SECONDS = 300;
    private static final int DETACH_SECONDS = 30;

    private final Host host;
    private final Path hdiutil;
    private final Path folder;
    private final Path copy;
    private final Path volume;
    private final Path log;
    private final CompletableFuture<Void> interrupted = new CompletableFuture<>();
    private boolean mayBeAttached;
    private boolean closed;

    private DiskImage(Host host) throws IOException {
        this.host = host;
        this.hdiutil = Objects.requireNonNullElse(
                new ProgramFinder(host).find("hdiutil"), host.root().resolve("usr/bin/hdiutil"));
        // Outside the repository, so that nothing which tidies that can reach into a volume.
        String temporary = Objects.requireNonNullElse(host.variable("TMPDIR"), System.getProperty("java.io.tmpdir"));
        this.folder =
                Files.createTempDirectory(host.workingDirectory().resolve(temporary), "baryon-image-" + Disk.unique());
        this.copy = folder.resolve("image.dmg");
        this.volume = Files.createDirectory(folder.resolve("volume"));
        this.log = folder.resolve("log");
    }

    static boolean opensOn(Host host) {
        return host.os() == Os.OSX;
    }

    static void unpack(Path file, Host host, FileSink sink) throws IOException {
        if (!opensOn(host)) {
            throw new BaryonException(ExitCode.USAGE, "it is a macOS disk image, which only a Mac can open")
                    .hint("use the build for this system, if there is one");
        }
        DiskImage image = new DiskImage(host);
        Thread onInterrupt = new Thread(image::interrupt, "detach disk image");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        boolean detached;
        try {
            image.attach(file);
            image.give(image.volume, sink);
        } finally {
            detached = image.close();
            ShutdownHooks.remove(onInterrupt);
        }
        if (!detached) {
            throw new BaryonException(ExitCode.FAILURE, "hdiutil does not detach it")
                    .hint("run `hdiutil detach -force " + Shell.quote(image.volume) + "`, and try again");
        }
    }

    /** Attaches a copy, since the user may have the file itself open in Finder. A licence gets no answer from Baryon. */
    private synchronized void attach(Path file) throws IOException {
        if (closed) {
            throw new InterruptedIOException();
        }
        Files.copy(file, copy);
        mayBeAttached = true;
        if (!run(ATTACH_SECONDS, "attach", "-readonly", "-nobrowse", "-noautoopen", "-mountpoint", volume, copy)) {
            List<String> said = Text.read(log)
                    .content()
                    .lines()
                    .filter(line -> line.startsWith("hdiutil:"))
                    .toList();
            throw new BaryonException(ExitCode.INTEGRITY, "macOS cannot open the disk image")
                    .because(said)
                    .because("It may be damaged, or ask you to accept a licence.")
                    .hint(
                            "open it in Finder, copy the plugins' folder out of it, and run `baryon add` with that folder");
        }
    }

    /** Without the volume's own hidden files, and without links that lead out of it, such as that to Applications. */
    private void give(Path from, FileSink sink) throws IOException {
        for (Path entry : Disk.list(from)) {
            String path = Disk.below(volume, entry);
            if (path.startsWith(".")) {
                continue;
            }
            if (Files.isSymbolicLink(entry)) {
                Path target = Files.readSymbolicLink(entry);
                if (!target.isAbsolute()
                        && entry.resolveSibling(target).normalize().startsWith(volume)) {
                    sink.symbolicLink(path, target.toString());
                }
            } else if (Files.isDirectory(entry)) {
                give(entry, sink);
            } else if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                try (InputStream content = Files.newInputStream(entry)) {
                    sink.file(
                            path,
                            Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE),
                            content);
                }
            }
        }
    }

    private void interrupt() {
        interrupted.complete(null);
        close();
    }

    /** Whether nothing is left. It deletes file by file, so never through a volume that is still there. */
    private synchronized boolean close() {
        boolean wasInterrupted = Thread.interrupted();
        closed = true;
        try {
            // An attach that failed or was cut off may have got half way. Spotlight can keep a volume busy.
            if (mayBeAttached && !run(DETACH_SECONDS, "detach", volume)) {
                run(DETACH_SECONDS, "detach", "-force", volume);
            }
        } catch (IOException | BaryonException ignored) {
            // What is left shows below.
        }
        mayBeAttached = false;
        try {
            Deletion.ofNamed(copy);
            Deletion.ofNamed(log);
            Deletion.ifEmpty(volume);
            Deletion.ifEmpty(folder);
        } catch (IOException ignored) {
            // The system refuses to remove a folder on which a volume is mounted.
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
        return !Files.exists(volume);
    }

    private boolean run(int seconds, Object... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(hdiutil.toString()));
        for (Object argument : arguments) {
            words.add(argument.toString());
        }
        ProcessBuilder command =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
        command.environment().putAll(host.environment());
        Process process;
        try {
            process = command.start();
        } catch (IOException e) {
            throw new BaryonException(ExitCode.FAILURE, "cannot start " + hdiutil + ", which opens disk images", e);
        }
        if (arguments[0].equals("attach")) {
            // This runs at once when the interrupt came while hdiutil was starting.
            var unused = interrupted.thenRun(process::destroy);
        }
        try {
            process.getOutputStream().close();
            return process.waitFor(seconds, TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while hdiutil was running");
        } finally {
            process.destroyForcibly();
        }
    }
}
