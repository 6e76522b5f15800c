package baryon.core.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Location;
import baryon.core.files.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlFileTest {
    private static YamlValue parse(String content) {
        return YamlFile.parse(Text.utf8(content), "f.yaml").root();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.10", "no", "010", "1e3", "0x1F", "2001-12-14", "null", "1_000", "12:30"})
    void scalarsStayAsTyped(String typed) {
        assertThat(parse("a: " + typed).require("a").text()).isEqualTo(typed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "# nothing\n", "---\n", "---\n...\n", "\t\n"})
    void aFileWithoutAValueIsAnEmptyMapping(String content) {
        assertThat(parse(content).isMapping()).isTrue();
        assertThat(parse(content).entries()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a:\tb\t# c\n\t\n\t# d\n",
                "{\n\t\"a\":\t\"b\"\n}",
                "%YAML 1.1\n---\na: b\n...\n",
                "---\na: b\n---\n",
                "x: 1\ra: b\r",
                "a: b\r\n\u001A",
                "a: !!str b"
            })
    void harmlessDifferencesReadAlike(String content) {
        assertThat(parse(content).require("a").text()).isEqualTo("b");
    }

    @Test
    void tabsInsideValuesStay() {
        assertThat(parse("a: 'x\ty'").require("a").text()).isEqualTo("x\ty");
    }

    @Test
    void quotedNullIsText() {
        assertThat(parse("[~, '~']").items()).map(YamlValue::isNull).containsExactly(true, false);
    }

    @Test
    void columnsCountCharactersAsAnEditorDoes() {
        YamlValue root = parse("# 🎹🎹\r\nk: [🎹, b]\r\n");
        assertThat(root.require("k").items().get(1).location()).isEqualTo(new Location("f.yaml", 2, 8));
        assertThat(root.require("k").items().get(0).text()).isEqualTo("🎹");
        assertThat(parse("\"\\ud83c\\udfb9\"").text()).isEqualTo("🎹");
    }

    @Test
    void aliasesAndMergesAreFollowed() {
        YamlValue root = parse("base: &b {x: 1, y: 2}\nsame: *b\nmore: {y: 3, <<: *b}\n");
        assertThat(root.require("same").require("x").text()).isEqualTo("1");
        assertThat(root.require("same").location().line()).isEqualTo(2);
        assertThat(root.require("more").require("x").text()).isEqualTo("1");
        assertThat(root.require("more").require("y").text()).isEqualTo("3");
    }

    static List<Arguments> slips() {
        return List.of(
                arguments("a: 1\nv: >=1.0\n", "2:4: a value cannot start with >", "in quotes"),
                arguments("v: >3.10\n", "1:4: a value cannot start with >", "in quotes"),
                arguments("{v: >=1.0}", "1:5: a value cannot start with >", "in quotes"),
                arguments("v: *\n", "1:4: a value cannot start with *", "in quotes"),
                arguments("v: *x\n", "1:4: * starts an alias", "in quotes"),
                arguments("v: &x [*x]\n", "1:8: * starts an alias", "in quotes"),
                arguments("v: !=1.0\n", "1:4: ! starts a tag", "in quotes"),
                arguments("v: !!java.io.File [x]\n", "1:4: ! starts a tag", "in quotes"),
                arguments("v: @me\n", "1:4: a value cannot start with @", "in quotes"),
                arguments("a:\n\t- b\n", "2:1: this line is indented with a tab", "spaces"),
                arguments("a:\n  - b: 1\n\tc: 2\n", "3:1: this line is indented with a tab", "spaces"),
                arguments("a:\n\u00A0\u00A0- b: 1\n", "2:1: there is a non-breaking", "ordinary space"),
                arguments("a: 1\nb:\u00A02\nc: 3\n", "2:3: a non-breaking space follows", "ordinary space"),
                arguments("a:\u00A01\nb: 2\n", "1:3: a non-breaking space follows", "ordinary space"),
                arguments("a: 1\nb:2\nc: 3\n", "2:1: expected 'key: value'", ""),
                arguments("```yaml\na: 1\n```\n", "1:1: a Markdown code fence", "remove"),
                arguments("a:\n  – b: 1\n", "2:3: there is a long dash", "hyphen"),
                arguments("“a”: 1\n", "1:1: there are curly quotes", "straight"),
                arguments("a: \"b”\nc: 1\nd: 2\ne: 3\n", "1:4: the quote that opens here is never closed", "straight"),
                arguments("a: \"C:\\Users\"\n", "1:9: a backslash", "single quotes"),
                arguments("a: \"b\nc: 1\nd: \"e f\"\n", "1:4: the quote that opens here is not closed on its line", ""),
                arguments("a: b: c\n", "1:5: a colon and a space", "in quotes"),
                arguments("a:\n    b: 1\n  c: 2\n", "3:3: this line does not line up", "indentation"),
                arguments("a: 1\nb: 2\na: 3\n", "3:1: the key 'a' is already on line 1", "keep one"),
                arguments("a: 1\n---\nb: 2\n", "2:1: a second YAML document", "---"),
                arguments("a: 1\n<<<<<<< HEAD\nb: 1\n=======\n", "2:1: a merge conflict", "one side"),
                arguments("a: [b, c\n", "1:4: the file ends before a bracket is closed", ""),
                arguments("a: {b: 1]\n", "1:9: expected a comma, or the }", ""),
                arguments("a: 1\nb: \u0007\n", "2:4: the control character U+0007", ""),
                arguments("[a]: 1\n", "1:1: a key must be a single value", ""));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipIsNamedWithItsPlace(String content, String message, String hint) {
        BaryonException fault = catchThrowableOfType(BaryonException.class, () -> parse(content));
        assertThat(fault).hasMessageStartingWith("f.yaml:" + message);
        assertThat(fault.code()).isEqualTo(ExitCode.USAGE);
        assertThat(String.join("\n", fault.hints())).contains(hint);
    }

    @Test
    void aWrongShapeIsNamedWithItsPlace() {
        YamlValue root = parse("a: [b]\nc: d\n");
        assertThatThrownBy(root.require("a")::text).hasMessage("f.yaml:1:4: expected a single value, found a list");
        assertThatThrownBy(root.require("c")::items).hasMessageStartingWith("f.yaml:2:4: expected a list");
        assertThatThrownBy(root.require("c")::flag).hasMessageStartingWith("f.yaml:2:4: expected true or false");
        assertThatThrownBy(() -> root.require("e")).hasMessage("f.yaml:1:1: 'e' is missing here");
    }

    @Test
    void fiftyLevelsAreTheMost() {
        assertThat(parse("[".repeat(50) + "]".repeat(50)).isList()).isTrue();
        for (String deep : List.of("[".repeat(51) + "]".repeat(51), "[".repeat(1_000_000), "- ".repeat(1_000_000))) {
            assertThatThrownBy(() -> parse(deep)).hasMessageContaining("limit of 50 levels");
        }
        String half = "[".repeat(30) + "X" + "]".repeat(30);
        assertThatThrownBy(() -> parse("a: &a " + half + "\nb: " + half.replace("X", "*a")))
                .hasMessageContaining("limit of 50 levels");
    }

    @Test
    void aliasBombsAreRefused() {
        StringBuilder laughs = new StringBuilder("a0: &a0 x\n");
        for (int i = 1; i < 30; i++) {
            laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        assertThatThrownBy(() -> parse(laughs.toString())).hasMessageContaining("limit of 500,000 values");
        assertThatThrownBy(() -> parse("a: &a " + "x".repeat(1 << 20) + "\nb: [" + "*a, ".repeat(100) + "]"))
                .hasMessageContaining("limit of 16 MB");
    }

    @Test
    void eightMegabytesAreTheMost(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("big.yaml"), "a: " + "x".repeat(Text.MAX_BYTES - 3));
        assertThat(YamlFile.read(file).root().require("a").text()).hasSize(Text.MAX_BYTES - 3);
        Files.writeString(file, "a: " + "x".repeat(Text.MAX_BYTES - 2));
        assertThatThrownBy(() -> YamlFile.read(file)).hasMessage(file + " is larger than the limit of 8 MB");
    }
}
