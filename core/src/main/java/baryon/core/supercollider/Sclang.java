package baryon.core.supercollider;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.Os;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a script or an interactive session, and ends where sclang alone would wait for ever. */
public final class Sclang {
    private final Host host;
    private final Launch launch;
    private final Path configuration;
    private final UndefinedClasses undefined = new UndefinedClasses();
    private boolean compiled = true;

    public Sclang(Host host, Path program, Path configuration) {
        this.host = host;
        this.launch = new Launch(host, program);
        this.configuration = host.workingDirectory().resolve(configuration);
    }

    /**
     * Returns sclang's exit code, 7 when the class library does not compile, or 1 after an error in the script.
     *
     * @param script null for a session on the user's standard input
     */
    public int run(@Nullable Path script, List<String> arguments, OutputStream out) throws IOException {
        requireConfiguration(configuration);
        launch.requireUsableFolder();
        if (script != null) {
            return perform(host.workingDirectory().resolve(script), arguments, out, false);
        }
        try (Scratch scratch = Scratch.create(host)) {
            return interact(scratch, out);
        }
    }

    /**
     * Like {@link #run}, but an error in the script is only posted, a server that dies ends the run with 1, and nothing
     * that sclang started outlives it. Its standard error goes to {@code out} too.
     */
    public int runUnattended(Path script, List<String> arguments, OutputStream out) throws IOException {
        requireConfiguration(configuration);
        launch.requireUsableFolder();
        return perform(host.workingDirectory().resolve(script), arguments, out, true);
    }

    /** False when the last script did not start, because it or the class library does not compile. */
    public boolean compiled() {
        return compiled;
    }

    /** The classes that code in the run has used, and that nothing defines. */
    public List<String> undefinedClasses() {
        return undefined.names();
    }

    /** Without the file, sclang would quietly use the user's own configuration. */
    public static void requireConfiguration(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BaryonException(ExitCode.FAILURE, "cannot read " + file).hint("write it with `baryon install`");
        }
    }

    private int perform(Path script, List<String> arguments, OutputStream out, boolean unattended) throws IOException {
        if (!Files.exists(script) || Files.isDirectory(script)) {
            throw new BaryonException(ExitCode.USAGE, "there is no script at " + script);
        }
        try (Scratch scratch = Scratch.create(host)) {
            RunExitStatus verdict = new RunExitStatus(host.os(), out, scratch, undefined);
            // The arguments travel as source, out of reach of sclang's own options and of the platform's quoting.
            String driver = "{ " + Code.resource(Sclang.class, "run.scd") + "}.value("
                    + Code.string(verdict.mark()) + ", "
                    + ProcessHandle.current().pid() + ", "
                    + Code.string(absolute(script)) + ", "
                    + Code.strings(arguments) + ", "
                    + Code.string(Code.script(script)) + ", "
                    + unattended + ")";
            Path file = scratch.write("run.scd", driver);
            ProcessBuilder command = launch.withoutCtrlC(
                    List.of("-l", ConfigurationArgument.of(host, configuration, scratch), file.toString()));
            command.redirectInput(Redirect.INHERIT)
                    .redirectError(Redirect.INHERIT)
                    .redirectErrorStream(unattended);
            try (Session session = Session.start(command)) {
                int status = verdict.await(session, !unattended);
                compiled = verdict.compiled();
                return status;
            }
        }
    }

    /** Drops `.` and `..`, unless a link on the way gives them another meaning. */
    private static Path absolute(Path script) throws IOException {
        Path tidy = script.normalize();
        return tidy.equals(script) || (Files.exists(tidy) && Files.isSameFile(tidy, script))
                ? tidy
                : script.toRealPath();
    }

    private int interact(Scratch scratch, OutputStream out) throws IOException {
        ProcessBuilder command =
                launch.withoutCtrlC(List.of("-l", ConfigurationArgument.of(host, configuration, scratch)));
        boolean relayed = needsPipe();
        command.redirectInput(relayed ? Redirect.PIPE : Redirect.INHERIT).redirectError(Redirect.INHERIT);
        TerminalMode terminal = new TerminalMode(host);
        try (terminal;
                Session session = Session.start(command)) {
            if (relayed) {
                relay(System.in, session.input());
            }
            return new RunExitStatus(host.os(), out, null, undefined).await(session, true);
        }
    }

    /** sclang reads a terminal or a pipe, and gives up on a file or the null device. */
    private boolean needsPipe() throws IOException {
        Path input = host.root().resolve("dev/stdin");
        return host.os() != Os.WINDOWS
                && Files.exists(input)
                && (Files.isRegularFile(input) || Files.isSameFile(input, input.resolveSibling("null")));
    }

    private static void relay(InputStream from, OutputStream to) {
        Thread copier = new Thread(() -> {
            try (to) {
                from.transferTo(to);
            } catch (IOException ignored) {
                // sclang ended before its input did.
            }
        });
        copier.setDaemon(true);
        copier.start();
    }
}
