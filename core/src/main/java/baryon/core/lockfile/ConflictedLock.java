package baryon.core.lockfile;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.nio.file.Path;
import java.util.List;

/** A lock in which git has left the markers of a merge conflict. */
public final class ConflictedLock extends BaryonException {
    private static final long serialVersionUID = 1L;

    private final transient List<Lock> sides;

    ConflictedLock(Path file, List<Lock> sides) {
        super(ExitCode.USAGE, file + " has a merge conflict");
        this.sides = List.copyOf(sides);
        hint("mend it with `baryon lock`, which keeps the versions of both sides where they fit");
    }

    /** Those of the two sides that can be read. */
    public List<Lock> sides() {
        return sides;
    }

    /** The text with our side of every conflict and the text with theirs; none when there is no marker. */
    static List<String> split(String text) {
        if (!text.startsWith("<<<<<<<") && !text.contains("\n<<<<<<<")) {
            return List.of();
        }
        StringBuilder ours = new StringBuilder();
        StringBuilder theirs = new StringBuilder();
        List<StringBuilder> targets = List.of(ours, theirs);
        for (String line : text.lines().toList()) {
            switch (line.substring(0, Math.min(7, line.length()))) {
                case "<<<<<<<" -> targets = List.of(ours);
                case "|||||||" -> targets = List.of();
                case "=======" -> targets = List.of(theirs);
                case ">>>>>>>" -> targets = List.of(ours, theirs);
                default -> targets.forEach(side -> side.append(line).append('\n'));
            }
        }
        return List.of(ours.toString(), theirs.toString());
    }
}
