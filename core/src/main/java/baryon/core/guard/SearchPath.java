package baryon.core.guard;

import baryon.core.classes.ClassFile;
import baryon.core.failure.BaryonException;
import baryon.core.host.Host;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Workspace;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Places;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folders that sclang compiles, and the files and folders in them that it passes over. */
public record SearchPath(List<Path> roots, List<Path> excluded) {
    /** The core library and both Extensions folders. */
    public static List<Path> defaults(Host host, LocalSuperCollider supercollider) throws IOException {
        List<Path> roots = new ArrayList<>();
        Installation installation = supercollider.installation();
        if (installation != null) {
            if (installation.classLibrary() != null) {
                roots.add(installation.classLibrary());
            }
            roots.add(installation.systemExtensions());
        }
        roots.add(Places.of(host).userExtensions());
        return roots;
    }

    public static List<Path> defaults(Workspace workspace) throws IOException {
        return defaults(workspace.host(), workspace.supercollider());
    }

    /** What sclang compiles with a configuration as it stands. */
    public static SearchPath of(LanguageConfig configuration, Host host, LocalSuperCollider supercollider)
            throws IOException {
        List<Path> roots = configuration.excludeDefaultPaths() ? new ArrayList<>() : defaults(host, supercollider);
        roots.addAll(resolve(configuration.includePaths(), host));
        return new SearchPath(roots, resolve(configuration.excludePaths(), host));
    }

    public static SearchPath of(LanguageConfig configuration, Workspace workspace) throws IOException {
        return of(configuration, workspace.host(), workspace.supercollider());
    }

    /** Lines of a configuration as paths. sclang starts a relative one at its working directory, taken to be ours. */
    public static List<Path> resolve(List<String> lines, Host host) {
        List<Path> paths = new ArrayList<>();
        for (String line : lines) {
            try {
                if (!line.isEmpty()) {
                    paths.add(host.resolve(host.workingDirectory(), line));
                }
            } catch (InvalidPathException | BaryonException ignored) {
                // It is another platform's path, where sclang finds nothing either.
            }
        }
        return paths;
    }

    public static List<Path> resolve(List<String> lines, Workspace workspace) {
        return resolve(lines, workspace.host());
    }

    public List<ClassFile> scan(Host host, LocalSuperCollider supercollider) throws IOException {
        return supercollider.classIndex().below(roots, excluded, host.os());
    }

    public List<ClassFile> scan(Workspace workspace) throws IOException {
        return scan(workspace.host(), workspace.supercollider());
    }
}
