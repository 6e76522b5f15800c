package baryon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.testing.Sandbox;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 150, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KeepAliveTest extends World {
    private final List<ProcessHandle> started = new ArrayList<>();

    @AfterEach
    void stopWhatIsLeft() {
        started.forEach(ProcessHandle::destroy);
    }

    @Test
    void errorsAreOutlivedAndEachCrashIsFollowedByALongerPause() {
        Sandbox.write(project, "baryon.yaml", "main: piece.scd\nstartup: a.scd\n", "a.scd", "nil.early");
        Sandbox.write(project, "piece.scd", """
                var runs = "run-*".pathMatch.size;
                File.use("run-" ++ runs, "w", {});
                { nil.deferred }.defer(0.01);
                fork { nil.forked };
                { switch(runs, 0, { 3.exit }, 1, { ("kill -9" + thisProcess.pid).unixCmd }, { 0.exit }) }.defer(0.3);
                nil.atOnce
                """);
        assertThat(baryon("run", "--keep-alive").err())
                .contains("status 3. Starting again in 1 s.", "status 137. Starting again in 2 s.");
        assertThat(read(project.resolve(".baryon/run.log")))
                .contains("'early'", "'deferred'", "'forked'", "'atOnce'")
                .containsPattern(
                        "(?m)^\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d Baryon: The piece ended with status 0.$");
    }

    @Test
    void aServerThatTheStartupFileCannotBootIsTriedAgain() {
        Sandbox.write(project, "baryon.yaml", "main: piece.scd\nstartup: a.scd\n");
        Sandbox.write(
                project,
                "a.scd",
                "Server.program = \"false\"; s.addr = NetAddr(\"127.0.0.1\", " + freePort() + "); s.boot");
        Sandbox.write(project, "piece.scd", "if(File.exists(\"once\")) { 0.exit } { File.use(\"once\", \"w\", {}) }");
        assertThat(baryon("run", "--keep-alive").out()).contains("The server did not start.");
    }

    private static int freePort() {
        try (DatagramSocket free = new DatagramSocket(0)) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void whatCanNeverStartIsNotTriedForEver() {
        manifest();
        assertThat(refused(ExitCode.USAGE, "run", "--keep-alive")).contains("needs a file");
        Sandbox.write(project, "broken.scd", "(1 +");
        assertThat(attempt("run", "--keep-alive", "broken.scd").status()).isEqualTo(1);
        assertThat(attempt("run", "--keep-alive", "absent.scd").status()).isEqualTo(2);
    }

    @Test
    void theSoundReturnsAfterTheServerOrSclangIsKilledAndCtrlCLeavesNothing() throws Exception {
        String jack = "baryon-" + Disk.unique();
        Process device = new ProcessBuilder("jackd", "--no-realtime", "--name", jack, "-d", "dummy", "-p", "2048")
                .redirectErrorStream(true)
                .start();
        started.add(device.toHandle());
        assertThat(device.inputReader(UTF_8).lines().anyMatch(line -> line.contains("self-connect-mode")))
                .isTrue();
        int port = freePort();
        manifest();
        // The piece quits its server once by itself, which is no crash.
        Sandbox.write(project, "piece.scd", """
                s.addr = NetAddr("127.0.0.1", %d);
                OSCFunc({ |message| ("level" + message[3]).postln }, '/level').oneShot;
                s.waitForBoot { s.quit; fork({
                    while { s.pid.notNil } { 0.1.wait };
                    s.waitForBoot { {
                        Out.ar(0, DC.ar(0.5));
                        SendReply.ar(TDelay.ar(Impulse.ar(0), 0.2), '/level', InFeedback.ar(0)) }.play }
                }, AppClock) }
                """.formatted(port));
        environment.putAll(Map.of("JACK_DEFAULT_SERVER", jack, "JACK_NO_START_SERVER", "1"));
        ProcessBuilder command = process(List.of(), "run", "--keep-alive", "piece.scd");
        command.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));
        Process baryon = command.redirectErrorStream(true).start();
        started.add(0, baryon.toHandle());
        BufferedReader output = baryon.inputReader(UTF_8);

        List<ProcessHandle> earlier = new ArrayList<>();
        for (String victim : List.of("scsynth", "sclang", "")) {
            assertThat(output.lines().anyMatch("level 0.5"::equals)).isTrue();
            assertThat(earlier).noneMatch(KeepAliveTest::runs);
            List<ProcessHandle> family = baryon.descendants().toList();
            earlier.addAll(family);
            started.addAll(family);
            family.stream()
                    .filter(member -> member.info().command().orElse("").endsWith("/" + victim))
                    .forEach(ProcessHandle::destroyForcibly);
        }
        new ProcessBuilder("sh", "-c", "kill -INT -" + baryon.pid()).start().waitFor();

        assertThat(baryon.waitFor()).isEqualTo(130);
        assertThat(earlier).noneMatch(KeepAliveTest::runs);
        assertThat(read(project.resolve(".baryon/run.log")))
                .containsOnlyOnce("The server localhost has crashed.")
                .containsOnlyOnce("status 137")
                .endsWith("Baryon: Stopped.\n");
    }

    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
