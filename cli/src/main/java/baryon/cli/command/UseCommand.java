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
        Ide.Use use = use(new Ide(call.workspace()), call);
        if (call.has("--json")) {
            Summary.print(use.installed(), call);
        } else if (Ide.isRunning()) {
            sayRestart(call.terminal());
        }
        return 0;
    }

    static Ide.Use use(Ide ide, Invocation call) throws IOException {
        Ide.Use use = ide.use();
        Summary.tellSclang(use.installed(), call);
        Terminal terminal = call.terminal();
        Summary.sayChanges(use.installed(), terminal);
        Project project = call.project();
        terminal.note("The IDE starts with " + (project.global() ? "your global packages" : project.folder()) + ".");
        if (use.switched()) {
            terminal.detail("It had " + use.before() + ".");
        }
        if (use.installed().sclang() != null && !ide.isOwn()) {
            terminal.announce("The IDE starts its own sclang, not the one that this project brings."
                    + (call.workspace()
                                    .supercollider()
                                    .hasOfficial(use.installed().lock())
                            ? " For that one's IDE: `" + project.command("open") + "`"
                            : ""));
        }
        return use;
    }

    static void sayRestart(Terminal terminal) {
        terminal.note("The IDE is open. Choose Quit in its menu and start it again to see the change.");
    }
}
