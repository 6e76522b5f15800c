package baryon.core.piece.internal;

import baryon.core.classes.ClassFile;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.repository.ProjectFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The classes that the code in a project's folder uses, and where its sclang gets each.
 *
 * @param files the .scd and .sc files that were read
 * @param uses in the order of their first use
 */
public record PieceClasses(List<Path> files, List<Use> uses) {
    /** Where a class comes from. */
    public enum Source {
        /** SuperCollider, the project or its lock, so that another machine has it too. */
        ANY_MACHINE,
        /** Extensions, an include path or a package for everywhere. */
        THIS_MACHINE,
        NOWHERE
    }

    /**
     * One class.
     *
     * @param place its first use, as in {@code piece.scd:3}
     * @param file the one that defines it
     */
    public record Use(
            String name,
            String place,
            Source source,
            @Nullable Path file) {}

    /** Of the project as it is installed. Without SuperCollider's class library, unknown classes count as its own. */
    public static PieceClasses of(Workspace workspace) throws IOException {
        Project project = workspace.project();
        PieceCode code = PieceCode.of(project, workspace.host());
        PieceClasses piece = new PieceClasses(code.files(), new ArrayList<>());
        if (code.everyClass().isEmpty()) {
            return piece;
        }
        List<Path> packages = new ArrayList<>();
        ProjectFolder folder = ProjectRecord.folderOf(project, workspace.repository());
        for (LockedPackage locked : workspace.peek().lockOrEmpty().packages()) {
            packages.add(
                    locked.origin() instanceof Origin.Local local
                            ? workspace.place(local)
                            : folder.member(locked.name().toString()).path());
        }
        packages.add(folder.path().resolve(ProjectFolder.GENERATED));
        PresentClasses present = PresentClasses.of(project, List.of(), workspace.host(), workspace.supercollider());
        Map<String, Path> files = new HashMap<>();
        for (ClassFile file : present.files()) {
            file.classes().forEach(definition -> files.put(definition.name(), file.path()));
        }
        for (Map.Entry<String, String> use : code.everyClass().entrySet()) {
            Path file = files.get(use.getKey());
            boolean travels = file == null
                    ? !present.hasCore()
                    : packages.stream().anyMatch(file::startsWith)
                            || (file.startsWith(project.folder()) && !file.startsWith(folder.path()))
                            || workspace.supercollider().hasClass(use.getKey());
            Source source = travels ? Source.ANY_MACHINE : file == null ? Source.NOWHERE : Source.THIS_MACHINE;
            piece.uses.add(new Use(use.getKey(), use.getValue(), source, file));
        }
        return piece;
    }
}
