package baryon.core.supercollider;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Os;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when a run is over and with what code, from the signals of run.scd and sclang's own end. */
final class RunExitStatus implements Consumer<String> {
    /** How long sclang gets to shut its servers down after an error. */
    private static final long SHUTDOWN_NANOS = 3_000_000_000L;

    /** How long the script gets to start after sclang has said that a file cannot be opened. */
    private static final long START_NANOS = 3_000_000_000L;

    private static final String SERVERS = "servers";

    private static final int SIGNALLED = 128;

    /** Windows ends a crashed program with a status such as 0xC0000005, which is far below zero. */
    private static final int LOWEST_CHOSEN_CODE = -0xFFFF;

    private final Os os;
    private final @Nullable Scratch scratch;
    private final Transcript transcript;
    private final UndefinedClasses undefined;
    private @Nullable ExitCode failure;
    private @Nullable Session session;
    private boolean started;
    private boolean refused;
    private @Nullable String unopened;
    private long unopenedSince;

    /** @param scratch the folder of the script that sclang is given, if it is given one */
    RunExitStatus(Os os, OutputStream out, @Nullable Scratch scratch, UndefinedClasses undefined) {
        this.os = os;
        this.scratch = scratch;
        this.undefined = undefined;
        this.transcript = new Transcript(out, this);
    }

    String mark() {
        return transcript.mark();
    }

    @Override
    public void accept(String signal) {
        if (signal.startsWith(SERVERS) && session != null) {
            session.servers().signalled(signal.substring(SERVERS.length()));
            session.noteChildren();
        } else if (!signal.equals("started")) {
            refused |= !signal.equals("failed");
            failure = signal.equals("library") ? ExitCode.CLASS_LIBRARY : ExitCode.FAILURE;
        } else if (scratch != null) {
            started = true;
            scratch.clear();
        }
    }

    boolean compiled() {
        return !refused && !transcript.compileFailed();
    }

    /** @param releases whether what sclang started may go on after sclang has ended of its own will */
    int await(Session session, boolean releases) throws IOException {
        this.session = session;
        // No lambda, because the first one would add to the start of every `baryon run`.
        transcript.passLinesTo(new Consumer<>() {
            @Override
            public void accept(byte[] line) {
                undefined.read(line);
                read(new String(line, StandardCharsets.UTF_8), session);
            }
        });
        try (transcript) {
            while (failure == null && session.transfer(transcript)) {
                if (transcript.compileFailed()) {
                    return ExitCode.CLASS_LIBRARY.status();
                }
                requireScriptOpened();
            }
            if (failure != null) {
                awaitShutdown(session);
                return failure.status();
            }
        }
        return ownEnd(session, releases);
    }

    private void read(String line, Session session) {
        if (session.servers().read(line)) {
            // Once sclang has crashed, nothing shows that the server was its child.
            session.noteChildren();
        }
        if (scratch != null && !started) {
            // The second may also come from the user's start-up file, which runs first.
            if (line.contains(Disk.name(scratch.folder()))
                    || line.toLowerCase(Locale.ROOT).contains("error: file open failed")) {
                unopened = line;
                unopenedSince = System.nanoTime();
            }
        }
    }

    private void requireScriptOpened() {
        if (unopened != null && !started && System.nanoTime() - unopenedSince > START_NANOS) {
            throw new BaryonException(ExitCode.FAILURE, "sclang cannot open the script that Baryon wrote for it")
                    .because("It says: " + unopened)
                    .hint("set " + Scratch.variable(os) + " to a folder with a plain name that sclang may read");
        }
    }

    private int ownEnd(Session session, boolean releases) {
        int code = session.exitCode();
        if (code < LOWEST_CHOSEN_CODE) {
            throw new BaryonException(ExitCode.FAILURE, "sclang crashed")
                    .because(String.format(Locale.ROOT, "Windows ended it with the status 0x%08X.", code))
                    .hint("look for the cause with `baryon doctor`");
        }
        if (releases && (os == Os.WINDOWS || code < SIGNALLED)) {
            session.release();
        }
        return code;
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
