package baryon.core.publish;

import static baryon.core.failure.ExitCode.FAILURE;
import static baryon.core.failure.ExitCode.UNREACHABLE;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Digest;
import baryon.core.files.Parallel;
import baryon.core.settings.Access;
import baryon.core.source.registry.Registry;
import baryon.core.testing.Messages;
import baryon.core.testing.Nginx;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishToServerTest {
    private static final PackageName LEAF = PackageName.of("Leaf");

    @TempDir
    Path root;

    private static Published publish(Access access, Path folder, String url) throws IOException {
        try (Transfer transfer = new Transfer(access, new Messages())) {
            return new Publisher(transfer, new Messages()).publish(folder, url);
        }
    }

    private Registry reader(Path folder) {
        return Registry.bundled(folder, new Transfer(Sandbox.access(root), new Messages()));
    }

    @Test
    void filesGoUpBeforeWhatNamesThemAndNothingGoesUpTwice() throws Exception {
        Path folder = Packages.write(root.resolve("Leaf"), "Leaf", "1.0.0+b");
        Packages.binary(folder, Packages.LINUX_PLUGIN, 0);
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            Access access = nginx.access(root, Nginx.PASSWORD);
            String url = nginx.url() + "my quarks";
            assertThat(publish(access, folder, url).alreadyThere()).isFalse();
            assertThat(publish(access, folder, url).alreadyThere()).isTrue();
            Sandbox.write(folder, "Classes/Own.sc", "Other {}");
            assertFails(FAILURE, () -> publish(access, folder, url)).contains("Classes/Own.sc has changed");
            assertThat(nginx.stopAndListRequests())
                    .filteredOn(line -> line.startsWith("PUT") && !line.contains("/publish."))
                    .containsExactly(
                            "PUT /my quarks/files/Leaf-1.0.0+b.zip 201",
                            "PUT /my quarks/files/half-0.9-scsynth-3.13-linux-2.17-x86_64.so 201",
                            "PUT /my quarks/packages/leaf.json 201",
                            "PUT /my quarks/index.json 201");
        }
    }

    @Test
    void aRefusalNamesItsCauseAndLeavesNoRelease() throws Exception {
        Path folder = Packages.write(root.resolve("Leaf"), "Leaf", "1.0.0");
        try (Nginx nginx = new Nginx(root.resolve("nginx"), "location /files/ { client_max_body_size 10; }")) {
            Access access = nginx.access(root, Nginx.PASSWORD);
            assertFails(UNREACHABLE, () -> publish(nginx.access(root, "hush"), folder, nginx.url()))
                    .contains("refused the login")
                    .doesNotContain("hush");
            assertFails(UNREACHABLE, () -> publish(access, folder, nginx.plainUrl()))
                    .contains("does not take PUT");
            assertThat(nginx.folder()).isEmptyDirectory();
            assertFails(UNREACHABLE, () -> publish(access, folder, nginx.url())).contains("larger than it accepts");
            assertThat(reader(nginx.folder()).find(LEAF)).isNull();
            assertThat(nginx.folder().resolve("publish.lock")).hasContent("free");
        }
    }

    @Test
    void publishersAtOnceLoseNoReleaseAtNginx() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            Access access = nginx.access(root, Nginx.PASSWORD);
            Parallel.map(
                    IntStream.range(0, 6).boxed().toList(),
                    6,
                    n -> publish(
                            access,
                            Packages.write(root.resolve("p" + n), n < 4 ? "Leaf" : "Twig" + n, "1." + n + ".0"),
                            nginx.url()));
            assertThat(reader(nginx.folder()).find(LEAF).releases()).hasSize(4);
            assertThat(reader(nginx.folder()).index())
                    .map(entry -> entry.version())
                    .containsExactly("1.3.0", "1.4.0", "1.5.0");
        }
    }

    @Test
    void aServerThatHonoursConditionsAlsoStopsAWriterThatTakesNoTurn() throws Exception {
        RegistryFixture store = new RegistryFixture(root.resolve("store"));
        store.release("Leaf", "0.1.0", Map.of());
        AtomicBoolean rivalCame = new AtomicBoolean();
        try (ScriptedServer server = new ScriptedServer(exchange -> {
            boolean writesPackage = exchange.getRequestMethod().equals("PUT")
                    && exchange.getRequestURI().getPath().endsWith("leaf.json");
            if (writesPackage && !rivalCame.getAndSet(true)) {
                store.release("Leaf", "0.2.0", Map.of());
            }
            serveWithConditions(store.folder(), exchange);
        })) {
            Path folder = Packages.write(root.resolve("Leaf"), "Leaf", "1.0.0");
            assertThat(publish(Sandbox.access(root), folder, server.url("")).alreadyThere())
                    .isFalse();
        }
        assertThat(reader(store.folder()).find(LEAF).releases()).hasSize(3);
    }

    private static synchronized void serveWithConditions(Path folder, HttpExchange exchange)
            throws IOException, InterruptedException {
        Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
        byte[] sent = exchange.getRequestBody().readAllBytes();
        String etag = Files.exists(file) ? '"' + Digest.of(file).brief() + '"' : null;
        String expected = exchange.getRequestHeaders().getFirst("If-Match");
        if (exchange.getRequestMethod().equals("GET") && etag != null) {
            exchange.getResponseHeaders().add("ETag", etag);
            ScriptedServer.body(Files.readAllBytes(file)).answer(exchange);
        } else if (exchange.getRequestMethod().equals("GET")) {
            exchange.sendResponseHeaders(404, -1);
        } else if (expected != null && !expected.equals(etag)) {
            exchange.sendResponseHeaders(412, -1);
        } else {
            Files.createDirectories(file.getParent());
            Files.write(file, sent);
            exchange.sendResponseHeaders(201, -1);
        }
    }
}
