package baryon.resolver;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** No choice of candidates meets every requirement. Holds the reasons, and what a caller needs to give a hint. */
public final class NoSolution extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<SolverRequirement> needs;
    private final transient List<String> reasons;

    NoSolution(List<SolverRequirement> needs, LoadedCatalog<?> universe) {
        this(needs, new FailureExplanation(needs, universe).sentences());
    }

    private NoSolution(List<SolverRequirement> needs, List<String> reasons) {
        super(String.join("\n", reasons));
        this.needs = needs;
        this.reasons = List.copyOf(reasons);
    }

    /** A short chain of sentences, from the project down to what clashes. */
    public List<String> reasons() {
        return reasons;
    }

    /** Every package that takes part. */
    public Set<PackageName> involved() {
        Set<PackageName> names = new LinkedHashSet<>();
        for (SolverRequirement need : needs) {
            if (need.dependents() != null) {
                names.add(need.dependents().domain().name());
            }
            names.add(need.requirement().name());
        }
        return Collections.unmodifiableSet(names);
    }

    /** The project's own requirements that take part. */
    public List<Requirement<?>> rootRequirements() {
        return needs.stream()
                .filter(need -> need.dependents() == null)
                .<Requirement<?>>map(SolverRequirement::requirement)
                .toList();
    }

    /** The requirements that take part and accept no candidate at all. */
    public List<Requirement<?>> unmet() {
        return needs.stream()
                .filter(need -> need.accepted().isNeverTrue())
                .<Requirement<?>>map(SolverRequirement::requirement)
                .toList();
    }
}
