package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.core.history.internal.History;
import baryon.core.history.internal.HistoryEntry;
import baryon.core.project.Workspace;
import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;

final class HistoryCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.flag("--json", "Print as JSON.").example("baryon history").example("baryon history --global");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Workspace workspace = call.workspace();
        workspace.project().require();
        if (workspace.project().journal().isPending()) {
            workspace.enter().close();
        }
        List<HistoryEntry> entries = new History(workspace.project(), call.terminal()).since(1);
        NavigableSet<Integer> standing = History.standing(entries);
        if (call.has("--json")) {
            Json.print(
                    new Json()
                            .put(
                                    "history",
                                    entries.stream()
                                            .map(entry -> json(entry, standing))
                                            .toList())
                            .put("undo", standing.isEmpty() ? null : standing.last()),
                    call.terminal());
        } else if (entries.isEmpty()) {
            call.terminal().note("No changes yet.");
        } else {
            DateTimeFormatter time =
                    DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());
            for (HistoryEntry entry : entries) {
                call.terminal()
                        .print(entry.number() + "  " + time.format(entry.time()) + "  " + entry.command()
                                + (entry.supercollider().isEmpty()
                                        ? ""
                                        : "  (SuperCollider " + entry.supercollider() + ")")
                                + (entry.undoes() == 0 ? "" : "  back to before " + entry.undoes())
                                + (isUndone(entry, standing) ? "  undone" : ""));
                Summary.lines(entry.changes()).forEach(line -> call.terminal().print("  " + line));
            }
        }
        return 0;
    }

    private static boolean isUndone(HistoryEntry entry, Set<Integer> standing) {
        return entry.undoes() == 0 && !standing.contains(entry.number());
    }

    private static Json json(HistoryEntry entry, Set<Integer> standing) {
        return new Json()
                .put("number", entry.number())
                .put("time", entry.time())
                .put("command", entry.command())
                .put("supercollider", entry.supercollider().isEmpty() ? null : entry.supercollider())
                .put("undone", isUndone(entry, standing))
                .put("undoes", entry.undoes() == 0 ? List.of() : List.of(entry.undoes()))
                .put("changes", Summary.json(entry.changes()));
    }
}
