package baryon.core.solve;

import baryon.core.manifest.Dependency;

/** The lock alone cannot answer, and no source may be asked. */
final class StaleLockException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StaleLockException(Dependency unmet) {
        super(("Nothing in it fits " + unmet.label() + " " + unmet.constraint()).strip() + ".", null, false, false);
    }
}
