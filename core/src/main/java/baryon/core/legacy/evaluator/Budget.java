package baryon.core.legacy.evaluator;

/** Bounds time and memory together: every step and every few characters or items that are made cost one unit. */
public final class Budget {
    private static final int UNITS = 500_000;

    private long left = UNITS;

    /** Whether that much was left. */
    boolean spend(long units) {
        left -= units;
        return left >= 0;
    }

    public boolean isSpent() {
        return left < 0;
    }
}
