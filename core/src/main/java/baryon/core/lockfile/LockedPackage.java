package baryon.core.lockfile;

import baryon.core.manifest.Dependency;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One package as it was chosen. Each requirement has a name, and is as its author wrote it, before any override. */
public record LockedPackage(
        PackageName name, Version version, Origin origin, List<Dependency> requirements, List<LeftOut> leftOut) {
    public LockedPackage(PackageName name, Version version, Origin origin, List<Dependency> requirements) {
        this(name, version, origin, requirements, List.of());
    }

    /** The paths of the submodules that its files go without, in order. */
    public List<String> submodulesLeftOut() {
        return paths(Set.of(LeftOut.Kind.SUBMODULE));
    }

    /** The same, with the files in Git LFS that it goes without. */
    public List<String> pathsLeftOut() {
        return paths(Set.of(LeftOut.Kind.SUBMODULE, LeftOut.Kind.LFS));
    }

    private List<String> paths(Set<LeftOut.Kind> kinds) {
        Set<String> paths = new TreeSet<>();
        for (LeftOut part : leftOut) {
            if (kinds.contains(part.kind())) {
                paths.add(part.name());
            }
        }
        return List.copyOf(paths);
    }

    public @Nullable String commit() {
        return origin instanceof Origin.Git git ? git.commit() : null;
    }

    /** Whether the two stand for the same files. */
    public boolean sameContent(LockedPackage other) {
        if (origin instanceof Origin.Registry a && other.origin instanceof Origin.Registry b) {
            return a.archive().sha256().equals(b.archive().sha256());
        }
        if (origin instanceof Origin.Local a && other.origin instanceof Origin.Local b) {
            return a.path().equals(b.path()) && version.equals(other.version);
        }
        if (origin instanceof Origin.Archive a && other.origin instanceof Origin.Archive b) {
            return a.hashes().equals(b.hashes());
        }
        return origin instanceof Origin.Git a
                && other.origin instanceof Origin.Git b
                && a.commit().equals(b.commit())
                && a.subdir().equals(b.subdir())
                && pathsLeftOut().equals(other.pathsLeftOut());
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
