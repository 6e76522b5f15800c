package baryon.cli.command;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.AddRequest;
import baryon.core.install.Addition;
import baryon.core.manifest.GitRef;
import java.io.IOException;
import java.util.List;

final class AddCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("PACKAGE", "1", "A name, NAME@RANGE, a git URL or a path.")
                .argument("RANGE", "0..1", "The versions that will do, such as ^1.2 or '>=1, <3'.")
                .option("--tag", "TAG", "Take this git tag.")
                .option("--branch", "BRANCH", "Follow this git branch.")
                .option("--commit", "COMMIT", "Take this git commit.")
                .option("--repo", "REGISTRY", "Ask only this registry for it.")
                .option(
                        "--exclude",
                        "[NAME:]PATH",
                        "Leave out a file or folder of this package, or of another. Repeatable.")
                .flag("--no-install", "Write the manifest and the lock, and stop there.");
        Summary.offerJson(usage)
                .example("baryon add SuperDirt")
                .example("baryon add BaryonMath '^0.1'")
                .example("baryon add https://example.org/Tool.git --tag 3.0.2")
                .example("baryon add ../MyQuark");
    }

    @Override
    public int run(Invocation call) throws IOException {
        GitRef ref = null;
        for (GitRef.Kind kind : List.of(GitRef.Kind.TAG, GitRef.Kind.BRANCH, GitRef.Kind.COMMIT)) {
            String name = call.value("--" + kind.key());
            if (name != null && ref != null) {
                throw new BaryonException(ExitCode.USAGE, "give only one of --tag, --branch and --commit");
            }
            ref = name != null ? new GitRef(kind, name) : ref;
        }
        AddRequest request = new AddRequest(
                call.arguments().get(0), call.argument(1), ref, call.value("--repo"), call.values("--exclude"));
        return Summary.report(new Addition(call.workspace()).add(request, !call.has("--no-install")), call);
    }
}
