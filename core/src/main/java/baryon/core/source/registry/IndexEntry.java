package baryon.core.source.registry;

import baryon.resolver.PackageName;
import java.util.List;

/** A package's line in index.json: its newest release, and the classes that this defines. */
public record IndexEntry(PackageName name, String version, String description, List<String> classes) {}
