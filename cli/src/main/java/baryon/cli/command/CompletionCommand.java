package baryon.cli.command;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.io.IOException;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

final class CompletionCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("SHELL", "0..1", "bash (the default), zsh or fish.")
                .example("source <(baryon completion bash)")
                .example("baryon completion fish > ~/.config/fish/completions/baryon.fish");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String shell = Objects.requireNonNullElse(call.argument(0), "bash");
        String script =
                switch (shell) {
                    case "bash", "zsh" -> AutoComplete.bash("baryon", new CommandLine(Models.ofAll()));
                    case "fish" -> fish(Models.ofAll());
                    default ->
                        throw new BaryonException(ExitCode.USAGE, "there is no completion for '" + shell + "'")
                                .hint("name bash, zsh or fish");
                };
        call.terminal().print(script);
        return 0;
    }

    private static String fish(CommandSpec root) {
        StringBuilder script = new StringBuilder();
        for (Verb verb : Verb.values()) {
            script.append("complete -c baryon -f -n __fish_use_subcommand -a " + verb.word() + " -d "
                    + quote(verb.summary()) + "\n");
            for (OptionSpec option : Objects.requireNonNull(root.subcommands().get(verb.word()))
                    .getCommandSpec()
                    .options()) {
                if (!option.hidden()) {
                    String name = option.longestName();
                    script.append("complete -c baryon -n '__fish_seen_subcommand_from " + verb.word() + "'")
                            .append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1))
                            .append(option.arity().min() > 0 ? " -r" : "")
                            .append(" -d " + quote(String.join(" ", option.description())) + "\n");
                }
            }
        }
        return script.toString();
    }

    private static String quote(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
