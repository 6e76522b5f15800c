package baryon.core.lockfile;

import baryon.core.manifest.Dependency;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One package as it was chosen. Each requirement has a name, and is as its author wrote it, before any override. */
public record LockedPackage(PackageName name, Version version, Origin origin, List<Dependency> requirements) {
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
        return commit() != null && Objects.equals(commit(), other.commit());
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
