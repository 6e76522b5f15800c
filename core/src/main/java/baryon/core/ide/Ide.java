package baryon.core.ide;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.install.Result;
import baryon.core.lockfile.Lock;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Launch;
import baryon.core.supercollider.Places;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The commands {@code use} and {@code open}. */
public final class Ide {
    /** The IDE's program on Linux, Windows and macOS. It lies beside sclang. */
    private static final List<String> PROGRAMS = List.of("scide", "scide.exe", "SuperCollider");

    /** An IDE that cannot start, for want of a display or a library, has said so within this time. */
    private static final int START_MILLIS = 700;

    /**
     * What {@link #use} did.
     *
     * @param before the configuration that the IDE had
     * @param switched whether that was another than the project's
     */
    public record Use(Result installed, Path before, boolean switched) {}

    private final Workspace workspace;
    private final Host host;
    private @Nullable Result own;

    public Ide(Workspace workspace) {
        this.workspace = workspace;
        this.host = workspace.host();
    }

    /** Installs the project, and makes it the one that the IDE starts with. */
    public Use use() throws IOException {
        Project project = workspace.project();
        // A broken file stops the command before it has changed anything.
        IdePreferences before = IdePreferences.read(host);
        boolean switched = !before.startsWith(project);
        Result installed = own != null ? own : new Installer(workspace).install(false, InstallOptions.ALL);
        if (!project.global()) {
            project.keepConfigurationFor(host);
            new UsedProjects(Places.of(host).userConfiguration()).add(project);
        }
        // The IDE may have saved its preferences during a long download.
        IdePreferences.read(host).choose(project);
        return new Use(installed, before.configuration(), switched);
    }

    /** Whether the IDE that {@link #command} starts is the one that came with the project's own sclang. */
    public boolean isOwn() throws IOException {
        return own != null
                && own.sclang() != null
                && own.sclang().resolveSibling("").equals(program().getParent());
    }

    /** Whether this user has the IDE open. */
    public static boolean isRunning() {
        Optional<String> user = ProcessHandle.current().info().user();
        return ProcessHandle.allProcesses()
                .map(ProcessHandle::info)
                .anyMatch(process -> process.user().equals(user)
                        && PROGRAMS.contains(process.command().orElse("").replaceFirst("(?s).*[/\\\\]", "")));
    }

    /** The command that starts the IDE on these files. Throws when it could not work. */
    public ProcessBuilder command(List<Path> files) throws IOException {
        for (Path file : files) {
            if (!Disk.isFile(file)) {
                throw new BaryonException(ExitCode.USAGE, "there is no file " + file)
                        .hint("name the files to open, and the project's folder with -C");
            }
        }
        // Which IDE a piece with its own SuperCollider has is known only once that is installed.
        Lock lock = workspace.peek().lockOrEmpty();
        if (lock.ownComponents() || workspace.settings().installComponents()) {
            own = new Installer(workspace).install(false, InstallOptions.ALL);
        }
        Path program = program();
        if (host.os() == Os.LINUX && host.variable("DISPLAY") == null && host.variable("WAYLAND_DISPLAY") == null) {
            throw new BaryonException(ExitCode.FAILURE, "the IDE needs a screen, and DISPLAY is not set")
                    .hint("start sclang alone with `" + workspace.project().command("run") + "`");
        }
        return new Launch(host, program)
                .command(files.stream().map(Path::toString).toList())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
    }

    private Path program() throws IOException {
        Installation found = workspace.supercollider().installation();
        if (found != null) {
            for (String name : PROGRAMS) {
                for (Path sclang : List.of(found.sclang(), found.sclang().toRealPath())) {
                    if (Files.isRegularFile(sclang.resolveSibling(name))) {
                        return sclang.resolveSibling(name);
                    }
                }
            }
        }
        throw new BaryonException(ExitCode.FAILURE, "cannot find SuperCollider's IDE")
                .because(
                        found == null
                                ? "SuperCollider is not in the usual places."
                                : "It is not beside " + found.sclang() + ".")
                .hint("install it, or run `" + workspace.project().command("use") + "` and start the IDE yourself");
    }

    /** Starts the IDE and leaves it running. */
    public static void start(ProcessBuilder command) throws IOException {
        Process ide = command.start();
        try {
            if (ide.waitFor(START_MILLIS, TimeUnit.MILLISECONDS) && ide.exitValue() != 0) {
                throw new BaryonException(ExitCode.FAILURE, "the IDE stopped at once, with status " + ide.exitValue())
                        .hint("start " + command.command().get(0) + " yourself to see what it says");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
