package baryon.core.manifest;

import baryon.core.files.Digest;

/** A large file that is kept out of git, and belongs at {@code path} inside its package. */
public record Asset(String path, String url, Digest sha256) {}
