package baryon.core.doctor;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Session;
import baryon.core.supercollider.Transcript;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A program that was run for a bounded time, and stopped with whatever it had started.
 *
 * @param lines what it printed, on both streams
 * @param status null when it had not ended by itself
 */
record BoundedProcess(List<String> lines, @Nullable Integer status) {
    private static final int MOST_BYTES = 1 << 20;

    /** @param enough text after which the program is stopped; null to wait for its end */
    static BoundedProcess of(ProcessBuilder command, Duration patience, @Nullable String enough) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Transcript transcript = new Transcript(printed, signal -> {});
        long deadline = System.nanoTime() + patience.toNanos();
        try (Session session = Session.start(command.redirectErrorStream(true))) {
            boolean running = true;
            while (running
                    && deadline - System.nanoTime() > 0
                    && printed.size() < MOST_BYTES
                    && !transcript.compileFailed()
                    && (enough == null
                            || !printed.toString(StandardCharsets.UTF_8).contains(enough))) {
                running = session.transfer(transcript);
            }
            return new BoundedProcess(
                    printed.toString(StandardCharsets.UTF_8).lines().toList(), running ? null : session.exitCode());
        } catch (BaryonException cannotStart) {
            return new BoundedProcess(cannotStart.reasons(), ExitCode.FAILURE.status());
        }
    }

    boolean succeeded() {
        return status != null && status == 0;
    }

    /** The index of the first line that holds a text; -1 when none does. */
    int find(String text) {
        return find(line -> line.contains(text));
    }

    int find(Predicate<String> wanted) {
        return IntStream.range(0, lines.size())
                .filter(i -> wanted.test(lines.get(i)))
                .findFirst()
                .orElse(-1);
    }

    List<String> lastWords() {
        List<String> said = lines.stream()
                .filter(line -> !line.isBlank())
                .map(String::strip)
                .toList();
        return said.subList(Math.max(0, said.size() - 4), said.size());
    }
}
