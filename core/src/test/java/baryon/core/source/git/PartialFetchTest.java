package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Questions that a host which filters can answer without sending a sound. */
class PartialFetchTest extends GitCase {
    private static final int LESS_THAN_A_SOUND = 20_000;

    private String url;
    private String first;
    private String tip;

    @BeforeEach
    void commit() {
        url = server.gitUrl("Oak");
        oak.git("config", "uploadpack.allowFilter", "true");
        oak.git("config", "uploadpack.allowAnySHA1InWant", "true");
        first = oak.commit("Oak.quark", "old", "kit.wav", noise(50_000, 1));
        oak.tag("v1");
        tip = oak.commit("Oak.quark", "new", "Classes/a.sc", "a", "kit.wav", noise(50_000, 2));
    }

    @Test
    void readsChosenFilesInThreeRequestsAndStillInstallsAllLater() throws IOException {
        GitSource git = online();

        assertThat(git.files(url, git.tip(url, null), path -> !path.endsWith(".wav")))
                .containsOnlyKeys("Oak.quark", "Classes/a.sc");
        assertThat(server.requests()).hasSize(3);
        assertThat(online().browse(url, ref("v1")).read("Oak.quark")).asString().isEqualTo("old");
        assertThat(offline().browse(url, null).read("Oak.quark")).asString().isEqualTo("new");
        assertThat(server.bytesSent()).isLessThan(LESS_THAN_A_SOUND);

        assertThat(files(git.commit(url, tip))).containsEntry("kit.wav", noise(50_000, 2));
        assertThat(files(git.browse(url, ref("v1")))).containsEntry("kit.wav", noise(50_000, 1));
    }

    @Test
    void fetchesTheWholeCommitWhenTheHostForbidsThatFilter() throws IOException {
        oak.git("config", "uploadpackfilter.allow", "false");

        assertThat(online().browse(url, null).read("Oak.quark")).asString().isEqualTo("new");
        assertThat(online().lastBefore(url, tip, Instant.parse("2017-07-16T00:00:00Z")))
                .isEqualTo(first);
    }

    @Test
    void answersFromCommitsAlone() throws IOException {
        oak.git("checkout", "-b", "side", first);
        oak.commit("b", "1");
        oak.tag("v2").git("checkout", "trunk");
        GitSource git = online();

        assertThat(git.lastBefore(url, tip, Instant.parse("2017-07-16T00:00:00Z")))
                .isEqualTo(first);
        assertThat(git.browse(url, null).firstTagBehind(List.of("v2", "v1"))).isEqualTo("v1");
        assertThat(git.serves(url, first)).isTrue();
        assertThat(failure(() -> git.commit(url, "1".repeat(40)))).hasMessageContaining("no longer has commit");
        assertThat(server.bytesSent()).isLessThan(LESS_THAN_A_SOUND);
    }

    @Test
    void progressCountsBytes() throws IOException {
        AtomicLong counted = new AtomicLong();
        Reporter reporter = new Reporter() {
            @Override
            public void warn(String message) {}

            @Override
            public void note(String message) {}

            @Override
            public void detail(String message) {}

            @Override
            public Progress start(String label, long totalBytes) {
                return new Progress() {
                    @Override
                    public void bytes(long done) {
                        counted.set(done);
                    }

                    @Override
                    public void phase(String name, long done, long total) {}

                    @Override
                    public void close() {}
                };
            }
        };

        closedLater(new GitSource(root.resolve("clones"), access(false), reporter))
                .resolve(url, null);

        assertThat(counted.get()).isBetween(50_000L, 55_000L);
    }
}
