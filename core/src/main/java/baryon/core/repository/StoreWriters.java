package baryon.core.repository;

import baryon.core.files.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hashes and stores files on other threads while the caller unpacks the next. A small package is stored on the caller's
 * thread, and so is a file that finds the others busy, which bounds the memory in use.
 */
final class StoreWriters implements AutoCloseable {
    private static final long BYTES_BEFORE_THREADS = 4 << 20;
    private static final int MOST_WAITING_BYTES = 4 << 20;

    private final Store store;
    private final Consumer<StoredFile> receiver;
    private final Semaphore room = new Semaphore(MOST_WAITING_BYTES);
    private final List<Future<?>> started = new ArrayList<>();
    private @Nullable ThreadPoolExecutor pool;
    private long bytes;

    /** @param receiver takes each file once it is in the store, on any thread */
    StoreWriters(Store store, Consumer<StoredFile> receiver) {
        this.store = store;
        this.receiver = receiver;
    }

    void add(String path, boolean executable, byte[] content) throws IOException {
        if (!handOver(path, executable, content)) {
            receiver.accept(store.add(path, executable, content));
        }
    }

    private synchronized boolean handOver(String path, boolean executable, byte[] content) {
        bytes += content.length;
        if (bytes < BYTES_BEFORE_THREADS || !room.tryAcquire(content.length)) {
            return false;
        }
        if (pool == null) {
            pool = Parallel.pool(Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() - 1)));
        }
        started.add(pool.submit(() -> {
            // After a failure the room is not given back, so the caller soon meets the same fault itself.
            receiver.accept(store.add(path, executable, content));
            room.release(content.length);
            return path;
        }));
        return true;
    }

    /** Waits until every file is stored, and throws the first failure. */
    synchronized void finish() throws IOException {
        for (Future<?> file : started) {
            Parallel.await(file);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (pool != null) {
            Parallel.finish(pool);
        }
    }
}
