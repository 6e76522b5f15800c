package baryon.cli.command;

import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.settings.SettingsEditor;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class TrustCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.flag("--undo", "Treat the project as a stranger's again.")
                .example("baryon trust")
                .example("baryon trust --undo");
    }

    @Override
    public int run(Invocation call) throws IOException {
        try (Closeable unused = SettingsEditor.takeTurn(call.host())) {
            return change(call);
        }
    }

    private static int change(Invocation call) throws IOException {
        Workspace workspace = call.workspace();
        workspace.project().require();
        Path folder = workspace.project().folder();
        if (call.has("--undo")) {
            workspace.settings().trust().revoke();
            call.terminal().note("No longer trusting " + folder);
            return 0;
        }
        Documents project = workspace.peek();
        List<String> urls = new ArrayList<>(project.manifest().locations());
        urls.addAll(project.lockOrEmpty().locations());
        List<String> granted = workspace.settings().trust().grant(urls);
        call.terminal()
                .note(
                        granted.isEmpty()
                                ? "Nothing in " + folder + " needs your trust"
                                : "For " + folder + ", Baryon may now:");
        granted.forEach(allowed -> call.terminal().note("  " + allowed));
        return 0;
    }
}
