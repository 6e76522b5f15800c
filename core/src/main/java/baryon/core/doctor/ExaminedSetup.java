package baryon.core.doctor;

import baryon.core.host.Host;
import baryon.core.project.Project;
import baryon.core.query.Inventory;
import baryon.core.repository.ProjectFolder;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Places;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The SuperCollider under examination.
 *
 * @param configuration the sclang_conf.yaml that it is given, which need not exist
 * @param packages those of the project that are locked; none when there is no project, or it cannot be read
 * @param folder the project's in the repository, if it could be found
 */
record ExaminedSetup(
        Host host,
        Project project,
        @Nullable Installation installation,
        Path configuration,
        List<Inventory.Item> packages,
        @Nullable Path folder) {

    List<Path> extensions() {
        Path users = Places.of(host).userExtensions();
        return installation == null ? List.of(users) : List.of(installation.systemExtensions(), users);
    }

    /** Null for a file that is in none of the project's packages. */
    Inventory.@Nullable Item packageOf(Path file) {
        return packages.stream()
                .filter(item -> item.path() != null && file.startsWith(item.path()))
                .max(Comparator.comparing(item -> Objects.requireNonNull(item.path())))
                .orElse(null);
    }

    /** Whether Baryon made a path, so that installing makes it again. */
    static boolean isLinked(Path path) {
        return path.toString().replace('\\', '/').contains("/" + ProjectFolder.PARENT + "/");
    }

    /** The words of a command for this project, in backquotes. */
    String command(String words) {
        return "`" + project.command(words) + "`";
    }
}
