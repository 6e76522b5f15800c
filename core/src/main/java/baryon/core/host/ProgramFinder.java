package baryon.core.host;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds programs the way the platform's shell does, but never through the working directory. */
public final class ProgramFinder {
    private final Host host;

    public ProgramFinder(Host host) {
        this.host = host;
    }

    public String delimiter() {
        return host.os() == Os.WINDOWS ? ";" : ":";
    }

    /** A relative or empty entry is left out: it would let a cloned project supply the program. */
    public List<Path> folders() {
        List<Path> folders = new ArrayList<>();
        String path = host.variable("PATH");
        for (String entry : (path == null ? "" : path).split(delimiter(), -1)) {
            Path folder = parse(host.os() == Os.WINDOWS ? entry.replace("\"", "") : entry);
            if (folder != null && folder.isAbsolute()) {
                folders.add(folder);
            }
        }
        return folders;
    }

    private @Nullable Path parse(String entry) {
        try {
            return host.root().getFileSystem().getPath(entry);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    public @Nullable Path find(String name) {
        for (Path folder : folders()) {
            Path program = program(folder.resolve(name));
            if (program != null) {
                return program;
            }
        }
        return null;
    }

    /** The runnable file that a path stands for; on Windows it may leave out its ending. */
    public @Nullable Path program(Path path) {
        if (host.os() != Os.WINDOWS) {
            return Files.isRegularFile(path) && Files.isExecutable(path) ? path : null;
        }
        String endings = host.variable("PATHEXT");
        String typed = path.toString().toLowerCase(Locale.ROOT);
        for (String ending : (endings == null ? ".COM;.EXE;.BAT;.CMD" : endings).split(";", -1)) {
            String lower = ending.strip().toLowerCase(Locale.ROOT);
            Path file = typed.endsWith(lower) ? path : path.resolveSibling(path.getFileName() + lower);
            if (!lower.isEmpty() && Files.isRegularFile(file)) {
                return file;
            }
        }
        return null;
    }
}
