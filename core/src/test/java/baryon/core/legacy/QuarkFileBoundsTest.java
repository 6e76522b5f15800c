package baryon.core.legacy;

import static baryon.core.legacy.Quarks.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuarkFileBoundsTest {
    static Stream<Named<String>> excesses() {
        return Stream.of(
                Named.of("brackets", "[".repeat(20_000) + "]".repeat(20_000)),
                Named.of("open brackets", "(".repeat(20_000)),
                Named.of("assignments", "a = ".repeat(20_000) + "1"),
                Named.of("a chain", "[]" + " ++ []".repeat(20_000) + " == []"),
                Named.of("words", "[" + "1,".repeat(1_000_000) + "]"),
                Named.of("recursion", "(f = { f.value }; f.value)"),
                Named.of("branching recursion", "(f = { f.value; f.value }; f.value)"),
                Named.of("a doubling string", "(s = \"ab\";" + "s = s ++ s;".repeat(60) + "s)"),
                Named.of("a doubling list", "(a = [1];" + "a = a ++ a;".repeat(60) + "a)"));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void aLimitIsNamedAndTheRestIsKept(String excess) {
        for (String key : List.of("dependencies", "isCompatible")) {
            QuarkFile file = read("(version: \"1\", " + key + ": " + excess + ")");
            assertThat(file.version()).isEqualTo("1");
            assertThat(file.warnings()).anyMatch(warning -> warning.contains("limit"));
        }
    }

    @Test
    void plainFieldsSurviveOneThatUsesUpTheWork() {
        QuarkFile file = read("(name: (f = { f.value; f.value }; f.value), version: 1, dependencies: [\"Elm\"])");
        assertThat(file.version()).isEqualTo("1");
        assertThat(file.dependencies()).containsExactly("Elm");
    }

    @Test
    void aListMayHoldItself() {
        assertThat(read("a = [\"Elm\"]; a.add(a); (dependencies: a)").dependencies())
                .containsOnly("Elm");
    }

    @Test
    void aHugeFileIsNotRead() {
        assertThat(read("(version: 1)" + " ".repeat(8 << 20)).warnings())
                .singleElement()
                .asString()
                .contains("8 MB");
    }

    @Property(seed = "4", tries = 3000)
    void anyTextIsReadAndEveryWarningHasItsPlace(@ForAll("scraps") String text) {
        assertThat(read(text).warnings()).allMatch(warning -> warning.matches("Oak.quark:\\d+:\\d+: .*"));
    }

    @Property(seed = "5", tries = 1000)
    void fieldsBeforeTheDamageAreKept(@ForAll("scraps") String text) {
        assertThat(read("(license: \"MIT\",\n" + text + ")").license()).isEqualTo("MIT");
    }

    @Provide
    Arbitrary<String> scraps() {
        String pieces = "(~)~[~]~{~}~,~;~:~.~ ~\n~\"~'~\\~$~#~|~=~/*~*/~//~++~->~-~a~f~var ~arg ~if~nil~true~1~1.2.3~é~"
                + "\"Elm\"~dependencies:~version:~isCompatible:~.add~.value~.do~.asClass~Main.versionAtLeast~List~"
                + "\n<<<<<<<~\n=======~\n>>>>>>>";
        return Arbitraries.of(pieces.split("~")).list().ofMaxSize(40).map(parts -> String.join("", parts));
    }
}
