package baryon.core.solve;

import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The candidates for one name. The list starts with the locked one, and grows as requirements ask sources for more;
 * a requirement that the locked one meets is put off until the choices are opened.
 */
final class CandidateList {
    private final PackageName name;
    private final @Nullable Range own;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<Candidate> offered = new HashSet<>();
    private final Map<String, Set<String>> commitsBySelector = new HashMap<>();
    private final List<Dependency> putOff = new ArrayList<>();
    private @Nullable Candidate locked;
    private boolean open;

    CandidateList(PackageName name, @Nullable LockedPackage kept, @Nullable Range own) {
        this.own = own;
        this.name = name;
        if (kept != null) {
            locked = Candidate.locked(kept);
            add(List.of(locked));
        }
    }

    PackageName name() {
        return name;
    }

    /** Whether the project's own range names a pre-release, which then meets a requirement that has no range. */
    boolean isNamed(Version prerelease) {
        return own != null && own.contains(prerelease);
    }

    List<Candidate> candidates() {
        return List.copyOf(candidates);
    }

    /** Puts off a requirement that the locked candidate meets, and says whether it did. */
    boolean putsOff(PackageRequirement need) {
        if (open || locked == null || !need.accepts(locked)) {
            return false;
        }
        putOff.add(need.wanted());
        return true;
    }

    /** Puts off nothing from now on, and gives up the requirements that were waiting. */
    List<Dependency> open() {
        open = true;
        List<Dependency> waiting = List.copyOf(putOff);
        putOff.clear();
        return waiting;
    }

    /** Says whether any of the offers was new. */
    boolean add(List<Candidate> offers) {
        boolean grown = false;
        for (Candidate offer : offers) {
            if (offered.add(offer) && !repeatsLocked(offer)) {
                grown = true;
                candidates.add(offer);
                if (offer.origin instanceof Origin.Git git) {
                    for (String selector : git.selectors()) {
                        commitsBySelector
                                .computeIfAbsent(selector, key -> new HashSet<>())
                                .add(git.commit());
                    }
                }
            }
        }
        if (grown) {
            // The class-data archive cannot hold the lambda of Comparator.comparing, and making one takes 15 ms.
            candidates.sort((one, other) -> one.rank.compareTo(other.rank));
        }
        return grown;
    }

    private boolean repeatsLocked(Candidate offer) {
        return locked != null
                && offer.rank == Candidate.Rank.LISTED
                && offer.origin instanceof Origin.Registry
                && locked.origin instanceof Origin.Registry
                && offer.version.equals(locked.version);
    }

    /** Takes a candidate out for good. */
    void withdraw(Candidate candidate) {
        candidates.remove(candidate);
        if (candidate.equals(locked)) {
            locked = null;
        }
    }

    boolean leadsTo(GitRef ref, String commit) {
        if (ref.kind() == GitRef.Kind.COMMIT && commit.startsWith(ref.name().toLowerCase(Locale.ROOT))) {
            return true;
        }
        return commitsBySelector.getOrDefault(ref.toString(), Set.of()).contains(commit);
    }
}
