package baryon.core.supercollider;

import baryon.core.failure.ExitCode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when a run is over and with what code, from the signals of run.scd and sclang's own end. */
final class RunExitStatus implements Consumer<String> {
    /** How long sclang gets to shut its servers down after an error. */
    private static final long SHUTDOWN_NANOS = 3_000_000_000L;

    private static final int SIGNALLED = 128;

    private final @Nullable Scratch scratch;
    private final Transcript transcript;
    private @Nullable ExitCode failure;

    RunExitStatus(OutputStream out, @Nullable Scratch scratch) {
        this.scratch = scratch;
        this.transcript = new Transcript(out, this);
    }

    String mark() {
        return transcript.mark();
    }

    @Override
    public void accept(String signal) {
        if (!signal.equals("started")) {
            failure = signal.equals("library") ? ExitCode.CLASS_LIBRARY : ExitCode.FAILURE;
        } else if (scratch != null) {
            scratch.clear();
        }
    }

    int await(Session session) throws IOException {
        try (transcript) {
            while (failure == null && session.transfer(transcript)) {
                if (transcript.compileFailed()) {
                    return ExitCode.CLASS_LIBRARY.status();
                }
            }
            if (failure != null) {
                awaitShutdown(session);
                return failure.status();
            }
        }
        if (session.exitCode() < SIGNALLED) {
            session.release();
        }
        return session.exitCode();
    }

    private void awaitShutdown(Session session) throws IOException {
        session.noteChildren();
        long start = System.nanoTime();
        boolean running = true;
        while (running && System.nanoTime() - start < SHUTDOWN_NANOS) {
            running = session.transfer(transcript);
        }
    }
}
