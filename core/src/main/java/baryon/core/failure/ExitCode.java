package baryon.core.failure;

/** The kinds of failure, and the status that the process ends with for each. */
public enum ExitCode {
    FAILURE(1),
    /** Bad usage, or a bad manifest or settings file. */
    USAGE(2),
    /** No versions fit together, or a package is unknown. */
    NO_SOLUTION(3),
    /** A wrong hash or an unsafe archive. */
    INTEGRITY(4),
    /** A source cannot be reached, or is not cached while offline. */
    UNREACHABLE(5),
    STALE_LOCK(6),
    /** The class library would not compile. */
    CLASS_LIBRARY(7);

    private final int status;

    ExitCode(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }
}
