package baryon.core.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Text;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.yaml.snakeyaml.Yaml;

class YamlScalarsTest {
    @Example
    void quotesOnlyWhatAReaderCouldMistake() {
        for (String plain : List.of("Leaf", "^1.2", "https://example.org/a.git", "../My Quark", "/Zoë's/a", "3Dj")) {
            assertThat(YamlScalars.write(plain)).isEqualTo(plain);
        }
        for (String quoted : List.of("", "no", "Null", "3.10", "1e3", ">=1", "*", "~1", "a, b", "a #b", "2001-12-14")) {
            assertThat(YamlScalars.write(quoted)).isEqualTo('"' + quoted + '"');
        }
        assertThat(YamlScalars.write("\\Zoë's")).isEqualTo("'\\Zoë''s'");
    }

    @Provide
    Arbitrary<String> texts() {
        String pieces =
                "a|e|x|y|no|true|null|0|1|9|.|inf|_|-|+|:| |#|,|[|}|'|\"|\\|\n|\r|\t|\u0085|\u2028|\u00A0|\0|~|/|?|*|&|!|%|<<|=|é|🎹|“|”";
        return Arbitraries.of(pieces.split("\\|", -1)).list().ofMaxSize(5).map(list -> String.join("", list));
    }

    @Property(seed = "1", tries = 3000)
    void aReaderThatGuessesTypesGetsTheTextBack(@ForAll("texts") String text) {
        String written = YamlScalars.write(text);
        String document = "block: " + written + "\nflow: [" + written + "]\n";
        assertThat(new Yaml().<Object>load(document)).isEqualTo(Map.of("block", text, "flow", List.of(text)));
        assertThat(YamlFile.parse(Text.utf8(document), "f")
                        .root()
                        .require("block")
                        .text())
                .isEqualTo(text);
    }
}
