package baryon.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.jspecify.annotations.Nullable;

class SolverPropertiesTest {
    @Property(seed = "1", tries = 1500)
    void findsASolutionExactlyWhenSat4jDoes(@ForAll long seed) {
        Graph graph = randomGraph(seed);
        boolean solved = solution(graph) != null;
        assertThat(solved).isEqualTo(new SatJudge(graph).isSolvable());
        Statistics.collect(solved);
        Statistics.coverage(checker -> {
            checker.check(true).percentage(share -> share > 25);
            checker.check(false).percentage(share -> share > 25);
        });
    }

    @Property(seed = "2", tries = 1000)
    void aSolutionIsValidHoldsNothingUnneededAndCouldNotBeNewer(@ForAll long seed) {
        Graph graph = randomGraph(seed);
        Map<PackageName, Graph.Release> chosen = solution(graph);
        Assume.that(chosen != null);
        assertThat(isValid(graph, chosen)).isTrue();
        assertThat(chosen.keySet()).isEqualTo(reachable(graph, chosen));
        chosen.forEach((name, release) -> {
            List<Graph.Release> releases = graph.releases.get(name);
            for (Graph.Release newer : releases.subList(0, releases.indexOf(release))) {
                Map<PackageName, Graph.Release> other = new HashMap<>(chosen);
                other.put(name, newer);
                assertThat(isValid(graph, other)).as("%s would fit", newer).isFalse();
            }
        });
    }

    @Property(seed = "3", tries = 300)
    void theSameGraphGivesTheSameAnswerInTheSameWords(@ForAll long seed) {
        assertThat(outcome(randomGraph(seed))).isEqualTo(outcome(randomGraph(seed)));
    }

    @Property(seed = "4", tries = 500)
    void removingARequirementNeverHurts(@ForAll long seed) {
        Graph graph = randomGraph(seed);
        Assume.that(solution(graph) != null);
        Random random = new Random(seed);
        graph.root.removeIf(wish -> random.nextInt(8) == 0);
        graph.releases
                .values()
                .forEach(releases ->
                        releases.forEach(release -> release.wishes().removeIf(wish -> random.nextInt(8) == 0)));
        assertThat(solution(graph)).isNotNull();
    }

    @Property(seed = "5", tries = 700)
    void whatAFailureBlamesIsEnoughToFail(@ForAll long seed) {
        Graph graph = randomGraph(seed);
        Assume.that(solution(graph) == null);
        NoSolution failure = graph.failure();
        assertThat(failure.reasons()).hasSizeBetween(1, 12).allMatch(reason -> reason.endsWith("."));
        Set<PackageName> involved = failure.involved();
        graph.root.retainAll(failure.rootRequirements());
        graph.releases
                .values()
                .forEach(releases -> releases.forEach(
                        release -> release.wishes().removeIf(wish -> !involved.contains(wish.name()))));
        assertThat(new SatJudge(graph).isSolvable()).isFalse();
    }

    /** Has cycles, self-dependencies, unknown names, shared requirements, and up to 60 decisions for long backjumps. */
    static Graph randomGraph(long seed) {
        Random random = new Random(seed);
        int packages = 2 + random.nextInt(random.nextBoolean() ? 8 : 60);
        int versions = 2 + random.nextInt(6);
        Graph graph = new Graph();
        for (int i = 0; i < packages; i++) {
            List<String> wishes = new ArrayList<>();
            for (int major = 1; major <= versions; major++) {
                wishes.removeIf(wish -> random.nextBoolean());
                for (int more = random.nextInt(3); more > 0; more--) {
                    wishes.add(randomWish(random, random.nextInt(packages + 1), versions));
                }
                graph.with("P" + i + " " + major, wishes.toArray(String[]::new));
            }
            if (random.nextInt(4) == 0) {
                Collections.shuffle(graph.releases.get(PackageName.of("P" + i)), random);
            }
        }
        for (int more = 1 + random.nextInt(packages); more > 0; more--) {
            int target = random.nextInt(packages);
            graph.wanting(random.nextInt(4) == 0 ? randomWish(random, target, versions) : "P" + target);
        }
        return random.nextInt(8) == 0 ? graph.withLateConflicts(40) : graph;
    }

    private static String randomWish(Random random, int target, int versions) {
        List<String> operators = List.of(">=", "<=", "!=", "!=", "^");
        return "P" + target + " " + operators.get(random.nextInt(operators.size())) + (1 + random.nextInt(versions));
    }

    private static @Nullable Map<PackageName, Graph.Release> solution(Graph graph) {
        try {
            return graph.solve();
        } catch (NoSolution e) {
            return null;
        }
    }

    private static List<String> outcome(Graph graph) {
        return solution(graph) == null ? graph.failure().reasons() : graph.choices();
    }

    private static boolean isValid(Graph graph, Map<PackageName, Graph.Release> chosen) {
        List<Graph.Wish> wishes = new ArrayList<>(graph.root);
        chosen.values().forEach(release -> wishes.addAll(release.wishes()));
        return wishes.stream()
                .allMatch(wish -> chosen.containsKey(wish.name()) && wish.accepts(chosen.get(wish.name())));
    }

    private static Set<PackageName> reachable(Graph graph, Map<PackageName, Graph.Release> chosen) {
        Set<PackageName> names = new HashSet<>();
        Deque<Graph.Wish> pending = new ArrayDeque<>(graph.root);
        while (!pending.isEmpty()) {
            PackageName name = pending.pop().name();
            if (names.add(name)) {
                pending.addAll(chosen.get(name).wishes());
            }
        }
        return names;
    }
}
