package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Whole folders, as tests look at and copy them. */
final class Trees {
    private Trees() {}

    /** Everything below a folder, parents first; nothing when it is missing. */
    static List<Path> below(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path entry : Disk.list(folder)) {
            found.add(entry);
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                found.addAll(below(entry));
            }
        }
        return found;
    }

    /** The content of each file below a folder, by its path there. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : below(folder)) {
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                contents.put(Disk.below(folder, file), World.read(file));
            }
        }
        return contents;
    }

    /** Makes {@code to} a folder of links to the files of {@code from}, which is safe while files change only by rename. */
    static void mirror(Path from, Path to) throws IOException {
        for (Path entry : Disk.list(to)) {
            Path original = from.resolve(Disk.name(entry));
            if (!Files.exists(original) || !(Files.isDirectory(original) || Files.isSameFile(original, entry))) {
                Disk.delete(entry);
            }
        }
        for (Path entry : Disk.list(from)) {
            Path copy = to.resolve(Disk.name(entry));
            if (Files.isDirectory(entry)) {
                mirror(entry, Files.isDirectory(copy) ? copy : Files.createDirectory(copy));
            } else if (!Files.exists(copy)) {
                Files.createLink(copy, entry);
            }
        }
    }

    /** With {@code cp} and this flag: {@code -r} keeps no times or hard links, and {@code -a} keeps both. */
    static Path copyAsAUser(Path from, Path to, String flag) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("cp", flag, from.toString(), to.toString())
                        .start()
                        .waitFor())
                .isZero();
        return to;
    }

    static void makePipe(Path pipe) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
    }

    /** Writes into a file that Baryon has made read-only, as a determined user or a bad disk does. */
    static void overwrite(Path file, String content) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        Files.writeString(file, content);
    }
}
