package baryon.resolver;

import java.util.IdentityHashMap;
import java.util.List;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Asks Sat4j, which shares no code with the solver, whether a graph has a solution. */
final class SatJudge {
    private final Graph graph;
    private final IdentityHashMap<Graph.Release, Integer> variables = new IdentityHashMap<>();

    SatJudge(Graph graph) {
        this.graph = graph;
        graph.releases
                .values()
                .forEach(releases -> releases.forEach(release -> variables.put(release, variables.size() + 1)));
    }

    boolean isSolvable() {
        ISolver sat = SolverFactory.newLight();
        sat.setTimeoutOnConflicts(Integer.MAX_VALUE);
        sat.newVar(variables.size());
        try {
            for (Graph.Wish wish : graph.root) {
                sat.addClause(accepted(wish));
            }
            for (List<Graph.Release> releases : graph.releases.values()) {
                VecInt all = new VecInt();
                for (Graph.Release release : releases) {
                    all.push(variables.get(release));
                    for (Graph.Wish wish : release.wishes()) {
                        sat.addClause(accepted(wish).push(-variables.get(release)));
                    }
                }
                sat.addAtMost(all, 1);
            }
            return sat.isSatisfiable();
        } catch (ContradictionException e) {
            return false;
        } catch (TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    private VecInt accepted(Graph.Wish wish) {
        VecInt literals = new VecInt();
        graph.releases.getOrDefault(wish.name(), List.of()).stream()
                .filter(wish::accepts)
                .forEach(release -> literals.push(variables.get(release)));
        return literals;
    }
}
