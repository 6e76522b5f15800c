package baryon.core.guard;

import baryon.resolver.PackageName;
import java.nio.file.Path;
import java.util.Map;

/**
 * A package's part of the class library.
 *
 * @param folder where sclang will find it
 * @param sources its class files, each by where sclang will find it, with where it can be read now
 * @param fresh whether this change brings it
 */
public record Contribution(PackageName name, Path folder, Map<Path, Path> sources, boolean legacy, boolean fresh) {}
