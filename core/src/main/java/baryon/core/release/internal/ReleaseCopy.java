package baryon.core.release.internal;

import baryon.core.files.Disk;
import baryon.core.publish.internal.AuthorRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** A copy of what a package's users get: the files that git tracks, and the plugins and assets that are built. */
final class ReleaseCopy {
    private static final List<String> BUILT = List.of("Platform", "Assets");
    private static final List<String> OF_THIS_MACHINE = List.of(".git", ".baryon", "baryon.lock", "sclang_conf.yaml");

    private ReleaseCopy() {}

    static void write(AuthorRepository git, Path folder, Path copy) throws IOException {
        for (List<String> paths : List.of(git.tracked(), BUILT)) {
            for (String path : paths) {
                copy(folder.resolve(path), copy.resolve(path));
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        if (OF_THIS_MACHINE.contains(Disk.name(from)) || Disk.stat(from) == null) {
            return;
        }
        if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : Disk.list(from)) {
                copy(entry, to.resolve(entry.getFileName()));
            }
        } else if (Disk.stat(to) == null) {
            Files.createDirectories(to.resolveSibling(""));
            Files.copy(from, to, LinkOption.NOFOLLOW_LINKS);
        }
    }
}
