package baryon.core.changes.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AnySourceTest {
    private static final List<String> SCRAPS = List.of(
            "Frond",
            "+",
            ":",
            "{",
            "}",
            "(",
            ")",
            "var",
            "classvar",
            "<",
            "<>",
            ">",
            "*",
            "curl",
            ".",
            ";",
            "=",
            "\"",
            "'",
            "$",
            "\\",
            "/*",
            "*/",
            "//",
            "\n",
            "\r",
            " ",
            "é",
            "\0",
            "\uD83C\uDFB5");

    @Test
    void brokenCodeIsReadAsFarAsItGoesAndALineSaysWhatWasFoundInIt() {
        Random random = new Random(23);
        int found = 0;
        for (int run = 0; run < 5000; run++) {
            String code = random.ints(random.nextInt(30), 0, SCRAPS.size())
                    .mapToObj(SCRAPS::get)
                    .collect(Collectors.joining());
            new Vocabulary().read(code.getBytes(UTF_8));
            PieceLines lines = new PieceLines();
            lines.read("piece.scd", code);
            for (PieceLines.Line line : lines.naming("Frond")) {
                assertThat(line.text()).as(code).contains("Frond");
                found++;
            }
        }
        assertThat(found).isGreaterThan(100);
    }
}
