package baryon.core.source.git;

import static baryon.core.testing.GitHttpServer.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.settings.Credential;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.GitHttpServer.Request;
import baryon.core.testing.LoopbackProgram;
import baryon.core.testing.Nginx;
import baryon.core.testing.Sandbox;
import baryon.core.transfer.ServerFault;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What holds for every request to a web server, be it git's or a registry's. */
abstract class NetworkContract extends GitCase {
    final String content = noise(20_000, 1);

    /** The file {@code sample} of Oak, from the server at this origin. */
    abstract String read(String origin) throws IOException;

    @BeforeEach
    void commit() {
        oak.commit("sample", content);
    }

    void assertReads(String origin) throws IOException {
        Disk.delete(root.resolve("clones"));
        assertThat(read(origin)).isEqualTo(content);
    }

    BaryonException refusal(String origin) throws IOException {
        Disk.delete(root.resolve("clones"));
        BaryonException failure = failure(() -> read(origin));
        assertThat(failure.code()).isEqualTo(ExitCode.UNREACHABLE);
        return failure;
    }

    ServerFault fault() throws IOException {
        BaryonException failure = refusal(server.address());
        assertThat(failure).isInstanceOf(ServerFault.class).hasMessageContaining("/Oak");
        return (ServerFault) failure;
    }

    static String basic(String pair) {
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }

    String authority(GitHttpServer of) {
        return URI.create(of.address()).getAuthority();
    }

    void inHome(String... pathsAndContents) {
        Sandbox.write(root.resolve("home"), pathsAndContents);
    }

    @Test
    void triesAgainAfterAFaultThatPasses() throws IOException {
        for (Fault fault : List.of(Fault.status(503), Fault.status(403, "Retry-After", "0"), Fault.truncate())) {
            server.reset().fail("/", 1, fault);
            assertReads(server.address());
        }
    }

    @Test
    void waitsAsLongAsTheServerAsksButNotAnHour() throws IOException {
        server.fail("/", 1, Fault.status(429, "Retry-After", "1"));
        long start = System.nanoTime();
        assertReads(server.address());
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofSeconds(1));

        server.reset().fail("/", ALWAYS, Fault.status(429, "Retry-After", "3600"));
        ServerFault throttle = fault();
        assertThat(throttle.isThrottle()).isTrue();
        assertThat(throttle.retryAfter()).isEqualTo(Duration.ofHours(1));
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void goesByTheStatusAndShowsTheServersWords() throws IOException {
        for (String words : List.of(
                "Timed out: no space left\u001b\n",
                "{\"message\": \"Timed out: no space left\"}",
                "<html><head><style>b {}</style></head><b>Timed out:</b>\n no space left</html>")) {
            server.reset().fail("/", ALWAYS, Fault.text(451, words));

            ServerFault fault = fault();

            assertThat(fault.kind()).isEqualTo(ServerFault.Kind.REFUSED);
            assertThat(fault.status()).isEqualTo(451);
            assertThat(fault.reasons()).contains("It said: Timed out: no space left");
            assertThat(server.requests()).hasSize(1);
        }
    }

    @Test
    void tellsSilenceABrokenLineAndAClosedPortApart() throws IOException {
        server.fail("/", ALWAYS, Fault.truncate());
        assertThat(fault().kind()).isEqualTo(ServerFault.Kind.BROKEN);

        timeout = Duration.ofMillis(400);
        server.reset().fail("/", ALWAYS, Fault.stall());
        assertThat(fault().kind()).isEqualTo(ServerFault.Kind.SILENT);

        server.close();
        assertThat(fault().kind()).isEqualTo(ServerFault.Kind.NO_CONNECTION);
    }

    @Test
    void knowsALoginPageAndARedirectLoop() throws IOException {
        server.fail("/", ALWAYS, Fault.loginPage());
        assertThat(said(fault())).contains("web page");

        server.reset()
                .fail("/login", ALWAYS, Fault.loginPage())
                .fail("/", ALWAYS, Fault.status(302, "Location", "/login"));
        assertThat(said(fault())).contains("web page");

        server.reset().fail("/", ALWAYS, Fault.status(302, "Location", "again"));
        assertThat(said(fault())).contains("redirects without end");
    }

    @Test
    void logsInFromTheSettingsWithAPasswordOrAToken() throws IOException {
        server.requireLogin(basic("me:s3cret"));
        assertThat(said(refusal(server.address()))).contains("asks for a login", "credentials");
        credentials.put(authority(server), new Credential("me", "s3cret"));
        assertReads(server.address());

        credentials.put(authority(server), new Credential(null, "s3cret"));
        assertThat(said(fault())).contains("refused the login");
        assertReads(server.requireLogin("Bearer s3cret").address());
        assertReads(server.requireLogin(basic("x-access-token:s3cret")).address());
    }

    @Test
    void logsInAsTheUsersGitWouldAndNeverAsAProjectsWould() throws IOException {
        server.requireLogin(basic("me:s3cr@t"));
        String helper = "\"!f() { grep -q host=" + authority(server)
                + " && printf 'username=me\\\\npassword=s3cr@t\\\\n'; }; f\"";
        Sandbox.write(root, ".git/config", "[credential]\nhelper = " + helper);
        assertThat(said(refusal(server.address()))).contains("asks for a login");

        inHome(".netrc", "machine other login a password b\r\nmachine 127.0.0.1\r\n login me\r\n password s3cr@t\r\n");
        assertReads(server.address());

        inHome(
                ".netrc",
                "machine 127.0.0.1 login me password old",
                "logins",
                "http://me:s3cr%40t@" + authority(server) + "\n");
        Files.copy(root.resolve("home/logins"), root.resolve("home/.git-credentials"));
        for (String config : List.of(
                "\uFEFF[Credential]\r\n\tHelper = store\r\n",
                "[credential]\nhelper = absent\nhelper = store --file ~/logins",
                "[credential]\nhelper = \"!echo password=old; :\"\n[credential \"" + server.address()
                        + "\"]\nhelper =\nhelper = " + helper)) {
            inHome(".gitconfig", "[include]\npath = more/git", "more/git", config);
            assertReads(server.address());
        }
    }

    @Test
    void anExpiredTokenDoesNotBlockWhatIsPublic() throws IOException {
        credentials.put(authority(server), new Credential(null, "expired"));
        server.fail("/", ALWAYS, (exchange, right) -> {
            if (exchange.getRequestHeaders().containsKey("Authorization")) {
                Fault.status(401).answer(exchange, right);
            } else {
                right.send(exchange);
            }
        });

        assertReads(server.address());
    }

    @Test
    void aLoginStaysWithItsServerAndReachesNoMessage() throws IOException {
        GitHttpServer other = anotherServer();
        String origin = "http://me:s3cret%40@" + authority(server);
        server.requireLogin(basic("me:s3cret@")).fail("/", ALWAYS, Fault.redirect(other));
        assertReads(origin);
        assertThat(other.requests()).extracting(Request::authorization).containsOnly("");

        credentials.put(authority(other), new Credential("you", "theirs"));
        other.requireLogin(basic("you:theirs"));
        assertReads(origin);

        server.requireLogin("another");
        BaryonException refused = refusal(origin);
        assertThat(said(refused) + refused.getCause() + messages.details)
                .contains("refused the login")
                .doesNotContain("s3cret");
    }

    /** The https address of a real nginx in front of the server. */
    String behindNginx() throws Exception {
        Nginx nginx = closedLater(new Nginx(
                root.resolve("nginx"),
                "location / { auth_basic off; proxy_pass " + server.address() + "; }",
                "location /away { return 302 " + server.address() + "; }"));
        return "https://" + nginx.authority();
    }

    @Test
    void trustsTheAuthoritiesOfTheSystemTheEnvironmentAndGit() throws Exception {
        String origin = behindNginx();
        Path certificate = root.resolve("nginx/certificate.pem");
        assertThat(said(refusal(origin))).contains("trusted authority", "SSL_CERT_FILE");
        for (String variable : List.of("SSL_CERT_FILE", "GIT_SSL_CAINFO")) {
            environment.put(variable, "absent.pem");
            assertThat(said(refusal(origin))).contains("trusted authority");
            assertThat(messages.warnings.toString()).contains("absent.pem");
            assertReads(server.address());
            environment.put(variable, certificate.toString());
            assertReads(origin);
            environment.clear();
        }

        try (InputStream pem = Files.newInputStream(certificate)) {
            Files.write(
                    root.resolve("home/campus.cer"),
                    CertificateFactory.getInstance("X.509")
                            .generateCertificate(pem)
                            .getEncoded());
        }
        inHome(".gitconfig", "[http \"https://127.0.0.1:1\"]\nsslCAInfo = ~/campus.cer");
        refusal(origin);
        inHome(".gitconfig", "[http \"" + origin + "/\"]\nsslCAInfo = ~/campus.cer");
        assertReads(origin);

        inHome(".gitconfig", "");
        Sandbox.write(root, "machine/etc/pki/tls/certs/ca-bundle.crt", "# Campus\r\n" + Files.readString(certificate));
        assertReads(origin);
        inHome(".gitconfig", "[http]\nsslCAInfo = ~/gone.pem");
        assertReads(origin);
        assertThat(messages.warnings.toString()).contains("gone.pem");
        assertThat(said(refusal(origin.replace("127.0.0.1", "localhost")))).contains("another host");
        assertThat(said(refusal(origin + "/away"))).contains("https to plain http");
    }

    @Test
    void goesThroughTheProxyOfTheEnvironmentOrOfGit() throws Exception {
        String secure = behindNginx();
        environment.put("SSL_CERT_FILE", "nginx/certificate.pem");
        LoopbackProgram proxy = closedLater(LoopbackProgram.proxy(root.resolve("proxy"), "BasicAuth me pass"));
        for (String origin : List.of(server.address(), secure)) {
            environment.put("ALL_PROXY", proxy.authority());
            assertThat(said(refusal(origin)))
                    .contains("The proxy", "407: it asks for a login", "Proxy Authentication Required");
            environment.put("ALL_PROXY", "http://me:pass@" + proxy.authority());
            assertReads(origin);

            inHome(".gitconfig", "[http]\nproxy = 127.0.0.1:" + LoopbackProgram.freePort());
            assertThat(said(refusal(origin))).contains("http.proxy");
            environment.put("no_proxy", "example.org, 127.0.0.1");
            assertReads(origin);
            environment.remove("no_proxy");
            inHome(".gitconfig", "");
        }

        environment.put(
                "ALL_PROXY",
                closedLater(LoopbackProgram.proxy(root.resolve("strict"), "ConnectPort 443"))
                        .authority());
        assertThat(said(refusal(secure))).contains("The proxy", "403", "Access violation");
    }
}
