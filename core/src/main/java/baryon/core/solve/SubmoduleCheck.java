package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.legacy.Gitmodules;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.Project;
import baryon.core.repository.PackagePaths;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.MissingSubmodule;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Finds the submodules that a commit has to go without. Quarks fetches none, so none may block a quark; but one that
 * the lock has is never dropped.
 */
final class SubmoduleCheck {
    private static final String LIST = ".gitmodules";

    private final Sources sources;
    private final Project project;
    private final ManifestRules rules;
    private final Lock previous;
    private final LfsCheck lfs;

    SubmoduleCheck(SolveInputs inputs, ManifestRules rules, Lock previous) {
        this.sources = inputs.sources();
        this.project = inputs.project();
        this.lfs = new LfsCheck(inputs, rules, previous);
        this.rules = rules;
        this.previous = previous;
    }

    /** With the files in Git LFS that it has to go without. */
    List<LeftOut> missing(PackageName name, GitCommit commit) throws IOException {
        List<LeftOut> parts = submodules(name, commit);
        parts.addAll(lfs.missing(name, commit, parts));
        return parts;
    }

    private List<LeftOut> submodules(PackageName name, GitCommit commit) throws IOException {
        LockedPackage locked = previous.find(name);
        boolean same = locked != null && commit.id().equals(locked.commit());
        List<LeftOut> parts = new ArrayList<>();
        if (!commit.mayHaveSubmodules()
                || (same && Objects.requireNonNull(locked).submodulesLeftOut().isEmpty())) {
            return parts;
        }
        for (MissingSubmodule missing : commit.missingSubmodules(path -> rules.excludes(name, path))) {
            if (locked != null && has(locked, missing.path())) {
                String exclusion =
                        "add " + Shell.quote(name) + " --exclude " + Shell.quote(name + ":" + missing.path());
                throw new BaryonException(ExitCode.UNREACHABLE, "its submodule " + missing.path() + " cannot be had")
                        .because(missing.reason() + ".")
                        .because("To go on without it: `" + project.command(exclusion) + "`");
            }
            parts.add(new LeftOut(LeftOut.Kind.SUBMODULE, missing.path(), ""));
        }
        parts.addAll(excluded(commit, path -> rules.excludes(name, path)));
        return parts;
    }

    /** The submodules that the user has excluded, which are then never fetched. */
    static List<LeftOut> excluded(GitCommit commit, Predicate<String> excluded) throws IOException {
        byte[] list = commit.read(LIST);
        return list == null
                ? List.of()
                : Gitmodules.paths(list).stream()
                        .filter(excluded)
                        .map(path -> new LeftOut(LeftOut.Kind.SUBMODULE, path, ""))
                        .toList();
    }

    private boolean has(LockedPackage locked, String path) throws IOException {
        if (!(locked.origin() instanceof Origin.Git git)
                || locked.submodulesLeftOut().stream().anyMatch(out -> PackagePaths.isWithin(path, out))) {
            return false;
        }
        byte[] list;
        try {
            list = sources.git().commit(sources.locate(git.url()), git.commit()).read(LIST);
        } catch (BaryonException e) {
            // A commit that can no longer be fetched is not worth holding on to.
            return false;
        }
        return list != null && Gitmodules.paths(list).stream().anyMatch(own -> PackagePaths.isWithin(path, own));
    }
}
