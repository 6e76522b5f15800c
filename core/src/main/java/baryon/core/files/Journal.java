package baryon.core.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The targets of a project's transaction: a draft while it is being prepared, and binding once that is renamed.
 *
 * <p>What happens to a target is decided by the prepared siblings beside it, so a journal that arrives in a cloned
 * project can touch nothing outside that project. Targets inside it are relative, and move with it. A copy of the
 * project leaves the other targets to the original.
 */
public final class Journal {
    private static final String OWNER = "of ";

    private final Path base;
    private final Path file;

    public Journal(Path base, Path file) {
        this.base = base;
        this.file = file;
    }

    public Path file() {
        return file;
    }

    public Path draft() {
        return file.resolveSibling(Disk.name(file) + ".draft");
    }

    /** Whether a command is changing the project, or a killed one left work for {@link #recover}. */
    public boolean isPending() throws IOException {
        return isBinding() || Disk.stat(draft()) != null;
    }

    public boolean isBinding() throws IOException {
        return Disk.stat(file) != null;
    }

    /**
     * Finishes a transaction that was killed after its commit began, and clears one that was killed before.
     *
     * @return the files that were left as they are, because the user has saved them since
     */
    public List<Path> recover() throws IOException {
        List<Path> overtaken = new ArrayList<>();
        List<TransactionStep> steps = read(file);
        for (TransactionStep step : steps) {
            if (step.isOvertaken()) {
                overtaken.add(step.target());
            } else {
                step.apply();
            }
        }
        close(file, steps);
        close(draft(), read(draft()));
        return overtaken;
    }

    /** Clears the siblings of these steps, and then the record that names them. */
    static void close(Path record, List<TransactionStep> steps) throws IOException {
        for (TransactionStep step : steps) {
            step.clear();
        }
        Deletion.ofRecord(record);
    }

    /** Starts the draft by saying whose it is. */
    void begin() throws IOException {
        append(OWNER + Disk.identity(base) + " " + base);
    }

    void add(TransactionStep step) throws IOException {
        Path target = step.target();
        append(step.guard() + " " + (target.startsWith(base) ? Disk.below(base, target) : target.toString()));
    }

    private void append(String line) throws IOException {
        Files.write(
                draft(),
                Lines.bytes(List.of(line)),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND,
                LinkOption.NOFOLLOW_LINKS);
    }

    private List<TransactionStep> read(Path record) throws IOException {
        List<TransactionStep> steps = new ArrayList<>();
        boolean copied = false;
        for (String line : Lines.read(record)) {
            if (line.startsWith(OWNER)) {
                copied = !line.startsWith(OWNER + Disk.identity(base) + " ") && !line.endsWith(" " + base);
                continue;
            }
            int space = line.indexOf(' ');
            try {
                Path target = base.resolve(line.substring(space + 1));
                if (space > 0 && isPlain(target) && (!copied || target.startsWith(base))) {
                    steps.add(new TransactionStep(target, line.substring(0, space)));
                }
            } catch (InvalidPathException e) {
                // Garbled by a power cut, or written on another platform: it names nothing here.
            }
        }
        return steps;
    }

    /** Git runs the programs that its folder names, so a cloned project must not get anything into that. */
    private static boolean isPlain(Path target) throws IOException {
        String name = Disk.name(target);
        return !name.isEmpty() && !name.equals(".") && !name.equals("..") && !Disk.isGits(target);
    }
}
