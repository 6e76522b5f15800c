package baryon.cli.terminal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says things to the user, as loudly as they asked. Safe for several threads. */
public final class Terminal implements Reporter, AutoCloseable {
    private static final int LONGEST_LINE = 1600;

    /** How much is said beside errors and data. */
    public enum Volume {
        QUIET,
        NORMAL,
        VERBOSE
    }

    /** How messages and progress are written: for a person, or as a line of JSON each for a program. */
    public enum Format {
        TEXT,
        JSON
    }

    /** The colours, as ANSI numbers them. */
    public enum Colour {
        RED("31"),
        GREEN("32"),
        YELLOW("33"),
        CYAN("36");

        private final String code;

        Colour(String code) {
            this.code = code;
        }
    }

    private final Streams streams;
    private final Volume volume;
    private final boolean strict;
    private final Format format;
    private final Set<String> warned = new HashSet<>();
    private @Nullable ProgressBoard board;

    /** @param strict whether a warning fails the command */
    public Terminal(Streams streams, Volume volume, boolean strict) {
        this(streams, volume, strict, Format.TEXT);
    }

    public Terminal(Streams streams, Volume volume, boolean strict, Format format) {
        this.streams = streams;
        this.format = format;
        this.volume = volume;
        this.strict = strict;
    }

    @Override
    public synchronized void warn(String message) {
        if (warned.add(message) && (volume != Volume.QUIET || strict)) {
            write(
                    format == Format.JSON
                            ? message("warning", message)
                                    .put("commands", Remedies.in(List.of(message)))
                                    .line()
                            : paint(Colour.YELLOW, "warning") + ": "
                                    + brief(message).replace("\n", "\n  "));
        }
    }

    @Override
    public void note(String message) {
        say(printable(message));
    }

    @Override
    public void announce(String message) {
        write("announcement", printable(message));
    }

    @Override
    public void detail(String message) {
        if (volume == Volume.VERBOSE) {
            write("detail", printable(message));
        }
    }

    /** A message whose parts are printable already, and may be painted. */
    public void say(String line) {
        if (volume != Volume.QUIET) {
            write("note", line);
        }
    }

    /** Data, which goes to standard output whatever the volume. */
    public synchronized void print(String line) {
        if (board != null) {
            board.erase();
        }
        streams.out().print(printable(line) + "\n");
    }

    public PrintStream out() {
        return streams.out();
    }

    @Override
    public synchronized Progress start(String label, long totalBytes) {
        if (volume == Volume.QUIET) {
            return Progress.NONE;
        }
        if (board == null) {
            board = new ProgressBoard(streams, format, this);
        }
        return board.add(printable(label), totalBytes);
    }

    @Override
    public synchronized boolean hasWarned() {
        return !warned.isEmpty();
    }

    @Override
    public synchronized void beforeChanges() {
        if (strict && !warned.isEmpty()) {
            throw new BaryonException(
                    ExitCode.FAILURE, "stopped by " + Words.count(warned.size(), "warning") + " under --strict");
        }
    }

    /** The one place where a failure is worded. */
    public synchronized void fail(BaryonException failure) {
        write(format == Format.JSON ? json(failure).line() : text(failure));
        if (volume == Volume.VERBOSE) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            detail(trace.toString().replace("\r", "").stripTrailing());
        }
    }

    /** Tells a program which configuration a command has brought up to date, and whether any package's files changed. */
    public void installed(Path configuration, boolean changed) {
        if (format == Format.JSON) {
            write(new Json()
                    .put("type", "installed")
                    .put("configuration", configuration)
                    .put("changed", changed)
                    .line());
        }
    }

    /** Tells a program that the command has ended, and was not killed. */
    public void finish(int status) {
        if (format == Format.JSON) {
            write(new Json().put("type", "exit").put("status", status).line());
        }
    }

    private static Json json(BaryonException failure) {
        return message("error", failure.getMessage())
                .put("reasons", failure.reasons().stream().map(Terminal::brief).toList())
                .put("hints", failure.hints().stream().map(Terminal::printable).toList())
                .put("commands", Remedies.in(failure.hints()));
    }

    private static Json message(String type, String text) {
        return new Json().put("type", type).put("text", brief(text));
    }

    private String text(BaryonException failure) {
        StringBuilder text = new StringBuilder(paint(Colour.RED, "error") + ": " + brief(failure.getMessage()));
        for (String reason : failure.reasons()) {
            text.append("\n  ").append(brief(reason).replace("\n", "\n  "));
        }
        for (String hint : failure.hints()) {
            text.append('\n').append(paint(Colour.CYAN, "hint")).append(": ").append(printable(hint));
        }
        return text.toString();
    }

    public String paint(Colour colour, String text) {
        return streams.coloured() && format == Format.TEXT
                ? "\u001b[1;" + colour.code + "m" + text + "\u001b[0m"
                : text;
    }

    /** Text from packages and servers must not be able to drive the terminal. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    /** Their text must not fill it either. A message ends with what to do, so a long line loses its middle. */
    private static String brief(String text) {
        String[] lines = printable(text).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].length() > LONGEST_LINE) {
                lines[i] = lines[i].substring(0, LONGEST_LINE / 2) + " ... "
                        + lines[i].substring(lines[i].length() - LONGEST_LINE / 4);
            }
        }
        return String.join("\n", lines);
    }

    private void write(String type, String text) {
        write(format == Format.JSON ? message(type, text).line() : text);
    }

    private synchronized void write(String line) {
        if (board != null) {
            board.erase();
        }
        streams.err().print(line + "\n");
    }

    /** Takes the progress display away, as before another program gets the terminal. */
    @Override
    public synchronized void close() {
        if (board != null) {
            board.close();
            board = null;
        }
    }
}
