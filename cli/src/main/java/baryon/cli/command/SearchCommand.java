package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Table;
import baryon.cli.terminal.Words;
import baryon.core.files.Parallel;
import baryon.core.index.QuarkIndex;
import baryon.core.outside.internal.OutsidePackages;
import baryon.core.query.Available;
import baryon.core.query.Search;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

final class SearchCommand implements Command {
    private static final int WIDTH = 70;

    /** How much of a long description is shown before the word that matched. */
    private static final int LEAD = 20;

    @Override
    public void describe(Usage usage) {
        usage.argument("TEXT", "1..*", "Words that must all occur in a name, a description or a class name.")
                .flag("--json", "Print as JSON.")
                .example("baryon search reverb")
                .example("baryon search Pbjorklund2");
    }

    @Override
    public int run(Invocation call) throws IOException {
        search(String.join(" ", call.arguments()), call);
        return 0;
    }

    /** With no words, this lists everything. */
    static void search(String text, Invocation call) throws IOException {
        Search search = new Search(text);
        Parallel.inBackground(call.workspace().sources()::entriesIfReadable);
        QuarkIndex index = QuarkIndex.of(call.workspace());
        List<Search.Hit> hits = search.among(Available.matching(call.workspace(), index, search));
        Map<String, String> installers = hits.isEmpty() ? Map.of() : OutsidePackages.installers(call.workspace());
        if (call.has("--json")) {
            List<Json> objects = new ArrayList<>();
            for (Search.Hit hit : hits) {
                objects.add(json(hit, search)
                        .put("installed", installers.get(hit.found().name().key())));
            }
            Json.print(new Json().put("packages", objects).put("indexed", index.exists()), call.terminal());
        } else {
            Table table = new Table();
            for (Search.Hit hit : hits) {
                Available found = hit.found();
                String version = found.version().isEmpty() ? "(" + found.source() + ")" : found.version();
                String installer = installers.get(found.name().key());
                String mark = installer == null ? "" : ListCommand.installedBy(installer) + " ";
                table.row(found.name(), version, (mark + whatMatched(hit, search)).strip());
            }
            table.print(call.terminal());
        }
        if (hits.isEmpty() && !text.isBlank()) {
            call.terminal().note("Nothing matches '" + text + "'.");
        }
        if (!index.exists()) {
            call.terminal()
                    .note(
                            "Most quarks are known only by name. To learn their classes and summaries, run: baryon index");
        }
    }

    private static String whatMatched(Search.Hit hit, Search search) {
        String description = hit.found().description();
        int at = search.firstIn(description);
        if (description.length() > WIDTH && at > WIDTH - LEAD) {
            int space = description.indexOf(' ', at - LEAD);
            description = "..." + description.substring(space >= 0 && space < at ? space + 1 : at);
        }
        String classes =
                hit.classes().isEmpty() ? "" : " [" + Words.brief(String.join(", ", hit.classes()), WIDTH) + "]";
        return (Words.brief(description, WIDTH) + classes).strip();
    }

    private static Json json(Search.Hit hit, Search search) {
        Available found = hit.found();
        return new Json()
                .put("name", found.name())
                .put("version", found.version().isEmpty() ? null : found.version())
                .put("source", found.source())
                .put("description", found.description())
                .put("classes", found.classes())
                .put("matched", search.matched(hit))
                .put("matched_classes", hit.classes());
    }
}
