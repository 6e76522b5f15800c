package baryon.core.classes;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.classes.ClassFile.Flaw;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ClassScannerTest {
    @Test
    void givesNameSuperclassAndLineWithAnyLineEnds() {
        assertThat(scan("Oak {}\r\n\rElm[slot] : Oak {\n}\nAsh\n:\nElm {}\n+ Oak { a {} }")
                        .classes())
                .containsExactly(
                        new ClassDefinition("Oak", null, 1),
                        new ClassDefinition("Elm", "Oak", 3),
                        new ClassDefinition("Ash", "Elm", 5));
    }

    @Test
    void pointsAtTheFlaw() {
        assertThat(scan("Oak {\n a { (1\n] }\n}").flaw())
                .isEqualTo(new Flaw("Oak", 3, "this ']' does not match the '(' of line 2"));
        assertThat(scan("Oak {}\nElm {\n a { ^1 }\n").flaw()).isEqualTo(new Flaw("Elm", 2, "this '{' is never closed"));
        assertThat(scan("Oak {\n a { ^\"x }\n}").flaw()).isEqualTo(new Flaw("Oak", 2, "this string is never closed"));
        assertThat(scan("Oak {}\n\nSinOsc.ar;").flaw()).isEqualTo(new Flaw("", 3, "there is code outside a class"));
        assertThat(scan("Oak: Elm {}").flaw().cause()).isEqualTo("a space must stand between Oak and its colon");
    }

    @Test
    void blamesUtf16ForWhatItDoes() {
        assertThat(ClassScanner.outline("\uFEFFOak {}".getBytes(UTF_16LE), true)
                        .flaw()
                        .cause())
                .contains("UTF-16");
    }

    @Test
    void followsAnyDepthOfBrackets() {
        ScanResult outline = scan("Oak { a { " + "(".repeat(100_000) + ")".repeat(100_000) + " } } Elm {}");
        assertThat(outline.classes()).extracting(ClassDefinition::name).containsExactly("Oak", "Elm");
    }

    @Property(seed = "1", tries = 2000)
    void anyTextGivesPlacesInsideIt(@ForAll("scraps") String text) {
        ScanResult outline = scan(text);
        int lines = text.split("\n", -1).length;
        assertThat(outline.classes()).allMatch(found -> text.contains(found.name()) && found.line() <= lines);
        if (outline.flaw() != null) {
            assertThat(outline.flaw().line()).isBetween(1, lines);
            assertThat(outline.flaw().cause()).doesNotContain("\n", "\0");
        }
    }

    @Property(seed = "3", tries = 3000)
    void anyMethodIsReadOrBlamedInOneLine(@ForAll("scraps") String text) {
        Flaw flaw = scan("Ash { a { " + text + " } }").flaw();
        assertThat(flaw == null ? "" : flaw.cause()).doesNotContain("\n", "\t", "\0");
    }

    @Property(seed = "2", tries = 500)
    void nothingInsideAStringCounts(@ForAll("scraps") String text) {
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\0", "");
        ScanResult outline = scan("Ash { a { ^\"" + escaped + "\" } } Yew {}");
        assertThat(outline.classes()).extracting(ClassDefinition::name).containsExactly("Ash", "Yew");
        assertThat(outline.flaw()).isNull();
    }

    @Provide
    Arbitrary<String> scraps() {
        List<String> pieces = List.of(
                "Oak~Elm {~ ~\n~{~}~(~)~[~]~:~+~\"~'~$~\\~/*~*/~//~a~1~e~r~.~#~|~,~\t~é~\0~{\\rtf1 ".split("~"));
        return Arbitraries.of(pieces).list().ofMaxSize(30).map(parts -> String.join("", parts));
    }

    private static ScanResult scan(String source) {
        return ClassScanner.outline(source.getBytes(UTF_8), true);
    }
}
