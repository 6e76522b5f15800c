package baryon.core.query;

import baryon.core.legacy.QuarkFile;
import baryon.core.manifest.Manifest;
import baryon.core.source.Sources;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one package.
 *
 * @param about its metadata, with the dependencies of the version that is described
 * @param location the registry, git URL or folder that it comes from
 * @param versions those that can be chosen, newest first
 * @param quark null unless it is a legacy quark
 * @param item null unless the project has it
 * @param neededBy the packages of the project that require it
 */
public record Description(
        String name,
        @Nullable Version version,
        String source,
        String location,
        Manifest about,
        List<Version> versions,
        List<Version> yanked,
        @Nullable QuarkFile quark,
        Inventory.@Nullable Item item,
        List<PackageName> neededBy) {

    static Description of(String name, @Nullable Version version, String source, String location, Manifest about) {
        return new Description(name, version, source, location, about, List.of(), List.of(), null, null, List.of());
    }

    Description withVersions(List<Version> available, List<Version> withdrawn) {
        return new Description(name, version, source, location, about, available, withdrawn, quark, item, neededBy);
    }

    Description withQuark(@Nullable QuarkFile file) {
        return new Description(name, version, source, location, about, versions, yanked, file, item, neededBy);
    }

    /** The versions that a repository's tags stand for, highest first. Reads no history. */
    static List<Version> tagged(Sources sources, String url) throws IOException {
        Set<Version> versions = new TreeSet<>(Comparator.reverseOrder());
        for (String tag : sources.git().refs(sources.locate(url)).tags().keySet()) {
            Version version = Version.lenient(tag);
            if (version != null) {
                versions.add(version);
            }
        }
        return List.copyOf(versions);
    }
}
