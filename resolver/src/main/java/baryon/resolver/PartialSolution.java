package baryon.resolver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The assignments made so far, in order. */
final class PartialSolution {
    private final List<Assignment> trail = new ArrayList<>();
    private final List<List<Assignment>> byDomain = new ArrayList<>();
    private int level;

    @Nullable
    Assignment latest(PackageDomain domain) {
        List<Assignment> history = history(domain);
        return history.isEmpty() ? null : history.get(history.size() - 1);
    }

    void decide(PackageDomain domain, int candidate) {
        level++;
        append(Term.exactly(domain, candidate), null);
    }

    Assignment derive(Term term, Incompatibility reason) {
        Assignment latest = latest(term.domain());
        return append(latest == null ? term : latest.allowed().and(term), reason);
    }

    /** The earliest assignment from which on the term, which must be true by now, has been true. */
    Assignment satisfier(Term term) {
        List<Assignment> history = history(term.domain());
        int low = 0;
        int high = history.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (history.get(middle).allowed().implies(term)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return history.get(low);
    }

    /** Undoes everything above a level, and gives the packages that this touched. */
    List<PackageDomain> backjump(int target) {
        List<PackageDomain> touched = new ArrayList<>();
        while (!trail.isEmpty() && trail.get(trail.size() - 1).level() > target) {
            Assignment last = trail.remove(trail.size() - 1);
            last.undo();
            List<Assignment> history = history(last.allowed().domain());
            history.remove(history.size() - 1);
            touched.add(last.allowed().domain());
        }
        level = target;
        return touched;
    }

    List<Term> decisions() {
        List<Term> decisions = new ArrayList<>();
        for (Assignment assignment : trail) {
            if (assignment.isDecision()) {
                decisions.add(assignment.allowed());
            }
        }
        return decisions;
    }

    private Assignment append(Term allowed, @Nullable Incompatibility reason) {
        Assignment assignment = new Assignment(allowed, reason, trail.size(), level);
        trail.add(assignment);
        history(allowed.domain()).add(assignment);
        return assignment;
    }

    private List<Assignment> history(PackageDomain domain) {
        while (byDomain.size() <= domain.index()) {
            byDomain.add(new ArrayList<>());
        }
        return byDomain.get(domain.index());
    }
}
