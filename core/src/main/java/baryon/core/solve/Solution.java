package baryon.core.solve;

import baryon.core.lockfile.Lock;
import baryon.core.manifest.Dependency;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a manifest comes to.
 *
 * @param direct the manifest's dependencies in its order, each with its name
 * @param hosted the required components that the host provides, with its version where that is known
 */
public record Solution(Lock lock, List<Dependency> direct, Map<PackageName, Optional<Version>> hosted) {}
