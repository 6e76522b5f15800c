package baryon.resolver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Terms, one for each package at most, that cannot all be true. With no terms, it says that there is no solution. */
final class Incompatibility {
    sealed interface Cause permits SolverRequirement, Learned {}

    record Learned(Incompatibility conflict, Incompatibility reason) implements Cause {}

    private final List<Term> terms = new ArrayList<>(2);
    private final Cause cause;
    private @Nullable Assignment settledBy;

    private Incompatibility(Iterable<Term> terms, Cause cause) {
        for (Term term : terms) {
            if (!term.isAlwaysTrue()) {
                this.terms.add(term);
            }
        }
        this.cause = cause;
    }

    static Incompatibility of(SolverRequirement need) {
        Term dependents = need.dependents();
        Term unmet = need.accepted().not();
        if (dependents == null) {
            return new Incompatibility(List.of(unmet), need);
        }
        boolean onItself = dependents.domain().equals(unmet.domain());
        return new Incompatibility(onItself ? List.of(dependents.and(unmet)) : List.of(dependents, unmet), need);
    }

    /** What follows from this one and another that both speak of the pivot: the rule of resolution. */
    Incompatibility resolve(Incompatibility reason, PackageDomain pivot) {
        Map<PackageDomain, Term> merged = new LinkedHashMap<>();
        for (Term term : terms) {
            merged.put(term.domain(), term);
        }
        for (Term term : reason.terms) {
            Term mine = merged.get(term.domain());
            if (mine == null) {
                merged.put(term.domain(), term);
            } else {
                merged.put(term.domain(), term.domain().equals(pivot) ? mine.or(term) : mine.and(term));
            }
        }
        return new Incompatibility(merged.values(), new Learned(this, reason));
    }

    List<Term> terms() {
        return terms;
    }

    /** The needs that this was learned from, however indirectly. */
    List<SolverRequirement> premises() {
        List<SolverRequirement> needs = new ArrayList<>();
        Set<Incompatibility> seen = new HashSet<>();
        Deque<Incompatibility> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Incompatibility next = pending.pop();
            if (!seen.add(next)) {
                continue;
            }
            if (next.cause instanceof Learned learned) {
                pending.push(learned.conflict());
                pending.push(learned.reason());
            } else if (next.cause instanceof SolverRequirement need) {
                needs.add(need);
            }
        }
        return needs;
    }

    /** Notes the assignment that makes one of the terms false, so that this can be skipped while that stands. */
    void settle(Assignment assignment) {
        settledBy = assignment;
    }

    boolean isSettled() {
        return settledBy != null && !settledBy.isUndone();
    }
}
