package baryon.cli.command;

import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.plugin.PlatformChoice;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

final class InstallCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("NAME", "0..1", "Install only this package of the project, and what it needs.")
                .flag("--locked", "Refuse a missing or stale lock.")
                .option("--platform", "OS-ARCH", "Also fetch the binaries of this platform, or of `all`. Repeatable.");
        Summary.offerJson(usage)
                .example("baryon install")
                .example("baryon install --locked --offline")
                .example("baryon install --platform osx-arm64");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<PlatformChoice> platforms = new ArrayList<>();
        for (String platform : call.values("--platform")) {
            platforms.add(PlatformChoice.parse(platform));
        }
        String name = call.argument(0);
        InstallOptions options =
                new InstallOptions(name == null ? null : Invocation.read(name, PackageName::of), platforms, false);
        return Summary.report(new Installer(call.workspace()).install(call.has("--locked"), options), call);
    }
}
