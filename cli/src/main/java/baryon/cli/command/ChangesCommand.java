package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Terminal;
import baryon.cli.terminal.Words;
import baryon.core.changes.internal.UpdatePreview;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class ChangesCommand implements Command {
    private static final int MOST_SHOWN = 15;
    private static final int MOST_IN_JSON = 200;

    @Override
    public void describe(Usage usage) {
        usage.argument("NAME", "0..*", "The packages to look at; all when none is named.")
                .flag("--json", "Print as JSON.")
                .example("baryon changes")
                .example("baryon changes SuperDirt");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<PackageName> names = call.arguments().stream()
                .map(name -> Invocation.read(name, PackageName::of))
                .toList();
        List<UpdatePreview.Preview> previews = new UpdatePreview(call.workspace()).run(names);
        Terminal terminal = call.terminal();
        if (call.has("--json")) {
            Json.print(
                    new Json()
                            .put(
                                    "changes",
                                    previews.stream().map(ChangesCommand::json).toList()),
                    terminal);
        } else {
            previews.forEach(
                    preview -> print(preview, call.has("--verbose") ? Integer.MAX_VALUE : MOST_SHOWN, terminal));
        }
        terminal.note(
                previews.isEmpty()
                        ? "An update would change nothing."
                        : Words.count(previews.size(), "package") + " would change. Nothing was written.");
        return 0;
    }

    private static void print(UpdatePreview.Preview preview, int most, Terminal terminal) {
        String dates = Stream.of(preview.fromDate(), preview.toDate())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(" -> "));
        terminal.print((Summary.lines(List.of(preview.change())).get(0) + "  " + dates).stripTrailing());
        printSome(
                preview.commits().stream()
                        .map(commit -> commit.date() + "  " + commit.subject())
                        .toList(),
                most,
                terminal);
        List<String> unused = new ArrayList<>();
        for (UpdatePreview.Loss loss : preview.losses()) {
            String gone = "takes away "
                    + (loss.method() == null
                            ? "the class " + loss.className()
                            : loss.className() + ":" + loss.method());
            if (loss.uses().isEmpty()) {
                unused.add(gone);
            } else {
                terminal.print("     " + gone + ", which the piece uses:");
                printSome(
                        loss.uses().stream()
                                .map(line -> "  " + line.file() + ":" + line.number() + "  " + line.text())
                                .toList(),
                        most,
                        terminal);
            }
        }
        printSome(unused, most, terminal);
    }

    private static void printSome(List<String> lines, int most, Terminal terminal) {
        lines.stream().limit(most).forEach(line -> terminal.print("     " + line));
        if (lines.size() > most) {
            terminal.print("     and " + (lines.size() - most) + " more, which -v shows");
        }
    }

    private static Json json(UpdatePreview.Preview preview) {
        List<Json> commits = preview.commits().stream()
                .limit(MOST_IN_JSON)
                .map(commit -> new Json()
                        .put("commit", commit.id())
                        .put("date", commit.date())
                        .put("subject", commit.subject()))
                .toList();
        return Summary.json(preview.change())
                .put("from_date", preview.fromDate())
                .put("to_date", preview.toDate())
                .put("commits", commits)
                .put("commit_count", preview.commits().size())
                .put("compared", preview.compared())
                .put(
                        "removed",
                        preview.losses().stream().map(ChangesCommand::json).toList());
    }

    private static Json json(UpdatePreview.Loss loss) {
        List<Json> uses = loss.uses().stream()
                .map(line -> new Json()
                        .put("file", line.file())
                        .put("line", line.number())
                        .put("text", line.text()))
                .toList();
        return new Json()
                .put("class", loss.className())
                .put("method", loss.method())
                .put("uses", uses);
    }
}
