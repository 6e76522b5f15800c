package baryon.cli.command;

import baryon.core.release.internal.Releaser;
import java.io.IOException;

final class ReleaseCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("VERSION", "0..1", "A version, or major, minor or patch; the manifest's own by default.")
                .flag("--dry-run", "Only check.")
                .flag("--push", "Push the branch and the tag too.")
                .option("--timeout", "SECONDS", "How long each test may take, as for `test`.")
                .example("baryon release minor --push")
                .example("baryon release 1.0.0 --dry-run");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Releaser.Options options = new Releaser.Options(
                call.argument(0),
                call.has("--dry-run"),
                call.has("--push"),
                TestCommand.timeout(call.value("--timeout")));
        Releaser.Released release = new Releaser(call.workspace()).release(options);
        String subject = release.name() + " " + release.version();
        String files = String.join(" and ", release.files());
        if (options.dryRun()) {
            call.terminal()
                    .note(subject + " can be released" + (files.isEmpty() ? "" : ", which would write " + files)
                            + ". Nothing was changed.");
            return 0;
        }
        if (!files.isEmpty()) {
            call.terminal().note("Wrote and committed " + files);
        }
        call.terminal()
                .note(
                        release.pushedTo() != null
                                ? "Released " + subject + ": the tag " + release.tag() + " is on " + release.pushedTo()
                                : "Tagged " + subject + " as " + release.tag()
                                        + ". Send it out with: baryon release --push");
        return 0;
    }
}
