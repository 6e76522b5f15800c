package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddSeveralTest extends World {
    @BeforeEach
    void publish() {
        for (String version : List.of("1.0.0", "1.2.0", "2.0.0")) {
            release("Fern", version);
            release("Moss", version);
        }
        git("3Dj").commit("Deck.sc", "Deck {}");
        Sandbox.write(root, "directory.txt", "3Dj=" + git("3Dj").url() + "\n");
    }

    @Test
    void aRangeBelongsToTheNameBeforeIt() {
        baryon("add", "Fern", "~1.0", "3Dj", "Moss", "1+");
        assertThat(versions())
                .containsEntry("Fern", "1.0.0")
                .containsEntry("Moss", "1.2.0")
                .containsKey("3Dj");
        assertThat(state().get("baryon.yaml")).contains("^1").doesNotContain("+");
    }

    @Test
    void oneThatFailsLeavesAllOut() {
        baryon("init");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Fern", "Mosss", "3Dj")).contains("Mosss");
    }

    @Test
    void aNameGivenTwiceIsOneEntry() {
        baryon("add", "Fern", "fern", "<2");
        assertThat(versions()).containsExactly(Map.entry("Fern", "1.2.0"));
    }

    @Test
    void aBareVersionIsSaidToPinAndItsHintWidensIt() {
        String said = baryon("add", "Fern@1.0.0").err();
        assertThat(said).contains("allows only that version of Fern");
        baryon(offered(said));
        baryon("update");
        assertThat(versions()).containsEntry("Fern", "1.2.0");
    }

    @ParameterizedTest
    @CsvSource({
        "add Fern Moss --tag v1, goes with one package",
        "add Fern@, nothing follows the @",
        "add Fern --everywhere, --everywhere --global",
        "add Fern --before 01/02/2019, is not a date",
        "add, name a package"
    })
    void aMistakeIsNamed(String line, String message) {
        assertThat(refused(ExitCode.USAGE, line.split(" ", -1))).contains(message);
    }

    @Test
    void aTipDoesNotReadAsOlderThanTheTagBeforeIt() {
        quark("Bell", "1", "version: \"1.7.3\"");
        git("Bell").tag("v1.7.4").git("checkout", "-b", "side");
        git("Bell").commit();
        git("Bell").tag("v9.0").git("checkout", "trunk");
        String tip = quark("Bell", "2", "version: \"1.7.3\"");
        baryon("add", "Bell");
        assertThat(versions()).containsEntry("Bell", "1.7.4+g" + tip.substring(0, 7));
    }

    @Test
    void initKeepsWhatAQuarkSaysOfItself() throws IOException {
        Sandbox.write(project, "Leaves.quark", """
            (name: "Leaves", version: 2.3, summary: "Rustling: \\"dry\\" #1", author: "Zoë",
             dependencies: ["3Dj", "UnitTesting", "3dj"])""", "classes/Leaf.sc", answering("Leaf", "1"));
        baryon("init", "--package");
        assertThat(baryon("info", "--json", ".").out())
                .contains("\"Leaves\"", "2.3.0", "Rustling: \\\"dry\\\" #1", "Zoë");
        assertThat(Trees.contents(project))
                .containsOnlyKeys(".gitignore", "baryon.yaml", "Leaves.quark", "classes/Leaf.sc");

        baryon("publish", registry.folder().toString());
        project = root.resolve("user");
        baryon("add", "Leaves");
        assertThat(versions()).containsOnlyKeys("3Dj", "Leaves");
    }
}
