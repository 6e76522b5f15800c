package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.manifest.Dependency;
import baryon.core.transfer.Urls;
import java.util.List;

/** A fault in the manifest of a fetched package. It is its author's to mend, so another version may stand in. */
final class UnreadableManifest extends BaryonException {
    private static final long serialVersionUID = 1L;

    UnreadableManifest(BaryonException fault) {
        super(fault.code(), fault.getMessage(), fault);
        because(fault.reasons());
        hints(fault.hints());
    }

    /** A package that was fetched has no folder for a path to start from. */
    static void refusePaths(String owner, List<Dependency> declared) {
        for (Dependency dependency : declared) {
            boolean localArchive = dependency.download() != null
                    && !dependency.locations().stream().allMatch(Urls::isHttp);
            if (dependency.path() != null || localArchive) {
                throw new UnreadableManifest(new BaryonException(
                                ExitCode.USAGE,
                                owner + " depends on the path "
                                        + dependency.withName(null).label())
                        .because("Only a project, or a package that is itself used by path, can depend on a path.")
                        .hint("clone " + owner + " and add it by its path"));
            }
        }
    }

    String passingOver(String what) {
        return "passing over " + what + ", whose manifest cannot be used\n" + getMessage();
    }
}
