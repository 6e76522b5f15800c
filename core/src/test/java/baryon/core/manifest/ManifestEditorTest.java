package baryon.core.manifest;

import static baryon.core.manifest.ManifestEditor.Section.DEPENDENCIES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import baryon.core.files.Text;
import baryon.core.testing.Messages;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestEditorTest {
    private static final Dependency TWIG =
            Dependency.named(PackageName.of("Twig")).withRange(Range.parse("^2"));

    /** Writes {@code D} for the key, to keep each case on a line. */
    private static Text text(String content) {
        return Text.utf8(content.replace("D", "dependencies"));
    }

    static List<Arguments> appends() {
        return List.of(
                arguments("", "D:  # added by baryon\n  - name: Twig\n    version: ^2\n"),
                arguments("# mine\n", "# mine\nD:  # added by baryon\n  - name: Twig\n    version: ^2\n"),
                arguments("D:\nhelp: h", "D:\n  - name: Twig\n    version: ^2\nhelp: h"),
                arguments("D:", "D:\n  - name: Twig\n    version: ^2"),
                arguments("D: []\n", "D: [{name: Twig, version: ^2}]\n"),
                arguments(
                        "D: [{\"name\": \"Leaf\"}]\n",
                        "D: [{\"name\": \"Leaf\"}, {\"name\": \"Twig\", \"version\": \"^2\"}]\n"),
                arguments(
                        "{\"help\": \"h\"}", "{\"help\": \"h\", \"D\": [ {\"name\": \"Twig\", \"version\": \"^2\"} ]}"),
                arguments("D:\n- {name: Leaf}\n", "D:\n- {name: Leaf}\n- {name: Twig, version: ^2}\n"),
                arguments(
                        "D:\r\n    -   name: Leaf # 🎹\r\n        # tag: x\r\n\r\n# end",
                        "D:\r\n    -   name: Leaf # 🎹\r\n        # tag: x\r\n    -   name: Twig\r\n        version: ^2\r\n\r\n# end"));
    }

    @ParameterizedTest
    @MethodSource("appends")
    void aNewEntryLooksLikeItsNeighboursAndLeavesNoTrace(String before, String after) {
        Text appended = ManifestEditor.append(text(before), DEPENDENCIES, TWIG);
        assertThat(appended).isEqualTo(text(after));
        int last = ManifestReader.parse(appended, "m", new Messages())
                        .dependencies()
                        .size()
                - 1;
        assertThat(ManifestEditor.remove(appended, DEPENDENCIES, last)).isEqualTo(text(before));
    }

    static List<Arguments> replacements() {
        return List.of(
                arguments(
                        "- name: 'Twig' # a\n  version: \"1\"  # b\n  mine: 1\n",
                        "- name: 'Twig' # a\n  version: \"^2\"  # b\n  mine: 1\n"),
                arguments("- legacy: true\n  # why\n  name: Twig # a\n", "- # why\n  name: Twig # a\n  version: ^2\n"),
                arguments("- name: Twig\n  version: # soon\n", "- name: Twig\n  version: ^2 # soon\n"),
                arguments("- {name: Twig, legacy: yes} # a\n", "- {name: Twig, version: ^2} # a\n"),
                arguments("- Twig # a\n", "- name: Twig\n  version: ^2 # a\n"),
                arguments("- Twig@^2\n", "- Twig@^2\n"));
    }

    @ParameterizedTest
    @MethodSource("replacements")
    void aReplacementTouchesOnlyWhatChanges(String before, String after) {
        assertThat(ManifestEditor.replace(text("D:\n" + before), DEPENDENCIES, 0, TWIG))
                .isEqualTo(text("D:\n" + after));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingStays(String name) {
        Charset charset = Charset.forName(name);
        Text saved = Text.decode("authors: Zoë\ndependencies: []\n".getBytes(charset));
        assertThat(ManifestEditor.append(saved, DEPENDENCIES, TWIG).encode())
                .isEqualTo("authors: Zoë\ndependencies: [{name: Twig, version: ^2}]\n".getBytes(charset));
    }
}
