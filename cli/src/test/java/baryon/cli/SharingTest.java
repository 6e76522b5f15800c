package baryon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.ide.IdePreferences;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharingTest extends World {
    /** Becomes another machine that sees the same project folder, and gives the one that it was. */
    private Map<String, String> moveTo(String otherHome) {
        Map<String, String> before = environment;
        environment = new HashMap<>(before);
        environment.replaceAll((name, value) ->
                value.replace(home.toString(), root.resolve(otherHome).toString()));
        settings();
        return before;
    }

    private String inTheIde(String expression) throws IOException {
        return RealSclang.evaluate(host(), IdePreferences.read(host()).configuration(), expression);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoMachinesEachKeepTheirIdeAndTheirPresets(boolean localRepository) throws IOException {
        quark("Fern", "1", "");
        release("Tone", "1.0.0");
        Sandbox.write(project, ".baryon_settings.yaml", "use_local_repo: " + localRepository + "\n");
        baryon("add", "Fern");
        baryon("use");
        Sandbox.write(folderOf("Fern"), "warm.txt", "first");
        String kept = state().get("sclang_conf.yaml");

        Map<String, String> first = moveTo("second home");
        assertThat(baryon("add", "Tone").err()).contains("Another computer's IDE starts with sclang_conf.yaml");
        baryon("use");
        Sandbox.write(folderOf("Fern"), "cold.txt", "second");
        baryon("clean");
        baryon("verify");
        assertThat(state().get("sclang_conf.yaml")).isEqualTo(kept);

        Map<String, String> second = environment;
        environment = first;
        assertThat(inTheIde("Fern.which + 'Tone'.asClass")).isEqualTo("1 nil");
        baryon("install");
        baryon("clean");
        assertThat(which("Tone")).isEqualTo("1.0.0");
        assertThat(folderOf("Fern").resolve("warm.txt")).hasContent("first");

        environment = second;
        assertThat(inTheIde("Fern.which + Tone.which + BaryonInstalledProject.configuration"))
                .isEqualTo("1 1.0.0 " + IdePreferences.read(host()).configuration());
        assertThat(folderOf("Fern").resolve("cold.txt")).hasContent("second");
    }

    @Test
    void aProjectThatMovesOnItsMachineKeepsItsConfiguration() throws IOException {
        quark("Fern", "1", "");
        baryon("add", "Fern");
        baryon("use");
        project = Files.move(project, root.resolve("moved"));
        baryon("install");
        assertThat(state().get("sclang_conf.yaml")).contains(project.toString());
    }

    private Path teachersRepository() throws IOException {
        quark("Fern", "1", "", "kick.wav", "a sound");
        release("Tone", "1.0.0");
        baryon("add", "Fern", "Tone");
        Path shared = Files.move(repository(), root.resolve("lab"));
        Disk.delete(project.resolve(".baryon"));
        return shared;
    }

    @Test
    void aSharedRepositoryIsReadAndNeverWritten() throws IOException {
        Path shared = teachersRepository();
        Map<String, String> before = Trees.contents(shared);
        Disk.delete(root.resolve("git"));
        Disk.delete(registry.folder());
        newMachine("shared_repositories: [" + root.resolve("unplugged") + ", " + shared + "]");
        assertThat(baryon("install", "--locked", "--offline").err()).contains("Passed over ROOT/unplugged");
        baryon("clean", "--force");
        assertThat(Trees.contents(shared)).isEqualTo(before);
        Disk.delete(shared);
        baryon("verify");
        assertThat(which("Fern") + which("Tone")).isEqualTo("11.0.0");
    }

    @Test
    void aPupilAddsWhatTheTeacherHasWithNoNetwork() throws IOException {
        Path shared = teachersRepository();
        Disk.delete(root.resolve("git"));
        project = Files.createDirectory(root.resolve("homework"));
        newMachine("shared_repositories: " + shared);
        baryon("add", "--offline", "Fern");
        assertThat(which("Fern")).isEqualTo("1");
    }

    @Test
    void aDamagedSharedFileIsFetchedFromItsSource() throws IOException {
        Path shared = teachersRepository();
        String hash = Digest.of("a sound").toString();
        Disk.replace(
                shared.resolve(".store/" + hash.substring(0, 2) + "/" + hash.substring(2)), "a noise".getBytes(UTF_8));
        newMachine("shared_repositories: " + shared);
        assertThat(baryon("install").err()).contains("Passed over a damaged package");
        assertThat(folderOf("Fern").resolve("kick.wav")).hasContent("a sound");
    }

    @Test
    void aStrangersProjectCannotFillTheUsersRepository() throws IOException {
        Sandbox.write(project, ".baryon_settings.yaml", "shared_repositories: " + root.resolve("lab") + "\n");
        teachersRepository();
        assertThat(refused(ExitCode.UNREACHABLE, "install", "--offline")).contains("count only with use_local_repo");
        baryon("install", "--offline", "--use-local-repo");
    }
}
