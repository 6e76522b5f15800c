package baryon.core.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Runs slow reads and transfers side by side. */
public final class Parallel {
    /** As many transfers as a public host tolerates from one client. */
    public static final int TRANSFERS = 8;

    /** Work on one item. */
    public interface Task<T, R> {
        R apply(T item) throws IOException;
    }

    private Parallel() {}

    /** Threads that never keep the process alive. */
    public static ThreadPoolExecutor pool(int threads) {
        return new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Parallel::daemon);
    }

    /** Starts work that may be left unfinished, such as loading what will soon be needed. */
    public static void inBackground(Runnable work) {
        daemon(work).start();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "baryon");
        thread.setDaemon(true);
        return thread;
    }

    /** The results in the order of the items. After a failure no new item starts, and the first one is thrown. */
    public static <T, R> List<R> map(Collection<T> items, int threads, Task<T, R> task) throws IOException {
        List<R> results = new ArrayList<>();
        if (items.size() < 2 || threads < 2) {
            for (T item : items) {
                results.add(task.apply(item));
            }
            return results;
        }
        ThreadPoolExecutor pool = pool(Math.min(threads, items.size()));
        try {
            List<Future<R>> futures = new ArrayList<>();
            for (T item : items) {
                futures.add(pool.submit(() -> task.apply(item)));
            }
            for (Future<R> future : futures) {
                results.add(await(future));
            }
            return results;
        } finally {
            finish(pool);
        }
    }

    /** Drops the work that has not started and waits for the rest, so that nothing writes after the caller has left. */
    public static void finish(ThreadPoolExecutor pool) throws InterruptedIOException {
        pool.getQueue().clear();
        pool.shutdown();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** The result of a task, or the exception that it threw. */
    public static <R> R await(Future<R> future) throws IOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new IOException(e.getCause());
        }
    }

    /** Waiting that an interrupt ends. */
    public static void pause(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("interrupted");
    }
}
