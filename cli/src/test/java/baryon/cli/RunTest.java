package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.testing.Sandbox;
import org.junit.jupiter.api.Test;

class RunTest extends World {
    @Test
    void aMissingClassIsNamedWithItsPackageTheLongWayAndTheShort() {
        quark("Bjorklund", "here", "version: 1");
        baryon("index");
        manifest();
        Sandbox.write(project, "my piece.scd", "Bjorklund.which.postln; 0.exit");
        for (int run = 0; run < 2; run++) {
            Output output = attempt("run", "my piece.scd");
            assertThat(output.status()).isEqualTo(1);
            assertThat(output.out()).doesNotContain("syntax error");
            assertThat(output.err()).endsWith("""
                    error: the class Bjorklund is not installed
                    hint: Bjorklund is in Bjorklund: add it with `baryon add Bjorklund`
                    hint: add all that the piece lacks: `baryon add --for 'my piece.scd'`
                    """);
        }
    }

    @Test
    void aClassOfTheIdeIsNotCalledMissing() {
        quark("Red", "here", "version: 1", "scide_scqt/RedWindow.sc", "RedWindow {}");
        baryon("index");
        baryon("add", "Red");
        Sandbox.write(project, "piece.scd", "[RedWindow, Document].postln; 0.exit");
        assertThat(attempt("run", "piece.scd").err()).endsWith("""
                error: the classes RedWindow, Document are only in SuperCollider's IDE
                hint: play it there with `baryon open piece.scd`
                """);
    }

    @Test
    void aClassOfALaterVersionLeadsToAnUpdate() {
        quark("Red", "here", "version: 1");
        baryon("add", "Red");
        quark("Red", "later", "version: 2", "RedWorld.sc", "RedWorld {}");
        baryon("index");
        Sandbox.write(project, "piece.scd", "RedWorld.postln; 0.exit");
        String message = attempt("run", "piece.scd").err();
        assertThat(message).contains("RedWorld is in another version of Red").doesNotContain("baryon add");
        baryon(offered(message));
        baryon("run", "piece.scd");
    }

    @Test
    void testsAndIsolatedRunsLackThePackagesThatAreEverywhere() {
        release("Tool", "1.0.0");
        baryon("add", "--global", "--everywhere", "Tool");
        manifest();
        String count = "if(\\Tool.asClass.isNil) { 0.exit } { 5.exit }";
        Sandbox.write(project, "piece.scd", count, "Tests/alone.scd", count);
        assertThat(attempt("run", "piece.scd").status()).isEqualTo(5);
        baryon("run", "--isolated", "piece.scd");
        assertThat(baryon("test").out()).endsWith("1 passed, 0 failed\n");
    }

    @Test
    void encodedArgumentsAreReadAndOthersLeftAlone() {
        assertThat(EncodedArguments.decode(new String[] {"--encoded", "x5a6FC3AB", "x"}))
                .containsExactly("Zoë", "");
        for (String broken : new String[] {"x5", "xzz", "list"}) {
            assertThat(EncodedArguments.decode(new String[] {"--encoded", broken}))
                    .containsExactly("--encoded", broken);
        }
    }
}
