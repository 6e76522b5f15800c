package baryon.core.transfer;

import static baryon.core.failure.ExitCode.UNREACHABLE;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.settings.Access;
import baryon.core.testing.Messages;
import baryon.core.testing.Nginx;
import baryon.core.testing.Sandbox;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Answers that no well-made server library would send, written byte by byte. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrokenLineTest {
    private static final String WHOLE = "HTTP/1.1 200 OK\r\nETag: \"1\"\r\nContent-Length: 10\r\n\r\n{\"a\": \"}\"}";

    @TempDir
    Path root;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> answers = new CopyOnWriteArrayList<>();
    private ServerSocket server;
    private Access access;
    private Transfer transfer;
    private String url;

    /** Each connection gets the next answer and is closed. The last answer is repeated. */
    @BeforeEach
    void serve() throws IOException {
        server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        url = "http://127.0.0.1:" + server.getLocalPort() + "/a.json";
        access = Sandbox.access(root);
        transfer = new Transfer(access, new Messages());
        new Thread(this::answerAll).start();
    }

    private void answerAll() {
        while (!server.isClosed()) {
            try (Socket line = server.accept()) {
                BufferedReader in =
                        new BufferedReader(new InputStreamReader(line.getInputStream(), StandardCharsets.ISO_8859_1));
                requests.add(
                        in.lines().takeWhile(each -> !each.isEmpty()).toList().toString());
                String answer = answers.size() > 1 ? answers.remove(0) : answers.get(0);
                do {
                    line.getOutputStream().write(answer.getBytes(StandardCharsets.ISO_8859_1));
                } while (answer.matches("HTTP/1.1 1\\d\\d\r\n\r\n"));
            } catch (IOException ignored) {
                // The client has hung up, or the test is over.
            }
        }
    }

    @AfterEach
    void stop() throws IOException {
        transfer.close();
        server.close();
    }

    @Test
    void aCutAtAnyByteIsTriedAgainAndSoIsAStaleConnection() throws IOException {
        for (int cut = 0; cut < WHOLE.length(); cut += 3) {
            answers.clear();
            answers.addAll(List.of(WHOLE.substring(0, cut), WHOLE));

            assertThat(transfer.get(url, 100)).as("cut at " + cut).asString().isEqualTo("{\"a\": \"}\"}");
        }
    }

    @Test
    void aCutAnswerIsNeverVouchedForByItsEtag() throws IOException {
        answers.addAll(List.of("HTTP/1.0 200 OK\r\nETag: \"1\"\r\n\r\n{\"a\": \"}", WHOLE));
        Document whole = transfer.get(url, 100, null);
        assertThat(whole.bytes()).hasSize(10);
        assertThat(whole.settled()).isTrue();

        transfer.get(url, 100, new Document("{\"a\": {}".getBytes(StandardCharsets.UTF_8), "\"1\"", true));
        assertThat(requests).noneMatch(request -> request.contains("If-None-Match"));

        answers.set(0, "HTTP/1.0 200 OK\r\nETag: \"1\"\r\n\r\nperhaps cu");
        assertThat(transfer.get(url + ".txt", 100, null).settled()).isFalse();
    }

    @Test
    void interimAnswersAreSkippedButNotWithoutEnd() throws IOException {
        answers.add("HTTP/1.1 103 Early Hints\r\n\r\n" + WHOLE);
        assertThat(transfer.get(url, 100)).hasSize(10);
        for (int status : new int[] {100, 102}) {
            answers.set(0, "HTTP/1.1 " + status + "\r\n\r\n");
            assertFails(UNREACHABLE, () -> transfer.get(url, 100)).contains("promising an answer");
        }
    }

    @Test
    void anotherProtocolIsNamedAndALongTextIsCut() {
        answers.add("SSH-2.0-" + "x".repeat(50_000) + "\r\n");
        assertFails(UNREACHABLE, () -> transfer.get(url, 100))
                .contains("not HTTP")
                .hasSizeLessThan(1000);
    }

    @Test
    void theRefusalOfAnUploadIsReadAlthoughTheServerHangsUp() throws IOException {
        answers.add("HTTP/1.1 413 Too Large\r\nContent-Length: 3\r\n\r\nbig");
        Path file = Files.write(root.resolve("large"), new byte[20 << 20]);

        assertThat(transfer.send("POST", url, Map.of(), file).status()).isEqualTo(413);
    }

    @Test
    void aRepositorysSwitchLeavesTheCertificateOfAProxyChecked() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            Sandbox.write(
                    access.host().home(),
                    ".gitconfig",
                    "[http]\nsslVerify = false\nproxy = https://me:secret@" + nginx.authority());

            assertFails(UNREACHABLE, () -> transfer.client().forGit(url, url, Map.of(), null))
                    .contains("The proxy's certificate");
            assertThat(nginx.stopAndListRequests()).isEmpty();
        }
    }
}
