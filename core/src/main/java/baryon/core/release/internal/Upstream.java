package baryon.core.release.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import org.eclipse.jgit.lib.BranchConfig;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** The remote's side of a branch. */
final class Upstream {
    private final Repository repository;
    private final WorkingCopy work;
    private final @Nullable String branch;

    Upstream(AuthorRepository git, WorkingCopy work, @Nullable String branch, Transfer transfer, boolean push) {
        this.repository = git.repository();
        this.work = work;
        this.branch = branch;
    }

    void requireNotBehind() throws IOException {
        String tracking = branch == null
                ? null
                : new BranchConfig(repository.getConfig(), Repository.shortenRefName(branch)).getTrackingBranch();
        ObjectId tip = tracking == null ? null : repository.resolve(tracking);
        if (tip != null && !work.contains(tip)) {
            throw new BaryonException(ExitCode.FAILURE, "this branch is behind its remote")
                    .hint("bring that work here with `git pull`");
        }
    }

    boolean hasTag(String tag) {
        return false;
    }

    @Nullable
    String pushesTo() {
        return null;
    }

    void push(ObjectId commit, String tagName, ObjectId tag) throws IOException {}
}
