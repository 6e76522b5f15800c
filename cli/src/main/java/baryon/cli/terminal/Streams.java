package baryon.cli.terminal;

import baryon.core.host.Host;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Where a command writes: data to {@code out}, everything else to {@code err}.
 *
 * @param interactive whether {@code err} is a terminal that can redraw a line
 * @param coloured whether {@code err} may show colour
 */
public record Streams(PrintStream out, PrintStream err, boolean interactive, boolean coloured) {
    /** The process's own. Java cannot tell whether its error stream is a terminal, so the launcher says. */
    public static Streams of(Host host) {
        String told = System.getProperty("baryon.terminal");
        boolean terminal = told != null ? told.equals("true") : hasConsole();
        boolean interactive = terminal && !"dumb".equals(host.variable("TERM"));
        return new Streams(
                new PrintStream(new StandardOutput(), false, StandardCharsets.UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8),
                interactive,
                interactive && host.variable("NO_COLOR") == null);
    }

    /** From Java 22 on there is a console even when the streams are redirected. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        return Runtime.version().feature() < 22 && System.console() != null;
    }
}
