package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Words;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.Result;
import baryon.core.migration.Import;
import baryon.core.migration.ImportUndo;
import java.io.IOException;
import java.util.List;

final class ImportCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument(
                        "FILE",
                        "0..1",
                        "A file from Quarks.save, or an sclang_conf.yaml of any machine. Without one, the quarks that are installed now.")
                .flag("--no-install", "Write the manifest and the lock, and stop there.")
                .flag("--undo", "With --global: hand every global package back to Quarks.");
        Summary.offerJson(usage)
                .example("baryon import")
                .example("baryon import quarks.txt")
                .example("baryon import --global")
                .example("baryon import --global --undo");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String file = call.argument(0);
        boolean undo = call.has("--undo");
        if (undo && (file != null || call.has("--no-install"))) {
            throw new BaryonException(ExitCode.USAGE, "--undo takes no file, and not --no-install");
        }
        Result result = undo
                ? new ImportUndo(call.workspace()).run()
                : new Import(call.workspace()).run(file == null ? null : call.path(file), !call.has("--no-install"));
        if (result != null && undo) {
            call.terminal()
                    .note("Handed " + Words.count(result.changes().size(), "package")
                            + " back to Quarks. Restart SuperCollider to see the change.");
            if (call.has("--json")) {
                Summary.print(result, call);
            }
            return 0;
        }
        if (result != null) {
            return Summary.report(result, call);
        }
        call.terminal().note(undo ? "Baryon has no global packages to hand back" : "Found no quarks to import");
        if (call.has("--json")) {
            Json.print(new Json().put("changes", List.of()), call.terminal());
        }
        return 0;
    }
}
