package baryon.core.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files of Baryon's own checkout, wherever in it the tests were started. */
public final class ProjectFiles {
    private ProjectFiles() {}

    public static Path at(String path) {
        Path folder = Path.of("").toAbsolutePath();
        while (!Files.exists(folder.resolve("baryon.cmd"))) {
            folder = folder.getParent();
        }
        return folder.resolve(path);
    }
}
