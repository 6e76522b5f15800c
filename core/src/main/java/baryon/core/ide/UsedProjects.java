package baryon.core.ide;

import baryon.core.failure.BaryonException;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.project.Project;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlScalars;
import baryon.core.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The projects that the IDE has had, as Baryon's window and the IDE's Preferences list them. */
final class UsedProjects {
    private static final String LINK_PREFIX = "sclang_conf_baryon_";
    private static final int MOST = 20;

    private final Path usual;

    /** @param usual the user's own sclang_conf.yaml */
    UsedProjects(Path usual) {
        this.usual = usual;
    }

    void add(Project project) throws IOException {
        Path list = usual.resolveSibling("baryon_projects.yaml");
        Set<String> folders = new LinkedHashSet<>(List.of(project.folder().toString()));
        folders.addAll(read(list));
        StringBuilder text = new StringBuilder("# The projects that Baryon's window offers, the latest first.\n");
        folders.stream().limit(MOST).forEach(folder -> text.append("- " + YamlScalars.write(folder) + "\n"));
        Disk.replace(list, Text.utf8(text.toString()).encode());
        offerInPreferences(project);
    }

    private static List<String> read(Path list) throws IOException {
        try {
            return Disk.isFile(list)
                    ? YamlFile.read(list).root().items().stream()
                            .map(YamlValue::text)
                            .toList()
                    : List.of();
        } catch (BaryonException e) {
            // The list is only a convenience, and starts again.
            return List.of();
        }
    }

    /**
     * Preferences lists the files named sclang_conf*.yaml in the user's folder, with links resolved. Its OK button
     * chooses the first of them unless the present one is there, so the user's own has to exist too.
     */
    private void offerInPreferences(Project project) throws IOException {
        if (Disk.stat(usual) == null) {
            Disk.replace(
                    usual,
                    Text.utf8(LanguageConfig.plain(List.of(), List.of(), false)).encode());
        }
        for (Path entry : Disk.list(usual.resolveSibling(""))) {
            if (Disk.name(entry).startsWith(LINK_PREFIX) && Files.isSymbolicLink(entry) && !Files.exists(entry)) {
                Deletion.ofLink(entry);
            }
        }
        Path link = usual.resolveSibling(
                LINK_PREFIX + Digest.of(project.folder().toString()).brief() + ".yaml");
        try {
            Files.createSymbolicLink(link, project.configuration());
        } catch (IOException | UnsupportedOperationException e) {
            // It is there already, or this is Windows, where few users may make links.
        }
    }
}
