package baryon.resolver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that the solver knows of the world. What it throws passes through the solver untouched. */
public interface Catalog<C> {
    /** Most preferred first, and possibly empty. Asked once in a solve, and only for names that something requires. */
    List<C> candidates(PackageName name);

    /** May be slow: asked once, and only for candidates that are being tried. */
    List<? extends Requirement<C>> requirements(C candidate);

    /**
     * Whether this candidate has the very same requirement as another of its package, so that both can be ruled out
     * at once. Must be cheap; false is always safe.
     */
    boolean shares(C candidate, Requirement<C> requirement);

    /** Used only in messages. Versions need not be distinct or in order. */
    Version version(C candidate);

    /** A clause to show in place of the list of versions when none fits, such as "this SuperCollider is 3.13.0". */
    @Nullable
    String note(PackageName name);
}
