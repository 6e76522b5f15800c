package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Quarks' own folder, its lines in a configuration, and a user's first steps. */
class QuarksFolderAndHomeTest extends World {
    @Test
    void aGlobalPackageIsInTheQuarksFolderUntilItLeavesAndTheUsersOwnStays() throws IOException {
        Path quarks = Sandbox.write(Places.of(host()).downloadedQuarks(), "Elm/notes", "mine");
        Path linked = Files.createSymbolicLink(
                quarks.resolve("Mine"), Sandbox.write(root.resolve("Mine"), "Mine.sc", "Mine {}"));
        release("Kit", "1.0.0");
        release("Elm", "1.0.0");
        baryon("add", "--global", "Kit", "Elm", "../Mine");
        release("Kit", "1.1.0");
        baryon("update", "--global");
        assertThat(quarks.resolve("Kit/Classes/Kit.sc")).hasContent(answering("Kit", "1.1.0"));

        baryon("remove", "--global", "Kit", "Elm", "Mine");
        assertThat(Disk.list(quarks)).containsExactly(quarks.resolve("Elm"), linked, quarks.resolve("quarks"));
        assertThat(quarks.resolve("Elm/notes")).hasContent("mine");
    }

    @Test
    void noLinkIsMadeWhereSclangWouldMeetThePackageTwice() throws IOException {
        Path quarks = Places.of(host()).downloadedQuarks();
        Sandbox.write(home, ".config/SuperCollider/sclang_conf.yaml", "includePaths:\n  - " + quarks + "\n");
        release("Kit", "1.0.0");
        baryon("add", "--global", "Kit");
        assertThat(quarks.resolve("Kit")).doesNotExist();

        Sandbox.write(home, ".config/SuperCollider/sclang_conf.yaml", "");
        baryon("add", "--global", quarks.toString());
        assertThat(Disk.list(quarks)).containsExactly(quarks.resolve("quarks"));
    }

    @Test
    void installNamesAQuarkThatIsNotInTheLock() {
        Sandbox.write(root, "Weed/Weed.sc", "Weed {}", "Mine/Mine.sc", "Mine {}");
        manifest("{path: ../Mine}");
        Sandbox.write(
                project,
                "sclang_conf.yaml",
                "includePaths: [" + root.resolve("Weed") + ", " + root.resolve("Mine") + "]\n");
        assertThat(baryon("install").err())
                .contains("Weed is in sclang_conf.yaml and not in the lock")
                .doesNotContain("Mine is in");
    }

    @Test
    void aProjectInTheHomeCompilesNoneOfItAndLeavesItsFoldersAlone() throws IOException {
        release("Kit", "1.0.0");
        project = Sandbox.write(home, "Downloads/SinOsc.sc", "SinOsc {}");
        baryon("add", "Kit");
        assertThat(LanguageConfig.read(home.resolve("sclang_conf.yaml")).includePaths())
                .doesNotContain(home.toString());
        assertThat(home.resolve(".gitignore")).doesNotExist();
        assertThat(versions()).containsOnlyKeys("Kit");

        project = Files.createDirectories(home.resolve("Music/piece"));
        baryon("add", "Kit");
        assertThat(project.resolve("baryon.yaml")).exists();
    }

    @Test
    void aNewProjectGetsItsGitIgnoreAndKeepsItsOwnLines() throws IOException {
        release("Kit", "1.0.0");
        Sandbox.write(project, ".gitignore", "*.wav\r\n/.baryon/");
        baryon("add", "Kit");
        assertThat(read(project.resolve(".gitignore"))).isEqualTo("*.wav\r\n/.baryon/\r\nsclang_conf.yaml\r\n");
        Files.delete(project.resolve(".gitignore"));
        baryon("remove", "Kit");
        assertThat(project.resolve(".gitignore")).doesNotExist();
    }
}
