package baryon.resolver;

/** A demand that a package be present, which selects from its candidates. */
public interface Requirement<C> {
    PackageName name();

    boolean accepts(C candidate);

    /** The words that follow the name in a message: "^1.2", "at tag 1.0", or "" for any. */
    String constraint();

    /** Where the user wrote it, such as "baryon.yaml:7", or "". */
    String place();
}
