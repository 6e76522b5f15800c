package baryon.cli.command;

import baryon.cli.terminal.Words;
import baryon.core.index.IndexedQuark;
import baryon.core.index.Indexer;
import baryon.core.index.QuarkIndex;
import baryon.core.index.SavedIndex;
import baryon.core.project.Workspace;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

final class IndexCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("FILE", "0..1", "Load this saved index, a file or a URL, and ask no quark's host.")
                .option("--save", "FILE", "Also write the index to this file.")
                .example("baryon index")
                .example("baryon index --save quarks.index")
                .example("baryon index https://example.org/quarks.index");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Workspace workspace = call.workspace();
        QuarkIndex index = QuarkIndex.of(workspace);
        String saved = call.argument(0);
        String target = call.value("--save");
        if (target != null) {
            SavedIndex.checkTarget(call.path(target));
        }
        if (saved != null) {
            int count = SavedIndex.load(
                    call.location(saved), index, workspace.sources().transfer());
            call.terminal().note("Loaded the index of " + Words.count(count, "quark"));
        } else if (target == null || !workspace.settings().access().offline() || !index.exists()) {
            Indexer indexer = new Indexer(workspace, index);
            indexer.updateWithSources();
            report(indexer, call);
        }
        call.terminal().beforeChanges();
        if (target != null) {
            SavedIndex.save(index, call.path(target));
            call.terminal().note("Wrote " + target);
        }
        return 0;
    }

    private static void report(Indexer indexer, Invocation call) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Map.Entry<PackageName, String> quark : indexer.unreached().entrySet()) {
            byReason.computeIfAbsent(quark.getValue(), reason -> new ArrayList<>())
                    .add(quark.getKey().toString());
        }
        byReason.forEach(
                (reason, names) -> call.terminal().warn("could not reach " + String.join(", ", names) + "\n" + reason));
        long known =
                indexer.index().quarks().stream().filter(IndexedQuark::isRead).count();
        call.terminal().note("Indexed " + Words.count(known, "quark") + " (" + indexer.fetched() + " new or changed)");
        if (!byReason.isEmpty()) {
            call.terminal().note("To try the other " + indexer.unreached().size() + " again, run: baryon index");
        }
    }
}
