package baryon.core.performance.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.report.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunLogTest {
    @Test
    void aFullLogReplacesTheOneBeforeIt(@TempDir Path folder) throws IOException {
        byte[] line = ("x".repeat(1 << 20) + "\n").getBytes(UTF_8);
        try (RunLog log = new RunLog(folder.resolve("run.log"), OutputStream.nullOutputStream(), new Warnings())) {
            for (int i = 0; i < 12; i++) {
                log.write(line);
            }
        }
        assertThat(Disk.list(folder))
                .hasSize(2)
                .allSatisfy(file -> assertThat(Files.size(file)).isLessThan(RunLog.MOST_BYTES + 2L * line.length));
    }

    @Test
    void aLogThatCannotBeWrittenLeavesTheScreenWorking(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (RunLog log = new RunLog(folder.resolve("absent/run.log"), screen, new Warnings())) {
            log.write("heard".getBytes(UTF_8));
        }
        assertThat(screen.toString(UTF_8)).isEqualTo("heard");
    }

    @Test
    void whatSclangSaysWhileItIsStoppedIsNoCrash(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (RunLog log = new RunLog(folder.resolve("run.log"), screen, new Warnings())) {
            log.write("playing".getBytes(UTF_8));
            log.stop();
            log.write("The server has crashed.".getBytes(UTF_8));
        }
        assertThat(screen.toString(UTF_8)).isEqualTo("playing");
        assertThat(Files.readString(folder.resolve("run.log"))).endsWith("Baryon: Stopped.\n");
    }

    @Test
    void thePauseGrowsToAMinuteAndStartsAgainAfterSteadyPlaying() {
        assertThat(KeepAlive.pauseAfter(Duration.ofSeconds(32), Duration.ZERO)).hasMinutes(1);
        assertThat(KeepAlive.pauseAfter(Duration.ofSeconds(32), Duration.ofHours(1)))
                .hasSeconds(1);
    }
}
