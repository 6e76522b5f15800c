package baryon.core.install.internal.request;

import baryon.core.failure.BaryonException;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.project.Documents;
import baryon.core.solve.Resolution;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the entries of a manifest that mean a package. */
public final class ManifestEntries {
    private ManifestEntries() {}

    /** The indices, in order, of the entries that have this name, whether it is written in them or not. */
    public static List<Integer> named(
            PackageName name, List<Dependency> entries, Documents project, Resolution resolution) throws IOException {
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            if (name.equals(entries.get(i).name()) || name.equals(nameOf(entries.get(i), project, resolution))) {
                indices.add(i);
            }
        }
        return indices;
    }

    /** An entry whose source is dead must still be removable, so it goes by the last part of its location. */
    private static @Nullable PackageName nameOf(Dependency entry, Documents project, Resolution resolution)
            throws IOException {
        LockedPackage locked = project.lockOrEmpty().find(entry);
        if (locked != null) {
            return locked.name();
        }
        try {
            return resolution.nameOf(entry, project);
        } catch (BaryonException e) {
            String folder = GitUrl.folderName(entry.label());
            return PackageName.isValid(folder) ? PackageName.of(folder) : null;
        }
    }
}
