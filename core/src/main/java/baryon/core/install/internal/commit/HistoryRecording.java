package baryon.core.install.internal.commit;

import baryon.core.files.Text;
import baryon.core.history.internal.History;
import baryon.core.history.internal.HistoryEntry;
import baryon.core.install.internal.plan.ConfigurationUpdate;
import baryon.core.lockfile.Lock;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.supercollider.LanguageConfig;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Adds a command's change to the history, in the transaction that makes the change. */
public final class HistoryRecording {
    private final Workspace workspace;
    private final int undoes;

    /** @param undoes the first change that the command takes back, or 0 */
    public HistoryRecording(Workspace workspace, int undoes) {
        this.workspace = workspace;
        this.undoes = undoes;
    }

    /** Follows {@link ProjectFiles#stageDocuments}. A command that changes neither manifest nor lock leaves no entry. */
    public void stage(
            ProjectFiles files, Documents before, Text manifest, Lock lock, ConfigurationUpdate.Handover lines)
            throws IOException {
        boolean locks = files.written().contains(ProjectFiles.Written.LOCK)
                && (before.lock() != null || !lock.packages().isEmpty());
        if (!locks && undoes == 0 && !files.written().contains(ProjectFiles.Written.MANIFEST)) {
            return;
        }
        History history = new History(workspace.project(), workspace.reporter());
        int number = history.nextNumber();
        List<String> includes = new ArrayList<>();
        List<String> excludes = new ArrayList<>();
        if (!lines.takenOver().isEmpty()) {
            LanguageConfig present = LanguageConfig.read(workspace.project().configuration());
            present.includePaths().stream().filter(lines.takenOver()::contains).forEach(includes::add);
            present.excludePaths().stream().filter(lines.takenOver()::contains).forEach(excludes::add);
        }
        HistoryEntry entry = new HistoryEntry(
                number,
                Instant.now(),
                workspace.commandLine(),
                Objects.toString(workspace.supercollider().version(), ""),
                undoes,
                undoes == 0 ? number : history.standingBefore(undoes),
                new HistoryEntry.Side(
                        before.text().content(),
                        HistoryEntry.difference(before.lockOrEmpty(), lock),
                        includes,
                        excludes),
                new HistoryEntry.Side(
                        manifest.content(),
                        HistoryEntry.difference(lock, before.lockOrEmpty()),
                        lines.includes(),
                        lines.excludes()));
        files.stageHidden(history.file(number), entry.bytes());
    }
}
