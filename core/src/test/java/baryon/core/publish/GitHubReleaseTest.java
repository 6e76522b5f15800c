package baryon.core.publish;

import static baryon.core.testing.Failures.assertFails;
import static baryon.core.testing.ScriptedServer.body;
import static baryon.core.testing.ScriptedServer.status;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where GitHub differs from the real Gitea of the other tests. The answers are as its documents give them. */
class GitHubReleaseTest {
    private static final String RELEASE = "{\"id\": 7, \"tag_name\": \"v1.0.0\", \"draft\": %s}";

    @TempDir
    Path root;

    private final Messages messages = new Messages();
    private final List<String> sent = new ArrayList<>();
    private Path folder;

    @BeforeEach
    void writePackage() {
        folder = Packages.write(root.resolve("Reed"), "Reed", "1.0.0");
    }

    private Published publish(ScriptedServer api, ScriptedServer uploads) throws IOException {
        try (api;
                uploads;
                Transfer transfer = new Transfer(Sandbox.access(root), messages)) {
            ReleasePageApi calls = new ReleasePageApi(api.url("releases"), uploads.url("releases"), transfer);
            return new ReleasePageUpdate(api.url("me/Reed/releases"), "Reed", calls, transfer)
                    .add(CheckedPackage.ofAuthor(folder, null, null, messages), folder);
        }
    }

    private ScriptedServer.Step answering(int status, String json) {
        return exchange -> {
            sent.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            exchange.sendResponseHeaders(status, json.length());
            exchange.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
        };
    }

    private static List<String> calls(ScriptedServer server) {
        return server.requests.stream()
                .map(request -> request.method() + " " + request.target().replace("per_page=100&limit=50&", ""))
                .toList();
    }

    @Test
    void filesGoToAHostOfTheirOwn() throws IOException {
        try (Transfer transfer = new Transfer(Sandbox.access(root), messages)) {
            ReleasePageApi api = ReleasePageUpdate.at("https://github.com/me/Reed/releases", transfer)
                    .api();
            assertThat(api.releases()).isEqualTo("https://api.github.com/repos/me/Reed/releases");
            assertThat(api.uploads()).isEqualTo("https://uploads.github.com/repos/me/Reed/releases");
        }
    }

    @Test
    void aReleaseIsADraftUntilItHasItsFile() throws IOException {
        ScriptedServer api = new ScriptedServer(
                body("[]"), answering(201, RELEASE.formatted(true)), body("[]"), answering(200, "{}"));
        ScriptedServer uploads = new ScriptedServer(answering(201, "{}"));
        assertThat(publish(api, uploads).alreadyThere()).isFalse();
        assertThat(calls(api))
                .containsExactly(
                        "GET /releases?page=1", "POST /releases", "GET /releases/7/assets?page=1", "PATCH /releases/7");
        assertThat(calls(uploads)).containsExactly("POST /releases/7/assets?name=Reed-1.0.0.zip");
        assertThat(uploads.seen("Content-Type")).containsExactly("application/zip");
        assertThat(sent.get(0)).contains("\"tag_name\":\"v1.0.0\"", "\"draft\":true");
        assertThat(sent.get(1)).startsWith("PK");
        assertThat(sent.get(2)).contains("\"draft\":false");
    }

    @Test
    void aReleaseIsFoundOnALaterPageAndItsBrokenUploadIsReplaced() throws IOException {
        ScriptedServer.Step broken = body("[{\"id\": 9, \"name\": \"Reed-1.0.0.zip\", \"state\": \"starter\"}]");
        ScriptedServer api = new ScriptedServer(
                exchange -> {
                    exchange.getResponseHeaders()
                            .add("Link", "</releases?page=2>; rel=\"next\", </releases?page=2>; rel=\"last\"");
                    body("[{\"id\": 8, \"tag_name\": \"v2.0.0\"}]").answer(exchange);
                },
                body("[" + RELEASE.formatted(false) + "]"),
                broken,
                broken,
                status(204));
        publish(api, new ScriptedServer(answering(201, "{}")));
        assertThat(calls(api)).contains("GET /releases?page=2").endsWith("DELETE /releases/assets/9");
    }

    @Test
    void aSecondUploadOfTheSameContentIsNoFailure() throws IOException {
        String digest = new Packager(messages)
                .build(folder, root.resolve("a.zip"))
                .sha256()
                .toString();
        ScriptedServer api = new ScriptedServer(
                body("[" + RELEASE.formatted(false) + "]"),
                body("[]"),
                body("[]"),
                body("[{\"name\": \"Reed-1.0.0.zip\", \"state\": \"uploaded\", \"digest\": \"sha256:" + digest
                        + "\"}]"));
        String exists = "{\"message\": \"Validation Failed\", \"errors\": [{\"code\": \"already_exists\"}]}";
        assertThat(publish(api, new ScriptedServer(answering(422, exists))).version())
                .hasToString("1.0.0");
    }

    @Test
    void aFailedUploadLeavesADraft() throws IOException {
        ScriptedServer api = new ScriptedServer(body("[" + RELEASE.formatted(true) + "]"), body("[]"));
        assertFails(ExitCode.UNREACHABLE, () -> publish(api, new ScriptedServer(answering(502, "{}"))))
                .contains("answered 502", "same command");
        assertThat(calls(api)).noneMatch(call -> call.startsWith("PATCH"));
    }

    @Test
    void aPlainServersFolderIsNoReleasePage() throws IOException {
        try (ScriptedServer server = new ScriptedServer(status(404));
                Transfer transfer = new Transfer(Sandbox.access(root), messages)) {
            assertThat(ReleasePageUpdate.at(server.url("band/quarks/releases"), transfer))
                    .isNull();
        }
    }
}
