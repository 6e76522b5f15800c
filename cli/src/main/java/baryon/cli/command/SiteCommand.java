package baryon.cli.command;

import baryon.cli.terminal.Words;
import baryon.core.publish.Publisher;
import baryon.core.publish.internal.RegistryAddress;
import baryon.core.settings.Access;
import java.io.IOException;

final class SiteCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("REGISTRY", "1", "A registry's folder, or the URL of a server that takes PUT.")
                .example("baryon site ../registry");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String registry = RegistryAddress.checked(call.location(call.arguments().get(0)));
        int packages = new Publisher(call.workspace().sources().transfer(), call.terminal()).writeSite(registry);
        call.terminal()
                .note("Wrote the pages of " + Words.count(packages, "package") + " into " + Access.redacted(registry)
                        + ". Start at index.html; publish keeps them current.");
        return 0;
    }
}
