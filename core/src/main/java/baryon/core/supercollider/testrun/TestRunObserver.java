package baryon.core.supercollider.testrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Session;
import baryon.core.supercollider.Transcript;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows one sclang through the tests, turning the runner's signals into results and keeping the time. */
final class TestRunObserver {
    /** For the compile, which a short time-out for tests should not cut off on a slow machine. */
    private static final Duration START_LIMIT = Duration.ofSeconds(60);

    private static final List<String> ROUTINE_LINES = List.of(
            "compiling class library", "Found ", "Compiling directory", "QStandardPaths", "Sandboxing", "WebEngine");

    private final Duration timeout;
    private final Consumer<TestResult> listener;
    private final OutputTail output = new OutputTail();
    private final Transcript transcript = new Transcript(output, this::receive);
    private @Nullable RunningTest attempt;
    private long idleSince = System.nanoTime();
    private boolean done;
    private boolean spoiled;

    TestRunObserver(Duration timeout, Consumer<TestResult> listener) {
        this.timeout = timeout;
        this.listener = listener;
    }

    String mark() {
        return transcript.mark();
    }

    /** True when the last test has run; false when the rest need a new sclang. */
    boolean follow(Session session) throws IOException {
        while (session.transfer(transcript)) {
            if (done || spoiled) {
                return done;
            }
            if (transcript.compileFailed()) {
                throw failure(ExitCode.CLASS_LIBRARY, "the class library does not compile");
            }
            if (attempt != null && attempt.elapsed().compareTo(timeout) > 0) {
                String seconds = BigDecimal.valueOf(timeout.toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString();
                abandon(
                        attempt,
                        Outcome.TIMED_OUT,
                        "The test, or a routine that it started, did not end within " + seconds + " s.");
                return false;
            }
            if (attempt == null && idle().compareTo(START_LIMIT.plus(timeout)) > 0) {
                throw failure(ExitCode.FAILURE, "sclang stopped answering outside any test");
            }
        }
        if (attempt == null) {
            throw failure(ExitCode.FAILURE, "sclang ended with code " + session.exitCode() + " outside any test");
        }
        abandon(attempt, Outcome.ERROR, "sclang ended with code " + session.exitCode() + " during the test.");
        return false;
    }

    private Duration idle() {
        return Duration.ofNanos(System.nanoTime() - idleSince);
    }

    private void receive(String signal) {
        List<String> fields = Arrays.stream(signal.split(" ", -1))
                .map(field -> new String(HexFormat.of().parseHex(field), UTF_8))
                .toList();
        switch (fields.get(0)) {
            case "begin" -> {
                output.take();
                attempt = new RunningTest(fields.get(1), fields.get(2));
            }
            case "failure" -> note(Outcome.FAILED, fields.get(1));
            case "error" -> note(Outcome.ERROR, fields.get(1));
            case "end" -> end(Duration.ofMillis(Long.parseLong(fields.get(1))));
            case "library" -> throw failure(ExitCode.CLASS_LIBRARY, "an *initClass method failed");
            case "restart" -> spoiled = true;
            default -> done = true;
        }
    }

    private void note(Outcome kind, String problem) {
        if (attempt != null) {
            attempt.note(kind, problem);
        }
    }

    private void abandon(RunningTest stuck, Outcome kind, String problem) {
        stuck.note(kind, problem);
        end(stuck.elapsed());
    }

    private void end(Duration time) {
        if (attempt != null) {
            listener.accept(attempt.result(time, output.take()));
        }
        attempt = null;
        idleSince = System.nanoTime();
    }

    private BaryonException failure(ExitCode code, String message) {
        List<String> lines = output.take()
                .lines()
                .filter(line -> !line.isBlank() && ROUTINE_LINES.stream().noneMatch(line.strip()::startsWith))
                .toList();
        int firstError = 0;
        while (firstError < lines.size() && !lines.get(firstError).contains("ERROR")) {
            firstError++;
        }
        return new BaryonException(code, message)
                .because(lines.stream()
                        .skip(firstError < lines.size() ? firstError : 0)
                        .limit(40)
                        .toList());
    }
}
