package baryon.core.performance.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.files.ShutdownHooks;
import baryon.core.project.Project;
import baryon.core.report.Reporter;
import baryon.core.supercollider.Sclang;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Plays a piece again after each crash, until it exits with 0 or Baryon is interrupted. */
public final class KeepAlive {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    /** A piece that has played this long was not in a loop of crashes. */
    private static final Duration STEADY = Duration.ofMinutes(1);

    private final Sclang sclang;
    private final Path logFile;
    private final Reporter reporter;

    public KeepAlive(Sclang sclang, Project project, Reporter reporter) {
        this.sclang = sclang;
        this.logFile = project.hidden().resolve("run.log");
        this.reporter = reporter;
    }

    /** Gives 0, or the status of a first start that did not compile, as no later one would. */
    public int run(Path script, List<String> arguments, OutputStream out) throws IOException {
        RunLog log = new RunLog(logFile, out, reporter);
        Thread onInterrupt = new Thread(log::stop);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try (log) {
            reporter.note("Keeping " + Disk.name(script) + " alive until Ctrl-C. The log is " + logFile);
            Duration pause = Duration.ZERO;
            while (!log.stopped()) {
                log.note("Starting " + script);
                long start = System.nanoTime();
                String cause;
                try {
                    int status = sclang.runUnattended(script, arguments, log);
                    cause = "The piece ended with status " + status + ".";
                    if (status == 0 || log.stopped() || (pause.isZero() && !sclang.compiled())) {
                        log.note(cause);
                        return status;
                    }
                } catch (BaryonException | IOException e) {
                    if (pause.isZero() && e instanceof BaryonException failure && failure.code() == ExitCode.USAGE) {
                        throw e;
                    }
                    cause = "The piece failed: " + e.getMessage() + ".";
                }
                pause = pauseAfter(pause, Duration.ofNanos(System.nanoTime() - start));
                String message = cause + " Starting again in " + pause.toSeconds() + " s.";
                log.note(message);
                reporter.note(message);
                Parallel.pause(pause.toMillis());
            }
            return 0;
        } finally {
            ShutdownHooks.remove(onInterrupt);
        }
    }

    static Duration pauseAfter(Duration last, Duration played) {
        if (last.isZero() || played.compareTo(STEADY) >= 0) {
            return FIRST_PAUSE;
        }
        Duration doubled = last.multipliedBy(2);
        return doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
    }
}
