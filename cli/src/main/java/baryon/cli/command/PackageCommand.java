package baryon.cli.command;

import baryon.cli.terminal.Words;
import baryon.core.project.Project;
import baryon.core.publish.PackageArchive;
import baryon.core.publish.Packager;
import java.io.IOException;

final class PackageCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("OUT", "0..1", "The zip file, or a folder for NAME-VERSION.zip; the package's own by default.")
                .example("baryon package")
                .example("baryon package ../Lucid.zip");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Project project = call.project();
        project.require();
        String output = call.argument(0);
        PackageArchive archive = new Packager(
                        call.terminal(), call.workspace().supercollider().installation())
                .build(project.folder(), output == null ? project.folder() : call.path(output));
        call.terminal()
                .note("Packed " + archive.manifest().name() + " "
                        + archive.manifest().version() + ": " + Words.count(archive.fileCount(), "file") + ", "
                        + Words.size(archive.size()) + ", SHA-256 " + archive.sha256());
        call.terminal().print(archive.file().toString());
        return 0;
    }
}
