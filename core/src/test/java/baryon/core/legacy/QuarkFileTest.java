package baryon.core.legacy;

import static baryon.core.legacy.Quarks.read;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.resolver.Version;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuarkFileTest {
    @Test
    void readsEveryFieldAndKeepsTheVersionAsTyped() {
        assertThat(read("""
                (name: "Oak", version: 1.10, summary: "A \\"big\\"" + "tree", author: ["A", "B"], license: 'MIT',
                 url: "https://example.org/oak", dependencies: ["Elm@1.0"], postInstall: { |data| "x".mkdir })"""))
                .isEqualTo(new QuarkFile(
                        "Oak",
                        "1.10",
                        "A \"big\" tree",
                        List.of("A", "B"),
                        "MIT",
                        "https://example.org/oak",
                        List.of("Elm@1.0"),
                        true,
                        null,
                        List.of("postInstall"),
                        List.of()));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,false"})
    void readsAnyEncoding(String charset, boolean marked) {
        String source = (marked ? "\uFEFF" : "") + "(\r\n\u00A0author: \"Zoë\", // é\rversion: 2)";
        QuarkFile file = QuarkFile.read(source.getBytes(Charset.forName(charset)), "Oak.quark", CoreLibrary.UNKNOWN);
        assertThat(file.authors()).containsExactly("Zoë");
        assertThat(file.version()).isEqualTo("2");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void isSilentAboutUnusedFieldsAndAsksNothingForThem() {
        CoreLibrary untouchable = new CoreLibrary() {
            @Override
            public Version version() {
                throw new AssertionError("asked for the version");
            }

            @Override
            public boolean hasClass(String name) {
                throw new AssertionError("asked for a class");
            }
        };
        QuarkFile file = read("""
                (since: 1.2.3, a: Main.scVersionMinor, b: 'X'.asClass, c: "x".unixCmd, d: what is this,
                 preInstall: { #a, b = (1..2); Foo(name: "no"); ^$) }, e: 1 f: 2, dependencies: ["Elm"])""", untouchable);
        assertThat(file.dependencies()).containsExactly("Elm");
        assertThat(file.name()).isNull();
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(version: 1.2.3, dependencies: [\"Elm\"])",
                "(version: \"1.2.3\"\n dependencies: [\"Elm\"])",
                "(version: \"1.2.3\"\n \\dependencies: [\"Elm\"])",
                "(\n<<<<<<< HEAD\nversion: \"1.2.3\",\n=======\nversion: 2,\n>>>>>>> b\ndependencies: [\"Elm\"])",
                "(version: \"1.2.3\", dependencies: [\"Elm\"]",
                "(dependencies: [\"Elm\",\n version: \"1.2.3\")",
                "(version: \"1.2.3\"),\n dependencies: [\"Elm\"])",
                "version: \"1.2.3\",\ndependencies: [\"Elm\"]",
                "(summary: \"open,\n version: \"1.2.3\",\n dependencies: [\"Elm\"])",
                "(summary: \"a \"b\" c\", version: \"1.2.3\", dependencies: [\"Elm\"])",
                "(summary: \"open,\n dependencies: [\"Elm\"], // a 7\" single\n version: 1.2.3)",
                "(summary: it's fine,\n version: \"1.2.3\", dependencies: [\"Elm\"])",
                "(version: \"1.2.3\", dependencies: [\"Elm\"])\nThe end, at last",
                "(version: 1.2.3, since: last year dependencies: [\"Elm\"])",
                "(version: \"1.2.3\"; dependencies: [\"Elm\"])",
                "(version: \"1.2.3\", dependencies: [\"Elm\"]).putAll(more)"
            })
    void recoversFromWhatSclangRejects(String source) {
        QuarkFile file = read(source);
        assertThat(file.version()).isEqualTo("1.2.3");
        assertThat(file.dependencies()).containsExactly("Elm");
        assertThat(file.warnings()).isNotEmpty().allMatch(warning -> warning.matches("Oak.quark:\\d+:\\d+: .*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0b4", "v1.2", "0.1-beta", "0.1.2.1", "1.8.rc.1", "v.1.7.3"})
    void readsAnUnquotedVersion(String version) {
        QuarkFile file = read("(\nversion: " + version + ", name: \"Oak\")");
        assertThat(file.version()).isEqualTo(version);
        assertThat(file.warnings()).containsExactly("Oak.quark:2:10: the version " + version + " lacks its quotes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(dependencies: [\"Elm\", if(File.exists(\"x\")) { \"Lost\" }])",
                "(dependencies: [\"Elm\"] ++ (thisProcess.platform.name == \\osx).if([\"Lost\"]))",
                "(dependencies: [\"Lost\"].scramble ++ [\"Elm\"])",
                "(dependencies: [\"Elm\", Lost])",
                "(dependencies: [\"Elm\", Lost-sc3])",
                "(dependencies: [\"Elm\", { \"Lost\" }])",
                "(dependencies: [\"Elm\"], \"Lost\")",
                "(dependencies: [\"Elm\"], since: 1, dependencies = [\"Lost\"])",
                "(dependencies: [\"Lost\"], dependencies: [\"Elm\"])",
                "(dependencies: [\"Elm\"], \"dependencies\": [\"Lost\"])",
                "var d = [\"Elm\"]; if(1.rand > 0) { d = d.add(\"Lost\") }; (dependencies: d)",
                "var d = [\"Elm\"], f = { d = d.add(\"Lost\") }; 1.do(f); (dependencies: d)",
                "var d; 2.do { d = d.add(\"Lost\") }; (dependencies: d.add(\"Elm\"))",
                "var d = [\"Lost\"]; d = d.reverse.reverse; (dependencies: d ++ [\"Elm\"])",
                "q = (dependencies: [\"Elm\"]); 2.do { q[\\dependencies] = [\"Lost\"] }; q",
                "(dependencies: [\n<<<<<<< HEAD\n\"Elm\"\n=======\n\"Lost\"\n>>>>>>> b\n])"
            })
    void keepsWhatIsCertainAndNamesWhatItDrops(String source) {
        QuarkFile file = read(source);
        assertThat(file.dependencies()).containsExactly("Elm");
        assertThat(file.warnings()).anyMatch(warning -> warning.contains("Lost"));
    }

    @Test
    void namesDependenciesThatStandInsideAnotherField() {
        assertThat(read("(extra: (dependencies: [\"Lost\"]))").warnings())
                .singleElement()
                .asString()
                .contains("Lost");
    }

    @Test
    void aWarningHoldsNoControlCharacters() {
        assertThat(read("(dependencies: [\"a\033[2J\n\".foo])").warnings())
                .containsExactly(
                        "Oak.quark:1:17: cannot read `\"a [2J \".foo` in dependencies, as Baryon runs no code from a quark");
    }

    @Test
    void anEmptyFileSaysNothing() {
        assertThat(read("// later\n")).isEqualTo(QuarkFile.NONE);
    }

    @Test
    void picksTheLikeliestFile() {
        assertThat(QuarkFile.pick(List.of("oak.quark", "Oak.quark", "A.quark"), "Oak"))
                .isEqualTo("Oak.quark");
        assertThat(QuarkFile.pick(List.of("A.quark", "OAK.Quark"), "Oak")).isEqualTo("OAK.Quark");
        assertThat(QuarkFile.pick(List.of("A.quark", "Oak.quark"), "Oak-sc3")).isEqualTo("Oak.quark");
        assertThat(QuarkFile.pick(List.of("B.quark", "A.quark"), "Oak")).isEqualTo("A.quark");
        assertThat(QuarkFile.pick(List.of("._Oak.quark", "Oak.sc"), "Oak")).isNull();
    }
}
