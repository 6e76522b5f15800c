package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.transfer.ServerFault;

/** The host answered, and shows no repository at that address: it is absent, or private. */
public final class RepositoryNotFound extends BaryonException {
    private static final long serialVersionUID = 1L;

    RepositoryNotFound(String repository) {
        super(ExitCode.UNREACHABLE, "there is no git repository at " + repository);
    }

    /** With what the host said. */
    RepositoryNotFound(String repository, ServerFault answer) {
        this(repository);
        because(answer.reasons()).hint("check the address").hints(answer.hints());
    }
}
