package baryon.core.source;

import baryon.core.files.Parallel;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** A slow answer that is worked out by the first thread to ask. A failure is remembered too. */
public final class Once<T> {
    private final FutureTask<T> task;

    public Once(Callable<T> work) {
        this.task = new FutureTask<>(work);
    }

    public T get() throws IOException {
        task.run();
        return Parallel.await(task);
    }

    /** The answer for a key of a table, worked out at most once. */
    public static <T> T in(Map<String, Once<T>> table, String key, Callable<T> work) throws IOException {
        Once<T> fresh = new Once<>(work);
        Once<T> earlier = table.putIfAbsent(key, fresh);
        return (earlier != null ? earlier : fresh).get();
    }
}
