package baryon.cli;

import baryon.cli.command.Arguments;
import baryon.cli.command.Invocation;
import baryon.cli.command.Models;
import baryon.cli.command.PlainLine;
import baryon.cli.command.Usage;
import baryon.cli.command.Verb;
import baryon.cli.terminal.Streams;
import baryon.cli.terminal.Terminal;
import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Suggestions;
import baryon.core.host.Host;
import baryon.core.settings.Access;
import java.io.IOError;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line on a given host, and turns whatever goes wrong into a message and an exit status. */
public final class Baryon {
    private final Host host;
    private final Streams streams;
    private final @Nullable Path bundled;

    /** @param bundled the folder of the bundled registry */
    public Baryon(Host host, Streams streams, @Nullable Path bundled) {
        this.host = host;
        this.streams = streams;
        this.bundled = bundled;
    }

    public int run(List<String> line) {
        Terminal.Format format = line.contains(Usage.JSON_MESSAGES) ? Terminal.Format.JSON : Terminal.Format.TEXT;
        Terminal terminal = new Terminal(streams, Terminal.Volume.NORMAL, false, format);
        try {
            List<String> words = new ArrayList<>(line);
            int position = Usage.verbPosition(words);
            if (position >= 0 && words.get(position).equals("help")) {
                words.remove(position);
                words.add("--help");
                position = Usage.verbPosition(words);
            }
            if (position < 0) {
                return afterOutput(withoutVerb(words), streams);
            }
            Verb verb = verb(words.remove(position));
            Arguments arguments = PlainLine.read(verb, words);
            if (arguments == null) {
                ParseResult parsed = parse(Models.of(verb, "baryon " + verb.word()), words);
                if (parsed.isUsageHelpRequested()) {
                    return afterOutput(help(parsed, streams.out(), 0), streams);
                }
                arguments = Models.arguments(verb, parsed);
            }
            int status;
            try (Invocation call = new Invocation(arguments, host, streams, bundled)) {
                terminal = call.terminal();
                status = afterOutput(call.run(verb), streams);
                terminal.beforeChanges();
            }
            terminal.finish(status);
            return status;
        } catch (Throwable e) {
            return fail(e, terminal);
        }
    }

    /** A PrintStream keeps its faults to itself, and a script must not take a cut answer for the whole. */
    static int afterOutput(int status, Streams streams) {
        if (status == 0 && streams.out().checkError()) {
            throw new BaryonException(ExitCode.FAILURE, "cannot write to standard output")
                    .because("The disk may be full. Whatever else the command had to do is done.");
        }
        return status;
    }

    private static Verb verb(String word) {
        Verb verb = Verb.named(word);
        if (verb != null) {
            return verb;
        }
        List<String> near =
                switch (word) {
                    case "uninstall", "rm", "delete" -> List.of("remove");
                    case "upgrade" -> List.of("update");
                    case "sync" -> List.of("install");
                    default ->
                        Suggestions.near(
                                word, Stream.of(Verb.values()).map(Verb::word).toList());
                };
        throw new BaryonException(ExitCode.USAGE, "there is no command '" + word + "'")
                .hint(near.isEmpty() ? "`baryon --help` lists them" : "did you mean `baryon " + near.get(0) + "`?");
    }

    private int withoutVerb(List<String> words) {
        if (words.contains("--version") || words.contains("-V")) {
            String version = Baryon.class.getPackage().getImplementationVersion();
            streams.out().print("baryon " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
            return 0;
        }
        ParseResult parsed = parse(Models.ofAll(), words);
        return parsed.isUsageHelpRequested()
                ? help(parsed, streams.out(), 0)
                : help(parsed, streams.err(), ExitCode.USAGE.status());
    }

    private static int help(ParseResult parsed, PrintStream stream, int status) {
        stream.print(parsed.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
        return status;
    }

    private static ParseResult parse(CommandSpec spec, List<String> words) {
        try {
            return new CommandLine(spec).setInterpolateVariables(false).parseArgs(words.toArray(new String[0]));
        } catch (ParameterException e) {
            String message = Access.redacted(String.valueOf(e.getMessage()));
            BaryonException failure = new BaryonException(
                    ExitCode.USAGE, Character.toLowerCase(message.charAt(0)) + message.substring(1));
            if (e instanceof UnmatchedArgumentException unknown && unknown.isUnknownOption()) {
                List<String> near = Suggestions.near(
                        unknown.getUnmatched().get(0), spec.optionsMap().keySet());
                if (!near.isEmpty()) {
                    failure.hint("did you mean " + near.get(0) + "?");
                }
            }
            throw failure.hint("see `" + spec.name() + " --help`");
        }
    }

    static int fail(Throwable thrown, Terminal terminal) {
        boolean wrapped = thrown instanceof UncheckedIOException || thrown instanceof IOError;
        BaryonException failure = worded(wrapped ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown);
        terminal.fail(failure);
        terminal.finish(failure.code().status());
        return failure.code().status();
    }

    private static BaryonException worded(Throwable thrown) {
        if (thrown instanceof BaryonException failure) {
            return failure;
        }
        if (thrown instanceof IOException fault) {
            String cause = DiskFaults.describe(fault);
            BaryonException failure =
                    new BaryonException(ExitCode.FAILURE, "a file operation failed", fault).because(cause);
            return DiskFaults.isFull(fault)
                    ? failure.hint("free some space, for example with `baryon clean`, and run the command again")
                    : failure;
        }
        if (thrown instanceof InvalidPathException path) {
            return new BaryonException(ExitCode.USAGE, "'" + path.getInput() + "' cannot be a path here", path)
                    .because(path.getReason() + ".");
        }
        return new BaryonException(ExitCode.FAILURE, "this is a bug in Baryon: " + thrown, thrown)
                .hint("run the command again with -v, and report what it prints");
    }
}
