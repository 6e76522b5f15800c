package baryon.core.source.git;

import baryon.core.report.Progress;
import java.util.Locale;
import org.eclipse.jgit.lib.EmptyProgressMonitor;

/** Passes JGit's account of a fetch on. */
final class FetchProgress extends EmptyProgressMonitor {
    private static final String WAITING = "waiting for the server";

    private final Progress progress;
    private String phase = "";
    private long done;
    private long total;

    FetchProgress(Progress progress) {
        this.progress = progress;
    }

    @Override
    public void beginTask(String title, int totalWork) {
        // The server names its own tasks, at any length.
        phase = title.startsWith("remote:") ? WAITING : title.toLowerCase(Locale.ROOT);
        done = 0;
        total = totalWork;
        progress.phase(phase, done, total);
    }

    /** Whether JGit has got past the head of the pack. */
    boolean hasBegun() {
        return !phase.isEmpty() && !phase.equals(WAITING);
    }

    @Override
    public void update(int completed) {
        done += completed;
        progress.phase(phase, done, total);
    }
}
