package baryon.cli.terminal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says things to the user, as loudly as they asked. Safe for several threads. */
public final class Terminal implements Reporter, AutoCloseable {
    /** How much is said beside errors and data. */
    public enum Volume {
        QUIET,
        NORMAL,
        VERBOSE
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
    private final Set<String> warned = new HashSet<>();
    private @Nullable ProgressBoard board;

    /** @param strict whether a warning fails the command */
    public Terminal(Streams streams, Volume volume, boolean strict) {
        this.streams = streams;
        this.volume = volume;
        this.strict = strict;
    }

    @Override
    public synchronized void warn(String message) {
        if (warned.add(message) && (volume != Volume.QUIET || strict)) {
            write(paint(Colour.YELLOW, "warning") + ": " + printable(message).replace("\n", "\n  "));
        }
    }

    @Override
    public void note(String message) {
        say(printable(message));
    }

    @Override
    public void announce(String message) {
        write(printable(message));
    }

    @Override
    public void detail(String message) {
        if (volume == Volume.VERBOSE) {
            write(printable(message));
        }
    }

    /** A message whose parts are printable already, and may be painted. */
    public void say(String line) {
        if (volume != Volume.QUIET) {
            write(line);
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
            board = new ProgressBoard(streams, this);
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
        StringBuilder text = new StringBuilder(paint(Colour.RED, "error") + ": " + printable(failure.getMessage()));
        for (String reason : failure.reasons()) {
            text.append("\n  ").append(printable(reason).replace("\n", "\n  "));
        }
        for (String hint : failure.hints()) {
            text.append('\n').append(paint(Colour.CYAN, "hint")).append(": ").append(printable(hint));
        }
        write(text.toString());
        if (volume == Volume.VERBOSE) {
            failure.printStackTrace(streams.err());
        }
    }

    public String paint(Colour colour, String text) {
        return streams.coloured() ? "\u001b[1;" + colour.code + "m" + text + "\u001b[0m" : text;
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
