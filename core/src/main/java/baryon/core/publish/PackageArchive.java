package baryon.core.publish;

import baryon.core.files.Digest;
import baryon.core.manifest.Manifest;
import java.nio.file.Path;

/** A zip file that holds a whole package. */
public record PackageArchive(Manifest manifest, Path file, Digest sha256, long size, int fileCount) {}
