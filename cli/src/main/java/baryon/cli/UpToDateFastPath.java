package baryon.cli;

import baryon.cli.command.Arguments;
import baryon.cli.command.PlainLine;
import baryon.cli.command.RunCommand;
import baryon.cli.command.Summary;
import baryon.cli.command.Usage;
import baryon.cli.command.Verb;
import baryon.cli.terminal.Streams;
import baryon.cli.terminal.Terminal;
import baryon.core.host.Host;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.settings.SettingKey;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.Sclang;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A plain {@code install} or {@code run} in a project whose stamp holds, done without Picocli, YAML or the settings. */
final class UpToDateFastPath {
    static final int NOT_TAKEN = -1;

    /** Those that cannot change what a stamp stands for. */
    private static final List<String> OPTIONS = List.of("-C", "--quiet", "--locked");

    private static final List<String> SETTINGS = List.of(SettingKey.OFFLINE.key());

    private UpToDateFastPath() {}

    /** The exit status, or {@link #NOT_TAKEN} when the command needs the long way. */
    static int run(String[] arguments, Host started, Streams streams) {
        List<String> line = new ArrayList<>(List.of(arguments));
        int position = Usage.verbPosition(line);
        Verb verb = position < 0 ? null : Verb.named(line.remove(position));
        Arguments read = verb == Verb.INSTALL || verb == Verb.RUN ? PlainLine.read(verb, line) : null;
        if (read == null
                || !OPTIONS.containsAll(read.options().keySet())
                || !SETTINGS.containsAll(read.settings().keySet())
                || (verb == Verb.INSTALL && !read.words().isEmpty())) {
            return NOT_TAKEN;
        }
        Host host;
        try {
            host = read.applyFolders(started);
        } catch (InvalidPathException e) {
            return NOT_TAKEN;
        }
        Stamp stamp = Stamp.check(host.workingDirectory(), host);
        if (stamp == null) {
            return NOT_TAKEN;
        }
        if (verb == Verb.INSTALL) {
            streams.err().print(read.options().containsKey("--quiet") ? "" : Summary.upToDate(stamp.packages()) + "\n");
            return 0;
        }
        List<String> words =
                read.words().isEmpty() && stamp.mainFile() != null ? List.of(stamp.mainFile()) : read.words();
        try {
            Sclang sclang = new Sclang(host, stamp.sclang(), stamp.configuration());
            int status = RunCommand.start(sclang, words, streams.out());
            if (!sclang.undefinedClasses().isEmpty()) {
                explain(sclang.undefinedClasses(), words, host, streams);
            }
            return Baryon.afterOutput(status, streams);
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
