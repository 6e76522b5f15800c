package baryon.cli.command;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.Workspace;
import baryon.core.publish.Published;
import baryon.core.publish.Publisher;
import baryon.core.publish.internal.RegistryAddress;
import baryon.core.settings.Access;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;

final class PublishCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument(
                        "REGISTRY",
                        "1",
                        "A folder, maven+URL, a server that takes PUT, or a release page on GitHub or Forgejo.")
                .option("--yank", "VERSION", "Keep this release from being chosen again, instead of publishing.")
                .example("baryon publish ../registry")
                .example("baryon publish https://forge.example.org/band/Lucid/releases")
                .example("baryon publish https://packages.example.org/ --yank 0.1.0");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Workspace workspace = call.workspace();
        workspace.project().require();
        String registry = RegistryAddress.checked(call.location(call.arguments().get(0)));
        Publisher publisher = new Publisher(
                workspace.sources().transfer(),
                call.terminal(),
                workspace.supercollider().installation());
        String yanked = call.value("--yank");
        if (yanked == null) {
            Published release = publisher.publish(workspace.project().folder(), registry);
            String subject = release.name() + " " + release.version();
            call.terminal()
                    .note(
                            release.alreadyThere()
                                    ? subject + " is in " + Access.redacted(registry)
                                            + " already, with the same content"
                                    : "Published " + subject + " to " + Access.redacted(registry));
            return 0;
        }
        PackageName name = ManifestReader.read(workspace.project().manifest(), call.terminal())
                .name();
        if (name == null) {
            throw new BaryonException(
                    ExitCode.USAGE, workspace.project().manifest() + " has no name, so there is nothing to yank");
        }
        Version version = Invocation.read(yanked, Version::parse);
        publisher.yank(name, version, registry);
        call.terminal().note("Yanked " + name + " " + version + ". Projects that have it locked can still install it.");
        return 0;
    }
}
