package baryon.core.report;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A reporter that only gathers warnings, for work whose result may never be used. */
public final class Warnings implements Reporter {
    private final List<String> gathered = new CopyOnWriteArrayList<>();

    public List<String> all() {
        return List.copyOf(gathered);
    }

    @Override
    public void warn(String message) {
        gathered.add(message);
    }

    @Override
    public void note(String message) {}

    @Override
    public void detail(String message) {}

    @Override
    public Progress start(String label, long totalBytes) {
        return Progress.NONE;
    }
}
