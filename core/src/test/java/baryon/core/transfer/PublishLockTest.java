package baryon.core.transfer;

import static baryon.core.failure.ExitCode.FAILURE;
import static baryon.core.failure.ExitCode.UNREACHABLE;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.testing.Messages;
import baryon.core.testing.Nginx;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishLockTest {
    private static final Duration TERM = Duration.ofSeconds(4);

    @TempDir
    Path root;

    private Nginx nginx;
    private Transfer transfer;
    private ServerDestination server;

    @BeforeEach
    void start() throws Exception {
        nginx = new Nginx(root.resolve("nginx"));
        transfer = new Transfer(nginx.access(root, Nginx.PASSWORD), new Messages());
        server = (ServerDestination) transfer.destination(nginx.url());
    }

    @AfterEach
    void stop() {
        transfer.close();
        nginx.close();
    }

    @Test
    void nginxIgnoresConditionsOnAPutWhichIsWhyThereIsALease() throws Exception {
        Sandbox.write(nginx.folder(), "index.json", "theirs");
        server.replace("index.json", new Document(new byte[0], "\"stale\"", true), new byte[] {'1'});
        assertThat(nginx.folder().resolve("index.json")).hasContent("1");
    }

    @Test
    void aLivingHolderKeepsItsTurnPastTheTermAndTheOtherIsToldToRetry() throws Exception {
        try (PublishLock held = PublishLock.take(server, TERM, TERM)) {
            assertFails(FAILURE, () -> PublishLock.take(server, TERM, TERM.plusSeconds(1)))
                    .contains("someone else", "retry");
            held.confirm();
        }
        assertThat(nginx.folder().resolve(Destination.LOCK_FILE)).hasContent("free");
    }

    @Test
    void theLockOfAKilledPublisherIsTakenOverAfterATerm() throws Exception {
        Sandbox.write(nginx.folder(), Destination.LOCK_FILE, "killed 7");
        long start = System.nanoTime();
        PublishLock.take(server, TERM, TERM.multipliedBy(5)).close();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(TERM);
        assertThat(nginx.folder().resolve(Destination.LOCK_FILE)).hasContent("free");
    }

    @Test
    void aHolderThatCannotRenewStopsWriting() throws Exception {
        try (PublishLock held = PublishLock.take(server, TERM, TERM)) {
            nginx.close();
            Thread.sleep(TERM.toMillis() * 2 / 3);
            assertFails(UNREACHABLE, held::confirm).contains("retry");
        }
    }

    @Test
    void aServerThatForgetsWhatIsWrittenIsNamed() throws Exception {
        try (ScriptedServer cache = new ScriptedServer(exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(exchange.getRequestMethod().equals("PUT") ? 201 : 404, -1);
        })) {
            assertFails(UNREACHABLE, () -> transfer.destination(cache.url("")).awaitTurn())
                    .contains("cache");
        }
    }
}
