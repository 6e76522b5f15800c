package baryon.core.report;

/** Receives what the user should hear while a command works. May be called from any thread. */
public interface Reporter {
    /** Something is wrong, and the command can go on. Lower case, no full stop; further lines may follow. */
    void warn(String message);

    /** Worth knowing, and not a fault. */
    void note(String message);

    /** A note that is said even under {@code -q}, such as where a file of the user's was moved. Not a warning. */
    default void announce(String message) {
        note(message);
    }

    /** Shown only on request. */
    void detail(String message);

    /** Starts a transfer or another long step, of {@code totalBytes} or, when negative, of unknown length. */
    Progress start(String label, long totalBytes);

    /** Whether this command has had a warning, which a later one should then not skip. */
    default boolean hasWarned() {
        return false;
    }

    /** Called before a command first changes anything. Throws when warnings so far should stop it. */
    default void beforeChanges() {}
}
