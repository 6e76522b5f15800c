package baryon.core.legacy;

import static baryon.core.legacy.Quarks.core;
import static baryon.core.legacy.Quarks.read;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.resolver.Version;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompatibilityRangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            { Main.versionAtLeast(3, 5) }                              ; true  ; >=3.5
            Main.versionAtLeast(3, 99)                                 ; false ; >=3.99
            { Main.versionAtLeast(3, 13, 1) }                          ; false ; >=3.13.1
            { Main.versionAtMost(3, 4) }                               ; false ; <3.5
            { Main.versionAtMost(3, 10).not }                          ; true  ; >=3.11
            { Main.versionAtLeast(3, 9) and: { Main.versionAtMost(3) } }; true ; >=3.9, <4.0
            { Main.versionAtMost(3, 6) || Main.versionAtLeast(3, 9) }  ; true  ; <3.7 || >=3.9
            { 'SinOsc'.asClass.isNil }                                 ; false ; <0.0.0
            false                                                      ; false ; <0.0.0
            { Main.scVersionMajor >= 3 }                               ; true  ;
            { Main.version == "3.4.4" }                                ; false ; >=3.4.4, <3.4.5
            { nil }                                                    ; true  ;
            """)
    void becomesARange(String condition, boolean compatible, String range) {
        QuarkFile file = read("(isCompatible: " + condition + ")");
        assertThat(file.compatible()).isEqualTo(compatible);
        assertThat(file.supercollider() == null ? null : file.supercollider().toString())
                .isEqualTo(range);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void whatCannotBeReadConstrainsNothing() {
        QuarkFile file = read("(isCompatible: { Main.versionAtLeast(3, 99) and: { \"x\".pathMatch.notEmpty } })");
        assertThat(file.compatible()).isTrue();
        assertThat(file.supercollider()).isNull();
        assertThat(file.warnings()).singleElement().asString().contains("Oak.quark:1:", "pathMatch");
    }

    @Test
    void withNoSuperColliderOnlyTheRangeIsKnown() {
        QuarkFile file = read(
                "(isCompatible: { Main.versionAtLeast(3, 99) and: { 'SinOsc'.asClass.notNil } })", CoreLibrary.UNKNOWN);
        assertThat(file.compatible()).isTrue();
        assertThat(file.supercollider()).hasToString(">=3.99");
    }

    @Property(seed = "3", tries = 100)
    void theRangeHoldsExactlyWhereTheFunctionDoes(
            @ForAll @IntRange(min = 1, max = 40) int low,
            @ForAll @IntRange(max = 40) int odd,
            @ForAll @IntRange(min = 3, max = 4) int major,
            @ForAll @IntRange(max = 42) int minor,
            @ForAll @IntRange(max = 3) int patch) {
        String version = major + "." + minor + "." + patch;
        String source = "var recent = Main.versionAtLeast(3, " + low + ", 2);"
                + "(isCompatible: { recent && (Main.scVersionMinor != " + odd + ") })";
        boolean expected = (major > 3 || minor > low || (minor == low && patch >= 2)) && minor != odd;
        QuarkFile file = read(source, core(version));
        assertThat(file.compatible()).isEqualTo(expected);
        assertThat(file.supercollider().contains(Version.parse(version))).isEqualTo(expected);
    }
}
