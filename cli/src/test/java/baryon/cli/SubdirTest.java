package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubdirTest extends World {
    private GitFixture suite;

    @BeforeEach
    void makeSuite() {
        suite = git("Suite");
        suite.commit("README", "");
        suite.tag("v0.9.0");
        core("1.0.0");
        suite.commit("quarks/Extra/Extra.quark", "()", "quarks/Extra/Classes/Extra.sc", answering("Extra", "1"));
        suite.tag("v1.0.0");
    }

    private String core(String version) {
        return suite.commit(
                "lib/baryon.yaml",
                "{name: Core, version: " + version + "}",
                "lib/Classes/Core.sc",
                answering("Core", version));
    }

    @Test
    void twoPackagesOfOneCommitStayApartOnEveryMachine() throws IOException {
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            String url = server.gitUrl("Suite");
            baryon("add", url + "?tab=readme", "--subdir", "./lib/");
            baryon("add", url, "--subdir", "quarks\\Extra");
            assertThat(state().get("baryon.yaml"))
                    .contains("subdir: lib\n", "subdir: quarks/Extra\n")
                    .doesNotContain("#subdir");
            assertThat(state().get("baryon.lock"))
                    .startsWith("lock_version: 3\n")
                    .contains("subdir: lib\n");
            newMachine();
            baryon("install", "--locked");
            assertThat(sclang("Core.which + Extra.which")).isEqualTo("1.0.0 1");
            assertThat(folderOf("Core").resolve("README")).doesNotExist();
            String later = core("1.0.0 ");
            baryon("update", "Core");
            assertThat(versions()).isEqualTo(Map.of("Core", "1.0.0+g" + later.substring(0, 7), "Extra", "1.0.0"));
            baryon("clean");
            baryon("verify", "--offline");
            assertThat(refused(ExitCode.USAGE, "edit", "Core")).contains("`overrides:`");
            baryon("remove", "Core");
            assertThat(versions()).containsOnlyKeys("Extra");
        }
    }

    @Test
    void aRangeGoesByThePackagesOwnVersionAtEachTag() {
        core("1.1.0");
        suite.tag("v7.0.0");
        core("2.0.0");
        suite.tag("v8.0.0");
        baryon("add", "../git/Suite", "^1", "--subdir", "lib");
        assertThat(which("Core") + versions()).isEqualTo("1.1.0{Core=1.1.0}");
    }

    @Test
    void aPublishedPackageMayNeedOne() {
        Path top = Sandbox.write(
                root.resolve("Top"),
                "baryon.yaml",
                "{name: Top, version: 1.0.0, dependencies: [{git: '" + suite.url() + "', subdir: lib}]}");
        baryon("-C", top.toString(), "publish", registry.folder().toString());
        baryon("add", "Top");
        baryon("install", "--locked", "-v");
        assertThat(versions()).containsOnlyKeys("Top", "Core");
    }

    @Test
    void submodulesInsideComeAlongAndLinksDoNotLeadOut() throws IOException {
        suite.submodule("lib/kit", git("Kit").url(), git("Kit").commit("bd.txt", "boom"));
        suite.submodule("elsewhere", root + "/gone", git("Kit").head());
        Files.createSymbolicLink(suite.folder().resolve("lib/out"), Path.of("../README"));
        Files.createSymbolicLink(suite.folder().resolve("link"), Path.of("lib"));
        suite.commit();
        assertThat(refused(ExitCode.NO_SOLUTION, "add", suite.url(), "--subdir", "link"))
                .contains("has no folder link");
        baryon("add", suite.url(), "--subdir", "lib");
        assertThat(folderOf("Core").resolve("kit/bd.txt")).hasContent("boom");
        assertThat(folderOf("Core").resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "../Kit, USAGE, inside the repository",
        "lib/../.., USAGE, inside the repository",
        "/etc, USAGE, inside the repository",
        "., USAGE, the whole repository",
        "Lib, NO_SOLUTION, did you mean lib",
        "README, NO_SOLUTION, has no folder README"
    })
    void itMustBeAFolderOfTheRepository(String subdir, ExitCode code, String message) {
        assertThat(refused(code, "add", suite.url(), "--subdir", subdir)).contains(message);
        manifest("{git: '" + suite.url() + "', subdir: '" + subdir + "'}");
        assertThat(refused(code, "install")).contains(message);
    }

    @Test
    void itGoesWithGitAlone() {
        assertThat(refused(ExitCode.USAGE, "add", "Leaf", "--subdir", "lib")).contains("git repository");
        manifest("{name: Leaf, subdir: lib}");
        assertThat(refused(ExitCode.USAGE, "install")).contains("baryon.yaml:1", "'git' URL");
    }

    @Test
    void itsAuthorReleasesFromThatFolder() {
        Sandbox.write(home, ".gitconfig", "[user]\nname = Author\nemail = author@example.org\n");
        suite.tag("v7.0.0");
        baryon("-C", suite.folder() + "/lib", "release", "minor");
        assertThat(suite.git("status", "--short") + suite.git("show", "--format=", "--name-only", "v1.1.0^{}"))
                .isEqualTo("lib/Core.quark\nlib/baryon.yaml");
    }
}
