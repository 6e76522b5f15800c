package baryon.core.source.git.log.internal;

import java.time.Instant;

/** One commit, with the first line of its message. */
public record CommitSummary(String id, Instant time, String subject) {}
