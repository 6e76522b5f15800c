package baryon.core.source.git;

/**
 * A submodule that a quark has to do without.
 *
 * @param path from the top of the outermost commit
 * @param reason in lower case and without a full stop, to follow a colon
 * @param mayReturn whether its host could not be reached, as opposed to answering that it has no such thing
 */
public record MissingSubmodule(String path, String reason, boolean mayReturn) {}
