package baryon.cli.command;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.Result;
import baryon.core.undo.internal.Undo;
import java.io.IOException;

final class UndoCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument(
                "N", "0..1", "Go back to before this change. Without it, before the last one that still stands.");
        Summary.offerJson(usage).example("baryon undo").example("baryon undo 12");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String typed = call.argument(0);
        if (typed != null && !typed.matches("[0-9]{1,9}")) {
            throw new BaryonException(ExitCode.USAGE, "'" + typed + "' is not the number of a change")
                    .hint("`" + call.project().command("history") + "` lists the changes");
        }
        Undo.Undone undone = new Undo(call.workspace()).run(typed == null ? null : Integer.valueOf(typed));
        call.terminal()
                .note("Went back to before change " + undone.first().number() + ": "
                        + undone.first().command());
        Result result = undone.result();
        // A change of the manifest alone may be one of the start-up file.
        Summary.tellSclang(result, result.wroteManifest(), call);
        Summary.sayChanges(result, call.terminal());
        if (call.has("--json")) {
            Summary.print(result, call);
        }
        return 0;
    }
}
