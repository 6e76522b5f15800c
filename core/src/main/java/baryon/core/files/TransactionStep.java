package baryon.core.files;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * The change to one target of a transaction. How far it has come is read from the siblings beside the target, so each
 * method can be cut off and called again.
 *
 * @param guard for a file of the user's, what it held when the step was prepared; else {@link #OWN} or {@link #KEPT}
 */
record TransactionStep(Path target, String guard) {
    /** Baryon's own, so it is replaced whatever it holds. */
    static final String OWN = "own";

    /** The same, and what is replaced stays beside the target for the caller to go through. */
    static final String KEPT = "kept";

    static final String ABSENT = "absent";
    static final String SUFFIX = ".baryon-";

    /** The guard that a file would get now. */
    static String stateOf(Path file) throws IOException {
        BasicFileAttributes found = Disk.stat(file);
        if (found == null) {
            return ABSENT;
        }
        return found.isRegularFile() ? Digest.of(file).toString() : "other";
    }

    /** Whether a name ends as that of a sibling does. */
    static boolean hasEnding(String name) {
        return name.endsWith(SUFFIX + "new") || name.endsWith(SUFFIX + "old") || name.endsWith(SUFFIX + "gone");
    }

    Path fresh() {
        return sibling("new");
    }

    Path old() {
        return sibling("old");
    }

    Path doomed() {
        return sibling("gone");
    }

    private Path sibling(String role) {
        return target.resolveSibling("." + Disk.name(target) + SUFFIX + role);
    }

    private static boolean exists(Path path) throws IOException {
        return Disk.stat(path) != null;
    }

    private boolean isGuarded() {
        return !guard.equals(OWN) && !guard.equals(KEPT);
    }

    /** Whether the step is still to be made, and would overwrite what the user has saved since it was prepared. */
    boolean isOvertaken() throws IOException {
        if (!isGuarded() || !exists(fresh())) {
            return false;
        }
        String state = stateOf(target);
        return !state.equals(guard) && !state.equals(ABSENT);
    }

    /** A file of the user's is never absent, not even between two renames. */
    void apply() throws IOException {
        boolean replacing = exists(fresh());
        if (!isGuarded() && (replacing || exists(doomed())) && !exists(old()) && exists(target)) {
            Disk.rename(target, old());
        }
        if (replacing) {
            Disk.rename(fresh(), target);
        }
    }

    /** Goes back only through states from which {@link #apply} can go forward, in case this is cut off in turn. */
    void undo() throws IOException {
        boolean replaced = !exists(fresh()) && !exists(doomed());
        if (replaced && !(isGuarded() && exists(old()) && Disk.tryLink(target, fresh()))) {
            Disk.rename(target, fresh());
        }
        if (exists(old()) && (replaced || !exists(target))) {
            Disk.rename(old(), target);
        }
    }

    void clear() throws IOException {
        Deletion.ofNamed(doomed());
        Deletion.ofNamed(fresh());
        if (!guard.equals(KEPT)) {
            Deletion.ofNamed(old());
        }
    }
}
