package baryon.core.publish.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.files.Text;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarkFile;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.report.Warnings;
import baryon.core.supercollider.Code;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import baryon.core.yaml.YamlScalars;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuarkFieldsTest {
    private static final String SAVED = """
            // Leaves
            (
              \\name: "fern",
              'version': 0.10, /* old */
              authors: ["A", "B"],
              dependencies: #["Moss" -> 0.2],
              postInstall: { "hi".postln } // the last
            )
            """;

    private static String updated(String before, String more) {
        Manifest manifest =
                ManifestReader.parse(Text.utf8("name: Fern\nversion: 1.10.0\n" + more), "m", new Warnings());
        return QuarkFields.updated(Text.utf8(before), "Fern.quark", manifest, List.of("Moss", "Peat@v1"));
    }

    @Test
    void keepsOtherKeysCommentsAndLineEnds() {
        String more = "authors: [C]\nlicense: MIT\ndependencies: [{name: SCClassLibrary, version: '>=3.12.1'}]";
        String written = updated(SAVED.replace("\n", "\r\n"), more);
        assertThat(written).isEqualTo("""
                // Leaves
                (
                  \\name: "Fern",
                  'version': "1.10.0", /* old */
                  authors: ["C"],
                  dependencies: ["Moss", "Peat@v1"],
                  postInstall: { "hi".postln }, // the last
                  license: "MIT",
                  isCompatible: { Main.versionAtLeast(3, 12) }
                )
                """.replace("\n", "\r\n"));
        assertThat(updated(written, more)).isEqualTo(written);
        assertThat(updated(written, more.replace("3.12.1", "3.13"))).isEqualTo(written.replace("12)", "13)"));
    }

    @Test
    void aDescriptionStaysTextInSclang(@TempDir Path root) {
        String text = "\"Zoë\" \\ \\\" ++ 0.exit ++ \"\n// */ 音\\";
        Sandbox.write(root, "Fern.quark", updated("", "description: " + YamlScalars.write(text)));
        assertThat(RealSclang.evaluate(
                        Sandbox.host(root), null, Code.string(root.resolve("Fern.quark")) + ".load[\\summary]"))
                .isEqualTo(text);
    }

    @Test
    void aDamagedFileIsRefusedOrSaysWhatTheManifestDoes() {
        Random random = new Random(26);
        String marks = "()[]{}\",;:/*\\'\n #";
        int written = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder damaged = new StringBuilder(SAVED);
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                int at = random.nextInt(damaged.length());
                damaged.replace(at, at + random.nextInt(3), "" + marks.charAt(random.nextInt(marks.length())));
            }
            try {
                QuarkFile read =
                        QuarkFile.read(updated(damaged.toString(), "").getBytes(UTF_8), "f", CoreLibrary.UNKNOWN);
                assertThat(read.version()).as("%s", damaged).isEqualTo("1.10.0");
                assertThat(read.dependencies()).as("%s", damaged).containsExactly("Moss", "Peat@v1");
                written++;
            } catch (BaryonException refused) {
                assertThat(refused.reasons().get(0)).startsWith("Fern.quark:");
            }
        }
        assertThat(written).isBetween(100, 2900);
    }

    @ParameterizedTest
    @CsvSource({
        "git@forge.example:band/Fern.git, https://forge.example/band/Fern.git",
        "ssh://git@forge.example:2222/band/Fern, https://forge.example/band/Fern",
        "https://token@forge.example/band/Fern, https://forge.example/band/Fern",
        "http://me:secret@forge.example:3000/Fern, http://forge.example:3000/Fern",
        "file:///quarks/Fern, file:///quarks/Fern"
    })
    void strangersGetAnAddressWithoutALogin(String remote, String url) {
        assertThat(AuthorRepository.forStrangers(remote)).isEqualTo(url);
    }
}
