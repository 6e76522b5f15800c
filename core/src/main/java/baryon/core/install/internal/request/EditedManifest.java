package baryon.core.install.internal.request;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.project.Documents;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The manifest with what an {@code add} asks for.
 *
 * @param documents that manifest, and the lock from which its solve starts
 * @param names of the packages, in the order in which they were asked for
 * @param day as in the request
 * @param pins what to say of the ranges that may have lost their carets
 */
public record EditedManifest(
        Documents documents,
        List<PackageName> names,
        @Nullable LocalDate day,
        List<String> pins) {
    /** With a day, the named quarks go back to it even if they are locked, and so does all that they needed then. */
    public Solution solve(Resolution resolution, Os os) throws IOException {
        try {
            return day == null
                    ? resolution.solve(documents, Movement.NONE)
                    : resolution.solveAsOf(documents, names, day);
        } catch (BaryonException e) {
            throw e.code() == ExitCode.NO_SOLUTION && os == Os.WINDOWS ? e.hints(pins) : e;
        }
    }
}
