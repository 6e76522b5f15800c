package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Terminal;
import baryon.cli.terminal.Words;
import baryon.core.bundle.internal.Bundler;
import baryon.core.bundle.internal.OutsideFiles;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class BundleCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("OUT.zip", "0..1", "The file to write. Only an earlier bundle is replaced.")
                .flag("--check", "Only check that the piece would play elsewhere.")
                .flag("--keep-going", "Only warn of a class that would not travel.")
                .flag("--json", "Print the result as JSON.")
                .example("baryon bundle ../concert.zip")
                .example("baryon bundle --check");
    }

    @Override
    public int run(Invocation call) throws IOException {
        String typed = call.argument(0);
        if (typed == null && !call.has("--check")) {
            throw new BaryonException(ExitCode.USAGE, "name the zip file to write")
                    .hint("as in: baryon bundle ../concert.zip");
        }
        Path zip = typed == null || call.has("--check") ? null : call.path(typed);
        Bundler.Bundled bundled = new Bundler(call.workspace()).run(zip, call.has("--keep-going"));
        Terminal terminal = call.terminal();
        Result installed = bundled.installed();
        Summary.tellSclang(installed, call);
        if (!installed.changes().isEmpty()) {
            Summary.sayChanges(installed, terminal);
        }
        String packages = Words.count(bundled.packages(), "package");
        if (zip != null) {
            terminal.note("Wrote " + zip + ": " + packages + ", " + Words.size(Files.size(zip))
                    + ". To play it, unpack it and evaluate Start.scd.");
        } else if (!terminal.hasWarned()) {
            terminal.note("The piece, its " + packages + " and SuperCollider have every class that its code names.");
        }
        if (call.has("--json")) {
            Json.print(
                    new Json()
                            .put("bundle", zip)
                            .put("bytes", zip == null ? null : Files.size(zip))
                            .put("packages", bundled.packages())
                            .put(
                                    "outside_files",
                                    bundled.outsideFiles().stream()
                                            .map(BundleCommand::json)
                                            .toList())
                            .put("outside_packages", bundled.outsidePackages()),
                    terminal);
        }
        return 0;
    }

    private static Json json(OutsideFiles.Mention mention) {
        return new Json()
                .put("path", mention.path())
                .put("file", mention.file())
                .put("line", mention.line());
    }
}
