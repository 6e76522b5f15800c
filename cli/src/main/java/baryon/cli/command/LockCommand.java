package baryon.cli.command;

import baryon.core.install.Installer;
import java.io.IOException;

final class LockCommand implements Command {
    @Override
    public void describe(Usage usage) {
        BeforeOption.offer(usage);
        Summary.offerJson(usage).example("baryon lock").example("baryon lock --sc-version 3.14");
    }

    @Override
    public int run(Invocation call) throws IOException {
        return Summary.report(new Installer(call.workspace()).lock(BeforeOption.of(call)), call);
    }
}
