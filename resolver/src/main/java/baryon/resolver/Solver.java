package baryon.resolver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** PubGrub over finite lists of candidates: complete, deterministic, and without recursion. */
public final class Solver {
    /**
     * A longer jump would throw away many decisions that had no part in the conflict, and remaking them after each of
     * many small conflicts takes quadratic time. Undoing only the level at fault is just as sound.
     */
    private static final int LONGEST_JUMP = 16;

    /** Scouting starts once the average package has had this many assignments undone. */
    private static final int PATIENCE = 8;

    private final LoadedCatalog<?> universe;
    private final PartialSolution solution = new PartialSolution();
    private final DecisionOrder agenda;
    private final Queue<PackageDomain> changed = new ArrayDeque<>();
    private long undone;

    private Solver(LoadedCatalog<?> universe, List<PackageName> decideFirst) {
        this.universe = universe;
        this.agenda = new DecisionOrder(solution, decideFirst);
    }

    /**
     * Chooses one candidate for each package that the project needs, directly or not.
     *
     * @param decideFirst packages that get their most preferred candidate before others do, once they are required
     * @throws NoSolution when no choice meets every requirement
     */
    public static <C> Map<PackageName, C> solve(
            Catalog<C> catalog, List<? extends Requirement<C>> root, List<PackageName> decideFirst) {
        LoadedCatalog<C> universe = new LoadedCatalog<>(catalog);
        Solver solver = new Solver(universe, decideFirst);
        List<SolverRequirement> needs = new ArrayList<>();
        for (Requirement<C> requirement : root) {
            needs.add(universe.projectNeed(requirement));
        }
        solver.start(needs);
        Map<PackageName, C> chosen = new LinkedHashMap<>();
        for (Term decision : solver.search()) {
            chosen.put(decision.domain().name(), universe.candidate(decision.domain(), decision.mostPreferred()));
        }
        return chosen;
    }

    private void start(List<SolverRequirement> projectNeeds) {
        // The search would stop at the first of these, and the user would learn of them one run at a time.
        List<SolverRequirement> unmet = new ArrayList<>();
        for (SolverRequirement need : projectNeeds) {
            if (need.accepted().isNeverTrue()) {
                unmet.add(need);
            }
        }
        if (!unmet.isEmpty()) {
            throw new NoSolution(unmet, universe);
        }
        for (SolverRequirement need : projectNeeds) {
            Incompatibility incompatibility = Incompatibility.of(need);
            remember(incompatibility);
            examine(incompatibility);
        }
    }

    /**
     * In order of preference, a conflict can come to light long after the decision that caused it, and undoes all
     * that lies between. When that keeps happening, the solver scouts: it follows each decision to its end at once,
     * which finds conflicts cheaply, and then starts again in the right order with all that it has learned.
     */
    private List<Term> search() {
        while (step()) {
            if (undone > (long) PATIENCE * universe.domains().size()) {
                restartAndFinish(true);
                restartAndFinish(false);
            }
        }
        return solution.decisions();
    }

    private void restartAndFinish(boolean scouting) {
        backjump(0);
        agenda.reset(scouting);
        for (PackageDomain domain : universe.domains()) {
            agenda.review(domain);
            changed.add(domain);
        }
        propagate();
        boolean more = true;
        while (more) {
            more = step();
        }
    }

    /** Reads or decides one candidate. False when no package is left to decide. */
    private boolean step() {
        Term open = agenda.next();
        if (open == null) {
            return false;
        }
        PackageDomain domain = open.domain();
        int candidate = open.mostPreferred();
        // Reading comes a step before deciding, so a candidate that plainly does not fit costs no backjump.
        if (universe.hasRead(domain, candidate)) {
            solution.decide(domain, candidate);
        } else {
            for (SolverRequirement need : universe.read(domain, candidate)) {
                remember(Incompatibility.of(need));
            }
        }
        changed.add(domain);
        propagate();
        return true;
    }

    private void remember(Incompatibility incompatibility) {
        for (Term term : incompatibility.terms()) {
            if (term.isNeverTrue()) {
                return;
            }
        }
        for (Term term : incompatibility.terms()) {
            term.domain().incompatibilities().add(incompatibility);
        }
    }

    private void propagate() {
        while (!changed.isEmpty()) {
            List<Incompatibility> incompatibilities = changed.remove().incompatibilities();
            // Newest first, because what was learned says more than what it was learned from.
            for (int i = incompatibilities.size() - 1; i >= 0; i--) {
                Incompatibility incompatibility = incompatibilities.get(i);
                if (!incompatibility.isSettled()) {
                    examine(incompatibility);
                }
            }
        }
    }

    /** If all terms but one are true, makes that one false. If all are true, resolves the conflict. */
    private void examine(Incompatibility incompatibility) {
        Term open = null;
        for (Term term : incompatibility.terms()) {
            Assignment known = solution.latest(term.domain());
            if (known != null && !known.allowed().overlaps(term)) {
                incompatibility.settle(known);
                return;
            }
            if (known == null || !known.allowed().implies(term)) {
                if (open != null) {
                    return;
                }
                open = term;
            }
        }
        if (open == null) {
            resolveConflict(incompatibility);
        } else {
            ruleOut(open, incompatibility);
        }
    }

    private void ruleOut(Term term, Incompatibility reason) {
        reason.settle(solution.derive(term.not(), reason));
        changed.add(term.domain());
        agenda.review(term.domain());
    }

    /** Works back from a conflict until one term alone stems from its last level, then undoes that level. */
    private void resolveConflict(Incompatibility conflict) {
        Incompatibility current = conflict;
        while (!current.terms().isEmpty()) {
            Term culprit = current.terms().get(0);
            Assignment last = solution.satisfier(culprit);
            int previousLevel = 0;
            for (Term term : current.terms().subList(1, current.terms().size())) {
                Assignment satisfier = solution.satisfier(term);
                previousLevel = Math.max(previousLevel, Math.min(satisfier.level(), last.level()));
                if (satisfier.position() > last.position()) {
                    culprit = term;
                    last = satisfier;
                }
            }
            Incompatibility reason = last.reason();
            if (reason == null || previousLevel < last.level()) {
                if (!current.equals(conflict)) {
                    remember(current);
                }
                backjump(last.level() - previousLevel > LONGEST_JUMP ? last.level() - 1 : previousLevel);
                ruleOut(culprit, current);
                return;
            }
            current = current.resolve(reason, culprit.domain());
        }
        throw new NoSolution(current.premises(), universe);
    }

    private void backjump(int level) {
        changed.clear();
        for (PackageDomain domain : solution.backjump(level)) {
            undone++;
            agenda.review(domain);
        }
    }
}
