package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Digest;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.repository.ContentId;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the files in Git LFS that a commit has to go without. As with submodules, one that the lock has is never dropped. */
record LfsCheck(SolveInputs inputs, ManifestRules rules, Lock previous) {
    /** @param submodules those that it goes without */
    List<LeftOut> missing(PackageName name, GitCommit commit, List<LeftOut> submodules) throws IOException {
        LockedPackage locked = previous.find(name);
        List<String> without = submodules.stream().map(LeftOut::name).toList();
        if ((locked != null
                        && commit.id().equals(locked.commit())
                        && locked.leftOut().isEmpty())
                || inputs.stored().test(ContentId.commit(commit.id(), commit.subdir(), without))) {
            return List.of();
        }
        Predicate<String> unwanted = path -> without.contains(path) || rules.excludes(name, path);
        Map<String, Digest> files = commit.lfsFiles(unwanted);
        if (files.isEmpty()) {
            return List.of();
        }
        Map<String, Digest> had = locked == null ? Map.of() : filesOf(locked);
        Set<Digest> unchanged = new HashSet<>(had.values());
        List<String> missing = commit.missingLfsFiles(unwanted.or(path -> unchanged.contains(files.get(path))));
        for (String path : missing) {
            if (had.containsKey(path)) {
                String exclusion = "add " + Shell.quote(name) + " --exclude " + Shell.quote(name + ":" + path);
                throw new BaryonException(ExitCode.UNREACHABLE, "its file " + path + " cannot be had from Git LFS")
                        .because("To go on without it: `" + inputs.project().command(exclusion) + "`");
            }
        }
        return missing.stream()
                .map(path -> new LeftOut(LeftOut.Kind.LFS, path, ""))
                .toList();
    }

    private Map<String, Digest> filesOf(LockedPackage locked) throws IOException {
        Sources sources = inputs.sources();
        try {
            return locked.origin() instanceof Origin.Git git
                    ? sources.git()
                            .commit(sources.locate(git.url()), git.commit())
                            .lfsFiles(Set.copyOf(locked.pathsLeftOut())::contains)
                    : Map.of();
        } catch (BaryonException e) {
            // A commit that can no longer be fetched is not worth holding on to.
            return Map.of();
        }
    }
}
