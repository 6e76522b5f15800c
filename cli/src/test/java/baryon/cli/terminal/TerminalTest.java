package baryon.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.report.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final ByteArrayOutputStream said = new ByteArrayOutputStream();

    private Terminal terminal(boolean interactive, boolean coloured) {
        PrintStream stream = new PrintStream(said, true, StandardCharsets.UTF_8);
        return new Terminal(new Streams(stream, stream, interactive, coloured), Terminal.Volume.NORMAL, false);
    }

    private String awaitText(String part) throws InterruptedException {
        for (int look = 0; look < 3000 && !said.toString(StandardCharsets.UTF_8).contains(part); look++) {
            Thread.sleep(10);
        }
        return said.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aTerminalGetsABarThatIsErasedAtTheEnd() throws InterruptedException {
        try (Terminal terminal = terminal(true, false);
                Progress progress = terminal.start("Samples", 4_000_000)) {
            progress.bytes(1_000_000);
            assertThat(awaitText("1.0 MB of")).containsPattern("Samples +\\[==== {12}] 1.0 MB of 4.0 MB\n");
        }
        assertThat(said.toString(StandardCharsets.UTF_8)).endsWith("\u001b[1A\u001b[J");
    }

    @Test
    void elsewhereASlowStepGetsAPlainLine() throws InterruptedException {
        try (Terminal terminal = terminal(false, false);
                Progress progress = terminal.start("Samples", -1)) {
            progress.phase("receiving objects", 3, 9);
            assertThat(awaitText("\n")).isEqualTo("Samples: receiving objects 3/9\n");
        }
    }

    @Test
    void aServersTextCannotFillTheTerminal() {
        terminal(false, false).warn("It is at " + "x".repeat(50_000) + ". Try again");
        assertThat(said.toString(StandardCharsets.UTF_8))
                .contains("It is at x", "Try again")
                .hasSizeLessThan(1600);
    }

    @Test
    void aWarningIsGivenOnceAndCannotDriveTheTerminal() {
        Terminal terminal = terminal(true, true);
        terminal.warn("Old says \u001b[2J\nmore");
        terminal.warn("Old says \u001b[2J\nmore");
        assertThat(said.toString(StandardCharsets.UTF_8))
                .isEqualTo("\u001b[1;33mwarning\u001b[0m: Old says  [2J\n  more\n");
    }
}
