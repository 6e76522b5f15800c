package baryon.cli;

import baryon.core.bundle.internal.Bundler;
import baryon.core.host.Host;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Scanner;

/** A process that bundles up to the middle of a large file, says so, and waits to be killed. */
final class StalledBundle implements Reporter, Progress {
    public static void main(String[] arguments) throws IOException {
        Host host = Host.current();
        try (Workspace workspace = new Workspace(host, Project.around(host), Map.of(), null, new StalledBundle())) {
            new Bundler(workspace).run(Path.of(arguments[0]), false);
        }
    }

    @Override
    public Progress start(String label, long totalBytes) {
        return label.startsWith("Bundling") ? this : Progress.NONE;
    }

    @Override
    public void bytes(long done) {
        if (done > 500_000) {
            System.out.println("writing");
            new Scanner(System.in, "UTF-8").nextLine();
        }
    }

    @Override
    public void phase(String name, long done, long total) {}

    @Override
    public void close() {}

    @Override
    public void warn(String message) {}

    @Override
    public void note(String message) {}

    @Override
    public void detail(String message) {}
}
