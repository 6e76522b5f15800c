package baryon.core.project;

import baryon.core.files.Text;
import baryon.core.lockfile.Lock;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A project's manifest, as text and as read, and its lock.
 *
 * @param lock null when the project has none
 */
public record Documents(
        Text text, Manifest manifest, @Nullable Lock lock) {
    public Lock lockOrEmpty() {
        return lock != null ? lock : Lock.EMPTY;
    }

    /** The project with an edited manifest. The warnings of the original have been given, and are not repeated. */
    public Documents edited(Text changed, Project project) {
        return new Documents(
                changed, ManifestReader.parse(changed, project.manifest().toString(), new Warnings()), lock);
    }
}
