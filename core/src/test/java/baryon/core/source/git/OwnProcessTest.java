package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.FileSink;
import baryon.core.files.Parallel;
import baryon.core.host.Host;
import baryon.core.settings.Access;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only a process of its own can show: its heap, its home folder, the programs it runs, and its death. */
@Timeout(120)
class OwnProcessTest extends GitCase {
    /** Exports the tip of each URL, and prints the size of every file. */
    public static final class Fetcher implements FileSink {
        public static void main(String[] urls) throws IOException {
            Access access = new Access(Host.current(), false, Map.of(), Map.of(), Duration.ofMinutes(1));
            try (GitSource git = new GitSource(access.host().home().resolveSibling("clones"), access, new Messages())) {
                for (String url : urls) {
                    git.resolve(url, null).export(new Fetcher());
                }
            }
        }

        @Override
        public void file(String path, boolean executable, InputStream content) throws IOException {
            System.out.println(path + " " + content.transferTo(OutputStream.nullOutputStream()));
        }

        @Override
        public void symbolicLink(String path, String target) {
            System.out.println(path + " -> " + target);
        }
    }

    private Process start(String... urls) throws IOException {
        Path home = root.resolve("user");
        ProcessBuilder builder = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx32m",
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Fetcher.class.getName());
        builder.command().addAll(List.of(urls));
        builder.environment().clear();
        builder.environment().putAll(Map.of("HOME", home.toString(), "PATH", root + "/bin"));
        Process process = builder.redirectErrorStream(true).start();
        closedLater(process::destroyForcibly);
        return process;
    }

    private String output(String... urls) throws IOException {
        return new String(start(urls).getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void streamsAFileLargerThanTheHeapAndLeavesTheUsersGitAlone() throws IOException {
        commitSample(48_000_000);
        Sandbox.write(root, "bin/git", "#!/bin/sh\n: > " + root + "/ran\n", "user/.gitconfig", "[not even valid");
        assertThat(root.resolve("bin/git").toFile().setExecutable(true)).isTrue();

        assertThat(output(oak.url(), server.gitUrl("Oak"))).isEqualTo("sample 48000000\n".repeat(2));
        assertThat(root.resolve("ran")).doesNotExist();
        assertThat(root.resolve("user").toFile().list()).containsExactly(".gitconfig");
    }

    @Test
    void fetchesAChangedFileWholeWhenItsChangesWouldNotFitInTheHeap() throws IOException {
        for (int length : new int[] {40_000_000, 40_000_001}) {
            commitSample(length);

            assertThat(output(server.gitUrl("Oak"))).isEqualTo("sample " + length + "\n");
        }
    }

    private void commitSample(int length) throws IOException {
        try (RandomAccessFile sample =
                new RandomAccessFile(oak.folder().resolve("sample").toFile(), "rw")) {
            sample.writeUTF(noise(20_000, 1));
            sample.setLength(length);
        }
        oak.commit();
    }

    @Test
    void finishesAFetchThatWasKilledHalfWay() throws IOException {
        oak.commit("sample", noise(300_000, 1));
        server.fail("/git-upload-pack", GitHttpServer.ALWAYS, Fault.stall());
        Process killed = start(server.gitUrl("Oak"));
        while (server.requests().size() < 2 || unfinished().isEmpty()) {
            Parallel.pause(20);
        }
        killed.destroyForcibly().onExit().join();
        server.reset();

        assertThat(output(server.gitUrl("Oak"))).isEqualTo("sample 400000\n");
        assertThat(cached(".pack")).hasSize(1);
        assertThat(unfinished()).isEmpty();
    }

    private List<Path> unfinished() throws IOException {
        return cached("").stream()
                .filter(file -> file.getFileName().toString().startsWith("incoming_"))
                .toList();
    }
}
