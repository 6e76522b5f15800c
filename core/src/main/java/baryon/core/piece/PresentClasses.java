package baryon.core.piece;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassFile;
import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.supercollider.LanguageConfig;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The classes that a project's sclang has: SuperCollider's, those in Extensions, its own, and its installed packages'.
 *
 * @param folders the names, in lower case, of the folders that they were read from
 */
record PresentClasses(Set<String> names, Set<String> folders) {
    static PresentClasses of(Workspace workspace, Manifest manifest) throws IOException {
        Project project = workspace.project();
        SearchPath configured = Disk.exists(project.configuration())
                ? SearchPath.of(LanguageConfig.read(project.configuration()), workspace)
                : new SearchPath(SearchPath.defaults(workspace), List.of());
        List<Path> roots = new ArrayList<>(configured.roots());
        if (!project.global() && !Disk.real(workspace.host().home()).startsWith(project.folder())) {
            roots.add(project.folder());
        }
        for (Dependency dependency : manifest.dependencies()) {
            if (dependency.path() != null) {
                roots.add(workspace.sources().folder(dependency.path()));
            }
        }
        PresentClasses present = new PresentClasses(new HashSet<>(), new HashSet<>());
        for (ClassFile file : new SearchPath(roots, configured.excluded()).scan(workspace)) {
            for (ClassDefinition definition : file.classes()) {
                present.names.add(definition.name());
            }
        }
        for (Path root : roots) {
            present.folders.add(Disk.name(root).toLowerCase(Locale.ROOT));
        }
        workspace.supercollider().classIndex().save();
        return present;
    }

    boolean hasCore() {
        return names.contains("Object");
    }

    boolean hasInstalled(PackageName name) {
        return folders.contains(name.key());
    }
}
