package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Table;
import baryon.cli.terminal.Words;
import baryon.core.query.Available;
import baryon.core.query.Search;
import baryon.core.repository.RepositoryLock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

final class SearchCommand implements Command {
    private static final int WIDTH = 70;

    @Override
    public void describe(Usage usage) {
        usage.argument("TEXT", "1..*", "Words that must all occur in a name, a description or a class name.")
                .flag("--json", "Print as JSON.")
                .example("baryon search matrix");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String text = String.join(" ", call.arguments());
        List<Search.Hit> hits = new Search(text).among(available(call));
        print(hits, call);
        if (hits.isEmpty()) {
            call.terminal()
                    .note("Nothing matches '" + text + "'. A quark that was never fetched is known only by its name.");
        }
        return 0;
    }

    static List<Available> available(Invocation call) throws IOException {
        try (RepositoryLock unused = call.workspace().enter()) {
            return Available.all(call.workspace());
        }
    }

    static void print(List<Search.Hit> hits, Invocation call) throws IOException {
        Table table = new Table();
        List<Json> objects = new ArrayList<>();
        for (Search.Hit hit : hits) {
            Available found = hit.found();
            String classes =
                    hit.classes().isEmpty() ? "" : " [" + Words.brief(String.join(", ", hit.classes()), WIDTH) + "]";
            String version = found.version().isEmpty() ? "(" + found.source() + ")" : found.version();
            table.row(found.name(), version, (Words.brief(found.description(), WIDTH) + classes).strip());
            objects.add(new Json()
                    .put("name", found.name())
                    .put("version", found.version().isEmpty() ? null : found.version())
                    .put("source", found.source())
                    .put("description", found.description())
                    .put("classes", found.classes()));
        }
        if (call.has("--json")) {
            Json.print(new Json().put("packages", objects), call.terminal());
        } else {
            table.print(call.terminal());
        }
    }
}
