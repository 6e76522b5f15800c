package baryon.core.source.git;

import static baryon.core.testing.GitHttpServer.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.testing.GitHttpServer.Fault;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerFaultsTest extends GitCase {
    private String tip;

    @BeforeEach
    void commit() {
        tip = oak.commit("sample", noise(50_000, 1));
    }

    private String fetchedTip() throws IOException {
        return online().resolve(server.gitUrl("Oak"), null).id();
    }

    private String unreachable() {
        BaryonException failure = failure(this::fetchedTip);
        assertThat(failure.code()).isEqualTo(ExitCode.UNREACHABLE);
        assertThat(failure).isNotInstanceOf(RepositoryNotFound.class).hasMessageContaining("/git/Oak");
        return said(failure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/info/refs", "/git-upload-pack"})
    void triesAgainAfterAFaultThatPasses(String request) throws IOException {
        for (Fault fault : List.of(Fault.status(503), Fault.status(429, "Retry-After", "0"), Fault.truncate())) {
            tip = oak.commit("sample", noise(50_000, tip.hashCode()));
            server.reset().fail(request, 1, fault);

            assertThat(fetchedTip()).isEqualTo(tip);
            assertThat(server.bytesSent()).as("still no history").isLessThan(60_000);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/info/refs", "/git-upload-pack"})
    void givesUpOnAServerThatStalls(String request) throws IOException {
        timeout = Duration.ofSeconds(1);
        server.fail(request, ALWAYS, Fault.stall());
        assertThat(unreachable()).contains("silent for 1 s");

        server.reset();
        timeout = Duration.ofSeconds(20);
        assertThat(fetchedTip()).isEqualTo(tip);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/info/refs", "/git-upload-pack"})
    void knowsALoginPageFromARepository(String request) {
        server.fail(request, ALWAYS, Fault.loginPage());
        assertThat(unreachable()).contains("web page");

        server.reset().fail(request, ALWAYS, Fault.status(302, "Location", server.address() + "/login"));
        assertThat(unreachable()).contains("web page");
    }

    @Test
    void keepsNothingOfAPackThatIsAlwaysCutShort() throws IOException {
        server.fail("/git-upload-pack", ALWAYS, Fault.truncate());

        assertThat(unreachable()).contains("breaking off");
        assertThat(cached(".pack")).isEmpty();
    }

    @Test
    void doesNotWaitAnHourForAServer() {
        server.fail("/", ALWAYS, Fault.status(429, "Retry-After", "3600"));

        assertThat(unreachable()).contains("429");
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void aDeadServerIsAskedOnlyOnceInACommand() {
        server.fail("/", ALWAYS, Fault.status(503));
        GitSource git = online();

        assertThat(said(failure(() -> git.resolve(server.gitUrl("Oak"), null)))).contains("503");
        server.reset();
        assertThat(said(failure(() -> git.commit(server.gitUrl("Oak"), tip)))).contains("503");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void saysThatNothingListens() {
        server.close();

        assertThat(unreachable()).contains("refused");
    }

    @Test
    void refusesOtherProtocols() {
        assertThat(failure(() -> online().resolve(server.gitUrl("Oak").replace("http", "ftp"), null)))
                .hasMessageContaining("is not an address that git can be fetched from");
    }
}
