package baryon.core.supercollider;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.ShutdownHooks;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * A running sclang. Reading from it never blocks for long, and it is stopped with its servers when the session is
 * closed or Baryon is interrupted.
 */
public final class Session implements AutoCloseable {
    private static final int POLL_MILLIS = 100;
    private static final long CENSUS_NANOS = 1_000_000_000L;
    private static final byte[] END = {};

    private final Process process;
    private final ProcessFamily family;
    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(16);
    private final BootedServers servers = new BootedServers();
    private final Thread reader;
    private final Thread onInterrupt;
    private long lastCensus = System.nanoTime();
    private boolean drained;
    private boolean released;

    // Anonymous classes, because the first lambda would add to the start of every `baryon run`.
    private Session(Process process) {
        this.process = process;
        this.family = new ProcessFamily(process);
        this.reader = new Thread("sclang output") {
            @Override
            public void run() {
                readOutput();
            }
        };
        this.onInterrupt = new Thread("stop sclang") {
            @Override
            public void run() {
                stopAll();
            }
        };
    }

    public static Session start(ProcessBuilder command) {
        Session session;
        try {
            session = new Session(command.start());
        } catch (IOException e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            throw new BaryonException(
                            ExitCode.FAILURE,
                            "cannot start " + command.command().get(0),
                            e)
                    .because(String.valueOf(cause.getMessage()))
                    .hint("check the installation with `baryon doctor`, or name another with --use-sclang");
        }
        Runtime.getRuntime().addShutdownHook(session.onInterrupt);
        session.reader.setDaemon(true);
        session.reader.start();
        return session;
    }

    private void readOutput() {
        byte[] buffer = new byte[16384];
        try {
            try (InputStream output = process.getInputStream()) {
                for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
                    chunks.put(Arrays.copyOf(buffer, count));
                }
            } catch (IOException ignored) {
                // A broken pipe is the end of the output too.
            }
            chunks.put(END);
        } catch (InterruptedException ignored) {
            // The session was closed, so nobody wants the rest.
        }
    }

    /** Passes on what sclang prints within a moment; false once it has ended and all is passed on. */
    public boolean transfer(OutputStream to) throws IOException {
        try {
            // A child of sclang can hold the pipe open, so silence after the exit is an end as well.
            boolean ended = !process.isAlive();
            if (System.nanoTime() - lastCensus > CENSUS_NANOS) {
                noteChildren();
            }
            if (drained) {
                return !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
            byte[] chunk = chunks.poll(ended ? 5 * POLL_MILLIS : POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (chunk == null) {
                return !ended;
            }
            drained = chunk.length == 0;
            to.write(chunk);
            to.flush();
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while sclang was running");
        }
    }

    /** Remembers the servers that run now, for when sclang is about to exit without them. */
    public void noteChildren() {
        family.takeCensus();
        lastCensus = System.nanoTime();
    }

    public OutputStream input() {
        return process.getOutputStream();
    }

    /** Only after {@link #transfer} has answered false. */
    public int exitCode() {
        return process.exitValue();
    }

    /** Leaves alone what sclang started before it ended of its own will, such as a render that is still going. */
    void release() {
        released = true;
    }

    BootedServers servers() {
        return servers;
    }

    private void stopAll() {
        family.quitServers(servers);
        family.stop();
    }

    @Override
    public void close() {
        if (!released) {
            stopAll();
        }
        reader.interrupt();
        ShutdownHooks.remove(onInterrupt);
    }
}
