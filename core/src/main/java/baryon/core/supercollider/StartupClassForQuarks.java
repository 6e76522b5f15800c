package baryon.core.supercollider;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The second file of the start-up folder. It keeps Quarks from changing Baryon's packages, and gives the project its
 * own help pages.
 *
 * @param id the name of the project's folder in the repository, which stays the same when the project moves
 * @param project null for the global one
 */
public record StartupClassForQuarks(String id, @Nullable Path project, Path startupFolder, List<Installed> packages) {
    /** sclang reports no overwritten method in a folder of this name. */
    public static final String FILE = "SystemOverwrites/BaryonInstalledProject.sc";

    /**
     * A package where sclang finds it.
     *
     * @param content any text that changes with the package's files, such as its version and commit
     */
    public record Installed(Path folder, String content) {}

    public String source() throws IOException {
        List<Path> folders = new ArrayList<>();
        StringBuilder contents = new StringBuilder();
        for (Installed installed : packages) {
            folders.add(installed.folder());
            contents.append(Disk.name(installed.folder()))
                    .append(' ')
                    .append(installed.content())
                    .append('\n');
        }
        return "// Written by Baryon, which replaces it at each install.\n"
                + "BaryonInstalledProject {\n"
                + "\t*id { ^" + Code.string(id) + " }\n"
                + "\t*folder { ^" + Code.string(project) + " }\n"
                + "\t*packageFolders { ^" + Code.strings(folders) + " }\n"
                + "\t*startupFolder { ^" + Code.string(startupFolder) + " }\n"
                + "\t*fingerprint { ^" + Code.string(Digest.of(contents.toString())) + " }\n\n"
                + Code.resource(StartupClassForQuarks.class, "startup-for-quarks.txt");
    }
}
