package baryon.resolver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the catalog that has been read so far, turned into domains and needs. */
final class LoadedCatalog<C> {
    private final Catalog<C> catalog;
    private final Map<PackageName, PackageDomain> domains = new LinkedHashMap<>();
    private final List<Shelf<C>> shelves = new ArrayList<>();

    private record Shelf<C>(List<C> candidates, BitSet read, List<SolverRequirement> needs) {}

    LoadedCatalog(Catalog<C> catalog) {
        this.catalog = catalog;
    }

    Collection<PackageDomain> domains() {
        return domains.values();
    }

    SolverRequirement projectNeed(Requirement<C> requirement) {
        return new SolverRequirement(null, requirement, accepted(requirement));
    }

    boolean hasRead(PackageDomain domain, int candidate) {
        return shelf(domain).read().get(candidate);
    }

    /** Reads a candidate's requirements, and gives those that no need of a sibling has covered yet. */
    List<SolverRequirement> read(PackageDomain domain, int candidate) {
        Shelf<C> shelf = shelf(domain);
        shelf.read().set(candidate);
        List<SolverRequirement> inherited = new ArrayList<>();
        for (SolverRequirement need : shelf.needs()) {
            if (need.dependents() != null && need.dependents().allows(candidate)) {
                inherited.add(need);
            }
        }
        List<SolverRequirement> needs = new ArrayList<>();
        for (Requirement<C> requirement : catalog.requirements(candidate(domain, candidate))) {
            Term accepted = accepted(requirement);
            if (!covers(inherited, accepted)) {
                needs.add(new SolverRequirement(sharers(domain, candidate, requirement), requirement, accepted));
            }
        }
        shelf.needs().addAll(needs);
        return needs;
    }

    C candidate(PackageDomain domain, int candidate) {
        return shelf(domain).candidates().get(candidate);
    }

    Version version(PackageDomain domain, int candidate) {
        return catalog.version(candidate(domain, candidate));
    }

    @Nullable
    String note(PackageDomain domain) {
        return catalog.note(domain.name());
    }

    private static boolean covers(List<SolverRequirement> needs, Term accepted) {
        for (SolverRequirement need : needs) {
            if (need.accepted().domain().equals(accepted.domain())
                    && need.accepted().isSameAs(accepted)) {
                return true;
            }
        }
        return false;
    }

    private Term accepted(Requirement<C> requirement) {
        PackageDomain domain = domain(requirement.name());
        List<C> candidates = shelf(domain).candidates();
        BitSet accepted = new BitSet();
        for (int i = 0; i < domain.candidateCount(); i++) {
            if (requirement.accepts(candidates.get(i))) {
                accepted.set(i);
            }
        }
        return new Term(domain, accepted);
    }

    private Term sharers(PackageDomain domain, int candidate, Requirement<C> requirement) {
        List<C> candidates = shelf(domain).candidates();
        BitSet sharers = new BitSet();
        for (int i = 0; i < domain.candidateCount(); i++) {
            if (i == candidate || catalog.shares(candidates.get(i), requirement)) {
                sharers.set(i);
            }
        }
        return new Term(domain, sharers);
    }

    private PackageDomain domain(PackageName name) {
        PackageDomain domain = domains.get(name);
        if (domain == null) {
            List<C> candidates = new ArrayList<>(catalog.candidates(name));
            domain = new PackageDomain(name, shelves.size(), candidates.size());
            domains.put(name, domain);
            shelves.add(new Shelf<>(candidates, new BitSet(), new ArrayList<>()));
        }
        return domain;
    }

    private Shelf<C> shelf(PackageDomain domain) {
        return shelves.get(domain.index());
    }
}
