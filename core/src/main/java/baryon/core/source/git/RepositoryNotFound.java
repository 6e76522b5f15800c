package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;

/** The host answered, and shows no repository at that address. */
public final class RepositoryNotFound extends BaryonException {
    private static final long serialVersionUID = 1L;

    RepositoryNotFound(String repository) {
        super(ExitCode.UNREACHABLE, "there is no git repository at " + repository);
    }
}
