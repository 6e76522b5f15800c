package baryon.core.transfer;

import static baryon.core.failure.ExitCode.INTEGRITY;
import static baryon.core.failure.ExitCode.UNREACHABLE;
import static baryon.core.testing.Failures.assertFails;
import static baryon.core.testing.ScriptedServer.body;
import static baryon.core.testing.ScriptedServer.status;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.host.ProxyVariables;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TransferTest {
    @TempDir
    Path root;

    private final Messages messages = new Messages();
    private final Map<String, Credential> logins = new HashMap<>();
    private Access access;

    @BeforeEach
    void setUp() {
        access = new Access(Sandbox.host(root), false, Map.of(), logins, Duration.ofSeconds(20));
    }

    private String get(String url) throws IOException {
        try (Transfer transfer = new Transfer(access, messages)) {
            byte[] bytes = transfer.get(url, 1000);
            return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
        }
    }

    @Test
    void notFoundIsAnAnswerAndARefusedConnectionIsNot() throws IOException {
        String url;
        try (ScriptedServer server = new ScriptedServer(status(404))) {
            url = server.url("a.json");
            assertThat(get(url)).isNull();
        }
        messages.details.clear();
        assertFails(UNREACHABLE, () -> get(url)).contains(url, "refused");
        assertThat(messages.details).hasSize(1);
    }

    @Test
    void aServerThatStaysBusyIsGivenUp() throws IOException {
        try (ScriptedServer server = new ScriptedServer(status(503))) {
            assertFails(UNREACHABLE, () -> get(server.url("a"))).contains("503");
            assertThat(server.requests).hasSize(5);
        }
    }

    @Test
    void aFileInAFolderHasTheSameLimit() throws IOException {
        Sandbox.write(root, "fits", "x".repeat(1000), "large", "x".repeat(1001));
        assertThat(get("fits")).hasSize(1000);
        assertThat(get("fits/below")).isNull();
        assertFails(UNREACHABLE, () -> get("home")).contains("It is a folder");
        assertFails(INTEGRITY, () -> get("large")).contains("large", "limit of 1000 bytes");
    }

    @Test
    void offlineTouchesNothing() throws IOException {
        access = new Access(access.host(), true, Map.of(), Map.of(), access.timeout());
        try (ScriptedServer server = new ScriptedServer(body("x"))) {
            assertFails(UNREACHABLE, () -> get(server.url("a"))).contains("offline");
            assertThat(server.requests).isEmpty();
        }
    }

    @Test
    void aQueryAndEscapesReachTheServer() throws IOException {
        try (ScriptedServer server = new ScriptedServer(body("x"))) {
            get(server.url("a%20b/c d.zip?token=a%2Fb&x=1#part"));
            assertThat(server.requests.get(0).target()).isEqualTo("/a%20b/c%20d.zip?token=a%2Fb&x=1");
        }
    }

    @Test
    void credentialsFollowARedirectOnTheirOwnServerAlone() throws IOException {
        try (ScriptedServer other = new ScriptedServer(status(401, "WWW-Authenticate", "Basic realm=x"));
                ScriptedServer server = new ScriptedServer(
                        status(302, "Location", "/moved"), status(302, "Location", other.url("a")))) {
            logins.put(server.authority(), new Credential(null, "token"));
            assertFails(UNREACHABLE, () -> get(server.url("a")));
            assertThat(server.seen("Authorization")).containsExactly("Bearer token", "Bearer token");
            assertThat(other.seen("Authorization")).containsExactly("");
        }
    }

    @Test
    void anotherNameForTheSamePortIsAnotherHost() throws IOException {
        ScriptedServer.Step away = exchange -> status(
                        307,
                        "Location",
                        "http://localhost:" + exchange.getLocalAddress().getPort() + "/b")
                .answer(exchange);
        try (ScriptedServer server = new ScriptedServer(away, body("x"))) {
            assertThat(get("http://me:pw@" + server.authority() + "/a")).isEqualTo("x");
            assertThat(server.seen("Authorization")).containsExactly("Basic bWU6cHc=", "");
        }
    }

    @Test
    void aLoginInsideAUrlIsNeverShown() throws IOException {
        try (ScriptedServer server = new ScriptedServer(status(401))) {
            assertFails(UNREACHABLE, () -> get("http://me:hush%40x@" + server.authority() + "/a"))
                    .contains("refused the login")
                    .doesNotContain("hush");
            assertThat(server.seen("Authorization")).containsExactly("Basic bWU6aHVzaEB4", "");
            assertFails(UNREACHABLE, () -> get("http://me:hush/hush@" + server.authority() + "/a"))
                    .doesNotContain("hush");
            assertThat(messages.details.toString()).doesNotContain("hush");
        }
    }

    @Test
    void anApiIsAskedWithHeadersAndGivesItsAnswerWhateverTheStatus() throws IOException {
        ScriptedServer.Step limited = exchange -> {
            exchange.getResponseHeaders().add("Retry-After", "3600");
            exchange.sendResponseHeaders(403, 4);
            exchange.getResponseBody().write("wait".getBytes(StandardCharsets.UTF_8));
        };
        try (ScriptedServer server = new ScriptedServer(status(503), limited);
                Transfer transfer = new Transfer(access, messages)) {
            Reply reply = transfer.ask(server.url("a"), 1000, Map.of("Accept", "text/x"));

            assertThat(reply.status()).isEqualTo(403);
            assertThat(reply.header("retry-after")).isEqualTo("3600");
            assertThat(reply.body()).asString().isEqualTo("wait");
            assertThat(server.seen("Accept")).containsExactly("text/x", "text/x");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "https://a.example.org, example.org, true",
        "https://example.org, .EXAMPLE.org, true",
        "https://a.example.org, *.example.org, true",
        "https://badexample.org, example.org, false",
        "https://example.org, example.org:443, true",
        "https://example.org:8443, example.org:443, false",
        "http://10.1.2.3, 10.0.0.0/8, true",
        "http://11.1.2.3, 10.0.0.0/8, false",
        "http://[::1]:80, ::1, true",
        "http://my_host:81, my_host, true",
        "http://example.org, *, true",
        "http://example.org, ' , ', false"
    })
    void noProxyIsReadAsOtherToolsReadIt(URI origin, String list, boolean exempt) {
        assertThat(ProxyVariables.isExempt(origin, list)).isEqualTo(exempt);
    }
}
