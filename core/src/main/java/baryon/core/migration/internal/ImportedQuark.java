package baryon.core.migration.internal;

import baryon.core.manifest.Dependency;
import baryon.resolver.PackageName;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quark as it comes into the project.
 *
 * @param entry what a user would have written for it
 * @param url where the commit is; null, like the commit, for a folder that is used in place
 * @param unversioned files in its folder that git ignores, and that the commit therefore lacks
 */
record ImportedQuark(
        ListedQuark listed,
        PackageName name,
        Dependency entry,
        @Nullable String url,
        @Nullable String commit,
        List<Path> unversioned) {

    /** An override that has every requirement on this quark follow the entry. */
    Dependency override() {
        return entry.withName(name).withExclude(List.of());
    }

    ImportedQuark excluding(List<String> paths) {
        return new ImportedQuark(listed, name, entry.withExclude(paths), url, commit, unversioned);
    }
}
