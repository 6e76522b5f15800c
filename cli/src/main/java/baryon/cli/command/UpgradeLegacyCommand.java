package baryon.cli.command;

import baryon.cli.terminal.Words;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.publish.internal.RegistryAddress;
import baryon.core.upgrade.LegacyUpgrade;
import baryon.core.upgrade.Upgraded;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.stream.Collectors;

final class UpgradeLegacyCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("GIT", "0..*", "A quark's git URL, its folder, or its name in the quarks directory.")
                .flag("--all", "Every quark in the quarks directory.")
                .option("--registry", "DIR", "A folder, or a server that takes PUT. Without it, fill the local cache.")
                .example("baryon upgrade_legacy https://example.org/Tool.git --registry ../registry")
                .example("baryon upgrade_legacy --all --registry /srv/registry");
    }

    @Override
    public int run(Invocation call) throws IOException {
        if (call.has("--all") != call.arguments().isEmpty()) {
            throw new BaryonException(ExitCode.USAGE, "give either the quarks to upgrade, or --all")
                    .hint("see `baryon upgrade_legacy --help`");
        }
        String typed = call.value("--registry");
        String registry = typed == null ? null : RegistryAddress.checked(call.location(typed));
        LegacyUpgrade upgrade = new LegacyUpgrade(
                call.workspace(),
                registry,
                quark -> call.terminal()
                        .note(quark.name() + ": " + Words.count(quark.releases(), "release")
                                + (registry == null ? " cached" : added(quark))));
        if (call.has("--all")) {
            upgrade.ofDirectory();
        } else {
            upgrade.of(call.arguments());
        }
        return 0;
    }

    private static String added(Upgraded quark) {
        return quark.added().isEmpty()
                ? ", none added"
                : quark.added().stream().map(Version::toString).collect(Collectors.joining(", ", ", added ", ""));
    }
}
