package baryon.core.piece.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.install.AddOptions;
import baryon.core.install.AddRequest;
import baryon.core.install.Result;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.migration.internal.TakeOver;
import baryon.core.project.Workspace;
import baryon.core.settings.Access;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The additions of {@code add --for --keep-going}: a package that cannot be added costs only itself. */
public final class PartialAddition {
    private static final Set<ExitCode> OF_ONE_PACKAGE =
            Set.of(ExitCode.NO_SOLUTION, ExitCode.UNREACHABLE, ExitCode.CLASS_LIBRARY);

    private PartialAddition() {}

    /** All in one change if that can be, and else one at a time. Throws when not one can be added. */
    public static Result add(Workspace workspace, List<AddRequest> requests, AddOptions options) throws IOException {
        Lock before = workspace.peek().lockOrEmpty();
        BaryonException together;
        try {
            return TakeOver.add(workspace, requests, options);
        } catch (BaryonException e) {
            if (requests.size() == 1 || !OF_ONE_PACKAGE.contains(e.code())) {
                throw e;
            }
            together = e;
        }
        Result last = null;
        List<String> warnings = new ArrayList<>();
        for (AddRequest request : requests) {
            try {
                last = TakeOver.add(workspace, List.of(request), options);
            } catch (BaryonException e) {
                if (!OF_ONE_PACKAGE.contains(e.code())) {
                    throw e;
                }
                List<String> lines = new ArrayList<>(
                        List.of("left out " + Access.redacted(request.target()) + ": " + e.getMessage()));
                lines.addAll(e.reasons());
                lines.addAll(e.hints());
                warnings.add(String.join("\n", lines));
            }
        }
        if (last == null) {
            throw together;
        }
        warnings.forEach(workspace.reporter()::warn);
        return new Result(
                last.lock(),
                Change.between(before, last.lock()),
                last.linked(),
                true,
                true,
                last.installed(),
                last.installed(),
                last.sclang());
    }
}
