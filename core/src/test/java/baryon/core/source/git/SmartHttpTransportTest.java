package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Answer;
import baryon.core.testing.GitHttpServer.Request;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmartHttpTransportTest extends TransportContract {
    @Override
    String url(String name) {
        return server.gitUrl(name);
    }

    @Test
    void aTipOrATagOrALockedCommitTakesTwoRequestsAndNoHistory() throws IOException {
        oak.commit("sample", noise(200_000, 1));
        String locked = oak.commit("sample", "locked");
        oak.commit("sample", "tagged");
        oak.tag("1.0").commit("sample", "tip");

        online().resolve(url(), null);
        online().resolve(url(), ref("1.0"));
        online().commit(url(), locked);

        assertThat(server.requests())
                .extracting(Request::method)
                .containsExactly("GET", "POST", "GET", "POST", "GET", "POST");
        assertThat(server.bytesSent()).isLessThan(10_000);
    }

    @Test
    void asksOnceForEachCommandAndNeverForACachedCommit() throws IOException {
        String tip = oak.commit("a", "1");
        online().resolve(url(), null);
        server.reset();

        online().commit(url(), tip);
        assertThat(server.requests()).isEmpty();

        GitSource git = online();
        git.resolve(url(), null);
        git.resolve(url() + "/", ref("trunk"));
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void anUpdateBringsOnlyTheFilesThatChanged() throws IOException {
        oak.commit("sample", noise(200_000, 1));
        online().resolve(url(), null);
        oak.commit("a", "1");
        oak.commit("a", "2");
        server.reset();

        assertThat(files(online().resolve(url(), null))).containsOnlyKeys("a", "sample");
        assertThat(server.bytesSent()).isLessThan(10_000);
    }

    @Test
    void findsALockedCommitThatNoBranchLeadsTo() throws IOException {
        String base = oak.commit("a", "1");
        String orphan = oak.commit("a", "2");
        oak.git("reset", "--hard", base);

        assertThat(files(online().commit(url(), orphan))).containsExactly(entry("a", "2"));
    }

    @Test
    void fetchesFromAServerWhoseRepositoryIsShallow() throws IOException {
        String first = oak.commit("a", "1");
        String second = oak.commit("a", "2");
        String tip = oak.commit("a", "3");
        oak.git("clone", "--depth=2", oak.url(), "../Shallow");

        assertThat(online().resolve(url("Shallow"), null).id()).isEqualTo(tip);
        online().history(url("Shallow"), List.of(tip)).close();
        String later = repository("Shallow").commit("a", "4");
        try (GitHistory history = online().history(url("Shallow"), List.of(later))) {
            assertThat(history.commit(second).parents()).containsExactly(first);
            assertThat(history.commit(first)).isNull();
        }
    }

    @Test
    void fetchesEverythingFromAServerThatCannotLeaveHistoryOut() throws IOException {
        oak.commit("a", "1");
        oak.commit("a", "2");
        server.asOldGit().fail("/info/refs", GitHttpServer.ALWAYS, (exchange, right) -> {
            String greeting = new String(right.body().readAllBytes(), StandardCharsets.UTF_8);
            byte[] without = greeting.replace(" shallow ", " unknown ").getBytes(StandardCharsets.UTF_8);
            new Answer(200, right.type(), new ByteArrayInputStream(without)).send(exchange);
        });

        assertThat(files(online().resolve(url(), null))).containsExactly(entry("a", "2"));
    }
}
