package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartupAndMainTest extends World {
    private void everydayStartup() {
        Sandbox.write(Places.of(host()).userConfiguration().resolveSibling(""), "startup.scd", "~who = \"everyday\"");
    }

    @Test
    void theStartupFileRunsInPlaceOfTheUsersOwnUntilItIsUnset() {
        everydayStartup();
        manifest();
        String name = "l'été \"$1\".scd";
        Sandbox.write(project, "set up/" + name, "\uFEFF~who = thisProcess.nowExecutingPath.basename;\r\n// end");
        assertThat(baryon("startup", "--json", "--json-messages", "set up/" + name)
                        .err())
                .contains("\"changed\":true");
        assertThat(baryon("startup").out()).isEqualTo("set up/" + name + "\n");
        assertThat(sclang("~who")).isEqualTo(name);
        baryon("startup", "--unset");
        assertThat(read(project.resolve("baryon.yaml"))).isEqualTo("dependencies: []\n");
        assertThat(sclang("~who")).isEqualTo("everyday");
    }

    @Test
    void runPlaysTheMainFileTheLongWayAndTheShortAndSaysWhichPieceItIs() {
        Sandbox.write(project, "baryon.yaml", "main: parts\\one.scd\n", "parts/one.scd", "9.exit", "b.scd", "8.exit");
        for (int run = 0; run < 2; run++) {
            Output output = attempt("run");
            assertThat(output.status()).isEqualTo(9);
            assertThat(output.out()).contains("Baryon: this is the piece \"project\" (ROOT/project).");
        }
        assertThat(attempt("run", "b.scd").status()).isEqualTo(8);
    }

    @Test
    void aStartupFileThatThrowsFailsARunAndLeavesSclangWhole() {
        Sandbox.write(project, "baryon.yaml", "startup: a.scd\n", "a.scd", "nil.explode", "b.scd", "0.exit");
        Output output = attempt("run", "b.scd");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.out()).contains("explode", "a.scd stopped at the error above");
        assertThat(sclang("StartUp.done")).isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"startup", "main"})
    void aFileThatIsMissingOrOutsideIsAnError(String key) throws IOException {
        Sandbox.write(root, "outside.scd", "0.exit");
        Files.createSymbolicLink(project.resolve("link.scd"), root.resolve("outside.scd"));
        for (String path : List.of("../outside.scd", root + "/outside.scd", "link.scd", "C:\\a.scd", "~/a.scd")) {
            Sandbox.write(project, "baryon.yaml", key + ": " + path + "\n");
            assertThat(refused(ExitCode.USAGE, "install")).contains("baryon.yaml:1:", "not a path inside the project");
        }
        assertThat(refused(ExitCode.USAGE, key, "../outside.scd")).contains("is outside the project");

        Sandbox.write(project, "here.scd", "0.exit");
        baryon(key, "here.scd");
        Files.delete(project.resolve("here.scd"));
        String message = refused(ExitCode.USAGE, "run");
        assertThat(message).contains("the " + key + " file 'here.scd' is missing");
        assertThat(baryon("install").err()).contains("warning", "is missing");
        baryon(offered(message));
        assertThat(baryon("install").err()).doesNotContain("warning");
    }

    @Test
    void aDependencysFilesDoNotCount() {
        everydayStartup();
        Sandbox.write(root, "Lib/baryon.yaml", "name: Lib\nversion: 1.0.0\nstartup: a.scd\nmain: ../gone.scd\n");
        Sandbox.write(root, "Lib/a.scd", "~who = \"Lib\"");
        assertThat(baryon("add", "../Lib").err()).doesNotContain("warning");
        assertThat(sclang("~who")).isEqualTo("everyday");
    }
}
