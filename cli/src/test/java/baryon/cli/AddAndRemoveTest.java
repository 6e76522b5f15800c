package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddAndRemoveTest extends World {
    @Test
    void aQuarkComesWithWhatItNeedsAsSiblingFolders() {
        String samples = git("Kit-Samples").commit("bd/1.wav", "x", "sn/1.wav", "y");
        Sandbox.write(root, "directory.txt", "Kit-Samples=" + git("Kit-Samples").url() + "\n");
        quark("Kit", "tagged", "dependencies: [\"kit-samples\"]");
        git("Kit").tag("v.1.7.4");

        assertThat(baryon("add", "kit").err()).isEqualTo("""
                Resolved 2 packages
                 + Kit         1.7.4           (legacy)
                 + Kit-Samples 0.0.0+g%s  (legacy)
                Wrote sclang_conf.yaml. Start SuperCollider with: baryon run
                """.formatted(samples.substring(0, 7)));
        assertThat(state().get("baryon.yaml")).contains("- name: Kit\n    legacy: true\n");
        assertThat(sclang(
                        "(Kit.filenameSymbol.asString.dirname +/+ \"../../Kit-Samples/*/*.wav\").pathMatch.size.asString"
                                + " + Quarks.at(\"Kit\").isInstalled"))
                .isEqualTo("2 true");
    }

    @Test
    void withoutARangeItWritesTheNewestVersionThatFits() {
        release("Leaf", "1.9.0");
        release("Leaf", "1.10.0");
        release("Leaf", "2.0.0", "SCClassLibrary", ">=3.99");
        release("Leaf", "3.0.0-beta.1");
        baryon("add", "leaf");
        assertThat(state().get("baryon.yaml")).containsPattern("name: Leaf\n +version: \"?\\^1.10.0");
    }

    @Test
    void registryGitAndPathInstallTogether() {
        release("Leaf", "1.0.0");
        release("Leaf", "2.0.0");
        git("tool")
                .commit(
                        "baryon.yaml",
                        "name: Tool\nversion: 3.0.2\ndependencies: [{name: leaf, version: ^1}]\n",
                        "Tool.sc",
                        answering("Tool", "tagged"));
        git("tool").tag("3.0.2").commit("Tool.sc", answering("Tool", "later"));
        Sandbox.write(
                root, "Mine/baryon.yaml", "name: Mine\nversion: 0.1.0\n", "Mine/Mine.sc", answering("Mine", "old"));
        Sandbox.write(project, "Classes/Piece.sc", answering("Piece", "own"));
        baryon("add", git("tool").url(), "--tag", "3.0.2");
        baryon("add", "../Mine");
        Sandbox.write(root, "Mine/Mine.sc", answering("Mine", "edited"));

        assertThat(baryon("list").out()).isEqualTo("""
                Leaf  1.0.0  registry  installed  (indirect)
                Mine  0.1.0  path      linked
                Tool  3.0.2  git       installed
                """);
        assertThat(sclang("[Leaf, Tool, Mine, Piece].collect(_.which).join(\" \")"))
                .isEqualTo("1.0.0 tagged edited own");
    }

    @Test
    void aPathIsTypedFromWhereTheUserStandsAndWrittenFromTheProject() {
        manifest();
        Sandbox.write(root, "project/deep/er/x", "", "Mine/Mine.sc", answering("Mine", "x"));
        baryon("-C", "deep/er", "add", "../../../Mine");
        assertThat(state().get("baryon.yaml")).contains("path: ../Mine");
        baryon("-C", "deep", "remove", "../../Mine");
        assertThat(versions()).isEmpty();
    }

    @Test
    void aPathDependencysOwnPathsStartAtIt() {
        Sandbox.write(
                root,
                "libs/Mine/baryon.yaml",
                "name: Mine\ndependencies: [{path: ../Base}]\n",
                "libs/Base/baryon.yaml",
                "name: Base\nversion: 2.0.0\n");
        baryon("add", "../libs/Mine");
        assertThat(state().get("baryon.lock")).contains("path: ../libs/Base").doesNotContain(root.toString());

        release("Leaf", "1.0.0");
        Sandbox.write(root, "libs/Base/baryon.yaml", "name: Base\nversion: 2.0.0\ndependencies: [Leaf]\n");
        refused(ExitCode.STALE_LOCK, "install", "--locked");
        baryon("install");
        assertThat(versions()).containsOnlyKeys("Base", "Leaf", "Mine");
    }

    @Test
    void aFolderThatIsNotThereBecomesAProjectOnlyOnSuccess() {
        release("Leaf", "1.0.0");
        manifest();
        assertThat(attempt("-C", "new/piece", "add", "Nothing").status()).isEqualTo(3);
        assertThat(project.resolve("new")).doesNotExist();
        baryon("-C", "new/piece", "add", "Leaf");
        assertThat(project.resolve("new/piece/baryon.lock")).exists();
        assertThat(versions()).isEmpty();
    }

    @Test
    void addingAgainChangesOnlyWhatIsAskedFor() {
        release("Leaf", "1.0.0");
        baryon("add", "Leaf@~1.0");
        release("Leaf", "1.0.5");
        release("Leaf", "2.0.0");
        Map<String, String> before = state();
        assertThat(baryon("add", "Leaf").err()).isEqualTo("Up to date: 1 package\n");
        assertThat(state()).isEqualTo(before);
        assertThat(baryon("add", "Leaf", ">=2").err()).contains(" ~ Leaf 1.0.0 -> 2.0.0\n");
        assertThat(state().get("baryon.yaml")).containsOnlyOnce("Leaf");
    }

    @Test
    void addThenRemoveGivesBackTheUsersBytes() {
        release("Leaf", "3.1.0");
        release("Leaf", "3.10.0");
        release("Twig", "1.0.0");
        String text =
                "# piece\r\ndependencies:\r\n    - name: Leaf   # keep\r\n      version: 3.10\r\n\r\nlicense: 'MIT'\r\n";
        Sandbox.write(project, "baryon.yaml", text);
        baryon("add", "Twig");
        assertThat(versions()).isEqualTo(Map.of("Leaf", "3.10.0", "Twig", "1.0.0"));
        baryon("remove", "twig");
        assertThat(state().get("baryon.yaml")).isEqualTo(text);
    }

    @Test
    void removalTakesOrphansAlongAndAsksNoSource() throws IOException {
        release("Ping", "1.0.0", "Pong", "*");
        release("Pong", "1.0.0", "Ping", "*");
        quark("Old", "tip", "");
        baryon("add", "Ping");
        baryon("add", "Old");
        Path pong = folderOf("Pong");
        assertThat(refused(ExitCode.USAGE, "remove", "Pong")).contains("Ping needs it");
        assertThat(refused(ExitCode.NO_SOLUTION, "remove", "Pimg")).contains("did you mean Ping");
        for (String source : List.of("registry", "git", "directory.txt")) {
            Disk.delete(root.resolve(source));
        }
        baryon("remove", "Ping");
        assertThat(versions()).containsOnlyKeys("Old");
        assertThat(pong).doesNotExist();
    }

    @Test
    void anEntryWhoseSourceIsDeadCanStillBeRemoved() {
        manifest("{path: ../Gone}", "{git: \"" + root.resolve("Lost.git").toUri() + "\"}");
        baryon("remove", "Gone", "Lost");
        assertThat(versions()).isEmpty();
    }

    @Test
    void noInstallWritesTheLockAndFetchesNoArchive() throws IOException {
        Files.delete(release("Leaf", "1.0.0"));
        baryon("add", "Leaf", "--no-install");
        assertThat(state()).containsOnlyKeys("baryon.yaml", "baryon.lock");
        assertThat(listed("status")).isEqualTo(Map.of("Leaf", "missing"));
        assertThat(project.resolve(".baryon/record")).doesNotExist();
    }

    @Test
    void aConflictIsExplainedWithARangeThatWasTried() {
        release("Grains", "1.4.0");
        release("Grains", "2.0.0");
        release("Lucid", "1.0.0", "Grains", "^1");
        release("Lucid", "2.0.0", "SCClassLibrary", ">=3.99");
        baryon("add", "Grains");
        String message = refused(ExitCode.NO_SOLUTION, "add", "Lucid", "--sc-version", "3.13.0");
        assertThat(message)
                .startsWith("error: no versions fit together\n")
                .contains("Lucid 2.0.0 needs SCClassLibrary >=3.99, and this SuperCollider is 3.13.0.")
                .contains("needs Grains ^1, and your project needs Grains ^2.0.0 (baryon.yaml:2).")
                .contains("hint: allow Grains 1.4.0 with `baryon add Grains '^1.4.0'`");
        baryon("add", "Grains", "^1.4.0");
        baryon("add", "Lucid");
    }

    @Test
    void anUnknownNameGetsNearOnesAndSaysWhoWantedIt() {
        quark("SuperDirt", "tip", "");
        release("Oak", "1.0.0", "SuperDrit", "*");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "SuperDrit")).contains("did you mean SuperDirt?");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Oak"))
                .contains("Oak", "needs SuperDrit", "did you mean SuperDirt?");
        manifest("{name: SuperDirt}");
        assertThat(refused(ExitCode.NO_SOLUTION, "lock")).contains("add `legacy: true`");
    }

    @Test
    void aWrongHashOrADeadSourceChangesNothing() throws IOException {
        release("Twig", "1.0.0");
        baryon("add", "Twig");
        Files.copy(release("Leaf", "0.9.0"), release("Leaf", "1.0.0"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(refused(ExitCode.INTEGRITY, "add", "Leaf")).contains("Leaf 1.0.0");
        quark("Old", "tip", "");
        Disk.delete(git("Old").folder());
        assertThat(refused(ExitCode.UNREACHABLE, "add", "Old")).contains("cannot fetch Old");
    }

    @Test
    void theFirstRegistryThatKnowsANameOwnsItAndADeadOneIsAnError() {
        RegistryFixture second = new RegistryFixture(root.resolve("second"));
        second.release("Leaf", "9.0.0", Map.of(), "Classes/Leaf.sc", answering("Leaf", "second"));
        release("Leaf", "1.0.0");
        settings("registries: [../../nowhere, ../../second]");
        refused(ExitCode.UNREACHABLE, "add", "Leaf");
        settings("registries: [../../registry, ../../second]");
        baryon("add", "Leaf");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
        baryon("add", "Leaf", "--repo", "../second");
        assertThat(which("Leaf")).isEqualTo("second");
    }

    @Test
    void strictStopsAtAWarningBeforeAnythingChanges() {
        quark("Elm", "tip", "dependencies: [\"Lost\"]");
        assertThat(refused(ExitCode.FAILURE, "add", "Elm", "--strict", "-q")).contains("Elm wants Lost", "--strict");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Leaf 1.banana",
                "Leaf@^1 ^2",
                "Leaf --tag a --branch b",
                "a:b",
                "./missing",
                "Leaf --exclude ../x"
            })
    void badArgumentsAreUsageErrors(String arguments) {
        release("Leaf", "1.0.0");
        assertThat(refused(ExitCode.USAGE, ("add " + arguments).split(" ", -1))).startsWith("error: ");
    }
}
