package baryon.core.files;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Keeps Ctrl-C from ending the process until a transaction is either made or cleared away. */
final class InterruptDelay implements AutoCloseable {
    /** After this long Ctrl-C is a kill, and the next command finishes the job. */
    private static final int SECONDS = 5;

    private final CountDownLatch over = new CountDownLatch(1);
    private volatile boolean interrupted;

    private final Thread hook = new Thread("finish a change") {
        @Override
        public void run() {
            interrupted = true;
            try {
                boolean unused = over.await(SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    };

    private InterruptDelay() {}

    static InterruptDelay begin() {
        InterruptDelay reprieve = new InterruptDelay();
        try {
            Runtime.getRuntime().addShutdownHook(reprieve.hook);
        } catch (IllegalStateException alreadyEnding) {
            throw interruption();
        }
        return reprieve;
    }

    void stopIfInterrupted() {
        if (interrupted) {
            throw interruption();
        }
    }

    private static BaryonException interruption() {
        return new BaryonException(ExitCode.FAILURE, "interrupted; nothing was changed");
    }

    @Override
    public void close() {
        over.countDown();
        ShutdownHooks.remove(hook);
    }
}
