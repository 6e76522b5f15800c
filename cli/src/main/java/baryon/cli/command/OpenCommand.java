package baryon.cli.command;

import baryon.core.ide.Ide;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class OpenCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("FILE", "0..*", "Files for the IDE to open.")
                .example("baryon open")
                .example("baryon open piece.scd");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<Path> files = call.arguments().stream().map(call::path).toList();
        call.project().require();
        Ide ide = new Ide(call.workspace());
        ProcessBuilder command = ide.command(files);
        UseCommand.use(ide, call);
        boolean running = Ide.isRunning();
        // A second IDE hands its files to the first, but without files it would open a window of its own.
        if (!running || !files.isEmpty()) {
            Ide.start(command);
        }
        if (running) {
            UseCommand.sayRestart(call.terminal());
        }
        return 0;
    }
}
