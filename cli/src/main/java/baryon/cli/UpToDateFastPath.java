package baryon.cli;

import baryon.cli.command.RunCommand;
import baryon.cli.command.Summary;
import baryon.cli.terminal.Streams;
import baryon.cli.terminal.Terminal;
import baryon.core.host.Host;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.Sclang;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;

/** A plain {@code install} or {@code run} in a project whose stamp holds, done without loading a parser of any kind. */
final class UpToDateFastPath {
    static final int NOT_TAKEN = -1;

    private UpToDateFastPath() {}

    /** The exit status, or {@link #NOT_TAKEN} when the command needs the long way. */
    static int run(String[] arguments, Host started, Streams streams) {
        Host host = started;
        String verb = "";
        boolean quiet = false;
        int next = 0;
        for (; next < arguments.length && (!verb.equals("run") || arguments[next].startsWith("-")); next++) {
            String word = arguments[next];
            if (word.equals("-C") && next + 1 < arguments.length) {
                try {
                    host = host.in(host.resolve(host.workingDirectory(), arguments[++next]));
                } catch (InvalidPathException e) {
                    return NOT_TAKEN;
                }
            } else if (word.equals("-q")) {
                quiet = true;
            } else if (verb.isEmpty() && (word.equals("install") || word.equals("run"))) {
                verb = word;
            } else if (!word.equals("--offline") && !word.equals("--locked")) {
                return NOT_TAKEN;
            }
        }
        Stamp stamp = verb.isEmpty() ? null : Stamp.check(host.workingDirectory(), host);
        if (stamp == null) {
            return NOT_TAKEN;
        }
        if (verb.equals("install")) {
            streams.err().print(quiet ? "" : Summary.upToDate(stamp.packages()) + "\n");
            return 0;
        }
        List<String> words = next == arguments.length && stamp.mainFile() != null
                ? List.of(stamp.mainFile())
                : List.of(arguments).subList(next, arguments.length);
        try {
            Sclang sclang = new Sclang(host, stamp.sclang(), stamp.configuration());
            int status = RunCommand.start(sclang, words, streams.out());
            if (!sclang.undefinedClasses().isEmpty()) {
                explain(sclang.undefinedClasses(), words, host, streams);
            }
            return status;
        } catch (IOException | RuntimeException e) {
            return Baryon.fail(e, new Terminal(streams, Terminal.Volume.NORMAL, false));
        }
    }

    private static void explain(List<String> classes, List<String> words, Host host, Streams streams)
            throws IOException {
        try (Terminal terminal = new Terminal(streams, Terminal.Volume.QUIET, false);
                Workspace workspace = new Workspace(host, Project.around(host), Map.of(), Main.bundled(), terminal)) {
            RunCommand.explain(classes, words, workspace, terminal);
        }
    }
}
