package baryon.core.guard;

import baryon.core.classes.ClassFile;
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
    public static List<Path> defaults(Workspace workspace) throws IOException {
        List<Path> roots = new ArrayList<>();
        Installation installation = workspace.supercollider().installation();
        if (installation != null) {
            if (installation.classLibrary() != null) {
                roots.add(installation.classLibrary());
            }
            roots.add(installation.systemExtensions());
        }
        roots.add(Places.of(workspace.host()).userExtensions());
        return roots;
    }

    /** What sclang compiles with a configuration as it stands. */
    public static SearchPath of(LanguageConfig configuration, Workspace workspace) throws IOException {
        List<Path> roots = configuration.excludeDefaultPaths() ? new ArrayList<>() : defaults(workspace);
        roots.addAll(resolve(configuration.includePaths(), workspace));
        return new SearchPath(roots, resolve(configuration.excludePaths(), workspace));
    }

    /** Lines of a configuration as paths. sclang starts a relative one at its working directory, taken to be ours. */
    public static List<Path> resolve(List<String> lines, Workspace workspace) {
        List<Path> paths = new ArrayList<>();
        for (String line : lines) {
            try {
                if (!line.isEmpty()) {
                    paths.add(workspace.host().resolve(workspace.host().workingDirectory(), line));
                }
            } catch (InvalidPathException e) {
                workspace.reporter().detail("Not a path on this platform: " + line);
            }
        }
        return paths;
    }

    public List<ClassFile> scan(Workspace workspace) throws IOException {
        return workspace
                .supercollider()
                .classIndex()
                .below(roots, excluded, workspace.host().os());
    }
}
