package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.GitFixture;
import baryon.core.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A world whose commands run in the working copy of Fern, a quark with one Baryon release. */
abstract class Author extends World {
    static final String MANIFEST = "name: Fern\nversion: 1.0.0 # by hand\n";

    GitFixture fern;
    Path listener;

    @BeforeEach
    void makeFern() {
        Sandbox.write(home, ".gitconfig", "[user]\n\tname = Author\n\temail = author@example.org\n");
        quark("Moss", "1", "");
        quark("Fern", "first", "version: \"1.0.0\", organization: \"A band\"", "baryon.yaml", MANIFEST);
        fern = git("Fern").tag("v1.0.0");
        listener = project;
        project = fern.folder();
    }

    /** Runs a command that must fail so and leave the working copy as it was, and gives its message. */
    String stopped(ExitCode code, String... words) {
        List<String> before = gitState();
        String message = refused(code, words);
        assertThat(gitState()).isEqualTo(before);
        return message;
    }

    List<String> gitState() {
        return List.of(fern.git("show-ref", "--head"), fern.git("status", "--short", "--ignored"), fern.git("diff"));
    }
}
