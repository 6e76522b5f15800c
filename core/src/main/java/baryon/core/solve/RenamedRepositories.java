package baryon.core.solve;

import baryon.core.files.Parallel;
import baryon.core.lockfile.Origin;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds a repository that a solve has chosen twice: under its old name, and under its new one. */
final class RenamedRepositories {
    private RenamedRepositories() {}

    /** Each name to give up, with the one to use in its place. The project's own names and locked ones stay. */
    static Map<PackageName, PackageName> among(List<Candidate> chosen, Set<PackageName> direct, SourceLookup lookup)
            throws IOException {
        boolean newUrl = chosen.stream()
                .anyMatch(
                        candidate -> candidate.rank == Candidate.Rank.NAMED && candidate.origin instanceof Origin.Git);
        boolean anyNew = chosen.stream()
                .anyMatch(
                        candidate -> candidate.rank != Candidate.Rank.LOCKED && candidate.origin instanceof Origin.Git);
        List<Candidate> commits = new ArrayList<>();
        for (Candidate candidate : chosen) {
            // The directory lists no repository twice, so a locked quark costs a request only when a URL is in play.
            if (anyNew
                    && candidate.origin instanceof Origin.Git git
                    && (newUrl
                            || candidate.rank != Candidate.Rank.LOCKED
                            || git.selectors().contains(Origin.Git.URL))) {
                commits.add(candidate);
            }
        }
        Map<PackageName, PackageName> renamed = new HashMap<>();
        if (commits.size() < 2) {
            return renamed;
        }
        commits.sort(Comparator.comparing((Candidate candidate) -> !direct.contains(candidate.name))
                .thenComparing(candidate -> candidate.rank));
        List<String> present = Parallel.map(
                commits, Parallel.TRANSFERS, candidate -> GitUrl.identity(lookup.presentUrl(url(candidate))));
        for (int i = 0; i < commits.size(); i++) {
            Candidate candidate = commits.get(i);
            Candidate first = commits.get(present.indexOf(present.get(i)));
            if (!direct.contains(candidate.name) && !lookup.isSame(url(first), url(candidate))) {
                renamed.put(candidate.name, first.name);
            }
        }
        return renamed;
    }

    private static String url(Candidate candidate) {
        return ((Origin.Git) Objects.requireNonNull(candidate.origin)).url();
    }
}
