package baryon.cli.command;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.AddOptions;
import baryon.core.install.AddRequest;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.manifest.GitRef;
import baryon.core.migration.internal.TakeOver;
import baryon.core.piece.PiecePackages;
import baryon.core.piece.internal.PartialAddition;
import baryon.core.publish.Scaffold;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class AddCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument(
                        "PACKAGE",
                        "0..*",
                        "A name, a git URL, a folder, an archive or a release page. A range such as 1.2+ or \">=1, <3\" may follow each.")
                .flag("--for", "The arguments are code, in files or folders: add what it uses and lacks.")
                .flag("--keep-going", "With --for: add what was found, and name the rest.")
                .flag("--everywhere", "With --global: give it to every project too, outside its lock.")
                .option("--tag", "TAG", "Take this git tag.")
                .option("--branch", "BRANCH", "Follow this git branch.")
                .option("--commit", "COMMIT", "Take this git commit.")
                .option("--subdir", "DIR", "Take the package in this folder of the repository.")
                .option("--repo", "REGISTRY", "Ask only this registry for it.")
                .option(
                        "--exclude",
                        "[NAME:]PATH",
                        "Leave out a file or folder of this package, or of another. Repeatable.")
                .flag("--no-install", "Write the manifest and the lock, and stop there.");
        BeforeOption.offer(usage);
        Summary.offerJson(usage)
                .example("baryon add SuperDirt")
                .example("baryon add Bjorklund BaryonMath 0.2+")
                .example("baryon add sc3-plugins")
                .example("baryon add --for old.scd --before 2019-01-01")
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
        if (call.arguments().isEmpty()) {
            throw new BaryonException(
                            ExitCode.USAGE,
                            call.has("--for") ? "name the files or folders to read" : "name a package to add")
                    .hint("see `baryon add --help`");
        }
        AddOptions options = new AddOptions(!call.has("--no-install"), call.has("--everywhere"), BeforeOption.of(call));
        List<String> words = call.arguments();
        boolean keepGoing = call.has("--keep-going");
        if (call.has("--for")) {
            List<Path> paths = words.stream().map(call::path).toList();
            words = keepGoing
                    ? PiecePackages.found(call.workspace(), paths, options.before())
                    : PiecePackages.toAdd(call.workspace(), paths, options.before());
        } else if (keepGoing) {
            throw new BaryonException(ExitCode.USAGE, "--keep-going goes with --for");
        }
        if (words.isEmpty()) {
            return nothingToAdd(call, options);
        }
        List<AddRequest> requests = AddRequest.of(words, ref, call.value("--repo"), call.values("--exclude"));
        String subdir = call.value("--subdir");
        requests = subdir == null ? requests : AddRequest.inFolder(requests, subdir);
        return Summary.report(
                keepGoing
                        ? PartialAddition.add(call.workspace(), requests, options)
                        : TakeOver.add(call.workspace(), requests, options),
                call);
    }

    private static int nothingToAdd(Invocation call, AddOptions options) throws IOException {
        if (!call.project().exists() && !call.project().global()) {
            Scaffold.create(call.project().folder(), false);
        }
        Installer installer = new Installer(call.workspace());
        return Summary.report(
                options.install() ? installer.install(false, InstallOptions.ALL) : installer.lock(), call);
    }
}
