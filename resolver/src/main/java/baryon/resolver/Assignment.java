package baryon.resolver;

import org.jspecify.annotations.Nullable;

/** One step of the partial solution: a decision, or what an incompatibility forces. */
final class Assignment {
    private final Term allowed;
    private final @Nullable Incompatibility reason;
    private final int position;
    private final int level;
    private boolean undone;

    Assignment(Term allowed, @Nullable Incompatibility reason, int position, int level) {
        this.allowed = allowed;
        this.reason = reason;
        this.position = position;
        this.level = level;
    }

    /** The states that this step and all earlier ones leave to the package. */
    Term allowed() {
        return allowed;
    }

    /** Null for a decision. */
    @Nullable
    Incompatibility reason() {
        return reason;
    }

    boolean isDecision() {
        return reason == null;
    }

    /** The number of steps before this one. */
    int position() {
        return position;
    }

    /** The number of decisions up to and including this step. */
    int level() {
        return level;
    }

    void undo() {
        undone = true;
    }

    boolean isUndone() {
        return undone;
    }
}
