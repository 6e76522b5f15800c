package baryon.cli.command;

import baryon.cli.terminal.Streams;
import baryon.cli.terminal.Terminal;
import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.host.Host;
import baryon.core.ide.LauncherRecord;
import baryon.core.install.Result;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.settings.Access;
import baryon.core.settings.Trust;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.source.git.GitUrl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One use of a command: its arguments, and the world that it acts on. */
public final class Invocation implements AutoCloseable {
    private final Arguments parsed;
    private final Host host;
    private final Terminal terminal;
    private final @Nullable Path bundled;
    private @Nullable Workspace workspace;
    private @Nullable Verb verb;

    public Invocation(Arguments parsed, Host started, Streams streams, @Nullable Path bundled) {
        this.parsed = parsed;
        this.bundled = bundled;
        this.host = parsed.applyFolders(started);
        Terminal.Volume volume = has("--verbose")
                ? Terminal.Volume.VERBOSE
                : has("--quiet") ? Terminal.Volume.QUIET : Terminal.Volume.NORMAL;
        Terminal.Format format = has(Usage.JSON_MESSAGES) ? Terminal.Format.JSON : Terminal.Format.TEXT;
        this.terminal = new Terminal(streams, volume, has("--strict"), format);
    }

    public Terminal terminal() {
        return terminal;
    }

    public int run(Verb named) throws IOException {
        verb = named;
        return run(named.command());
    }

    /** The command with its arguments and its own options, and without logins. */
    private String commandLine(Verb named) {
        StringBuilder line = new StringBuilder(named.word().replace('_', '-'));
        for (String word : arguments()) {
            line.append(' ').append(Shell.quote(Access.redacted(word)));
        }
        Usage own = new Usage();
        named.command().describe(own);
        for (Usage.Option option : own.options) {
            if (option.label().isEmpty() && has(option.name()) && !option.name().equals("--json")) {
                line.append(' ').append(option.name());
            }
            for (String value : option.label().isEmpty() ? List.<String>of() : values(option.name())) {
                line.append(' ').append(option.name()).append(' ').append(Shell.quote(Access.redacted(value)));
            }
        }
        return line.toString();
    }

    /** Gives the command's exit status. Whichever cache meets a read-only repository first, the words are the same. */
    public int run(Command command) throws IOException {
        try {
            return command.run(this);
        } catch (IOException e) {
            if (workspace != null && DiskFaults.isReadOnly(e)) {
                workspace.repository().requireWritable();
            }
            throw e;
        }
    }

    Host host() {
        return workspace != null ? workspace.host() : host;
    }

    boolean has(String option) {
        return parsed.options().containsKey(option);
    }

    List<String> values(String option) {
        return parsed.options().getOrDefault(option, List.of());
    }

    @Nullable
    String value(String option) {
        List<String> values = values(option);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** The arguments that are not options, in order. */
    List<String> arguments() {
        return parsed.words();
    }

    @Nullable
    String argument(int index) {
        return index < arguments().size() ? arguments().get(index) : null;
    }

    Path path(String typed) {
        return host.resolve(host.workingDirectory(), typed);
    }

    /** A URL as it is, or a folder made absolute. */
    String location(String typed) {
        return GitUrl.looksLikeUrl(typed) || MavenAddress.isOne(typed)
                ? typed
                : path(typed).toString();
    }

    /** Reads a typed word with a parser that throws IllegalArgumentException. */
    static <T> T read(String typed, Function<String, T> parser) {
        try {
            return parser.apply(typed);
        } catch (IllegalArgumentException e) {
            throw new BaryonException(ExitCode.USAGE, String.valueOf(e.getMessage()), e);
        }
    }

    Project project() throws IOException {
        return workspace != null ? workspace.project() : has("--global") ? Project.global(host) : Project.around(host);
    }

    Workspace workspace() throws IOException {
        return workspace(project());
    }

    /** For a command that chooses its project itself. */
    Workspace workspace(Project project) throws IOException {
        if (workspace == null) {
            workspace = new Workspace(host, project, parsed.settings(), bundled, terminal);
            workspace.setCommandLine(verb == null ? "" : commandLine(verb));
            Trust trust = workspace.settings().trust();
            for (String word : arguments()) {
                trust.typed(word);
            }
            for (List<String> values : parsed.options().values()) {
                for (String value : values) {
                    trust.typed(value);
                }
            }
        }
        return workspace;
    }

    /** Tells sclang where this Baryon is. The command has done its work, so a failure here is only said. */
    void rememberLauncher(Result result) {
        try {
            if (bundled != null) {
                LauncherRecord.update(host(), bundled, result.lock());
            }
        } catch (IOException e) {
            terminal.note("Could not tell sclang where Baryon is. " + DiskFaults.describe(e));
        }
    }

    @Override
    public void close() throws IOException {
        terminal.close();
        if (workspace != null) {
            workspace.close();
        }
    }
}
