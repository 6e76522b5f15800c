package baryon.cli.command;

import baryon.core.install.Editing;
import baryon.core.project.Workspace;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

final class EditCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("NAME", "1", "A package of the project that comes from git.")
                .flag("--undo", "Go back to the locked version. The checkout is kept.")
                .example("baryon edit SuperDirt")
                .example("baryon edit --undo SuperDirt");
    }

    @Override
    public int run(Invocation call) throws IOException {
        PackageName name = Invocation.read(Objects.requireNonNull(call.argument(0)), PackageName::of);
        Workspace workspace = call.workspace();
        Editing editing = new Editing(workspace);
        if (call.has("--undo")) {
            call.terminal().note("Back at " + editing.undo(name) + ". Recompile the class library to use it.");
        } else {
            Path folder = editing.start(name);
            call.terminal()
                    .note("Edit " + name + " in this folder, and recompile the class library to hear your changes:");
            call.terminal().print(folder.toString());
        }
        return 0;
    }
}
