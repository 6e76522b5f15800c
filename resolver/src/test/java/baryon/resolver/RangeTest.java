package baryon.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semver4j.Semver;
import org.semver4j.range.RangeListFactory;

class RangeTest {
    private static final List<String> NEARBY = nearby();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1.2.3                    ; 1.2.3 1.2.3+g1        ; 1.2.4 1.2.3.1 1.2.3-rc
            3.13                     ; 3.13.0 3.13.9         ; 3.14.0 3.1.3 3.13.1-rc
            >3.10                    ; 3.11.0                ; 3.10.9 3.2.0
            <=3.13, >3.10            ; 3.11.0 3.13.4         ; 3.10.1 3.14.0
            >= 1.2 ,< 2              ; 1.2.0 1.9.9           ; 1.1.0 2.0.0 2.0.0-rc
            ^1.2                     ; 1.2.0 1.9.0           ; 1.1.9 2.0.0 1.3.0-rc
            ^0.2.3                   ; 0.2.3 0.2.3.1 0.2.9   ; 0.3.0
            ^0 >0.0.1                ; 0.2.0                 ; 0.0.1 1.0.0
            ^0.0.x                   ; 0.0.9                 ; 0.1.0
            ~1.2.3-x-1               ; 1.2.3-x-1 1.2.9       ; 1.2.3-a 1.3.0
            ^0.0.3                   ; 0.0.3                 ; 0.0.4
            ^0.0                     ; 0.0.9                 ; 0.1.0
            ^0                       ; 0.9.0                 ; 1.0.0
            ~1.2.3                   ; 1.2.9                 ; 1.3.0 1.2.2
            ~> 1                     ; 1.9.0                 ; 2.0.0
            1.x || >=v3.1.*          ; 1.4.0 3.1.0           ; 2.0.0 3.0.9
            *                        ; 0.0.0 9.0.0           ; 1.0.0-rc
            ''                       ; 1.0.0                 ; 1.0.0-rc
            !=1.2.3                  ; 1.2.2 1.2.4           ; 1.2.3 1.2.4-rc
            ^1, != 1.2               ; 1.1.0 1.3.0           ; 1.2.0 1.2.7 2.0.0
            !=1.x || 1.5             ; 0.9.0 1.5.1 2.0.0     ; 1.4.0
            !=1.0.0-rc.1             ; 1.0.0                 ; 1.0.0-rc.1 1.0.0-rc.2
            1.2 - 2.3                ; 1.2.0 2.3.9           ; 2.4.0 2.0.0-rc
            1 - 2, !=1.5             ; 1.4.0 2.9.0           ; 1.5.0
            1.0.0-rc.2 - 2.0.0-beta  ; 1.0.0-rc.3 2.0.0-beta ; 1.0.0-rc.1 1.5.0-rc 2.0.0
            ^ 1.0.0-rc.2             ; 1.0.0-rc.10 1.2.0     ; 1.0.0-rc.1 1.1.0-rc.2
            >=2.0.0-rc, <2           ;                       ; 2.0.0-rc
            1.0.0-rc.1 || >=0.9      ; 1.0.0-rc.1            ; 1.0.0-rc.2
            =0.1.2.1                 ; 0.1.2.1               ; 0.1.2
            >0.1.2                   ; 0.1.2.1               ; 0.1.2
            """)
    void holdsJustTheVersionsThatItDescribes(String text, @Nullable String inside, String outside) {
        Range range = Range.parse(text);
        if (inside != null) {
            assertThat(inside.split(" ", -1)).allMatch(version -> range.contains(Version.parse(version)));
        }
        assertThat(outside.split(" ", -1)).noneMatch(version -> range.contains(Version.parse(version)));
        assertThat(range).hasToString(text).isEqualTo(Range.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            latest         ; 'latest' stands where a number belongs
            ^1.0 or ^2     ; 'or' stands where a number belongs
            =>1.0          ; '=>' is not one of
            ^^1            ; '^^' is not one of
            >=             ; a version is missing at the end
            >=1,           ; a version is missing at the end
            1,,2           ; a version is missing before ','
            || 1           ; a version is missing before '|'
            1 | 2          ; 'or' is written ||
            >=1<2          ; '<2' cannot follow a number
            1.0-2.0        ; a space on each side
            1.0 -2.0       ; a space on each side
            >1 - 2         ; '-' stands where a number belongs
            1 - ^2         ; '^2' stands where a number belongs
            1.x.3          ; a number cannot follow x or *
            1.02           ; a number cannot start with 0
            1.2.3.4        ; write =1.2.3.4
            >*             ; no version is >*
            ^99999999999   ; a number is larger than
            """)
    void saysWhatIsWrong(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Range.parse(text))
                .withMessageStartingWith("'" + text + "' is not a version range")
                .withMessageContaining(cause);
    }

    @Test
    void isMadeFromAVersionWithoutItsBuild() {
        assertThat(Range.exactly(Version.parse("1.2+gabc"))).hasToString("1.2.0");
        assertThat(Range.caret(Version.parse("1.2+gabc"))).hasToString("^1.2.0");
    }

    @Property(seed = "1", tries = 500)
    void agreesWithSemver4jOnWhatBothCanRead(@ForAll("npmRanges") String text) {
        Range range = Range.parse(text);
        var judge = RangeListFactory.create(text);
        for (String version : NEARBY) {
            assertThat(range.contains(Version.parse(version)))
                    .as(version)
                    .isEqualTo(judge.isSatisfiedBy(new Semver(version)));
        }
    }

    @Property(seed = "1", tries = 300)
    void aPartialVersionMeansTheSameAsOneThatEndsInX(
            @ForAll("operators") String operator, @ForAll("partials") String partial) {
        Range shortened = Range.parse(operator + partial);
        Range open = Range.parse(operator + partial + ".x");
        assertThat(NEARBY.stream().map(Version::parse))
                .allMatch(version -> shortened.contains(version) == open.contains(version));
    }

    @Property(seed = "1", tries = 5000)
    void anyTextIsRefusedInWordsOrCanBeUsed(@ForAll("noise") String text) {
        Range range;
        try {
            range = Range.parse(text);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("'" + text + "' is not a version range");
            assertThat(e.getCause()).isExactlyInstanceOf(IllegalArgumentException.class);
            return;
        }
        Range spaced = Range.parse(" " + text.replace(",", " , ").replace("||", " || ") + " ");
        assertThat(NEARBY.stream().map(Version::parse))
                .allMatch(version -> range.contains(version) == spaced.contains(version));
    }

    @Provide
    Arbitrary<String> operators() {
        return Arbitraries.of("", "=", "<", "<=", ">", ">=", "^", "~");
    }

    @Provide
    Arbitrary<String> partials() {
        return numbers(1, 2);
    }

    @Provide
    Arbitrary<String> npmRanges() {
        Arbitrary<String> operand =
                Arbitraries.oneOf(numbers(1, 3), numbers(3, 3).map(text -> text + "-rc.1"));
        // Semver4j departs from npm on ^0 and ^0.0, so the table above covers those.
        Arbitrary<String> comparison = Combinators.combine(operators(), operand)
                .as(String::concat)
                .filter(text -> !text.matches("\\^0(\\.0)?"));
        Arbitrary<String> hyphen = numbers(1, 3).list().ofSize(2).map(ends -> String.join(" - ", ends));
        // Semver4j loses a caret or a tilde that has a neighbour, so it can judge only pairs of plain comparisons.
        Arbitrary<String> pair = numbers(3, 3).list().ofSize(2).map(ends -> ">" + String.join(" <=", ends));
        return Arbitraries.oneOf(comparison, hyphen, pair)
                .list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .map(alternatives -> String.join(" || ", alternatives));
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(
                        "0",
                        "1",
                        "1.2",
                        "1.0.2",
                        ".",
                        ".x",
                        "*",
                        "-",
                        " - ",
                        "-rc",
                        "+",
                        " ",
                        ",",
                        "|",
                        "||",
                        "<",
                        ">",
                        "=",
                        "!=",
                        "^",
                        "~",
                        "v",
                        "2147483646")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    private static Arbitrary<String> numbers(int least, int most) {
        return Arbitraries.of("0", "1", "2")
                .list()
                .ofMinSize(least)
                .ofMaxSize(most)
                .map(parts -> String.join(".", parts));
    }

    private static List<String> nearby() {
        List<String> versions = new ArrayList<>();
        for (int i = 0; i < 64; i++) {
            String release = (i / 16) + "." + (i / 4 % 4) + "." + (i % 4);
            versions.addAll(List.of(release, release + "-alpha", release + "-rc.2"));
        }
        return List.copyOf(versions);
    }
}
