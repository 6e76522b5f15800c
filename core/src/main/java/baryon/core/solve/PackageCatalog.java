package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.source.Sources;
import baryon.resolver.Catalog;
import baryon.resolver.PackageName;
import baryon.resolver.Requirement;
import baryon.resolver.Solver;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The resolver's view of the world. The resolver needs each name's candidates fixed, while a pin or a fork can turn up
 * at any depth; so when the choices of a name that it has seen grow, the solve starts again with all answers cached.
 */
final class PackageCatalog implements Catalog<Candidate> {
    private final Sources sources;
    private final CandidateFinder offers;
    private final ManifestRules directives;
    private final CandidatePrefetch prefetch;
    private final Lock kept;
    private final Map<PackageName, CandidateList> choices = new LinkedHashMap<>();
    private final Map<Candidate, List<PackageRequirement>> needs = new HashMap<>();
    private final Set<PackageName> served = new HashSet<>();
    private boolean grown;

    private static final class Restart extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Restart() {
            super(null, null, false, false);
        }
    }

    PackageCatalog(
            Sources sources, CandidateFinder offers, ManifestRules directives, CandidatePrefetch prefetch, Lock kept) {
        this.sources = sources;
        this.offers = offers;
        this.directives = directives;
        this.prefetch = prefetch;
        this.kept = kept;
    }

    Map<PackageName, Candidate> solve(List<PackageRequirement> root, List<PackageName> first) throws IOException {
        while (true) {
            served.clear();
            grown = false;
            try {
                return Solver.solve(this, root, first);
            } catch (Restart e) {
                // The choices have grown; go round again.
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        }
    }

    /** Turns named dependencies into requirements, and fetches the candidates that the lock does not have for them. */
    List<PackageRequirement> needs(List<Dependency> dependencies) throws IOException {
        prefetch.start(dependencies);
        List<PackageRequirement> made = new ArrayList<>();
        for (Dependency dependency : dependencies) {
            if (directives.isMet(dependency)) {
                continue;
            }
            Dependency wanted = directives.effective(dependency);
            CandidateList among = choices(Objects.requireNonNull(dependency.name()));
            String place = wanted.location() == null ? "" : wanted.location().brief();
            PackageRequirement need = new PackageRequirement(dependency, wanted, among, sources, place);
            if (!among.putsOff(need)) {
                stock(among, wanted);
            }
            made.add(need);
        }
        return made;
    }

    CandidateList choices(PackageName name) {
        CandidateList among = choices.get(name);
        if (among == null) {
            LockedPackage locked = kept.find(name);
            // A folder may have changed since it was locked, so it is always read again.
            among = new CandidateList(
                    name,
                    locked != null && locked.origin() instanceof Origin.Local ? null : locked,
                    directives.ownRange(name));
            choices.put(name, among);
        }
        return among;
    }

    private boolean stock(CandidateList among, Dependency wanted) throws IOException {
        Dependency question = directives.question(wanted);
        boolean added = question != null && among.add(offers.to(question));
        grown |= added && served.contains(among.name());
        return added;
    }

    /** Lets locked packages move, and says whether that gave any of them another candidate. */
    boolean open(Collection<PackageName> names) throws IOException {
        boolean added = false;
        for (PackageName name : List.copyOf(names)) {
            for (Dependency wanted : choices(name).open()) {
                added |= stock(choices(name), wanted);
            }
        }
        return added;
    }

    /** Reads the best candidate of every name, in case one of them knows the source of a name that is still unknown. */
    boolean explore() throws IOException {
        int before = needs.size();
        for (CandidateList among : List.copyOf(choices.values())) {
            if (!among.candidates().isEmpty()) {
                needsOf(among.candidates().get(0));
            }
        }
        return needs.size() > before;
    }

    List<PackageRequirement> needsOf(Candidate candidate) throws IOException {
        List<PackageRequirement> known = needs.get(candidate);
        if (known == null) {
            List<Dependency> requirements = candidate.contents().requirements();
            try {
                known = needs(requirements);
            } catch (BaryonException e) {
                throw e.code() == ExitCode.UNREACHABLE ? e.because("It is needed for " + candidate.name + ".") : e;
            }
            needs.put(candidate, known);
        }
        return known;
    }

    @Override
    public List<Candidate> candidates(PackageName name) {
        served.add(name);
        return choices(name).candidates();
    }

    @Override
    public List<PackageRequirement> requirements(Candidate candidate) {
        try {
            List<PackageRequirement> required = needsOf(candidate);
            if (grown) {
                throw new Restart();
            }
            return required;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean shares(Candidate candidate, Requirement<Candidate> requirement) {
        for (Dependency declared : candidate.declared) {
            // A legacy dependency may turn out to be dropped, so it is not known in advance.
            if (!declared.legacy() && ((PackageRequirement) requirement).isSameAs(declared)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Version version(Candidate candidate) {
        return candidate.version;
    }

    @Override
    public @Nullable String note(PackageName name) {
        boolean hosted = !choices(name).candidates().isEmpty()
                && choices(name).candidates().get(0).origin == null;
        return hosted || choices(name).candidates().isEmpty() ? offers.note(name) : null;
    }
}
