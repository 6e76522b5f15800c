package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EditTest extends World {
    @Test
    void aCheckoutTakesThePackagesPlaceWithItsPresetsAndIsKeptAfterwards() throws IOException {
        String locked = quark("Fern", "1", "", "log.txt", "");
        baryon("add", "Fern");
        quark("Fern", "2", "");
        Path folder = Sandbox.write(folderOf("Fern"), "warm.scd", "mine", "log.txt", "noon");
        Map<String, String> before = state();

        assertThat(baryon("edit", "fern").out()).isEqualTo(folder.toString().replace(root.toString(), "ROOT") + "\n");
        assertThat(state()).isEqualTo(before);
        assertThat(listed("status")).containsEntry("Fern", "edited");
        assertThat(git("Fern").git("-C", folder.toString(), "rev-parse", "HEAD"))
                .isEqualTo(locked);
        assertThat(Trees.contents(folder)).containsEntry("warm.scd", "mine").containsEntry("log.txt", "noon");

        Sandbox.write(
                folder,
                "Classes/Fern.sc",
                answering("Fern", "mended"),
                "Classes/New.sc",
                "New {}",
                "cold.scd",
                "later");
        assertThat(baryon("update").err()).contains("Fern is your checkout");
        baryon("verify", "--repair");
        baryon("clean");
        baryon("edit", "Fern");
        assertThat(sclang("Fern.which")).isEqualTo("mended");

        assertThat(baryon("-q", "edit", "--undo", "Fern").err()).contains("Kept your checkout of Fern: ");
        assertThat(which("Fern")).isEqualTo("2");
        assertThat(Trees.contents(folder))
                .containsOnlyKeys("Fern.quark", "Classes/Fern.sc", "log.txt", "warm.scd", "cold.scd");
        assertThat(keptCheckouts()).containsValues(answering("Fern", "mended"), "New {}");
        assertThat(refused(ExitCode.USAGE, "edit", "--undo", "Fern")).contains("Fern is not being edited");
    }

    @Test
    void whatGitDidInACheckoutIsNoPreset() throws IOException {
        quark("Fern", "0", "");
        Files.createSymbolicLink(git("Fern").folder().resolve("alias"), Path.of("synths.scd"));
        quark("Fern", "1", "", "synths.scd", "one\n", "bank.txt", "factory\n", "log.txt", "a\n", "notes.txt", "b\n");
        baryon("add", "Fern");
        String later = quark("Fern", "2", "", "synths.scd", "two\n", "bank.txt", "other\n", "new.scd", "two\n");
        Path folder = folderOf("Fern");
        Map<String, String> expected = Trees.contents(folder);
        expected.putAll(Map.of("warm.txt", "mine", "log.txt", "noon\n"));

        for (String leave : List.of("edit --undo Fern", "remove Fern")) {
            baryon("edit", "Fern");
            git("Fern").git("-C", folder.toString(), "checkout", "-q", later);
            Sandbox.write(
                    folder,
                    "warm.txt",
                    "mine",
                    "log.txt",
                    "noon\n",
                    "bank.txt",
                    "over the other",
                    "notes.txt",
                    "b\r\n");
            Map<String, String> locked = state();
            baryon(leave.split(" ", -1));
            locked.forEach((name, content) -> Sandbox.write(project, name, content));
            baryon("install", "--locked");
            assertThat(Trees.contents(folder)).isEqualTo(expected);
            assertThat(keptCheckouts()).containsValue("over the other");
        }
    }

    private Map<String, String> keptCheckouts() throws IOException {
        return Trees.contents(repository().resolve(".set-aside"));
    }

    @Test
    void aPackagesTestsAndExclusionsStayOutAndItsCheckoutOutlivesARemoval() throws IOException {
        git("Moss")
                .commit(
                        "baryon.yaml",
                        "name: Moss\nversion: 1.0.0\n",
                        "Classes/Moss.sc",
                        answering("Moss", "1"),
                        "Tests/T.sc",
                        "T : Missing {}",
                        "Clash/SinOsc.sc",
                        "SinOsc {}");
        baryon("add", git("Moss").url(), "--exclude", "Clash");
        baryon("edit", "Moss");
        Map<String, String> edited = state();
        assertThat(sclang("Moss.which")).isEqualTo("1");
        baryon("install", "Moss");
        assertThat(state()).isEqualTo(edited);
        assertThat(baryon("remove", "Moss").err()).contains("Kept your checkout");
        assertThat(keptCheckouts().keySet()).anyMatch(path -> path.endsWith("Moss@checkout/.git/HEAD"));
    }

    @Test
    void whatHasNoRepositoryIsRefused() {
        release("Pad", "1.0.0");
        baryon("add", "Pad");
        assertThat(refused(ExitCode.USAGE, "edit", "Pad")).contains("does not come from git");
        assertThat(refused(ExitCode.NO_SOLUTION, "edit", "Pod")).contains("Pad");
    }
}
