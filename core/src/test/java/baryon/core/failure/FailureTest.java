package baryon.core.failure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
    @Test
    void anOuterMessageKeepsTheCodeTheReasonsAndTheHints() {
        BaryonException outer = BaryonException.at(new Location("a/baryon.yaml", 2, 3), "wrong")
                .because("Why.")
                .hint("mend it")
                .within("cannot read Leaf");
        assertThat(outer).hasMessage("cannot read Leaf");
        assertThat(outer.code()).isEqualTo(ExitCode.USAGE);
        assertThat(outer.reasons()).containsExactly("a/baryon.yaml:2:3: wrong", "Why.");
        assertThat(outer.hints()).containsExactly("mend it");
    }

    @Test
    void exitCodesAreFixed() {
        assertThat(List.of(ExitCode.values()))
                .map(code -> code + "=" + code.status())
                .containsExactly(
                        "FAILURE=1",
                        "USAGE=2",
                        "NO_SOLUTION=3",
                        "INTEGRITY=4",
                        "UNREACHABLE=5",
                        "STALE_LOCK=6",
                        "CLASS_LIBRARY=7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"baryon.yaml", "/a/baryon.yaml", "C:\\a\\baryon.yaml"})
    void aBriefPlaceHasNoFolder(String file) {
        assertThat(new Location(file, 7, 1).brief()).isEqualTo("baryon.yaml:7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Leaf@1.0", ">=1 <2", "it's", "$HOME `x` \\", "*", "~"})
    void aQuotedWordReachesTheCommandUnchanged(String word) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", "printf '[%s]' " + Shell.quote(word) + " end").start();
        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo("[" + word + "][end]");
    }

    @Test
    void suggestionsAreNearAndFew() {
        List<String> known = List.of("SuperDirt", "Dirt-Samples", "Vowel", "Vowels", "wslib");
        assertThat(Suggestions.near("vwoel", known)).containsExactly("Vowel", "Vowels");
        assertThat(Suggestions.near("dirt", known)).containsExactly("SuperDirt", "Dirt-Samples");
        assertThat(Suggestions.near("banana", known)).isEmpty();
        assertThat(Suggestions.near("a", List.of("a1", "a2", "a3", "a4"))).hasSize(3);
    }
}
