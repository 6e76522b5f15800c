package baryon.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.AbstractList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolverTest {
    private final Graph graph = new Graph();

    @Test
    void anEmptyProjectNeedsNothing() {
        assertThat(graph.with("Elm 1").choices()).isEmpty();
    }

    @Test
    void takesTheMostPreferredCandidateEvenWhenItIsOlder() {
        assertThat(graph.with("Elm 2").with("Elm 1").wanting("elm").choices()).containsExactly("Elm 1.0.0");
        assertThat(graph.tried).hasSize(1);
    }

    @Test
    void goesBackOnAChoiceAndDropsWhatOnlyThatNeeded() {
        graph.with("Elm 1")
                .with("Elm 2", "Bark")
                .with("Bark 1", "Leaf ^2")
                .with("Leaf 1")
                .with("Leaf 2");
        assertThat(graph.wanting("Elm", "Leaf ^1").choices()).containsExactly("Elm 1.0.0", "Leaf 1.0.0");
    }

    @Test
    void allowsCyclesAndPackagesThatNeedThemselves() {
        graph.with("Elm 1", "Oak", "Elm ^1").with("Elm 2", "Elm ^1").with("Oak 1", "Elm");
        assertThat(graph.wanting("Elm").choices()).containsExactly("Elm 1.0.0", "Oak 1.0.0");
    }

    @Test
    void theCallerSaysWhichOfTwoRivalsGetsItsNewest() {
        twoRivals();
        assertThat(graph.choices()).contains("Elm 2.0.0", "Oak 1.0.0");
        assertThat(graph.choices("Unused", "Oak")).contains("Elm 1.0.0", "Oak 2.0.0");
    }

    @Test
    void rulesOutAtOnceAllReleasesThatShareAFault() {
        graph.with("Elm 1");
        for (int major = 2; major < 500; major++) {
            graph.with("Elm " + major, "Lost");
        }
        assertThat(graph.wanting("Elm").choices()).containsExactly("Elm 1.0.0");
        assertThat(graph.tried).hasSize(2);
    }

    /** Without learning, this would try 2^100 combinations of the bystanders. */
    @Test
    void findsAConflictBehindManyUnrelatedChoices() {
        graph.with("Elm 1").with("Elm 2", "Leaf 1").wanting("Elm");
        for (int i = 0; i < 100; i++) {
            graph.with("P" + i + " 1").with("P" + i + " 2").wanting("P" + i);
        }
        graph.with("Oak 1", "Bark 1")
                .with("Oak 2", "Bark 2")
                .with("Bark 1", "Leaf 2")
                .with("Bark 2", "Leaf >=2");
        graph.with("Leaf 1").with("Leaf 2").wanting("Oak");
        assertThat(graph.choices()).hasSize(104).contains("Elm 1.0.0", "Oak 2.0.0", "P99 2.0.0");
    }

    @Test
    void manyLateConflictsDoNotChangeWhoGetsItsNewest() {
        twoRivals().withLateConflicts(2000);
        assertThat(graph.choices()).hasSize(2003).contains("Elm 2.0.0", "Oak 1.0.0", "A0 1.0.0", "A1999 1.0.0");
        assertThat(graph.choices("Oak")).contains("Elm 1.0.0", "Oak 2.0.0");
    }

    @Test
    void aLongChainNeedsNoStack() {
        for (int i = 0; i < 20_000; i++) {
            graph.with("P" + i + " 1", "P" + (i + 1));
        }
        assertThat(graph.wanting("P0").failure().involved()).hasSize(20_001);
        assertThat(graph.with("P20000 1").solve()).hasSize(20_001);
    }

    @Test
    void letsTheCatalogsExceptionsThrough() {
        RuntimeException restart = new IllegalStateException();
        List<Graph.Wish> wishes = new AbstractList<>() {
            @Override
            public Graph.Wish get(int index) {
                throw restart;
            }

            @Override
            public int size() {
                return 1;
            }
        };
        PackageName elm = PackageName.of("Elm");
        graph.releases.put(elm, List.of(new Graph.Release(elm, Version.parse("1"), wishes)));
        assertThatThrownBy(graph.wanting("Elm")::solve).isSameAs(restart);
    }

    private Graph twoRivals() {
        graph.with("Elm 1").with("Elm 2", "Leaf 1").with("Oak 1").with("Oak 2", "Leaf 2");
        return graph.with("Leaf 1").with("Leaf 2").wanting("Elm", "Oak");
    }
}
