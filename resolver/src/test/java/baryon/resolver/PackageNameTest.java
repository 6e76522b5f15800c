package baryon.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageNameTest {
    @Test
    void matchesInAnyCaseAndKeepsItsSpelling() {
        PackageName name = PackageName.of("SuperDirt");
        assertThat(name).isEqualTo(PackageName.of("SUPERDIRT")).hasSameHashCodeAs(PackageName.of("superdirt"));
        assertThat(name).hasToString("SuperDirt");
        assertThat(name.key()).isEqualTo("superdirt");
    }

    @Test
    void sortsWithoutRegardToCase() {
        assertThat(PackageName.of("atk-sc3")).isLessThan(PackageName.of("BBCut"));
    }

    @Test
    void anAccentIsTheSameComposedOrNot() {
        assertThat(PackageName.of("Cafe\u0301")).isEqualTo(PackageName.of("Caf\u00e9"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "3Dj", "Dirt-Samples", "Modality toolkit", "wslib.quark", "Console", "com10"})
    void acceptsNamesThatCanBeFolders(String text) {
        assertThat(PackageName.isValid(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", ".git", "a.", " a", "a/b", "a\\b", "C:", "a@1", "a\nb", "NUL", "aux.sc", "COM1"})
    void refusesNamesThatSomePlatformCannotHold(String text) {
        assertThat(PackageName.isValid(text)).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PackageName.of(text))
                .withMessageStartingWith("'" + text + "' is not a package name: ");
    }

    @Test
    void hasAtMostAHundredCharacters() {
        assertThat(PackageName.isValid("a".repeat(100))).isTrue();
        assertThat(PackageName.isValid("a".repeat(101))).isFalse();
    }
}
