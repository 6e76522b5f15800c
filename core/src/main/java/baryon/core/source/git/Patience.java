package baryon.core.source.git;

import java.io.InterruptedIOException;

/** Waiting that an interrupt ends. */
final class Patience {
    private Patience() {}

    static void pause(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }
}
