package baryon.core.upgrade;

import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.util.List;

/**
 * What became of one quark.
 *
 * @param releases how many its history has
 * @param added those that the registry lacked and now has, oldest first
 */
public record Upgraded(PackageName name, int releases, List<Version> added) {}
