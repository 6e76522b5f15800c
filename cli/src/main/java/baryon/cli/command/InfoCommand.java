package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Table;
import baryon.core.changes.internal.VersionDates;
import baryon.core.legacy.QuarkFile;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.query.Describer;
import baryon.core.query.Description;
import baryon.core.query.Inventory;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

final class InfoCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("NAME|DIR", "1..*", "A package, or a folder that holds one; only that folder is then read.")
                .flag("--json", "Print an array with an object for each argument.")
                .example("baryon info SuperDirt")
                .example("baryon info --json ./MyQuark");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Describer describer = new Describer(call.workspace());
        List<Description> described = new ArrayList<>();
        for (String subject : call.arguments()) {
            described.add(describer.describe(subject));
        }
        if (call.has("--json")) {
            List<Json> objects = new ArrayList<>();
            try (VersionDates dates = new VersionDates(call.workspace())) {
                for (Description found : described) {
                    Map<String, LocalDate> known = dates.of(found);
                    objects.add(json(found)
                            .put("date", known.get(String.valueOf(found.version())))
                            .put("dates", known));
                }
            }
            Json.print(objects, call.terminal());
        } else {
            call.terminal().print(described.stream().map(InfoCommand::text).collect(Collectors.joining("\n\n")));
        }
        return 0;
    }

    private static String text(Description found) {
        Manifest about = found.about();
        Inventory.Item item = found.item();
        List<Object> neededBy = new ArrayList<>(item != null && item.direct() ? List.of("this project") : List.of());
        neededBy.addAll(found.neededBy());
        Table table = new Table();
        row(table, "authors", about.authors());
        row(table, "license", List.of(about.license()));
        row(table, "url", List.of(about.url()));
        row(table, "source", List.of((found.source() + " " + found.location()).strip()));
        row(table, "commit", List.of(Objects.requireNonNullElse(commit(item), "")));
        row(table, "versions", found.versions());
        row(table, "yanked", found.yanked());
        row(
                table,
                "needs",
                about.dependencies().stream()
                        .map(need -> (need.label() + " " + need.constraint()).strip())
                        .toList());
        row(table, "needed by", neededBy);
        if (item != null) {
            row(table, "status", List.of(item.status()));
            row(table, "path", item.path() == null ? List.of() : List.of(item.path()));
        }
        List<String> lines =
                new ArrayList<>(List.of(found.name() + (found.version() == null ? "" : " " + found.version())));
        if (!about.description().isBlank()) {
            lines.add(about.description().strip());
        }
        lines.addAll(table.lines("  "));
        return String.join("\n", lines);
    }

    private static void row(Table table, String label, List<?> values) {
        String text = values.stream().map(Object::toString).collect(Collectors.joining(", "));
        if (!text.isEmpty()) {
            table.row("  " + label, text);
        }
    }

    private static @Nullable String commit(Inventory.@Nullable Item item) {
        return item == null || item.locked() == null ? null : item.locked().commit();
    }

    private static Json json(Description found) {
        Manifest about = found.about();
        Inventory.Item item = found.item();
        Json json = new Json()
                .put("name", found.name())
                .put("version", found.version())
                .put("description", about.description())
                .put("authors", about.authors())
                .put("license", about.license())
                .put("url", about.url())
                .put("repo", about.repo())
                .put("source", found.source())
                .put("location", found.location())
                .put("commit", commit(item))
                .put("versions", found.versions())
                .put("yanked", found.yanked())
                .put(
                        "dependencies",
                        about.dependencies().stream().map(Dependency::fields).toList())
                .put("direct", item != null && item.direct())
                .put("needed_by", found.neededBy())
                .put("status", item == null ? null : item.status())
                .put("path", item == null ? null : item.path());
        QuarkFile quark = found.quark();
        return quark == null
                ? json
                : json.put(
                        "quark_file",
                        new Json()
                                .put("version", quark.version())
                                .put("dependencies", quark.dependencies())
                                .put("compatible", quark.compatible()));
    }
}
