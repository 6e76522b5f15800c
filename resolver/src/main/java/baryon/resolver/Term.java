package baryon.resolver;

import java.util.BitSet;

/** The statement that a package is in one of a set of states. Immutable. */
final class Term {
    private final PackageDomain domain;
    private final BitSet states;

    /** Takes over the set. */
    Term(PackageDomain domain, BitSet states) {
        this.domain = domain;
        this.states = states;
    }

    static Term exactly(PackageDomain domain, int candidate) {
        BitSet states = new BitSet();
        states.set(candidate);
        return new Term(domain, states);
    }

    PackageDomain domain() {
        return domain;
    }

    Term not() {
        BitSet result = copy();
        result.flip(0, domain.candidateCount() + 1);
        return new Term(domain, result);
    }

    Term and(Term other) {
        BitSet result = copy();
        result.and(other.states);
        return new Term(domain, result);
    }

    Term or(Term other) {
        BitSet result = copy();
        result.or(other.states);
        return new Term(domain, result);
    }

    boolean implies(Term other) {
        BitSet outside = copy();
        outside.andNot(other.states);
        return outside.isEmpty();
    }

    boolean overlaps(Term other) {
        return states.intersects(other.states);
    }

    boolean isSameAs(Term other) {
        return states.equals(other.states);
    }

    boolean allows(int candidate) {
        return states.get(candidate);
    }

    /** Whether it rules out that the package is absent. */
    boolean requiresPresence() {
        return !states.get(domain.candidateCount());
    }

    boolean isAlwaysTrue() {
        return states.nextClearBit(0) > domain.candidateCount();
    }

    boolean isNeverTrue() {
        return states.isEmpty();
    }

    int size() {
        return states.cardinality();
    }

    int mostPreferred() {
        return states.nextSetBit(0);
    }

    private BitSet copy() {
        // BitSet.clone is a native call, which is slow until the optimising compiler has seen it.
        BitSet copy = new BitSet(domain.candidateCount() + 1);
        copy.or(states);
        return copy;
    }
}
