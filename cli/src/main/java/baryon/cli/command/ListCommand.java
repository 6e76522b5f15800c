package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Table;
import baryon.core.changes.internal.VersionDates;
import baryon.core.lockfile.LockedPackage;
import baryon.core.outside.internal.OutsidePackage;
import baryon.core.outside.internal.OutsidePackages;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.query.Inventory;
import baryon.core.query.Outdated;
import baryon.core.query.Status;
import baryon.core.repository.RepositoryLock;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

final class ListCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.flag("--tree", "Show what needs what.")
                .flag("--outdated", "Show only the packages for which there is something newer.")
                .flag("--all", "List everything that could be added.")
                .flag("--json", "Print as JSON.")
                .example("baryon list --tree")
                .example("baryon list --outdated");
    }

    @Override
    public int run(Invocation call) throws IOException {
        if (call.has("--all")) {
            SearchCommand.search("", call);
            return 0;
        }
        Workspace workspace = call.workspace();
        workspace.project().require();
        Documents project = workspace.peek();
        Inventory inventory = new Inventory(workspace, project, false);
        if (call.has("--outdated")) {
            try (RepositoryLock unused = workspace.enter()) {
                outdated(inventory, Outdated.find(workspace, project), call);
            }
            return 0;
        }
        List<OutsidePackage> outside = OutsidePackages.of(workspace, workspace.project());
        if (call.has("--json")) {
            List<Json> packages = new ArrayList<>();
            try (VersionDates dates = new VersionDates(workspace)) {
                for (Inventory.Item item : inventory.items()) {
                    packages.add(json(item)
                            .put("everywhere", isEverywhere(item, project))
                            .put("date", dates.of(item.locked())));
                }
            }
            Json.print(
                    new Json()
                            .put("packages", packages)
                            .put(
                                    "outside",
                                    outside.stream().map(ListCommand::json).toList()),
                    call.terminal());
        } else if (inventory.items().isEmpty() && outside.isEmpty()) {
            call.terminal()
                    .note("No packages. Add one with: " + workspace.project().command("add NAME"));
        } else if (call.has("--tree")) {
            new DependencyTree(inventory).lines().forEach(call.terminal()::print);
            outside.forEach(found -> call.terminal()
                    .print(found.name() + " " + installedBy(found.by().toString())));
        } else {
            Table table = new Table();
            for (Inventory.Item item : inventory.items()) {
                table.row(
                        item.name(),
                        version(item),
                        item.source(),
                        item.status(),
                        isEverywhere(item, project) ? "(everywhere)" : item.direct() ? "" : "(indirect)");
            }
            for (OutsidePackage found : outside) {
                table.row(found.name(), "", found.by(), Status.INSTALLED, "(not by Baryon)");
            }
            table.print(call.terminal());
        }
        return 0;
    }

    private static void outdated(Inventory inventory, Map<PackageName, Outdated> outdated, Invocation call)
            throws IOException {
        Table table = new Table();
        table.row("package", "locked", "fits", "newest");
        List<Json> objects = new ArrayList<>();
        for (Outdated newer : outdated.values()) {
            Inventory.Item item = inventory.find(newer.name());
            if (item != null) {
                table.row(item.name(), version(item), newer.fitting(), newer.newest());
                objects.add(json(item).put("fits", newer.fitting()).put("newest", newer.newest()));
            }
        }
        if (call.has("--json")) {
            Json.print(new Json().put("packages", objects), call.terminal());
        } else if (objects.isEmpty()) {
            call.terminal().note("Every package is at its newest.");
        } else {
            table.print(call.terminal());
        }
    }

    private static boolean isEverywhere(Inventory.Item item, Documents project) {
        return item.locked() != null
                && project.manifest().dependencies().stream()
                        .anyMatch(entry -> entry.everywhere()
                                && item.locked().equals(project.lockOrEmpty().find(entry)));
    }

    /** What stands beside a package that is installed already. */
    static String installedBy(String installer) {
        return switch (installer) {
            case "quarks" -> "(installed by Quarks)";
            case "extensions" -> "(installed in Extensions)";
            default -> "(installed)";
        };
    }

    private static Json json(OutsidePackage found) {
        return new Json()
                .put("name", found.name())
                .put("by", found.by().toString())
                .put("path", found.folder());
    }

    static String version(Inventory.Item item) {
        return item.locked() == null ? "(not locked)" : item.locked().version().toString();
    }

    private static Json json(Inventory.Item item) {
        LockedPackage locked = item.locked();
        return new Json()
                .put("name", item.name())
                .put("version", locked == null ? null : locked.version())
                .put("source", item.source())
                .put("commit", locked == null ? null : locked.commit())
                .put("direct", item.direct())
                .put("status", item.status())
                .put("path", item.path());
    }
}
