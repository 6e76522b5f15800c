package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.util.List;

/** JGit streams a whole file of any size, but rebuilds in memory one that is stored as changes to another. */
final class FileTooLarge extends BaryonException {
    private static final long serialVersionUID = 1L;

    FileTooLarge(String repository, Throwable cause) {
        super(ExitCode.FAILURE, "a file in " + repository + " needs more memory than Java has", cause);
    }

    @Override
    public List<String> reasons() {
        return List.of("Git stores it as changes to another large file, and both must fit in memory.");
    }
}
