package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.testing.Sandbox;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only shows with a JVM of its own around sclang: standard input, and signals. */
@Timeout(90)
class WholeProcessTest {
    @TempDir
    Path root;

    private final List<ProcessHandle> started = new ArrayList<>();

    public static final class Main {
        private Main() {}

        public static void main(String[] arguments) throws IOException {
            Sclang sclang = new Sclang(Host.current(), Path.of("sclang"), Path.of("conf.yaml"));
            System.exit(sclang.run(arguments.length == 0 ? null : Path.of(arguments[0]), List.of(), System.out));
        }
    }

    @AfterEach
    void stopLeftovers() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    private ProcessBuilder baryon(String... arguments) throws IOException {
        Sandbox.write(root, "conf.yaml", "");
        ProcessBuilder command = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java", "-cp", absoluteClassPath(), Main.class.getName());
        command.command().addAll(List.of(arguments));
        command.environment().clear();
        command.environment().putAll(Sandbox.host(root).environment());
        command.environment()
                .put("TMPDIR", Files.createDirectories(root.resolve("tmp")).toString());
        return command.directory(root.toFile()).redirectErrorStream(true);
    }

    private static String absoluteClassPath() {
        List<String> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            entries.add(new File(entry).getAbsolutePath());
        }
        return String.join(File.pathSeparator, entries);
    }

    private String finish(Process process, int code) throws Exception {
        started.add(process.toHandle());
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(code);
        return printed;
    }

    @Test
    void aSessionEndsWithItsPipeAndOutlivesErrors() throws Exception {
        Process process = baryon().start();
        process.getOutputStream().write("nil.noSuchMethod\n6 * 7\n".getBytes(UTF_8));
        process.getOutputStream().close();
        assertThat(finish(process, 0)).contains("-> 42");
    }

    @Test
    void aSessionReadsAFileOrNothing() throws Exception {
        File input = Sandbox.write(root, "input", "6 * 7").resolve("input").toFile();
        assertThat(finish(baryon().redirectInput(input).start(), 0)).contains("-> 42");
        assertThat(finish(baryon().redirectInput(new File("/dev/null")).start(), 0))
                .contains("Welcome");
    }

    private static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    /** Ctrl-C goes to the whole process group, which holds the server too. */
    @ParameterizedTest
    @CsvSource({"scsynth, udp, true", "scsynth, tcp, false", "supernova, udp, true"})
    void ctrlCLetsTheServerCloseARecording(String server, String protocol, boolean fromFile) throws Exception {
        String jack = "baryon-" + Disk.unique();
        Process device = new ProcessBuilder("jackd", "--no-realtime", "--name", jack, "-d", "dummy", "-p", "2048")
                .redirectErrorStream(true)
                .start();
        try {
            int port = freePort();
            assertThat(device.inputReader(UTF_8).lines().anyMatch(line -> line.contains("self-connect-mode")))
                    .isTrue();
            String piece =
                    "Server." + server + "; s.addr = NetAddr(\"127.0.0.1\", " + port + "); s.options.protocol = '"
                            + protocol + "'; s.waitForBoot { s.prepareForRecord(\"take.wav\".absolutePath, 1); s.sync;"
                            + " { DC.ar(0.5) }.play; s.record; 0.5.wait; \"recorded\".postln }\n";
            Sandbox.write(root, "piece.scd", piece);
            if (server.equals("supernova")) {
                // A later sclang may announce its servers in other words, or in none.
                Sandbox.write(
                        root,
                        "home/.local/share/SuperCollider/Extensions/SystemOverwrites/quiet.sc",
                        "+ String { postln { if(this.beginsWith(\"Booting\").not) { (this ++ \"\\n\").post } } }");
            }
            ProcessBuilder command = fromFile ? baryon("piece.scd") : baryon();
            command.environment().putAll(Map.of("JACK_DEFAULT_SERVER", jack, "JACK_NO_START_SERVER", "1"));
            command.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));
            Process process = command.start();
            started.add(process.toHandle());
            process.getOutputStream().write((fromFile ? "" : piece).getBytes(UTF_8));
            process.getOutputStream().flush();
            assertThat(process.inputReader(UTF_8).lines().anyMatch("recorded"::equals))
                    .isTrue();
            started.addAll(process.descendants().toList());

            new ProcessBuilder("sh", "-c", "kill -INT -" + process.pid())
                    .start()
                    .waitFor();

            finish(process, 130);
            ByteBuffer take = ByteBuffer.wrap(Files.readAllBytes(root.resolve("take.wav")));
            int data = new String(take.array(), ISO_8859_1).indexOf("data") + 8;
            assertThat(take.order(ByteOrder.LITTLE_ENDIAN).getInt(data - 4))
                    .isEqualTo(take.limit() - data)
                    .isGreaterThan(4 * 10_000);
            assertThat(take.getFloat(take.limit() - 4)).isEqualTo(0.5f);
        } finally {
            device.destroy();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void aPieceKeepsPlayingUntilBaryonIsStopped(String signal) throws Exception {
        // Only a Baryon that still runs can stop a program that is no server.
        String child = signal.equals("KILL") ? "" : "\"trap '' TERM; exec sleep 100\".unixCmd;";
        Sandbox.write(root, "piece.scd", child + "fork { 0.3.wait; \"playing\".postln }");
        Process process =
                baryon("piece.scd").redirectInput(new File("/dev/null")).start();
        started.add(process.toHandle());
        BufferedReader output = process.inputReader(UTF_8);
        assertThat(output.lines().anyMatch("playing"::equals)).isTrue();
        List<ProcessHandle> family = process.descendants().toList();
        started.addAll(family);
        assertThat(family).hasSizeGreaterThanOrEqualTo(child.isEmpty() ? 1 : 2);

        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();

        assertThat(process.waitFor()).isGreaterThan(128);
        while (family.stream().anyMatch(member -> member.info().command().isPresent())) {
            Thread.sleep(20);
        }
        assertThat(root.resolve("tmp")).isDirectoryNotContaining("glob:**/baryon-*");
    }
}
