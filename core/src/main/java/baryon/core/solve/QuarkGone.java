package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.source.git.RepositoryNotFound;
import baryon.resolver.PackageName;

/** There is no repository where a quark should be: the host answered, and has none that it may show. */
final class QuarkGone extends BaryonException {
    private static final long serialVersionUID = 1L;

    private final String url;

    QuarkGone(PackageName name, String url, RepositoryNotFound cause) {
        super(cause.code(), "cannot fetch " + name, cause);
        this.url = url;
        because(cause.getMessage()).because(cause.reasons()).hints(cause.hints());
    }

    String url() {
        return url;
    }
}
