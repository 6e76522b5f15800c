package baryon.core.install;

import baryon.core.guard.Occasion;
import baryon.core.manifest.Dependency;
import baryon.core.project.Documents;
import baryon.core.solve.Solution;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project as a command would leave it.
 *
 * @param before the project as it is
 * @param after its manifest as it is to be
 * @param words {@code add} and its arguments, for hints; null for another command
 * @param added the package that {@code add} names
 * @param takenOver lines of the configuration that were the user's and are replaced
 */
public record Proposal(
        Documents before,
        Documents after,
        Solution solution,
        @Nullable String words,
        @Nullable PackageName added,
        Set<String> takenOver) {

    public static Proposal of(Documents before, Documents after, Solution solution) {
        return new Proposal(before, after, solution, null, null, Set.of());
    }

    Occasion occasion() {
        List<PackageName> direct = new ArrayList<>();
        for (Dependency dependency : solution.direct()) {
            direct.add(Objects.requireNonNull(dependency.name()));
        }
        return new Occasion(words, added, direct, solution.lock());
    }
}
