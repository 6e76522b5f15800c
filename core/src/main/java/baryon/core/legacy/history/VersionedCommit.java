package baryon.core.legacy.history;

import java.util.List;

/**
 * All that releases depend on in one commit.
 *
 * @param declared the version in its files, as {@link baryon.resolver.Version} writes it; empty when there is none
 */
record VersionedCommit(String id, List<String> parents, long time, String declared) {}
