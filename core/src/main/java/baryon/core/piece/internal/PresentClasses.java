package baryon.core.piece.internal;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassFile;
import baryon.core.classes.CompileRules;
import baryon.core.classes.internal.Scripts;
import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.supercollider.LanguageConfig;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The classes that a project's sclang has: SuperCollider's, those in Extensions, its own, and its installed packages'.
 *
 * @param onlyInIde those of them that sclang compiles only when the IDE starts it
 * @param folders the names, in lower case, of the folders that they were read from
 */
public record PresentClasses(Set<String> names, Set<String> onlyInIde, Set<String> folders, List<ClassFile> files) {
    public static final PresentClasses NONE = new PresentClasses(Set.of(), Set.of(), Set.of(), List.of());

    /** Those of a project. The other folders count too, though the configuration may not have them yet. */
    public static PresentClasses of(Project project, List<Path> others, Host host, LocalSuperCollider supercollider)
            throws IOException {
        SearchPath configured = Disk.exists(project.configuration())
                ? SearchPath.of(LanguageConfig.read(project.configuration()), host, supercollider)
                : new SearchPath(SearchPath.defaults(host, supercollider), List.of());
        List<Path> roots = new ArrayList<>(configured.roots());
        boolean own = !project.global() && !Disk.real(host.home()).startsWith(project.folder());
        if (own) {
            roots.add(project.folder());
        }
        roots.addAll(others);
        PresentClasses present = new PresentClasses(
                new HashSet<>(),
                new HashSet<>(),
                new HashSet<>(),
                new ArrayList<>(new SearchPath(roots, configured.excluded()).scan(host, supercollider)));
        // An install hides these, so they answer for nothing.
        present.files.removeIf(file -> file.path().startsWith(project.folder())
                && own
                && Scripts.applicationOf(file.path(), project.folder()) != null);
        for (ClassFile file : present.files) {
            boolean onlyInIde = CompileRules.isOnlyForTheIde(file.path());
            for (ClassDefinition definition : file.classes()) {
                present.names.add(definition.name());
                if (onlyInIde) {
                    present.onlyInIde.add(definition.name());
                }
            }
        }
        for (Path root : roots) {
            present.folders.add(Disk.name(root).toLowerCase(Locale.ROOT));
        }
        supercollider.classIndex().save();
        return present;
    }

    /** The messages that neither the piece nor any of these answers. This reads every file again. */
    public Set<String> unanswered(MethodCalls calls) throws IOException {
        for (ClassFile file : calls.unanswered().isEmpty() ? List.<ClassFile>of() : files) {
            if (Files.isReadable(file.path())) {
                calls.defineThoseOf(Files.readAllBytes(file.path()));
            }
        }
        return calls.unanswered();
    }

    public boolean hasCore() {
        return names.contains("Object");
    }

    public boolean hasInstalled(PackageName name) {
        return folders.contains(name.key());
    }
}
