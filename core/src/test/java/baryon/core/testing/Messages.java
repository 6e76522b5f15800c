package baryon.core.testing;

import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A reporter that remembers. */
public final class Messages implements Reporter {
    public final List<String> warnings = new CopyOnWriteArrayList<>();
    public final List<String> notes = new CopyOnWriteArrayList<>();
    public final List<String> details = new CopyOnWriteArrayList<>();

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void detail(String message) {
        details.add(message);
    }

    @Override
    public Progress start(String label, long totalBytes) {
        return Progress.NONE;
    }
}
