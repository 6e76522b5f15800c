package baryon.core.install.internal.request;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.DependencyReader;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.solve.Resolution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the exclusions of an {@code add}: on the entry of a direct dependency, and as an override for any other. */
public final class ExclusionEdit {
    /** Tells whether a package has a file or folder. */
    public interface FileLookup {
        boolean holds(LockedPackage locked, String path) throws IOException;
    }

    private final Project owner;
    private final Resolution resolution;
    private final Lock lock;
    private final PackageName added;

    private final @Nullable FileLookup fetcher;

    /** @param fetcher null when no package may be fetched to see which of them has a path */
    ExclusionEdit(Project owner, Resolution resolution, @Nullable FileLookup fetcher, Lock lock, PackageName added) {
        this.owner = owner;
        this.resolution = resolution;
        this.fetcher = fetcher;
        this.lock = lock;
        this.added = added;
    }

    Documents add(Documents before, String typed) throws IOException {
        int colon = typed.indexOf(':');
        boolean prefixed = colon > 0
                && PackageName.isValid(typed.substring(0, colon))
                && lock.find(PackageName.of(typed.substring(0, colon))) != null;
        String path = normal(prefixed ? typed.substring(colon + 1) : typed);
        PackageName name = holder(prefixed ? PackageName.of(typed.substring(0, colon)) : null, path);
        Lock start = before.lock();
        // A package that stays locked is not looked at again, so its excluded submodules are noted here.
        Documents project = new Documents(
                before.text(), before.manifest(), start == null ? null : resolution.excluding(start, name, path));

        Documents locked = new Documents(project.text(), project.manifest(), lock);
        List<Integer> direct = ManifestEntries.named(name, project.manifest().dependencies(), locked, resolution);
        if (!direct.isEmpty()) {
            return extend(project, ManifestEditor.Section.DEPENDENCIES, direct.get(0), path);
        }
        List<Integer> overrides = ManifestEntries.named(name, project.manifest().overrides(), locked, resolution);
        if (!overrides.isEmpty()) {
            return extend(project, ManifestEditor.Section.OVERRIDES, overrides.get(0), path);
        }
        Dependency override = Dependency.named(name).withExclude(List.of(path));
        return project.edited(ManifestEditor.append(project.text(), ManifestEditor.Section.OVERRIDES, override), owner);
    }

    /** The path as a manifest would hold it, by the manifest's own rules. */
    private String normal(String path) {
        try {
            return DependencyReader.fromFields(
                            Dependency.named(added).withExclude(List.of(path)).fields())
                    .exclude()
                    .get(0);
        } catch (IllegalArgumentException e) {
            throw new BaryonException(ExitCode.USAGE, String.valueOf(e.getMessage()), e);
        }
    }

    /** The named package; else the added one if it has the path; else the one other package that has. */
    private PackageName holder(@Nullable PackageName named, String path) throws IOException {
        LockedPackage first = lock.find(named != null ? named : added);
        if (fetcher == null || first == null || named != null || mayHold(fetcher, first, path)) {
            return first != null ? first.name() : added;
        }
        List<PackageName> holders = new ArrayList<>();
        for (LockedPackage other : lock.packages()) {
            if (fetcher.holds(other, path)) {
                holders.add(other.name());
            }
        }
        if (holders.size() > 1) {
            throw new BaryonException(ExitCode.USAGE, "several packages have " + path + ": " + holders)
                    .hint("say which, as in --exclude " + Shell.quote(holders.get(0) + ":" + path));
        }
        return holders.isEmpty() ? first.name() : holders.get(0);
    }

    /** What cannot be fetched may be the very submodule that is being excluded. If not, the install says so. */
    private static boolean mayHold(FileLookup fetcher, LockedPackage locked, String path) throws IOException {
        try {
            return fetcher.holds(locked, path);
        } catch (BaryonException e) {
            if (e.code() != ExitCode.UNREACHABLE) {
                throw e;
            }
            return true;
        }
    }

    private Documents extend(Documents project, ManifestEditor.Section section, int index, String path) {
        Dependency entry = section.of(project.manifest()).get(index);
        if (ExcludedFiles.covers(entry.exclude(), path)) {
            return project;
        }
        List<String> paths = new ArrayList<>(entry.exclude());
        paths.add(path);
        return project.edited(ManifestEditor.replace(project.text(), section, index, entry.withExclude(paths)), owner);
    }
}
