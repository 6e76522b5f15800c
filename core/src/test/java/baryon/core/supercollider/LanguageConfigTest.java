package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.failure.BaryonException;
import baryon.core.supercollider.LanguageConfig.Line;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageConfigTest {
    private static final List<String> AWKWARD =
            List.of("/b/A", "/b/two words", "/b/it's \"so\"", "/b/no #1: [x], y?", "/b/Ünï 音😀", "/b/back\\slash ");
    private static final String ASK = "(LanguageConfig.includePaths ++ LanguageConfig.excludePaths).join($|)";

    @TempDir
    Path root;

    private Path file() {
        return root.resolve("sclang_conf.yaml");
    }

    private static List<Line> lines(List<String> paths, String comment) {
        return paths.stream().map(path -> new Line(path, comment)).toList();
    }

    private byte[] rewrite(List<Line> includes, List<Line> excludes) throws IOException {
        byte[] bytes = LanguageConfig.read(file()).rewritten(path -> path.startsWith("/b/"), includes, excludes, null);
        Files.write(file(), bytes);
        return bytes;
    }

    static Stream<byte[]> savedFiles() {
        return Stream.of(
                "includePaths:\n    -   /é?\u00a0x\nexcludePaths:\n    []\npostInlineWarnings: true".getBytes(UTF_8),
                "\uFEFFincludePaths: ['/é?\u00a0x'] # mine\r\nexcludePaths: []\r\n".getBytes(UTF_8),
                "includePaths:\r\n- /é?\u00a0x\r\n".getBytes(UTF_16),
                "includePaths:\r\n- /é?\u00a0x\r\n".getBytes(Charset.forName("windows-1252")),
                "excludePaths:\rincludePaths:\r  - \"/é?\\_x\" # mine\r".getBytes(UTF_8),
                "{\"includePaths\": [\"/é?\u00a0x\"]}".getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedFiles")
    void sclangReadsTheResultAsMeant(byte[] saved) throws IOException {
        Files.write(file(), saved);
        byte[] once = rewrite(lines(AWKWARD, "A@1.0.0"), lines(List.of("/b/A/Tests"), "A@1.0.0"));
        assertThat(RealSclang.evaluate(Sandbox.host(root), file(), ASK))
                .isEqualTo("/é?\u00a0x|" + String.join("|", AWKWARD) + "|/b/A/Tests");
        assertThat(LanguageConfig.read(file()).commented()).containsAll(AWKWARD).hasSize(AWKWARD.size() + 1);
        assertThat(rewrite(lines(AWKWARD, "A@1.0.0"), lines(List.of("/b/A/Tests"), "A@1.0.0")))
                .isEqualTo(once);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# mine\r\nincludePaths:\r\n    -   /own # keep\r\n\r\nother: 1\r\n",
                "includePaths:\n- '/own'\nexcludePaths:\n    []\n",
                "includePaths:\n    []\nexcludePaths:\n    []\npostInlineWarnings: false",
                "includePaths: [/own, \"/more\"]\n",
                "postInlineWarnings: true\n"
            })
    void addingThenRemovingGivesBackTheUsersBytes(String text) throws IOException {
        Files.writeString(file(), text);
        rewrite(lines(AWKWARD, "A@1"), lines(AWKWARD, "A@1"));
        assertThat(new String(rewrite(List.of(), List.of()), UTF_8)).isEqualTo(text);
    }

    @Test
    void aNewFileHasALineForEachPackageWhoseCommentFollowsTheVersion() throws IOException {
        rewrite(lines(List.of("/b/A", "/b/B"), "A@1"), List.of());
        rewrite(List.of(new Line("/b/A", "A@2\nexcludePaths: [/]"), new Line("/b/B", "B@1")), List.of());
        assertThat(file()).hasContent("""
                includePaths:
                  - /b/A # baryon: A@2 excludePaths: [/]
                  - /b/B # baryon: B@1
                excludePaths:
                """);
    }

    @Test
    void ownedLinesAreKnownAfterSclangDropsTheComments() throws IOException {
        Files.writeString(file(), "includePaths: [/own]\n");
        rewrite(lines(AWKWARD, "A@1"), List.of());
        RealSclang.evaluate(Sandbox.host(root), file(), "LanguageConfig.store");
        assertThat(LanguageConfig.read(file()).commented()).isEmpty();
        rewrite(lines(List.of("/b/A", "/own"), "A@1"), List.of());
        assertThat(LanguageConfig.read(file()).includePaths()).containsExactly("/own", "/b/A");
        assertThat(LanguageConfig.read(file()).commented()).containsExactly("/b/A");
    }

    @Test
    void theDefaultPathsCanBeSwitchedOffAndOn() throws IOException {
        for (boolean excluded : new boolean[] {true, false}) {
            Files.write(file(), LanguageConfig.read(file()).rewritten(path -> false, List.of(), List.of(), excluded));
            assertThat(Files.readString(file()).strip()).isEqualTo("excludeDefaultPaths: " + excluded);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"includePaths: [/a\n", "includePaths: [/a?b]\n", "includePaths: /a\n", "- /a\n"})
    void aBrokenFileNamesItsPlace(String text) throws IOException {
        Files.writeString(file(), text);
        assertThatThrownBy(() -> LanguageConfig.read(file()))
                .isInstanceOf(BaryonException.class)
                .hasMessageContaining("sclang_conf.yaml:");
    }

    @ParameterizedTest
    @MethodSource("savedFiles")
    void anySeriesOfChangesLeavesTheUsersPathAndTheWantedOnes(byte[] saved) throws IOException {
        Files.write(file(), saved);
        Random random = new Random(1);
        List<String> pool = new ArrayList<>(AWKWARD);
        pool.add("/b/x # baryon: y");
        for (int round = 0; round < 40; round++) {
            Collections.shuffle(pool, random);
            List<String> includes = pool.subList(0, random.nextInt(pool.size()));
            List<String> excludes = pool.subList(random.nextInt(pool.size() + 1), pool.size());
            String comment = "A@" + random.nextInt(2);
            rewrite(lines(includes, comment), lines(excludes, comment));
            LanguageConfig result = LanguageConfig.read(file());
            assertThat(result.includePaths()).startsWith("/é?\u00a0x").hasSize(includes.size() + 1);
            assertThat(result.includePaths().subList(1, includes.size() + 1)).hasSameElementsAs(includes);
            assertThat(result.excludePaths()).containsExactlyInAnyOrderElementsOf(excludes);
            assertThat(result.commented()).doesNotContain("/é?\u00a0x");
        }
    }
}
