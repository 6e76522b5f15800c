package baryon.cli.command;

import baryon.cli.terminal.Words;
import baryon.core.install.Installer;
import baryon.core.install.Result;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

final class UpdateCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("NAME", "0..*", "The packages to move; all when none is named. Others move only if forced.")
                .flag("--dry-run", "Show what would move, and change nothing.");
        BeforeOption.offer(usage);
        Summary.offerJson(usage).example("baryon update --dry-run").example("baryon update SuperDirt");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<PackageName> names = new ArrayList<>();
        for (String name : call.arguments()) {
            names.add(Invocation.read(name, PackageName::of));
        }
        Result result = new Installer(call.workspace()).update(names, call.has("--dry-run"), BeforeOption.of(call));
        if (!call.has("--dry-run")) {
            return Summary.report(result, call);
        }
        if (call.has("--json")) {
            Summary.print(result, call);
        } else {
            Summary.lines(result.changes()).forEach(call.terminal()::print);
        }
        call.terminal().note(Words.count(result.changes().size(), "package") + " would change. Nothing was written.");
        return 0;
    }
}
