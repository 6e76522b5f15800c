package baryon.core.install.internal.plan;

import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.ProjectRecord;
import baryon.core.repository.ProjectFolder;
import baryon.core.supercollider.LanguageConfig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells Baryon's lines in a configuration from the user's. sclang drops comments, and a project can arrive without its
 * record, so any one of three signs is enough: the record, the comment, or what the lines themselves show.
 */
public final class ConfigurationOwnership {
    private static final String MARK = "/" + ProjectFolder.PARENT + "/";
    private static final String GENERATED = "/" + ProjectFolder.GENERATED;

    private ConfigurationOwnership() {}

    /** The lines of a configuration that Baryon wrote. */
    public static Set<String> of(LanguageConfig configuration, ProjectRecord record, Lock lock) {
        Set<String> known = new HashSet<>();
        for (Collection<String> lines : List.of(record.lines(), configuration.commented())) {
            for (String line : lines) {
                known.add(plain(line));
            }
        }
        List<String> folders = new ArrayList<>();
        for (String line : configuration.includePaths()) {
            String path = plain(line);
            if (path.endsWith(GENERATED) && path.contains(MARK)) {
                folders.add(path.substring(0, path.length() - GENERATED.length()));
            }
        }
        for (String line : configuration.includePaths()) {
            String path = plain(line);
            for (String folder : folders) {
                if (path.startsWith(folder + "/")) {
                    known.add(path);
                } else if (record.folderId().isEmpty() && folder.contains(ProjectFolder.fingerprint(line))) {
                    addFormerProject(path, lock, known);
                }
            }
        }
        Set<String> owned = new HashSet<>();
        for (List<String> lines : List.of(configuration.includePaths(), configuration.excludePaths())) {
            for (String line : lines) {
                if (known.contains(plain(line))) {
                    owned.add(line);
                }
            }
        }
        return owned;
    }

    /** A project's folder in the repository is named after the path that the project had, which gives that line away. */
    private static void addFormerProject(String project, Lock lock, Set<String> known) {
        known.add(project);
        known.add(project + GENERATED);
        for (LockedPackage locked : lock.packages()) {
            if (locked.origin() instanceof Origin.Local local) {
                String place =
                        plain(Path.of(project).resolve(local.path()).normalize().toString());
                known.addAll(List.of(place, place + "/" + ExcludedFiles.TESTS, place + GENERATED));
            }
        }
    }

    /** A path without the differences that do not make it another. */
    static String plain(String line) {
        String path = line.replace('\\', '/');
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }
}
