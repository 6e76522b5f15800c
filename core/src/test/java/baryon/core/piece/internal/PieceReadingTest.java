package baryon.core.piece.internal;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.classes.ClassUses;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PieceReadingTest {
    private static Map<String, Integer> uses(String code) {
        return ClassUses.of(code.getBytes(StandardCharsets.UTF_8));
    }

    /** A tilde and a space stand for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /* No /* No */ No */ A // No~ B                      | A B
            "No \\" No" 'No' \\No (No: A) $N $" B ~No 16rFF      | A B
            A : B { *new { ^C[] } } + D { } Meta_E               | A B C D E
            "No~ No~ " ++ A.new                                  | A
            “No” + A                                             | A
            A.new("lost);~ B.new("No");~ C.new                   | A B C
            A.new; don't No~ B.new                               | A B
            Written by John Doe.~ This is it~ x A.new y B(1)     | A B
            A.new)]} B.new(((; /* No                             | A B
            Reuses code by A. Smith (Berlin)~ [B] +.x C          | B C
            {\\rtf1{\\fonttbl\\f0 Monaco;}\\f0 A.ar\\{\\}\\par B} | A B
            """)
    void onlyClassesInCodeCount(String code, String classes) {
        assertThat(String.join(" ", uses(code.replace("~ ", "\n")).keySet())).isEqualTo(classes);
    }

    @Test
    void argumentsWithoutCommasAreNotProse() {
        assertThat(uses("{ |a b| a.isKindOf(A) }")).containsOnlyKeys("A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-32LE-BOM", "windows-1252", "x-MacRoman", "Shift_JIS"})
    void anyEncodingAndLineEndReadsAlike(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String code = String.join(end, "// Étude 表", "A.new(\"ü 表\");", "B.new(\"No\")");
            assertThat(ClassUses.of(code.getBytes(Charset.forName(encoding)))).isEqualTo(Map.of("A", 2, "B", 3));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Quarks.checkForUpdates({ Quarks.install("A", "v1.7"); x })      | A@v1.7
            Quarks.install(name: 'A', refspec: "tags/1"); Quarks.install(\\B) | A@tags/1 B
            Quarks . install ("A", checkoutIfNeeded: false)                 | A
            include("A"); "B".include; Quark("C", "main").install           | A B C@main
            ["A", "B"].do(Quarks.install(_)); #[\\C].do { arg q; q.include } | A B C
            ["No"].do(_.postln); Quarks.install(x); Quark("No").localPath   | ``
            "Quarks.install(\\"No\\")"; x.include("No") // include("No")    | ``
            Quarks.uninstall("No"); Quarks.install("No" ++ x)               | ``
            """)
    void callsThatInstallAQuarkAreRead(String code, String quarks) {
        assertThat(String.join(" ", QuarksCalls.in(code))).isEqualTo(quarks);
    }

    @Test
    void anyTextIsReadAndGivesOnlyItsOwnWords() {
        String[] parts =
                "\"|'|\\|\n|\r| |,|[|]|(|)|{|}|.|$|/*|*/|//|:|“|”|é|\0|1|Abc|Meta_|Quarks|install|include|do|{\\rtf"
                        .split("\\|", -1);
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            StringBuilder code = new StringBuilder();
            for (int left = random.nextInt(16); left > 0; left--) {
                code.append(parts[random.nextInt(parts.length)]);
            }
            assertThat(uses(code.toString()).keySet()).as("%s", code).allMatch(name -> name.matches("[A-Z]\\w*"));
            assertThat(QuarksCalls.in(code.toString())).as("%s", code).noneMatch(String::isBlank);
        }
    }
}
