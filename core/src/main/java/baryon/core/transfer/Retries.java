package baryon.core.transfer;

import baryon.core.files.Parallel;
import java.io.IOException;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Tries a talk with a server again, as often as its {@link ServerFault} is worth. */
public final class Retries {
    /** A server that asks for a longer wait is given up at once. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private static final long FIRST_PAUSE_MILLIS = 50;

    /** One try. */
    public interface Attempt<T> {
        T make() throws IOException;
    }

    private Retries() {}

    public static <T> T of(Attempt<T> attempt) throws IOException {
        return of(() -> 0, attempt);
    }

    /** A try that gets {@code further} than all before it is not counted. */
    static <T> T of(LongSupplier further, Attempt<T> attempt) throws IOException {
        long furthest = further.getAsLong();
        int failures = 0;
        while (true) {
            try {
                return attempt.make();
            } catch (ServerFault fault) {
                failures = further.getAsLong() > furthest ? 0 : failures + 1;
                furthest = Math.max(furthest, further.getAsLong());
                Duration wait = fault.retryAfter();
                if (failures >= fault.kind().tries || (wait != null && wait.compareTo(LONGEST_WAIT) > 0)) {
                    throw fault;
                }
                // The wait that the server asked for is kept by WebClient, for every thread.
                Parallel.pause(FIRST_PAUSE_MILLIS << (fault.kind() == ServerFault.Kind.BUSY ? failures + 1 : failures));
            }
        }
    }
}
