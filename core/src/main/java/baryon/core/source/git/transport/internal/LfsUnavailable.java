package baryon.core.source.git.transport.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.util.List;

/** A file in Git LFS that belongs to the content cannot be fetched. */
public final class LfsUnavailable extends BaryonException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final transient List<String> others;

    /** @param others all that were wanted from the same host */
    public LfsUnavailable(String path, List<String> others, BaryonException cause) {
        super(ExitCode.UNREACHABLE, String.valueOf(cause.getMessage()), cause);
        this.path = path;
        this.others = others;
        because(cause.reasons()).hints(cause.hints());
    }

    public String path() {
        return path;
    }

    public List<String> others() {
        return others;
    }
}
