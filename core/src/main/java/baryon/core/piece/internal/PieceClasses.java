package baryon.core.piece.internal;

import baryon.core.classes.ClassFile;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.outside.internal.ExtensionTwins;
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

/** The classes that the code in a project's folder uses, and where its sclang gets each. */
public final class PieceClasses {
    /** Where a class comes from. */
    public enum Source {
        CORE,
        /** SuperCollider's own, but compiled only when the IDE starts sclang. */
        IDE,
        PROJECT,
        PACKAGE,
        EXTENSIONS,
        /** An include path or a package for everywhere, which the lock does not have. */
        ELSEWHERE,
        NOWHERE;

        /** Whether another machine with this lock and a stock SuperCollider has such a class. */
        public boolean travels() {
            return compareTo(PACKAGE) <= 0;
        }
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

    private final PieceCode code;
    private final List<Use> uses = new ArrayList<>();

    private PieceClasses(PieceCode code) {
        this.code = code;
    }

    /** Of the project as it is installed. Without SuperCollider's class library, unknown classes count as its own. */
    public static PieceClasses of(Workspace workspace) throws IOException {
        Project project = workspace.project();
        PieceClasses piece = new PieceClasses(PieceCode.of(project, workspace.host()));
        if (piece.code.everyClass().isEmpty()) {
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
        List<Path> extensions = ExtensionTwins.extensions(workspace.host(), workspace.supercollider());
        PresentClasses present = PresentClasses.of(project, List.of(), workspace.host(), workspace.supercollider());
        Map<String, Path> files = new HashMap<>();
        for (ClassFile file : present.files()) {
            file.classes().forEach(definition -> files.put(definition.name(), file.path()));
        }
        for (Map.Entry<String, String> use : piece.code.everyClass().entrySet()) {
            Path file = files.get(use.getKey());
            Source source;
            if (file == null) {
                source = present.hasCore() ? Source.NOWHERE : Source.CORE;
            } else if (packages.stream().anyMatch(file::startsWith)) {
                source = Source.PACKAGE;
            } else if (file.startsWith(project.folder()) && !file.startsWith(folder.path())) {
                source = Source.PROJECT;
            } else if (workspace.supercollider().hasClass(use.getKey())) {
                source = present.onlyInIde().contains(use.getKey()) ? Source.IDE : Source.CORE;
            } else {
                source = extensions.stream().anyMatch(file::startsWith) ? Source.EXTENSIONS : Source.ELSEWHERE;
            }
            piece.uses.add(new Use(use.getKey(), use.getValue(), source, file));
        }
        return piece;
    }

    /** In the order of their first use. */
    public List<Use> uses() {
        return List.copyOf(uses);
    }

    /** The .scd and .sc files that were read. */
    public List<Path> files() {
        return List.copyOf(code.files());
    }
}
