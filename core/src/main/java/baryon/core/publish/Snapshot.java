package baryon.core.publish;

import baryon.core.manifest.Manifest;
import java.nio.file.Path;

/**
 * A release that was not made for Baryon, such as a commit of a quark. The folder is published as it is: no baryon.yaml
 * is added, nothing is ignored, and it is not held to an author's checks.
 *
 * @param manifest has a name and a version
 */
public record Snapshot(Manifest manifest, Path folder) {}
