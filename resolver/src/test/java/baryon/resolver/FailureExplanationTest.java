package baryon.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FailureExplanationTest {
    private final Graph graph = new Graph();

    @Test
    void givesOneSentenceForEachGroupOfVersions() {
        graph.with("Lucid 1.0", "Grains ^1").with("Lucid 1.1", "Grains ^1").with("Lucid 2.0", "SCClassLibrary >=3.14");
        graph.with("Grains 1").with("Grains 2").with("SCClassLibrary 3.13");
        graph.noting("SCClassLibrary", "this SuperCollider is 3.13.0").wanting("Grains ^2 @baryon.yaml:7", "Lucid");
        NoSolution failure = graph.failure();
        assertThat(failure.reasons())
                .containsExactly(
                        "Lucid 2.0.0 needs SCClassLibrary >=3.14, and this SuperCollider is 3.13.0.",
                        "Lucid <2.0.0 needs Grains ^1, and your project needs Grains ^2 (baryon.yaml:7).");
        assertThat(failure.involved())
                .map(PackageName::toString)
                .containsExactlyInAnyOrder("Lucid", "Grains", "SCClassLibrary");
        assertThat(failure.rootRequirements()).containsExactlyInAnyOrderElementsOf(graph.root);
        assertThat(failure.unmet()).containsExactly(Graph.Wish.of("SCClassLibrary >=3.14"));
    }

    @Test
    void saysWhoWantedAnUnknownName() {
        graph.with("Elm 1", "Bark ^1").with("Bark 1.0", "Lost").with("Bark 1.1", "Lost");
        graph.noting("Lost", "no registry or quark has that name").wanting("Elm ^1 @baryon.yaml:3");
        assertReasons(
                "Your project needs Elm ^1 (baryon.yaml:3).",
                "Elm 1.0.0 needs Bark ^1.",
                "Every version of Bark needs Lost, and no registry or quark has that name.");
    }

    @Test
    void namesEveryRequirementOfTheProjectThatNothingMeets() {
        graph.with("Elm 1").with("Elm 1.1").with("Elm 2.0.0-rc.1").with("Oak 1").wanting("Elm ^2", "Oak", "Lost");
        assertReasons(
                "Your project needs Elm ^2, and Elm has only 1.0.0, 1.1.0 and 2.0.0-rc.1.",
                "Your project needs Lost, and no version of Lost is available.");
    }

    @Test
    void sumsUpALongListOfVersions() {
        for (int minor = 0; minor < 40; minor++) {
            graph.with("Elm 1." + minor);
        }
        graph.wanting("Elm ^2");
        assertReasons("Your project needs Elm ^2, and none of its 40 versions (1.0.0 to 1.39.0) fits.");
    }

    @Test
    void putsTheTwoSidesOfADiamondInOneSentence() {
        graph.with("elm 1", "Leaf ^1")
                .with("oak 1", "Leaf ^2")
                .with("Leaf 1")
                .with("Leaf 2")
                .wanting("elm", "oak");
        assertReasons("oak 1.0.0 needs Leaf ^2, and elm 1.0.0 needs Leaf ^1.");
    }

    @Test
    void tellsOfAProjectThatContradictsItself() {
        graph.with("Elm 1").with("Elm 2").wanting("Elm ^1 @baryon.yaml:2", "Elm ^2 @baryon.yaml:4");
        assertReasons("Your project needs Elm ^1 (baryon.yaml:2), and your project needs Elm ^2 (baryon.yaml:4).");
    }

    @Test
    void explainsAClashThatNoTwoRequirementsMake() {
        graph.with("Elm 1", "Oak ^2")
                .with("Elm 2", "Oak ^1")
                .with("Oak 1", "Elm ^1")
                .with("Oak 2", "Elm ^2")
                .wanting("Elm");
        assertReasons(
                "Elm 2.0.0 needs Oak ^1.",
                "Oak 1.0.0 needs Elm ^1.",
                "Elm 1.0.0 needs Oak ^2.",
                "Oak 2.0.0 needs Elm ^2.",
                "Only one version of each package can be installed.");
    }

    @Test
    void saysWhyAPackageCannotHaveAnotherVersionOfItself() {
        graph.with("Elm 1", "Lost")
                .with("Elm 2", "Elm ^1")
                .noting("Lost", "it is lost")
                .wanting("Elm");
        assertReasons(
                "Elm 2.0.0 needs Elm ^1, and only one version of it can be installed.",
                "Elm 1.0.0 needs Lost, and it is lost.");
    }

    @Test
    void tellsReleasesThatMoveInStepAsOne() {
        for (int major = 1; major <= 30; major++) {
            graph.with("Elm " + major, "Leaf " + (major + 1)).with("Leaf " + major);
        }
        graph.with("Leaf 31").wanting("Elm", "Leaf ^1");
        assertReasons("Every version of Elm needs Leaf >=2.0.0, and your project needs Leaf ^1.");
    }

    @Test
    void wordsScatteredVersionsAsRanges() {
        for (int major = 1; major <= 9; major++) {
            graph.with("Elm " + major, major == 3 || major == 4 || major == 7 ? "Gone" : "Lost");
        }
        graph.noting("Lost", "it is lost").noting("Gone", "it is gone").wanting("Elm");
        assertReasons(
                "Elm <3.0.0, 5.0.0 to 6.0.0 or >=8.0.0 needs Lost, and it is lost.",
                "Elm 3.0.0 to 4.0.0 or 7.0.0 needs Gone, and it is gone.");
    }

    @Test
    void drawsNoLineBetweenTwoCommitsOfOneVersion() {
        graph.with("Elm 1", "Lost")
                .with("Elm 2+gabc", "Gone")
                .with("Elm 2", "Lost")
                .with("Elm 3", "Gone");
        graph.noting("Lost", "it is lost").noting("Gone", "it is gone").wanting("Elm");
        assertReasons(
                "Elm 2.0.0+gabc to 3.0.0 needs Gone, and it is gone.",
                "Elm 1.0.0 to 2.0.0 needs Lost, and it is lost.");
    }

    @Test
    void skipsTheMiddleOfALongChain() {
        for (int i = 0; i < 5000; i++) {
            graph.with("P" + i + " 1", "P" + (i + 1));
        }
        graph.wanting("P0");
        assertReasons(
                "P0 1.0.0 needs P1.",
                "P1 1.0.0 needs P2.",
                "That leads through 4996 more packages to P4999.",
                "P4999 1.0.0 needs P5000, and no version of P5000 is available.");
    }

    @Test
    void stopsAfterADozenSentences() {
        for (int major = 1; major <= 30; major++) {
            graph.with("Elm " + major, "L" + major);
        }
        assertThat(graph.wanting("Elm").failure().reasons())
                .hasSize(12)
                .startsWith("Elm 30.0.0 needs L30, and no version of L30 is available.")
                .endsWith("19 more requirements, on L19, L18, L17, L16, L15 and others, rule out the rest.");
    }

    private void assertReasons(String... sentences) {
        assertThat(graph.failure().reasons()).containsExactly(sentences);
    }
}
