package baryon.cli.command;

import baryon.cli.terminal.Terminal;
import baryon.core.ide.Ide;
import baryon.core.project.Project;
import java.io.IOException;

final class UseCommand implements Command {
    @Override
    public void describe(Usage usage) {
        Summary.offerJson(usage)
                .example("baryon use")
                .example("baryon -C ~/piece use")
                .example("baryon use --global");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Ide.Use use = use(call);
        if (call.has("--json")) {
            Summary.print(use.installed(), call);
        } else if (Ide.isRunning()) {
            sayRestart(call.terminal());
        }
        return 0;
    }

    static Ide.Use use(Invocation call) throws IOException {
        Ide.Use use = new Ide(call.workspace()).use();
        Summary.tellSclang(use.installed(), call);
        Terminal terminal = call.terminal();
        Summary.sayChanges(use.installed(), terminal);
        Project project = call.project();
        terminal.note("The IDE starts with " + (project.global() ? "your global packages" : project.folder()) + ".");
        if (use.switched()) {
            terminal.detail("It had " + use.before() + ".");
        }
        if (use.installed().sclang() != null) {
            terminal.announce("The IDE starts its own sclang, not the one that this project brings.");
        }
        return use;
    }

    static void sayRestart(Terminal terminal) {
        terminal.note("The IDE is open. Choose Quit in its menu and start it again to see the change.");
    }
}
