package baryon.cli.command;

import baryon.cli.terminal.Words;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.install.Result;
import baryon.core.project.Workspace;
import baryon.core.query.Verification;
import java.io.IOException;
import java.util.List;

final class VerifyCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.flag("--repair", "Replace what is damaged or missing. A changed file is set aside, not deleted.")
                .example("baryon verify")
                .example("baryon verify --repair");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Workspace workspace = call.workspace();
        Verification found = Verification.of(workspace);
        if (!found.faults().isEmpty() && call.has("--repair")) {
            found.faults().forEach(call.terminal()::note);
            Result repaired = new Installer(workspace).install(false, new InstallOptions(null, List.of(), true));
            call.terminal()
                    .note("Repaired " + Words.count(found.faults().size(), "fault") + " in "
                            + Words.count(repaired.lock().packages().size(), "package"));
            found = Verification.of(workspace);
        }
        if (!found.faults().isEmpty()) {
            throw new BaryonException(ExitCode.INTEGRITY, "what is installed differs from the lock")
                    .because(found.faults())
                    .hint("mend it with `" + workspace.project().command("verify --repair") + "`");
        }
        call.terminal()
                .note("Verified " + Words.count(found.files(), "file") + " of "
                        + Words.count(found.packages(), "package"));
        return 0;
    }
}
