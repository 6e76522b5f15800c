package baryon.cli.command;

import baryon.cli.terminal.Terminal;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.install.Result;
import baryon.core.manifest.internal.PieceScripts;
import baryon.core.performance.internal.KeepAlive;
import baryon.core.performance.internal.ScriptChoice;
import baryon.core.piece.MissingClasses;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.supercollider.Sclang;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** The command {@code run}. */
public final class RunCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("FILE", "0..1", "A script to run. Without one, the manifest's main, or else the terminal.")
                .argument("ARG", "0..*", "What the script finds in thisProcess.argv.")
                .flag("--locked", "Refuse a missing or stale lock.")
                .flag("--isolated", "Leave out the packages that you have added everywhere.")
                .flag("--no-main", "Read from the terminal, although the manifest has a main file.")
                .flag("--keep-alive", "Outlive errors, start again after a crash, and keep a log.")
                .passingOn()
                .example("baryon run")
                .example("baryon run --offline piece.scd 120");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<String> words = words(call);
        Path program = prepare(call);
        Project project = call.project();
        Path configuration = call.has("--isolated") ? project.isolatedConfiguration() : project.configuration();
        Sclang sclang = new Sclang(call.host(), program, configuration);
        OutputStream out = call.terminal().out();
        int status = call.has("--keep-alive")
                ? new KeepAlive(sclang, project, call.terminal())
                        .run(Path.of(words.get(0)), words.subList(1, words.size()), out)
                : start(sclang, words, out);
        if (!sclang.undefinedClasses().isEmpty()) {
            explain(sclang.undefinedClasses(), words, call.workspace(), call.terminal());
        }
        return status;
    }

    /** The script and its arguments; none for a session on the terminal. */
    private static List<String> words(Invocation call) throws IOException {
        List<String> words = call.arguments();
        Project project = call.project();
        if (!project.global() && project.exists()) {
            PieceScripts scripts = new ScriptChoice(call.workspace()).read();
            scripts.existing(PieceScripts.Role.STARTUP);
            Path main = words.isEmpty() && !call.has("--no-main") ? scripts.existing(PieceScripts.Role.MAIN) : null;
            words = main == null ? words : List.of(main.toString());
        }
        if (words.isEmpty() && call.has("--keep-alive")) {
            throw new BaryonException(ExitCode.USAGE, "--keep-alive needs a file to play")
                    .hint("name one after it, or choose the piece's with `baryon main FILE`");
        }
        return words;
    }

    /** Starts sclang on a script and its arguments, or with no words on the terminal. */
    public static int start(Host host, Path sclang, Path configuration, List<String> words, OutputStream out)
            throws IOException {
        return start(new Sclang(host, sclang, configuration), words, out);
    }

    /** The same with an sclang that can afterwards be asked what was missing. */
    public static int start(Sclang sclang, List<String> words, OutputStream out) throws IOException {
        Path script = words.isEmpty() ? null : Path.of(words.get(0));
        return sclang.run(script, words.subList(Math.min(1, words.size()), words.size()), out);
    }

    /** Says where the classes that a run lacked can be had. The exit status stays the run's. */
    public static void explain(List<String> classes, List<String> words, Workspace workspace, Terminal terminal) {
        terminal.fail(MissingClasses.explain(classes, words.isEmpty() ? null : words.get(0), workspace));
    }

    /** Installs what is missing, and gives the sclang to start. */
    static Path prepare(Invocation call) throws IOException {
        Installer installer = new Installer(call.workspace());
        Result result = installer.install(call.has("--locked"), InstallOptions.ALL);
        if (!result.changes().isEmpty() || !result.linked().isEmpty()) {
            Summary.sayChanges(result, call.terminal());
        }
        call.rememberLauncher(result);
        call.terminal().close();
        return installer.sclang(result);
    }
}
