package baryon.core.solve;

import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.repository.ContentId;
import baryon.core.settings.Settings;
import baryon.core.source.Once;
import baryon.core.source.Sources;
import baryon.core.source.release.Releases;
import java.util.function.Predicate;

/**
 * What a solve reads beside the manifest and the lock.
 *
 * @param stored whether the repository has some content already
 */
record SolveInputs(
        Project project,
        Settings settings,
        Sources sources,
        LocalSuperCollider supercollider,
        Predicate<ContentId> stored,
        Once<Releases> releases) {}
