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
import baryon.core.testing.Nginx;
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
    void aBusyServerIsWaitedForAsLongAsItAsks() throws IOException {
        try (ScriptedServer server = new ScriptedServer(status(503), status(429, "Retry-After", "2"), body("done"))) {
            long start = System.nanoTime();
            assertThat(get(server.url("a"))).isEqualTo("done");
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofSeconds(2));
        }
    }

    @Test
    void aServerThatStaysBusyIsGivenUp() throws IOException {
        try (ScriptedServer server = new ScriptedServer(status(503))) {
            assertFails(UNREACHABLE, () -> get(server.url("a"))).contains("503");
            assertThat(server.requests).hasSize(5);
        }
    }

    @Test
    void aSilentServerTimesOut() throws IOException {
        access = new Access(access.host(), false, Map.of(), Map.of(), Duration.ofSeconds(1));
        try (ScriptedServer server = new ScriptedServer(exchange -> Thread.sleep(60_000))) {
            assertFails(UNREACHABLE, () -> get(server.url("a"))).contains("silent for 1 s", "--timeout");
        }
    }

    @Test
    void aLoginPageAndARedirectLoopAreUnreachable() throws IOException {
        try (ScriptedServer page = new ScriptedServer(status(302, "Location", "/login"), body("<HTML><form>"));
                ScriptedServer loop = new ScriptedServer(status(302, "Location", "/a"))) {
            assertFails(UNREACHABLE, () -> get(page.url("a"))).contains("login page");
            assertFails(UNREACHABLE, () -> get(loop.url("a"))).containsIgnoringCase("redirect");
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
    void nginxIsReachedWithItsAuthorityAndTheRightLoginAlone() throws Exception {
        try (ScriptedServer plain = new ScriptedServer(body("x"));
                Nginx nginx =
                        new Nginx(root.resolve("nginx"), "location /away { return 302 " + plain.url("a") + "; }")) {
            Sandbox.write(nginx.folder(), "a", "content");
            String url = nginx.url() + "a";
            assertFails(UNREACHABLE, () -> get(url)).contains("trusted authority", "SSL_CERT_FILE");
            access.host().environment().put("SSL_CERT_FILE", "absent.pem");
            assertFails(UNREACHABLE, () -> get(url)).contains("absent.pem");
            assertThat(get(nginx.plainUrl() + "a"))
                    .as("plain http sets up no TLS")
                    .isEqualTo("content");
            access.host().environment().put("SSL_CERT_FILE", nginx.certificate().toString());
            assertFails(UNREACHABLE, () -> get(url)).contains("asks for a login", "credentials");
            access = nginx.access(root, "wrong");
            assertFails(UNREACHABLE, () -> get(url)).contains("refused the login");
            access = nginx.access(root, Nginx.PASSWORD);
            assertThat(get(url)).isEqualTo("content");
            assertFails(UNREACHABLE, () -> get(url.replace("127.0.0.1", "localhost")))
                    .contains("another host");
            assertFails(UNREACHABLE, () -> get(nginx.url() + "away")).contains("https to plain http");
            assertThat(plain.requests).isEmpty();
        }
    }

    @Test
    void theEnvironmentsProxyIsUsedWithItsLoginUnlessTheHostIsExempt() throws IOException {
        try (ScriptedServer server = new ScriptedServer(body("direct"));
                ScriptedServer proxy = new ScriptedServer(body("proxied"))) {
            access.host().environment().put("HTTP_PROXY", "http://me:pw@" + proxy.authority());
            assertThat(get(server.url("a"))).isEqualTo("proxied");
            assertThat(proxy.requests.get(0).target()).isEqualTo(server.url("a"));
            assertThat(proxy.seen("Proxy-Authorization")).endsWith("Basic bWU6cHc=");
            access.host().environment().put("no_proxy", "example.org, 127.0.0.1");
            assertThat(get(server.url("a"))).isEqualTo("direct");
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
