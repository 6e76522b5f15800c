package baryon.core.install;

import baryon.core.files.Parallel;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Manifest;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import baryon.core.solve.Solution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the disk should hold, with all of it fetched.
 *
 * @param own the project itself; null for the global one, which has no classes of its own
 */
record InstallPlan(
        ProjectFolder folder,
        List<PackagePlacement> placements,
        @Nullable FetchedPackage own) {
    /** Fetches, in parallel, whatever the repository lacks. */
    static InstallPlan make(Workspace workspace, Manifest manifest, Solution solution, InstallOptions options)
            throws IOException {
        Project project = workspace.project();
        ProjectFolder folder = ProjectRecord.folderOf(project, workspace.repository());
        PackageFetcher fetcher = new PackageFetcher(workspace, solution.lock(), options);
        ExcludedFiles exclusions = new ExcludedFiles(manifest, solution);
        Reporter reporter = workspace.reporter();
        List<LockedPackage> packages = select(workspace, solution.lock(), folder, options.only());
        List<PackagePlacement> placements = Parallel.map(packages, Parallel.TRANSFERS, locked -> {
            FetchedPackage parcel = fetcher.fetch(locked, exclusions.of(locked.name()));
            Path place = parcel.place();
            if (place != null) {
                List<Path> passedOver = exclusions.inPlace(locked, place, parcel.legacy(), reporter);
                return new PackagePlacement(locked, parcel, place, List.of(), null, passedOver);
            }
            List<StoredFile> files = PackagePaths.holdable(
                    exclusions.filter(locked, parcel, reporter),
                    workspace.host().os(),
                    (path, reason) -> reporter.warn(locked.name() + ": left out " + path + ", because " + reason));
            PackageFolder member = folder.member(locked.name().toString());
            return new PackagePlacement(
                    locked, parcel, member.path(), files, member.survey(options.rehash()), List.of());
        });
        FetchedPackage own = project.global() ? null : fetcher.inPlace("this project", project.folder(), manifest);
        return new InstallPlan(folder, placements, own);
    }

    private static List<LockedPackage> select(
            Workspace workspace, Lock lock, ProjectFolder folder, @Nullable PackageName only) throws IOException {
        Lock wanted = lock;
        if (only != null) {
            List<PackageName> names = new ArrayList<>(List.of(only));
            List<String> lines =
                    ProjectRecord.read(workspace.project().folder()).lines();
            for (LockedPackage locked : lock.packages()) {
                Path place = locked.origin() instanceof Origin.Local local
                        ? workspace.place(local)
                        : folder.member(locked.name().toString()).path();
                if (lines.contains(place.toString())) {
                    names.add(locked.name());
                }
            }
            wanted = lock.closure(names);
        }
        List<LockedPackage> packages = new ArrayList<>();
        for (LockedPackage locked : wanted.packages()) {
            if (!workspace.supercollider().standsInFor(locked, lock)) {
                packages.add(locked);
            }
        }
        return packages;
    }

    @Nullable
    PackagePlacement find(PackageName name) {
        for (PackagePlacement placement : placements) {
            if (placement.locked().name().equals(name)) {
                return placement;
            }
        }
        return null;
    }

    /** An executable of one of the project's own components. */
    @Nullable
    Path program(PackageName component, String name) {
        PackagePlacement placement = find(component);
        return placement == null ? null : placement.program(name);
    }

    /** The project and its packages that are used in place. */
    List<FetchedPackage> inPlace() {
        List<FetchedPackage> parcels = new ArrayList<>();
        if (own != null) {
            parcels.add(own);
        }
        for (PackagePlacement placement : placements) {
            if (placement.parcel().place() != null) {
                parcels.add(placement.parcel());
            }
        }
        return parcels;
    }
}
