package baryon.core.bundle.internal;

import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.repository.Limits;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.LanguageConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Where each part of a piece lies in its bundle. The packages lie where an install into a local repository would put
 * them, so sclang can use them as they are and Baryon finds their presets.
 */
public final class BundleLayout {
    static final String REPOSITORY = ".baryon/repository";
    static final String CLASSES = REPOSITORY + "/ignore/.bundle/classes";
    static final String PLUGINS = REPOSITORY + "/ignore/.bundle/plugins";
    static final String FOLDER_ID = "bundle";

    /** sclang does not enter this folder from the piece's, and so compiles a path dependency in it once. */
    private static final String PATH_DEPENDENCIES = "ignore";

    /**
     * A package.
     *
     * @param folder where it is now
     * @param place where it is in the bundle
     */
    record Member(LockedPackage locked, Path folder, String place) {
        boolean isPathDependency() {
            return locked.origin() instanceof Origin.Local;
        }

        /** A project's own parts of SuperCollider are for Baryon to start. */
        boolean isCompiled() {
            return !Components.isCore(locked.name());
        }
    }

    private final Path project;
    private final ProjectFolder installed;
    private final ProjectFolder bundled;
    private final List<Member> members = new ArrayList<>();
    private final List<Path> excluded;

    BundleLayout(Workspace workspace, Lock lock) throws IOException {
        this.project = workspace.project().folder();
        this.bundled = new ProjectFolder(
                Repository.unseen(project.resolve(REPOSITORY), new Limits(0, 0), workspace.reporter()), FOLDER_ID);
        this.excluded = SearchPath.resolve(
                LanguageConfig.read(workspace.project().configuration()).excludePaths(), workspace);
        this.installed = ProjectRecord.folderOf(workspace.project(), workspace.repository());
        for (LockedPackage locked : lock.packages()) {
            String name = locked.name().toString();
            if (locked.origin() instanceof Origin.Local local) {
                Path folder = workspace.place(local);
                members.add(new Member(
                        locked, folder, isInPiece(folder) ? Disk.below(project, folder) : freePlace(folder)));
            } else if (!workspace.supercollider().standsInFor(locked, lock)) {
                members.add(new Member(
                        locked,
                        installed.member(name).path(),
                        Disk.below(project, bundled.member(name).path())));
            }
        }
    }

    /** The repository may lie in the piece's folder, and is no part of the piece. */
    boolean isInPiece(Path folder) {
        return folder.startsWith(project)
                && !folder.startsWith(project.resolve(".baryon"))
                && !folder.startsWith(installed.path());
    }

    /** Where the packages are now. */
    ProjectFolder installed() {
        return installed;
    }

    /** Under its own name where that is free, so that two neighbours still find each other. */
    private String freePlace(Path folder) throws IOException {
        for (int copy = 1; ; copy++) {
            String place = PATH_DEPENDENCIES + "/" + Disk.name(folder) + (copy == 1 ? "" : "-" + copy);
            if (Disk.stat(project.resolve(place)) == null
                    && members.stream().noneMatch(member -> member.place().equalsIgnoreCase(place))) {
                return place;
            }
        }
    }

    List<Member> members() {
        return members;
    }

    String packagesFolder() {
        return Disk.below(project, bundled.path());
    }

    String receipt(Member member) {
        return Disk.below(
                project, bundled.member(member.locked().name().toString()).receipt());
    }

    /** What sclang will compile of the bundle, where it is now. */
    SearchPath library() {
        List<Path> roots = new ArrayList<>(List.of(project));
        members.stream().filter(Member::isCompiled).forEach(member -> roots.add(member.folder()));
        return new SearchPath(roots, excluded);
    }

    /** What sclang passes over in the piece and its packages. */
    List<String> excludedPlaces() {
        List<String> places = new ArrayList<>();
        for (Path path : excluded) {
            if (isInPiece(path)) {
                places.add(Disk.below(project, path));
            }
            for (Member member : isInPiece(path) ? List.<Member>of() : members) {
                if (path.startsWith(member.folder())) {
                    places.add(member.place() + "/" + Disk.below(member.folder(), path));
                }
            }
        }
        return places;
    }
}
