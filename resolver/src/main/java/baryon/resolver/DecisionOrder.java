package baryon.resolver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Which required package to decide next: one with no choice left, else one that the caller put first, else the one met
 * earliest. So the project's own dependencies get their pick before the packages behind them.
 */
final class DecisionOrder {
    private final PartialSolution solution;
    private final Map<PackageName, Integer> firstRanks = new HashMap<>();
    private final PriorityQueue<Entry> queue = new PriorityQueue<>();

    private boolean scouting;

    private record Entry(Assignment assignment, boolean forced, int rank) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return forced == other.forced ? Integer.compare(rank, other.rank) : forced ? -1 : 1;
        }
    }

    DecisionOrder(PartialSolution solution, List<PackageName> decideFirst) {
        this.solution = solution;
        for (PackageName name : decideFirst) {
            firstRanks.putIfAbsent(name, firstRanks.size());
        }
    }

    /** Forgets every package. While scouting, the one that changed last comes next, whatever is preferred. */
    void reset(boolean scouting) {
        this.scouting = scouting;
        queue.clear();
    }

    /** To be called whenever what is known of a package has changed. */
    void review(PackageDomain domain) {
        Assignment latest = solution.latest(domain);
        if (latest != null && !latest.isDecision() && latest.allowed().requiresPresence()) {
            int rank = scouting
                    ? -latest.position()
                    : firstRanks.getOrDefault(domain.name(), firstRanks.size() + domain.index());
            queue.add(new Entry(latest, latest.allowed().size() == 1, rank));
        }
    }

    /** The candidates left to the next package, or null when every required package is decided. */
    @Nullable
    Term next() {
        while (!queue.isEmpty()) {
            Assignment assignment = queue.element().assignment();
            if (assignment.equals(solution.latest(assignment.allowed().domain()))) {
                return assignment.allowed();
            }
            queue.remove();
        }
        return null;
    }
}
