package baryon.core.migration;

import baryon.core.files.Disk;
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
import java.util.function.Function;

/** The lines of an sclang_conf.yaml that are not Baryon's, each with the place that it names. */
record UserConfigurationLines(Map<String, Path> includes, Map<String, Path> excludes) {
    static UserConfigurationLines of(Project project, Function<List<String>, List<Path>> resolver) throws IOException {
        LanguageConfig configuration = LanguageConfig.read(project.configuration());
        Set<String> baryons = new HashSet<>(configuration.commented());
        baryons.addAll(ProjectRecord.read(project.folder()).lines());
        return new UserConfigurationLines(
                places(configuration.includePaths(), baryons, resolver),
                places(configuration.excludePaths(), baryons, resolver));
    }

    private static Map<String, Path> places(
            List<String> lines, Set<String> baryons, Function<List<String>, List<Path>> resolver) throws IOException {
        Map<String, Path> places = new LinkedHashMap<>();
        for (String line : lines) {
            if (!baryons.contains(line) && !line.replace('\\', '/').contains("/" + ProjectFolder.PARENT + "/")) {
                for (Path place : resolver.apply(List.of(line))) {
                    places.put(line, place);
                }
            }
        }
        return places;
    }

    /** What is excluded inside a folder, as a manifest would write it. */
    List<String> excludedIn(Path folder) {
        return excludes.values().stream()
                .filter(path -> path.startsWith(folder) && !path.equals(folder) && Files.exists(path))
                .map(path -> Disk.below(folder, path))
                .toList();
    }
}
