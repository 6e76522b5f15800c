package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;

/** The repository is there, and has no such tag, branch or commit. */
public final class RefNotFound extends BaryonException {
    private static final long serialVersionUID = 1L;

    RefNotFound(String message) {
        super(ExitCode.NO_SOLUTION, message);
    }
}
