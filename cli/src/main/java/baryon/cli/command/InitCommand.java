package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.core.files.Disk;
import baryon.core.publish.Scaffold;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class InitCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.flag("--package", "Start a package, with a class, its help and a test.")
                .flag("--json", "Print the files that were written as JSON.")
                .example("baryon init")
                .example("baryon -C Lucid init --package");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Path folder =
                call.has("--global") ? call.project().folder() : call.host().workingDirectory();
        List<Path> written = Scaffold.create(folder, call.has("--package"));
        for (Path file : written) {
            call.terminal().note("Wrote " + Disk.below(folder, file));
        }
        call.terminal()
                .note(call.has("--package") ? "Try it with: baryon test" : "Add a package with: baryon add NAME");
        if (call.has("--json")) {
            Json.print(new Json().put("files", written), call.terminal());
        }
        return 0;
    }
}
