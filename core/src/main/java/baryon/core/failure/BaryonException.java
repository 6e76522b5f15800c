package baryon.core.failure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure that the user can act on. The message says what failed (lower case, no full stop), the reasons say why (a
 * sentence each), and the hints give the command that mends it.
 */
public class BaryonException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitCode code;
    private final List<String> reasons = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();

    public BaryonException(ExitCode code, String message) {
        this(code, message, null);
    }

    public BaryonException(ExitCode code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** A fault at a place in a file that the user wrote. */
    public static BaryonException at(Location location, String message) {
        return new BaryonException(ExitCode.USAGE, location + ": " + message);
    }

    public BaryonException because(String reason) {
        reasons.add(reason);
        return this;
    }

    public BaryonException because(List<String> more) {
        reasons.addAll(more);
        return this;
    }

    public BaryonException hint(String hint) {
        hints.add(hint);
        return this;
    }

    public BaryonException hints(List<String> more) {
        hints.addAll(more);
        return this;
    }

    /** The same failure under a message that says what it stopped, with this message as the first reason. */
    public BaryonException within(String outer) {
        return new BaryonException(code, outer, this)
                .because(getMessage())
                .because(reasons)
                .hints(hints);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public ExitCode code() {
        return code;
    }

    public List<String> reasons() {
        return List.copyOf(reasons);
    }

    public List<String> hints() {
        return List.copyOf(hints);
    }
}
