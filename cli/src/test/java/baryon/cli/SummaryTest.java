package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** What a command says when it has ended, to a person and to a program. */
class SummaryTest extends World {
    @Test
    void aChangeToAProjectFoundUpwardsSaysWhich() throws IOException {
        release("Fern", "1.0.0");
        release("Moss", "1.0.0");
        assertThat(baryon("add", "Fern").err()).doesNotContain("Changed the project", "--global");
        project = Files.createDirectory(project.resolve("sketches"));
        assertThat(baryon("add", "Moss").err()).contains("Changed the project in ROOT/project,");
    }

    @Test
    void addInTheHomeFolderPointsToGlobal() throws IOException {
        release("Fern", "1.0.0");
        project = Files.createDirectories(home);
        assertThat(baryon("add", "Fern").err()).contains("home folder", "baryon add --global NAME");
    }

    @Test
    void aProgramGetsEachMessageAsALineAndThenTheStatus() {
        release("Fern", "1.0.0");
        Output output = baryon("add", "Fern", "--json", "--json-messages");
        assertThat(output.err().lines())
                .allMatch(line -> line.startsWith("{\"type\":"))
                .contains("{\"type\":\"note\",\"text\":\"Resolved 1 package\"}")
                .contains(
                        "{\"type\":\"installed\",\"configuration\":\"ROOT/project/sclang_conf.yaml\",\"changed\":true}")
                .endsWith("{\"type\":\"exit\",\"status\":0}");
        assertThat(output.out()).contains("\"changes\"");
    }

    @Test
    void aProgramGetsAnErrorsRemedyAsArguments() {
        assertThat(attempt("--json-messages", "use").err().lines())
                .hasSize(2)
                .endsWith("{\"type\":\"exit\",\"status\":2}")
                .first()
                .asString()
                .startsWith("{\"type\":\"error\",\"text\":\"no baryon.yaml in ROOT/project")
                .endsWith("\"commands\":[[\"init\"]]}");
        assertThat(attempt("--json-messages", "add", "--absent").err()).startsWith("{\"type\":\"error\"");
    }
}
