package baryon.core.repository;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * A repository inside a project may have come with it from anyone. Baryon makes no symbolic links, so one among its own
 * files could only lead its writing and deleting somewhere else.
 */
public final class Links {
    private Links() {}

    /** Throws when a file or folder that Baryon writes in is a link. */
    public static void refuse(Path path) throws IOException {
        BasicFileAttributes found = Disk.stat(path);
        if (found != null && Disk.isLink(found)) {
            throw refusal(path);
        }
    }

    /** The same for all of a repository, apart from the users' files in packages, through which nothing is written. */
    static void refuseIn(Path root) throws IOException {
        for (Path entry : Disk.list(root)) {
            String name = Disk.name(entry);
            int depth =
                    switch (name) {
                        case ".scratch", ".listings" -> 0;
                        case ".store", Repository.SET_ASIDE, ProjectFolder.PARENT -> 1;
                        case Repository.UNSEEN -> 0;
                        default -> Integer.MAX_VALUE;
                    };
            refuseBelow(entry, depth);
            if (name.equals(Repository.UNSEEN)) {
                refuseIn(entry);
            }
        }
        for (Path project : Disk.list(root.resolve(ProjectFolder.PARENT))) {
            refuse(project.resolve(ProjectFolder.RECEIPTS));
        }
    }

    private static void refuseBelow(Path path, int depth) throws IOException {
        BasicFileAttributes found = Disk.stat(path);
        if (found != null && Disk.isLink(found)) {
            throw refusal(path);
        }
        if (found != null && found.isDirectory() && depth > 0) {
            for (Path entry : Disk.list(path)) {
                refuseBelow(entry, depth - 1);
            }
        }
    }

    private static BaryonException refusal(Path link) {
        return new BaryonException(ExitCode.INTEGRITY, link + " is a link, and Baryon does not write through it")
                .because("A project may come from anyone, so Baryon's own files in it must not lead elsewhere.")
                .hint("delete the link; to keep packages in another place, set repository_path");
    }
}
