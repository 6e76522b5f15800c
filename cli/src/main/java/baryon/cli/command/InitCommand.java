package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.migration.internal.EverydayPackages;
import baryon.core.project.Project;
import baryon.core.publish.Scaffold;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class InitCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.flag(
                        "--package",
                        "Start a package. A quark keeps what its .quark file says; an empty folder gets a sample class.")
                .flag("--from-global", "Start a piece with your everyday packages, at the versions that you have.")
                .flag("--json", "Print the files that were written as JSON; with --from-global, the changes.")
                .example("baryon init")
                .example("baryon -C Lucid init --package");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Path folder =
                call.has("--global") ? call.project().folder() : call.host().workingDirectory();
        if (call.has("--from-global")) {
            if (call.has("--package") || call.has("--global")) {
                throw new BaryonException(
                        ExitCode.USAGE, "--from-global starts a piece, so it goes with neither --package nor --global");
            }
            return Summary.report(new EverydayPackages(call.workspace(Project.at(folder))).start(), call);
        }
        List<Path> written = call.has("--package")
                ? Scaffold.create(
                        folder, true, call.workspace(Project.at(folder)).supercollider(), call.terminal())
                : Scaffold.create(folder, false);
        for (Path file : written) {
            call.terminal().note("Wrote " + Disk.below(folder, file));
        }
        call.terminal()
                .note(
                        call.has("--package")
                                ? (written.stream()
                                                .anyMatch(
                                                        file -> file.toString().endsWith(".sc"))
                                        ? "Try it with: baryon test"
                                        : "Check it with: baryon package")
                                : "Add a package with: baryon add NAME");
        if (call.has("--json")) {
            Json.print(new Json().put("files", written), call.terminal());
        }
        return 0;
    }
}
