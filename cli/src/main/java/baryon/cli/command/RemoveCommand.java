package baryon.cli.command;

import baryon.core.install.Removal;
import java.io.IOException;

final class RemoveCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("NAME", "1..*", "A dependency's name, URL or path.")
                .flag("--no-install", "Write the manifest and the lock, and stop there.");
        Summary.offerJson(usage).example("baryon remove SuperDirt");
    }

    @Override
    public int run(Invocation call) throws IOException {
        return Summary.report(new Removal(call.workspace()).remove(call.arguments(), !call.has("--no-install")), call);
    }
}
