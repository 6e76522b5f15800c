package baryon.core.install.internal.plan;

import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.repository.ProjectFolder;
import baryon.resolver.PackageName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the disk should hold, with all of it fetched.
 *
 * @param own the project itself; null for the global one
 * @param ownClasses the folder of the project's own classes; null for the global project, and for one in the home folder
 */
public record InstallPlan(
        ProjectFolder folder,
        List<PackagePlacement> placements,
        @Nullable FetchedPackage own,
        @Nullable Path ownClasses) {
    public InstallPlan with(List<PackagePlacement> more) {
        List<PackagePlacement> all = new ArrayList<>(placements);
        all.addAll(more);
        return new InstallPlan(folder, all, own, ownClasses);
    }

    public @Nullable PackagePlacement find(PackageName name) {
        for (PackagePlacement placement : placements) {
            if (placement.locked().name().equals(name)) {
                return placement;
            }
        }
        return null;
    }

    /** The user's own configuration is left with no trace once the last global package is gone. */
    public boolean needsStartup() {
        return own != null || !placements.isEmpty();
    }

    /** An executable of one of the project's own components. */
    public @Nullable Path program(PackageName component, String name) {
        PackagePlacement placement = find(component);
        return placement == null ? null : placement.program(name);
    }

    /** The project and its path dependencies. */
    public List<FetchedPackage> inPlace() {
        List<FetchedPackage> packages = new ArrayList<>();
        if (own != null) {
            packages.add(own);
        }
        for (PackagePlacement placement : placements) {
            if (placement.parcel().place() != null) {
                packages.add(placement.parcel());
            }
        }
        return packages;
    }

    /** The folders of classes that are the user's to change: the project, its path dependencies and its checkouts. */
    public List<Path> sourceFolders() {
        List<Path> folders = new ArrayList<>();
        if (ownClasses != null) {
            folders.add(ownClasses);
        }
        for (PackagePlacement placement : placements) {
            if (placement.survey() == null) {
                folders.add(placement.folder());
            }
        }
        return folders;
    }
}
