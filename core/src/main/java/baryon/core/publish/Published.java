package baryon.core.publish;

import baryon.resolver.PackageName;
import baryon.resolver.Version;

/** A release that a registry now has. It was {@code alreadyThere} when the same content had been published before. */
public record Published(PackageName name, Version version, boolean alreadyThere) {}
