package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.ShutdownHooks;
import baryon.core.host.Host;
import baryon.core.host.ProgramFinder;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Puts the terminal back after a session: sclang's prompt turns echo off, and leaves it so when it is stopped. */
final class TerminalMode implements AutoCloseable {
    private final @Nullable Path stty;
    private final String saved;
    private final Thread onInterrupt = new Thread(this::restore);

    TerminalMode(Host host) {
        this.stty = new ProgramFinder(host).find("stty");
        this.saved = stty("-g");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Empty when the input is no terminal, or the platform has no stty. */
    private String stty(String argument) {
        if (stty == null) {
            return "";
        }
        try {
            Process process = new ProcessBuilder(stty.toString(), argument)
                    .redirectInput(Redirect.INHERIT)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            return "";
        }
    }

    private void restore() {
        if (!saved.isEmpty()) {
            stty(saved);
        }
    }

    @Override
    public void close() {
        restore();
        ShutdownHooks.remove(onInterrupt);
    }
}
