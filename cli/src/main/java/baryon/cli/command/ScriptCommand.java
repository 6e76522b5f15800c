package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Terminal;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.Result;
import baryon.core.manifest.internal.PieceScripts;
import baryon.core.performance.internal.ScriptChoice;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The commands {@code startup} and {@code main}. */
final class ScriptCommand implements Command {
    private final PieceScripts.Role role;

    ScriptCommand(PieceScripts.Role role) {
        this.role = role;
    }

    @Override
    public void describe(Usage usage) {
        usage.argument("FILE", "0..1", "A file inside the project. Without one, the present choice is shown.")
                .flag("--unset", "Do without such a file.")
                .flag("--json", "Print the start-up file and the main file as JSON.")
                .example("baryon " + role.key() + (role == PieceScripts.Role.MAIN ? " piece.scd" : " setup.scd"))
                .example("baryon " + role.key() + " --unset");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String typed = call.argument(0);
        if (typed != null && call.has("--unset")) {
            throw new BaryonException(ExitCode.USAGE, "give a file or --unset, not both");
        }
        ScriptChoice choice = new ScriptChoice(call.workspace());
        Result result = typed != null || call.has("--unset")
                ? choice.choose(role, typed == null ? null : call.path(typed))
                : null;
        PieceScripts scripts = choice.read();
        String chosen = scripts.written(role);
        Terminal terminal = call.terminal();
        if (result != null) {
            Summary.tellSclang(result, role == PieceScripts.Role.STARTUP && result.wroteManifest(), call);
            if (!result.changes().isEmpty() || !result.linked().isEmpty()) {
                Summary.sayChanges(result, terminal);
            }
        }
        if (call.has("--json")) {
            Json json = new Json();
            for (PieceScripts.Role each : PieceScripts.Role.values()) {
                json.put(each.key(), scripts.written(each));
            }
            Json.print(result == null ? json : json.put("changes", Summary.json(result.changes())), terminal);
        } else if (result == null && chosen != null) {
            terminal.print(chosen);
        } else {
            terminal.note(meaning(chosen));
        }
        return 0;
    }

    private String meaning(@Nullable String chosen) {
        if (role == PieceScripts.Role.MAIN) {
            return chosen == null ? "The piece has no main file." : "`baryon run` and a bundle play " + chosen + ".";
        }
        return chosen == null
                ? "The piece starts with your own startup.scd."
                : "The piece starts with " + chosen + ", in place of your own startup.scd.";
    }
}
