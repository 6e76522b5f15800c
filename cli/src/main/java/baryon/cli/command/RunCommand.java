package baryon.cli.command;

import baryon.cli.terminal.Terminal;
import baryon.core.host.Host;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.install.Result;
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
        usage.argument("FILE", "0..1", "A script to run. Without one, sclang reads from the terminal.")
                .argument("ARG", "0..*", "What the script finds in thisProcess.argv.")
                .flag("--locked", "Refuse a missing or stale lock.")
                .flag("--isolated", "Leave out the packages that you have added everywhere.")
                .passingOn()
                .example("baryon run")
                .example("baryon run --offline piece.scd 120");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Path program = prepare(call);
        Project project = call.project();
        Path configuration = call.has("--isolated") ? project.isolatedConfiguration() : project.configuration();
        Sclang sclang = new Sclang(call.host(), program, configuration);
        int status = start(sclang, call.arguments(), call.terminal().out());
        if (!sclang.undefinedClasses().isEmpty()) {
            explain(sclang.undefinedClasses(), call.arguments(), call.workspace(), call.terminal());
        }
        return status;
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
