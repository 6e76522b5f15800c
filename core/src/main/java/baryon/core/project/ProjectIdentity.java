package baryon.core.project;

import baryon.core.files.Disk;
import baryon.core.lockfile.Lock;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a project's own folder in the repository. The project's record names the folder, and the folder records the
 * {@link Disk#identity} of the project's, so a rename keeps it while a copy or a newcomer at the same path gets another.
 */
public final class ProjectIdentity {
    private final Path project;
    private final Repository repository;
    private final ProjectRecord record;
    private final ProjectFolder folder;

    public ProjectIdentity(Project project, Repository repository) throws IOException {
        this.project = project.folder();
        this.repository = repository;
        ProjectRecord own = ProjectRecord.read(project);
        // A guest in a shared folder starts as a copy does: in a folder of its own, with the keeper's presets.
        boolean arriving = project.isGuest() && own.folderId().isEmpty();
        this.record = arriving ? ProjectRecord.read(this.project) : own;
        String id = arriving ? null : record.folderId().isEmpty() ? forgottenId() : record.folderId();
        this.folder = new ProjectFolder(repository, id != null && isOwn(installed(repository, id)) ? id : freeId());
    }

    /** Where an install puts the packages. */
    public ProjectFolder folder() {
        return folder;
    }

    /** The folder that sclang is sent to now, which for a restored backup or a copy in the original's place is the original's. */
    ProjectFolder present() throws IOException {
        ProjectFolder named = installed(repository, record.folderId().isEmpty() ? folder.id() : record.folderId());
        return named.owners().contains(project) ? named : folder.asInstalled();
    }

    /** The folder that the project has left, or that the original of a copy has; null when there is none. */
    public @Nullable ProjectFolder former() throws IOException {
        String id = record.folderId();
        if (id.isEmpty()) {
            return null;
        }
        Path root = formerRoot();
        if (!root.equals(repository.root())) {
            return installed(repository.other(root), id);
        }
        return id.equals(folder.id()) ? null : installed(repository, id);
    }

    /** The record of an install that has written these lines. */
    public ProjectRecord record(List<String> lines, boolean hidesDefaults) {
        Path root = repository.root();
        String place = root.startsWith(project) ? "./" + Disk.below(project, root) : root.toString();
        return new ProjectRecord(folder.id(), lines, hidesDefaults, place);
    }

    private static ProjectFolder installed(Repository repository, String id) throws IOException {
        return new ProjectFolder(repository, id).asInstalled();
    }

    private Path formerRoot() throws IOException {
        String place = record.repository().isEmpty() ? rootInLines() : record.repository();
        try {
            Path root = project.resolve(place).normalize();
            // One that is gone, or on another machine, leaves this repository as the only place to look.
            return Files.isDirectory(root) ? Disk.real(root) : repository.root();
        } catch (InvalidPathException e) {
            return repository.root();
        }
    }

    /** An earlier Baryon's record tells the repository only by the lines that lead into it. */
    private String rootInLines() {
        String local = "/.baryon/repository";
        List<String> lines =
                record.lines().stream().map(line -> line.replace('\\', '/')).toList();
        for (String line : lines) {
            int end = line.lastIndexOf("/" + ProjectFolder.PARENT + "/" + record.folderId() + "/");
            if (end > 0) {
                String root = line.substring(0, end);
                boolean inside = root.endsWith(local) && lines.contains(root.substring(0, end - local.length()));
                return inside ? "." + local : root;
            }
        }
        return repository.root().toString();
    }

    private boolean isOwn(ProjectFolder candidate) throws IOException {
        List<Path> owners = candidate.owners();
        String identity = candidate.ownerIdentity();
        // An earlier Baryon recorded no identity.
        boolean same = identity == null || identity.equals(Disk.identity(project));
        if (owners.contains(project)) {
            // Any other is a copy, whose original may be anywhere. A drive may number its folders anew, though.
            return same
                    || repository.root().startsWith(project)
                    || (hasStayedPut(candidate) && !hasNeighbour(candidate));
        }
        // Folders on two drives can have the same number.
        for (Path owner : same ? owners : List.<Path>of()) {
            if (isOriginal(owner, candidate)) {
                return false;
            }
        }
        return same;
    }

    /** Whether another folder is the project that a folder in the repository was made for. */
    private boolean isOriginal(Path other, ProjectFolder candidate) throws IOException {
        String identity = candidate.ownerIdentity();
        return Files.isReadable(ProjectRecord.file(other))
                && (identity == null || identity.equals(Disk.identity(other)))
                && ProjectRecord.folderIds(other).contains(candidate.id())
                && !Files.isSameFile(other, project);
    }

    /** Whether the project's files were there when it claimed a folder. No copy keeps the time of a file's last change. */
    private boolean hasStayedPut(ProjectFolder candidate) throws IOException {
        Path witness = ProjectRecord.file(project).resolveSibling(".gitignore");
        if (!Disk.exists(witness)) {
            return false;
        }
        for (Path claim : candidate.records()) {
            if (Disk.exists(claim) && changed(witness).compareTo(changed(claim)) <= 0) {
                return true;
            }
        }
        return false;
    }

    /** Windows shows no such time, but gives a copy a new time of creation. */
    private static FileTime changed(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return (FileTime) Files.getAttribute(file, "unix:ctime");
        }
        BasicFileAttributes times = Files.readAttributes(file, BasicFileAttributes.class);
        return Collections.max(List.of(times.creationTime(), times.lastModifiedTime()));
    }

    /** Whether the original has only been renamed, and this is a copy under its old name. */
    private boolean hasNeighbour(ProjectFolder candidate) throws IOException {
        Path parent = project.resolveSibling("");
        for (Path other : Files.isReadable(parent) ? Disk.list(parent) : List.<Path>of()) {
            if (isOriginal(other, candidate)) {
                return true;
            }
        }
        return false;
    }

    /** The folder of a project that has lost its record, as to {@code git clean}; null for a new project. */
    private @Nullable String forgottenId() throws IOException {
        if (!Files.isRegularFile(project.resolve(Lock.FILE))) {
            return null;
        }
        boolean local = repository.root().startsWith(project);
        FileTime oldest = oldestFile();
        for (ProjectFolder candidate : repository.projectFolders()) {
            // A new folder can be given the number of a deleted one, but all that is in it is newer than the last
            // install.
            BasicFileAttributes installed = Disk.stat(candidate.path());
            boolean old = installed != null && oldest.compareTo(installed.lastModifiedTime()) <= 0;
            if ((local || old) && candidate.owners().contains(project)) {
                String identity = candidate.ownerIdentity();
                boolean same = identity == null || identity.equals(Disk.identity(project));
                if (local || same) {
                    return candidate.id();
                }
            }
        }
        return null;
    }

    private FileTime oldestFile() throws IOException {
        FileTime oldest = Files.getLastModifiedTime(project.resolve(Lock.FILE), LinkOption.NOFOLLOW_LINKS);
        for (Path entry : Disk.list(project)) {
            FileTime time = Files.getLastModifiedTime(entry, LinkOption.NOFOLLOW_LINKS);
            oldest = time.compareTo(oldest) < 0 ? time : oldest;
        }
        return oldest;
    }

    private String freeId() throws IOException {
        String first = ProjectFolder.idFor(project);
        String id = first;
        for (int copy = 2; !installed(repository, id).owners().isEmpty(); copy++) {
            id = first + "-" + copy;
        }
        return id;
    }
}
