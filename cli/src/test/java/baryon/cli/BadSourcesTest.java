package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.stamp.Stamp;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whole commands against servers that misbehave, histories that are rewritten, and a user who types meanwhile. */
class BadSourcesTest extends World {
    private Path archive;

    @BeforeEach
    void publish() {
        archive = release("Leaf", "1.0.0");
        manifest();
    }

    /** A registry that describes Leaf well, and then answers for its archive with these steps. */
    private ScriptedServer serve(ScriptedServer.Step... steps) throws IOException {
        ScriptedServer.Step described =
                ScriptedServer.body(read(registry.folder().resolve("packages/leaf.json")));
        AtomicInteger asked = new AtomicInteger();
        ScriptedServer server = new ScriptedServer(exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (path.endsWith(".zip")) {
                steps[Math.min(asked.getAndIncrement(), steps.length - 1)].answer(exchange);
            } else {
                (path.endsWith("leaf.json") ? described : ScriptedServer.status(404)).answer(exchange);
            }
        });
        settings("registries: [\"" + server.url("") + "\"]", "timeout: 1");
        return server;
    }

    private ScriptedServer.Step whole() throws IOException {
        return ScriptedServer.body(Files.readAllBytes(archive));
    }

    private ScriptedServer.Step half(boolean stalling) throws IOException {
        byte[] bytes = Files.readAllBytes(archive);
        return exchange -> {
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes, 0, bytes.length / 2);
            exchange.getResponseBody().flush();
            Thread.sleep(stalling ? 60_000 : 0);
        };
    }

    @Test
    void aServerThatStumblesIsWaitedFor() throws IOException {
        for (ScriptedServer.Step stumble : List.of(
                ScriptedServer.status(503), ScriptedServer.status(429, "Retry-After", "0"), half(false), half(true))) {
            newMachine();
            try (ScriptedServer unused = serve(stumble, whole())) {
                baryon("add", "Leaf");
                assertThat(which("Leaf")).isEqualTo("1.0.0");
            }
            baryon("remove", "Leaf");
        }
    }

    @Test
    void aServerThatKeepsFailingChangesNothing() throws IOException {
        ScriptedServer.Step login = ScriptedServer.body("<!DOCTYPE html><html><body>Please log in</body></html>");
        for (ScriptedServer.Step failure : List.of(login, ScriptedServer.status(503, "Retry-After", "0"))) {
            try (ScriptedServer server = serve(failure)) {
                assertThat(refused(ExitCode.UNREACHABLE, "add", "Leaf")).contains("Leaf", server.authority());
            }
        }
        try (ScriptedServer server = new ScriptedServer(login)) {
            settings("registries: [\"" + server.url("") + "\"]");
            assertThat(refused(ExitCode.UNREACHABLE, "add", "Leaf")).contains("web page");
        }
        assertThat(Disk.list(project)).containsExactly(project.resolve("baryon.yaml"));
    }

    @Test
    void aDownloadThatWasKilledGoesOnWhereItStopped() throws Exception {
        byte[] bytes = Files.readAllBytes(archive);
        int half = bytes.length / 2;
        ScriptedServer.Step rest = exchange -> {
            String range = "bytes " + half + "-" + (bytes.length - 1) + "/" + bytes.length;
            exchange.getResponseHeaders().add("Content-Range", range);
            exchange.sendResponseHeaders(206, bytes.length - half);
            exchange.getResponseBody().write(bytes, half, bytes.length - half);
        };
        try (ScriptedServer server = serve(half(true), rest)) {
            Process first = process(List.of(), "add", "Leaf", "--timeout=60").start();
            while (first.isAlive()
                    && Disk.list(repository().resolve(".downloads")).stream()
                            .noneMatch(part -> part.toFile().length() == half)) {
                Thread.sleep(20);
            }
            first.destroyForcibly().waitFor();
            baryon("add", "Leaf");
            assertThat(server.seen("Range")).endsWith("bytes=" + half + "-");
        }
        assertThat(which("Leaf")).isEqualTo("1.0.0");
        assertThat(repository().resolve(".downloads")).isEmptyDirectory();
    }

    @Test
    void aManifestThatIsSavedDuringADownloadIsNotOverwritten() throws IOException {
        ScriptedServer.Step whole = whole();
        try (ScriptedServer unused = serve(exchange -> {
            Sandbox.write(project, "baryon.yaml", "description: typed meanwhile\n");
            whole.answer(exchange);
        })) {
            assertThat(attempt("add", "Leaf").err()).contains("was saved while Baryon was at work");
            assertThat(state()).isEqualTo(Map.of("baryon.yaml", "description: typed meanwhile\n"));
            baryon("add", "Leaf");
        }
    }

    @Test
    void aPresetThatIsSavedDuringADownloadMovesWithTheUpdate() throws IOException {
        quark("Old", "first", "");
        baryon("add", "Old");
        Path folder = Sandbox.write(folderOf("Old"), "early", "first save");
        quark("Old", "second", "");
        ScriptedServer.Step whole = whole();
        try (ScriptedServer unused = serve(exchange -> {
            Sandbox.write(folder, "late", "mine");
            String settings = read(host().baryonHome().resolve("baryon_settings.yaml"));
            Sandbox.write(host().baryonHome(), "baryon_settings.yaml", settings + "\n");
            whole.answer(exchange);
        })) {
            manifest("Leaf", "{name: Old, legacy: true}");
            baryon("update");
        }
        assertThat(Trees.contents(folder)).containsEntry("late", "mine").containsEntry("early", "first save");
        assertThat(Stamp.check(project, host())).as("a setting was saved too").isNull();
    }

    @Test
    void aMovedTagChangesNothingUntilAnUpdate() throws IOException {
        quark("Old", "first", "");
        git("Old").tag("1.0.0");
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            baryon("add", server.gitUrl("Old"), "--tag", "1.0.0");
            quark("Old", "second", "");
            git("Old").tag("1.0.0");
            newMachine();
            baryon("install", "--locked");
            assertThat(which("Old")).isEqualTo("first");
            baryon("update");
            assertThat(which("Old")).isEqualTo("second");
        }
    }

    @Test
    void aCommitThatAForcePushDestroyedIsNamedAndAnUpdateGoesOn() throws IOException {
        String base = quark("Old", "first", "");
        String lost = quark("Old", "second", "");
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            baryon("add", server.gitUrl("Old"), "--branch", "trunk");
            git("Old").rewindTo(base);
            quark("Old", "third", "");
            Disk.delete(folderOf("Old"));
            baryon("install");
            assertThat(which("Old")).isEqualTo("second");

            newMachine();
            Map<String, String> before = state();
            Output failed = attempt("install");
            assertThat(failed.status()).isNotZero();
            assertThat(state()).isEqualTo(before);
            assertThat(failed.err()).contains(lost.substring(0, 7), "baryon update");
            baryon(offered(failed.err()));
            assertThat(which("Old")).isEqualTo("third");
        }
    }
}
