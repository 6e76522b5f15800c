package baryon.core.source.registry;

import baryon.core.manifest.Dependency;
import baryon.resolver.Version;
import java.util.List;

/** One version of a package. A yanked one is used only where it is already locked. */
public record Release(
        Version version,
        RegistryFile archive,
        boolean yanked,
        List<Dependency> dependencies,
        List<RegistryFile> plugins) {}
