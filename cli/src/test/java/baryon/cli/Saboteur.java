package baryon.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.function.Predicate;

/** Lets the file operations of a {@link Drive} pass until a given one, and then fails in a given way. */
class Saboteur {
    enum Operation {
        READ,
        CREATE,
        FILL,
        /** A rename, a deletion or a change of mode, for which a full disk has room. */
        REARRANGE
    }

    enum Fault {
        /** One read fails. */
        BAD_READ,
        /** One change fails. */
        BAD_WRITE,
        /** From here on there is no room. */
        FULL,
        /** From here on nothing happens. */
        KILL;

        boolean canStrike(Operation operation) {
            return switch (this) {
                case BAD_READ -> operation == Operation.READ;
                case BAD_WRITE, KILL -> operation != Operation.READ;
                case FULL -> operation == Operation.CREATE || operation == Operation.FILL;
            };
        }
    }

    private final Fault fault;
    private final Predicate<Path> inReach;
    private int left;
    private String struck;

    /** @param passing how many operations that it could strike come before the one that it does */
    Saboteur(Fault fault, int passing, Predicate<Path> inReach) {
        this.fault = fault;
        this.left = passing;
        this.inReach = inReach;
    }

    static Saboteur none() {
        return new Saboteur(Fault.KILL, 0, path -> false);
    }

    /** The first operation that failed; null when the command ended before it. */
    synchronized String struck() {
        return struck;
    }

    synchronized void before(Operation operation, Path path) throws IOException {
        if (struck == null) {
            if (!fault.canStrike(operation) || !inReach.test(path) || left-- > 0) {
                return;
            }
            struck = fault + " at " + operation + " " + path;
        } else if (fault != Fault.KILL && !(fault == Fault.FULL && fault.canStrike(operation))) {
            return;
        }
        throw new FileSystemException(
                path.toString(), null, fault == Fault.FULL ? "No space left on device" : "Input/output error");
    }
}
