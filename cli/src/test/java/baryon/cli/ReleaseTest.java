package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Places;
import baryon.core.testing.GitFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseTest extends Author {
    private static final String HELP = "class:: Fern\nsummary:: s\ncategories:: c\ndescription::\ncode::\n1 + 1\n";

    @Test
    void setsTheVersionWritesTheQuarkFileCommitsAndTags() throws IOException {
        git("Moss").tag("v0.3.0");
        quark("Moss", "2", "");
        fern.commit(
                "baryon.yaml",
                MANIFEST + "dependencies: [{name: Moss, legacy: true, version: ^0.3}]\n",
                "Classes/Frond.sc",
                "Frond : Moss { *ide { ^Document } *maybe { ^\\Lichen.asClass !? { Lichen } } }\n",
                "HelpSource/Classes/Fern.schelp",
                HELP + "::\n",
                "Tests/which.scd",
                "UnitTest.new.assertEquals(Moss.which, \"1\")");
        Path starts = root.resolve("starts");
        settings("use_sclang: "
                + Plugins.script(
                        root.resolve("bin/sclang"), "echo \"$1\" >>" + starts + "\nexec /usr/bin/sclang \"$@\""));

        assertThat(baryon("release", "minor").err()).endsWith("""
                It compiles with its dependencies alone, its help renders, and its test passes
                Wrote and committed baryon.yaml and Fern.quark
                Tagged Fern 1.1.0 as v1.1.0. Send it out with: baryon release --push
                """);
        assertThat(fern.git("status", "--short", "--ignored")).isEmpty();
        assertThat(fern.git("log", "-1", "--format=%an: %s%d"))
                .isEqualTo("Author: Release Fern 1.1.0 (HEAD -> trunk, tag: v1.1.0)");
        assertThat(fern.git("fsck", "--strict")).isEmpty();
        assertThat(read(project.resolve("baryon.yaml"))).contains("version: 1.1.0 # by hand\n");
        assertThat(fern.git("show", "v1.1.0:Fern.quark"))
                .isEqualTo(
                        "(name: \"Fern\", version: \"1.1.0\", organization: \"A band\", dependencies: [\"Moss@tags/v0.3.0\"])");
        // The test, the check of classes and help, and the question for its folders that a new wrapper gets once.
        assertThat(Files.readAllLines(starts)).filteredOn("-l"::equals).hasSize(3);
        assertThat(repository().resolve(".projects")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Classes/Frond.sc | Frond { *grow { ^Moss.which } } | Moss is used in Classes/Frond.sc:1
            Classes/Frond.sc | Frond : Moss {}                 | extends Moss
            Classes/Frond.sc | Frond { *grow { ^1 +  } }       | Frond.sc:1
            Tests/grow.scd   | UnitTest.new.assert(false, "no rain") | no rain
            Tests/grow.scd   | Moss.which                      | 1 of its 1 tests did not pass
            HelpSource/Classes/Fern.schelp | class Fern        | ROOT/git/Fern/HelpSource/Classes/Fern.schelp
            Fern.quark       | (version: "1." ++ 0)            | Fern.quark:1:11: version is computed
            Fern.quark       | var q = (name: "Fern"); q       | this is code
            Fern.quark       | (version: "1", since: 20 20)    | sclang cannot read Fern.quark
            baryon.yaml      | {name: Fern, dependencies: [Nothing]} | Nothing
            """)
    void aFailedCheckChangesNothingThoughTheAuthorsExtensionsWouldPassIt(String path, String content, String message) {
        Sandbox.write(Places.of(host()).userExtensions(), "Moss/Moss.sc", answering("Moss", "1"));
        fern.commit(path, content + "\n");
        assertThat(stopped(ExitCode.FAILURE, "release", "patch"))
                .contains("cannot release Fern 1.0.1")
                .contains(message);
    }

    @Test
    void whatGitIgnoresAndWhatOverridesBringDoNotCount() {
        Sandbox.write(root, "Moss/Moss.sc", answering("Moss", "mine"));
        fern.commit(
                "baryon.yaml",
                        MANIFEST
                                + "dependencies: [{name: Moss, legacy: true}]\noverrides: [{name: Moss, path: ../../Moss}]\n",
                ".gitignore", "Local.sc\n.baryon/\nsclang_conf.yaml\n",
                "Local.sc", "Local {}\n",
                "Tests/which.scd", "UnitTest.new.assertEquals([Moss.which, 'Local'.asClass], [\"1\", nil])");
        baryon("install");
        var before = gitState();
        assertThat(baryon("release", "2.0.0", "--dry-run").err()).contains("Fern 2.0.0 can be released");
        assertThat(gitState()).isEqualTo(before);
    }

    @Test
    void uncommittedWorkIsNamedButNotWhatTheAuthorsGitIgnores() {
        Sandbox.write(home, ".gitconfig", "[core]\nexcludesFile = ~/ignored\n", "ignored", "*.swp\n");
        Sandbox.write(project, ".env", "", "Fern.swp", "", "baryon.lock", "", "Classes/Fern.sc", "Fern {}");
        assertThat(stopped(ExitCode.FAILURE, "release", "patch"))
                .contains("uncommitted work, which a release would lack\n  .env\n  Classes/Fern.sc\nhint");
    }

    @ParameterizedTest
    @CsvSource({
        "1.0.0, FAILURE, The tag v1.0.0 exists",
        "0.9.0, FAILURE, 0.9.0 is not higher than 1.2.0",
        "1.1.0, FAILURE, 1.1.0 is not higher than 1.2.0",
        "1.2.0, FAILURE, The tag 1.2 exists",
        "next, USAGE, one of major",
        "2.0.0+mine, USAGE, is not a version"
    })
    void aVersionMustBeNewAndHigher(String word, ExitCode code, String message) {
        fern.commit();
        fern.lightweightTag("1.2");
        assertThat(stopped(code, "release", word)).contains(message);
    }

    @Test
    void aNewPackageIsReleasedAtItsOwnVersionFromAWindowsCheckout() {
        fern = new GitFixture(root.resolve("my-quark.quark"));
        project = fern.folder();
        fern.git("remote", "add", "origin", "git@forge.example:band/my-quark.quark.git");
        baryon("init", "--package");
        assertThat(read(project.resolve("baryon.yaml")))
                .contains("name: my-quark\n", "repo: https://forge.example/band/my-quark.quark.git\n");
        assertThat(project.resolve("Classes/MyQuarkGreeting.sc")).exists();
        assertThat(refused(ExitCode.FAILURE, "release")).contains("nothing is committed yet");
        fern.git("config", "core.autocrlf", "true");
        fern.commit("baryon.yaml", read(project.resolve("baryon.yaml")).replace("\n", "\r\n"));
        baryon("release");
        baryon("release", "1.0.0-rc.1");
        baryon("release", "major");
        assertThat(fern.git("tag").lines()).containsExactly("v0.1.0", "v1.0.0", "v1.0.0-rc.1");
        assertThat(fern.git("status", "--short")).isEmpty();
        assertThat(read(project.resolve("baryon.yaml"))).contains("version: 1.0.0\r\n");
        assertThat(fern.git("show", "HEAD:baryon.yaml")).doesNotContain("\r");
        assertThat(read(project.resolve("my-quark.quark"))).isEqualTo("""
                (
                \tname: "my-quark",
                \tsummary: "A package for SuperCollider.",
                \tversion: "1.0.0",
                \tdependencies: []
                )
                """);
    }

    @Test
    void gitMustBeReadyForACommit() throws IOException {
        Files.delete(home.resolve(".gitconfig"));
        assertThat(stopped(ExitCode.FAILURE, "release", "patch")).contains("git config user.name");
        fern.git("switch", "--detach");
        assertThat(stopped(ExitCode.FAILURE, "release", "patch")).contains("no branch is checked out");
        project = Sandbox.write(root.resolve("loose"), "baryon.yaml", MANIFEST);
        assertThat(refused(ExitCode.FAILURE, "release", "patch")).contains("is not in a git repository");
    }

    @Test
    void packageNamesWhatGitDoesNotTrackAndAQuarkFileThatIsBehind() {
        assertThat(baryon("package", "../a.zip").err()).doesNotContain("warning");
        Sandbox.write(
                project,
                ".env",
                "",
                "Platform/notes.txt",
                "",
                "baryon.yaml",
                "{name: Fern, version: 1.1.0, dependencies: [Moss]}");
        assertThat(baryon("package", "../a.zip").err())
                .contains("Fern 1.1.0 takes in files that git does not track: .env\n")
                .contains(
                        "Fern.quark has fallen behind baryon.yaml: it says version 1.0.0, and does not depend on Moss\n");
    }

    @Test
    void aPluginsNameIsProposedAndMustTellItsServer() throws IOException {
        Path plugin = Plugins.steady(project.resolve("Platform/Plugins/Steady_scsynth.so"), "supernova");
        String proposed =
                stopped(ExitCode.FAILURE, "package", "../a.zip").replaceFirst("(?s).*call it (\\S+)\\.\n.*", "$1");
        assertThat(proposed).matches("Steady-1\\.0\\.0-supernova-3\\.\\d+-linux-2\\.\\d+-\\w+\\.so");
        plugin = Files.move(plugin, plugin.resolveSibling(proposed));
        assertThat(baryon("package", "../a.zip").err()).doesNotContain("warning");
        Files.move(plugin, plugin.resolveSibling(proposed.replace("supernova", "scsynth")));
        assertThat(stopped(ExitCode.FAILURE, "package", "../a.zip"))
                .contains("is named for scsynth, and is built for supernova");
    }

    @ParameterizedTest
    @CsvSource({"git@localhost:me/registry.git", "ssh://git@localhost/me/registry", "http://localhost/me/registry.git"})
    void aGitAddressIsNoRegistry(String address) {
        assertThat(stopped(ExitCode.USAGE, "publish", address)).contains("git repository", "baryon release");
    }
}
