package baryon.core.outside.internal;

import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.repository.ProjectFolder;
import baryon.core.supercollider.LanguageConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lines of an sclang_conf.yaml that are not Baryon's, each with the place that it names. */
public record UserConfigurationLines(Map<String, Path> includes, Map<String, Path> excludes, boolean withoutDefaults) {
    public static UserConfigurationLines of(Project project, Host host) throws IOException {
        return of(project, LanguageConfig.read(project.configuration()), host);
    }

    static UserConfigurationLines of(Project project, LanguageConfig configuration, Host host) throws IOException {
        Set<String> baryons = new HashSet<>(configuration.commented());
        baryons.addAll(ProjectRecord.read(project).lines());
        return new UserConfigurationLines(
                places(configuration.includePaths(), baryons, host),
                places(configuration.excludePaths(), baryons, host),
                configuration.excludeDefaultPaths());
    }

    private static Map<String, Path> places(List<String> lines, Set<String> baryons, Host host) {
        Map<String, Path> places = new LinkedHashMap<>();
        for (String line : lines) {
            if (!baryons.contains(line) && !line.replace('\\', '/').contains("/" + ProjectFolder.PARENT + "/")) {
                for (Path place : SearchPath.resolve(List.of(line), host)) {
                    places.put(line, place);
                }
            }
        }
        return places;
    }

    /** Whether a folder is SuperCollider's own class library or a user's copy of it, which is no quark. */
    public static boolean isClassLibrary(Path folder) {
        return Files.isRegularFile(folder.resolve("Common/Core/Object.sc"))
                || Files.isRegularFile(folder.resolve("SCClassLibrary/Common/Core/Object.sc"));
    }

    /** Whether sclang passes over one of the folders that it compiles by default. */
    public boolean hides(Path usual) {
        return excludes.containsValue(usual) || (withoutDefaults && !includes.containsValue(usual));
    }

    /** What is excluded inside a folder, as a manifest would write it. */
    public List<String> excludedIn(Path folder) {
        return excludes.values().stream()
                .filter(path -> path.startsWith(folder) && !path.equals(folder) && Files.exists(path))
                .map(path -> Disk.below(folder, path))
                .toList();
    }
}
