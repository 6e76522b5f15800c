package baryon.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semver4j.Semver;

class VersionTest {
    @ParameterizedTest
    @CsvSource({
        "1.2.3,1.2.3",
        "v1.2.3,1.2.3",
        "3.13,3.13.0",
        "14,14.0.0",
        "3.10,3.10.0",
        "3.14-dev,3.14.0-dev",
        "1.0.0-rc.1+g0a,1.0.0-rc.1+g0a",
        "0.1.2.1,0.1.2.1",
        "1.2.3.0,1.2.3",
        "' 1.0.0 ',1.0.0"
    })
    void readsAndShowsInFull(String text, String shown) {
        assertThat(Version.parse(text)).hasToString(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "v",
                "one",
                "1.",
                ".1",
                "1..2",
                "1.x",
                "*",
                "^1.0.0",
                "01.0.0",
                "1.0.0-",
                "1.0.0+",
                "1.0.0-a..b",
                "1.0.0-01",
                "1.0.0beta",
                "1.0.0-a/b",
                "-1.0.0",
                "1 2",
                "99999999999.0.0",
                "\u0661.0.0"
            })
    void refusesWhatIsNoVersion(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Version.parse(text))
                .withMessageStartingWith("'" + text + "' is not a version such as 1.2.3: ");
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.3,1.2.3",
        "v1.2,1.2.0",
        "v.1.7.3,1.7.3",
        "V2,2.0.0",
        "1.8.rc.1,1.8.0-rc.1",
        "1.0b4,1.0.0-b4",
        "0.9.0beta,0.9.0-beta",
        "0.1.2.1,0.1.2.1",
        "WFSCollider2.2.4,2.2.4",
        "sc3-tools-1.4,1.4.0",
        "v1_2_3,1.2.3",
        "1.10,1.10.0",
        "0.001,0.1.0",
        "2019.05.01,2019.5.1",
        "1.0 (beta 02),1.0.0-beta.2",
        "1.0.0-rc-1+007,1.0.0-rc-1+007"
    })
    void understandsTheSpellingsOfRealQuarks(String text, String shown) {
        assertThat(Version.lenient(text)).hasToString(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "dedebug", "v", "test2", "1a2b3c", "2019-05-01", "1.2.x", "-1.0", "20190501120000"})
    void findsNoVersionInOtherTags(String text) {
        assertThat(Version.lenient(text)).isNull();
    }

    @Test
    void followsSemanticPrecedence() {
        List<Version> ascending = List.of(
                        "0.1.2",
                        "0.1.2.1-rc",
                        "0.1.2.1",
                        "0.1.3",
                        "0.5.1",
                        "0.21",
                        "1.0.0-0",
                        "1.0.0-9",
                        "1.0.0-alpha",
                        "1.0.0-alpha.1",
                        "1.0.0-alpha.beta",
                        "1.0.0-beta",
                        "1.0.0-beta.2",
                        "1.0.0-beta.11",
                        "1.0.0-rc2",
                        "1.0.0-rc10",
                        "1.0.0",
                        "3.9",
                        "3.10")
                .stream()
                .map(Version::parse)
                .toList();
        for (int i = 0; i < ascending.size(); i++) {
            for (Version later : ascending.subList(i + 1, ascending.size())) {
                assertThat(ascending.get(i)).isLessThan(later).isNotEqualTo(later);
                assertThat(later).isGreaterThan(ascending.get(i));
            }
        }
    }

    @Test
    void buildMetadataIsShownButNeverCompared() {
        Version plain = Version.parse("1.2");
        assertThat(plain.withBuild("gabc1234"))
                .hasToString("1.2.0+gabc1234")
                .isEqualTo(plain)
                .isEqualByComparingTo(plain)
                .hasSameHashCodeAs(plain);
        assertThatIllegalArgumentException().isThrownBy(() -> plain.withBuild("a/b"));
    }

    @Property(seed = "1", tries = 2000)
    void ordersAsSemver4jDoes(@ForAll("semantic") String left, @ForAll("semantic") String right) {
        assertThat(Integer.signum(Version.parse(left).compareTo(Version.parse(right))))
                .isEqualTo(Integer.signum(new Semver(left).compareTo(new Semver(right))));
    }

    @Property(seed = "1", tries = 300)
    void anyPrereleasesHaveOneOrder(@ForAll("oddPrereleases") List<Version> versions) {
        List<Version> sorted = versions.stream().sorted().toList();
        for (int i = 0; i < sorted.size(); i++) {
            for (Version later : sorted.subList(i, sorted.size())) {
                int expected = later.equals(sorted.get(i)) ? 0 : 1;
                assertThat(Integer.signum(later.compareTo(sorted.get(i)))).isEqualTo(expected);
                assertThat(Integer.signum(sorted.get(i).compareTo(later))).isEqualTo(-expected);
            }
        }
    }

    @Property(seed = "1", tries = 5000)
    void anyTextIsRefusedInWordsOrSurvivesBeingWrittenDown(@ForAll("noise") String text) {
        Version lenient = Version.lenient(text);
        if (lenient != null) {
            assertThat(Version.parse(lenient.toString())).isEqualTo(lenient).hasToString(lenient.toString());
            assertThat(Range.exactly(lenient).contains(lenient)).isTrue();
            assertThat(Range.caret(lenient).contains(lenient)).isTrue();
        }
        try {
            Version strict = Version.parse(text);
            assertThat(Version.parse(strict.toString())).isEqualTo(strict);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("'" + text + "' is not a version");
        }
    }

    @Provide
    Arbitrary<String> semantic() {
        Arbitrary<Integer> number = Arbitraries.of(0, 2, 10);
        return Combinators.combine(
                        number,
                        number,
                        Arbitraries.of("", "-0", "-1", "-alpha", "-alpha.2", "-alpha.10", "-rc1", "-rc12", "+b"))
                .as((minor, patch, label) -> "1." + minor + "." + patch + label);
    }

    @Provide
    Arbitrary<List<Version>> oddPrereleases() {
        return Arbitraries.of("a", "B", "-", ".", "0", "1", "10", "undef", "99999999999999999999")
                .list()
                .ofMaxSize(5)
                .map(parts -> Version.lenient("1.0.0-" + String.join("", parts)))
                .list()
                .ofSize(8);
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(
                        "0",
                        "1",
                        "1.2",
                        "1.0.3",
                        ".",
                        "-",
                        "+",
                        "v",
                        "x",
                        "rc",
                        "_",
                        " ",
                        "\u00e9",
                        "2147483646",
                        "2147483647")
                .list()
                .ofMaxSize(7)
                .map(parts -> String.join("", parts));
    }
}
