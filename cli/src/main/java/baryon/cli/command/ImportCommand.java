package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.core.install.Result;
import baryon.core.migration.Import;
import java.io.IOException;
import java.util.List;

final class ImportCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("FILE", "0..1", "A file from Quarks.save. Without one, the quarks that are installed now.")
                .flag("--no-install", "Write the manifest and the lock, and stop there.");
        Summary.offerJson(usage)
                .example("baryon import")
                .example("baryon import quarks.txt")
                .example("baryon import --global");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String file = call.argument(0);
        Result result =
                new Import(call.workspace()).run(file == null ? null : call.path(file), !call.has("--no-install"));
        if (result != null) {
            return Summary.report(result, call);
        }
        call.terminal().note("Found no quarks to import");
        if (call.has("--json")) {
            Json.print(new Json().put("changes", List.of()), call.terminal());
        }
        return 0;
    }
}
