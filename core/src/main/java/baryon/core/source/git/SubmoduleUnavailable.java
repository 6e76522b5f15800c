package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;

/** A submodule that belongs to the content cannot be fetched. */
public final class SubmoduleUnavailable extends BaryonException {
    private static final long serialVersionUID = 1L;

    private final String path;

    SubmoduleUnavailable(String path, String parent, Throwable cause) {
        super(ExitCode.UNREACHABLE, "cannot fetch the submodule " + path + " of " + parent, cause);
        this.path = path;
    }

    /** From the top of the outermost commit. */
    public String path() {
        return path;
    }
}
