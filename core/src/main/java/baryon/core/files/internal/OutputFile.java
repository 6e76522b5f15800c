package baryon.core.files.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.ShutdownHooks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;

/**
 * A file that a command writes where the user says. It appears whole, and replaces only an empty file or an earlier
 * output of its kind. One that is a link is written where that leads.
 */
public final class OutputFile {
    /** Tells whether Baryon wrote a regular file. */
    public interface Proof {
        boolean holdsFor(Path file) throws IOException;
    }

    /** Writes the content into a file that does not exist yet. */
    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    private static final String DRAFT = ".baryon.part";

    private final Path file;
    private final String kind;
    private final Proof own;

    /** Takes what to call an earlier output, as in "a saved index", and how to know one. */
    public OutputFile(Path file, String kind, Proof own) {
        this.file = file;
        this.kind = kind;
        this.own = own;
    }

    public static Proof startingWith(String signature) {
        byte[] start = signature.getBytes(StandardCharsets.UTF_8);
        return file -> {
            try (InputStream in = Files.newInputStream(file)) {
                return Arrays.equals(in.readNBytes(start.length), start);
            }
        };
    }

    /** Whether a file is an output that is being written, or what a kill has left of one. */
    public static boolean isDraft(Path file) {
        return Disk.name(file).startsWith("._") && Disk.name(file).endsWith(DRAFT);
    }

    /** Throws when something else is in the way, which is worth knowing before the work. */
    public void check() throws IOException {
        Path real = Disk.real(file.toAbsolutePath());
        BasicFileAttributes found = Disk.stat(real);
        if (found != null && found.isDirectory()) {
            throw new BaryonException(ExitCode.USAGE, file + " is a folder").hint("name a file");
        }
        if (found != null && !(found.isRegularFile() && (found.size() == 0 || own.holdsFor(real)))) {
            throw new BaryonException(
                            ExitCode.USAGE, file + " is already there, and is not " + kind + " that Baryon wrote")
                    .hint("choose another name, or move that file away");
        }
    }

    public void write(byte[] bytes) throws IOException {
        write(draft -> Files.write(draft, bytes, StandardOpenOption.CREATE_NEW));
    }

    public void write(Content content) throws IOException {
        check();
        Path real = Disk.real(file.toAbsolutePath());
        Path folder = Files.createDirectories(real.resolveSibling(""));
        // No archive takes in a name that starts so, and the next output of this name clears what a kill has left.
        String start = "._" + Digest.of(Disk.name(real)).brief() + "-";
        for (Path entry : Files.isReadable(folder) ? Disk.list(folder) : List.<Path>of()) {
            if (isDraft(entry) && Disk.name(entry).startsWith(start)) {
                discard(entry);
            }
        }
        Path draft = folder.resolve(start + Disk.unique() + DRAFT);
        Thread onInterrupt = new Thread(() -> discard(draft));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            content.writeTo(draft);
            check();
            Disk.rename(draft, real);
        } finally {
            discard(draft);
            ShutdownHooks.remove(onInterrupt);
        }
    }

    private static void discard(Path draft) {
        try {
            Deletion.ofNamed(draft);
        } catch (IOException ignored) {
            // It is hidden, and the next output of that name tries again.
        }
    }
}
