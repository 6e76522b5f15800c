package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangesTest extends World {
    private void commit(String subject, String... files) {
        Sandbox.write(git("Fern").folder(), files);
        git("Fern").git("add", "-A");
        git("Fern").git("commit", "--allow-empty", "-m", subject);
    }

    @Test
    void itNamesCommitsAndWhatGoesWithTheLinesThatUseIt() {
        quark("Fern", "1", "", "Frond.sc", """
                Frond { var <>curl, <size; *unfurl {} *stay {} wilt {} rise {} }
                Frill : Frond {}
                Spore {}
                + Array { fernlike {} }
                """);
        baryon("add", "Fern");
        Sandbox.write(project, "parts/piece.scd", """
                Frill.unfurl; // Spore
                f = Frond.stay; Other.unfurl; "Spore";\r
                f.curl = 1;
                f.rise.size; Spore(); [].fernlike
                """);
        Map<String, String> before = state();
        commit(
                "Tidy up",
                "Frond.sc",
                "Plant { rise {} } Frond : Plant { var <curl; size {} *stay {} } Frill : Frond {}");
        commit("Say nothing\n\nAt length.");
        assertThat(baryon("changes")
                        .out()
                        .replaceAll("\\d{4}-\\d\\d-\\d\\d", "DATE")
                        .replaceAll("\\+g\\w+", ""))
                .isEqualTo("""
                 ~ Fern 0.0.0 -> 0.0.0  (legacy)  DATE -> DATE
                     DATE  Say nothing
                     DATE  Tidy up
                     takes away the class Spore, which the piece uses:
                       parts/piece.scd:4  f.rise.size; Spore(); [].fernlike
                     takes away Array:fernlike, which the piece uses:
                       parts/piece.scd:4  f.rise.size; Spore(); [].fernlike
                     takes away Frond:*unfurl, which the piece uses:
                       parts/piece.scd:1  Frill.unfurl; // Spore
                     takes away Frond:curl_, which the piece uses:
                       parts/piece.scd:3  f.curl = 1;
                     takes away Frond:wilt
                """);
        assertThat(baryon("changes", "--json", "Fern").out())
                .contains("\"commit_count\": 2", "\"method\": \"*unfurl\"");
        assertThat(state()).isEqualTo(before);
        assertThat(baryon("history").out()).doesNotContain("changes");
        refused(ExitCode.NO_SOLUTION, "changes", "Moss");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void whatBothVersionsDescendFromIsNoNewsAfterAForcePush(boolean filters, boolean destroyed) {
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            quark("Fern", "1", "");
            git("Fern").git("config", "uploadpack.allowFilter", String.valueOf(filters));
            commit("Shared");
            String shared = git("Fern").head();
            commit("Dropped");
            if (!destroyed) {
                commit("Dropped too");
                git("Fern").git("branch", "aside");
            }
            baryon("add", server.gitUrl("Fern"));
            git("Fern").rewindTo(shared);
            commit("Rewritten");
            for (String[] words : new String[][] {{"changes", "--json"}, {"--offline", "changes", "--json"}}) {
                assertThat(baryon(words).out()).contains("\"commit_count\": 1,", "Rewritten");
            }
        }
    }

    @Test
    void aClassThatMovesToAnotherPackageDoesNotGo() {
        registry.release("Tone", "1.0.0", Map.of(), "A.sc", "Base {} Old {}");
        baryon("add", "Tone");
        assertThat(baryon("changes").err()).contains("would change nothing");
        registry.release("Core", "1.0.0", Map.of(), "A.sc", "Base {}");
        registry.release("Tone", "1.1.0", Map.of("Core", "^1"), "A.sc", "New {}");
        assertThat(baryon("changes").out()).contains("+ Core", "the class Old").doesNotContain("Base");
    }

    @Test
    void versionsShowTheirDatesAndListingAsksNoSource() throws IOException {
        quark("Fern", "1", "version: \"1.0.0\"");
        String first = git("Fern").git("log", "-1", "--format=%cs").strip();
        quark("Fern", "2", "version: \"2.0.0\"");
        String second = git("Fern").git("log", "-1", "--format=%cs").strip();
        assertThat(baryon("info", "--json", "Fern").out())
                .contains("\"1.0.0\": \"" + first, "\"2.0.0\": \"" + second, "\"date\": \"" + second);
        release("Tone", "1.0.0");
        baryon("add", "Fern", "Tone");
        Disk.delete(root.resolve("git"));
        for (int run = 0; run < 2; run++) {
            assertThat(listed("date")).containsEntry("Fern", second).containsEntry("Tone", null);
        }
    }
}
