package baryon.core.legacy.history;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.settings.Access;
import baryon.core.source.git.GitSource;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProxyReleasesTest {
    @TempDir
    Path root;

    private GitFixture oak;

    @BeforeEach
    void startRepository() {
        oak = new GitFixture(root.resolve("Oak"));
    }

    private String declare(String version) {
        return oak.commit("Oak.quark", "(name: \"Oak\", version: " + version + ")");
    }

    private List<String> releases() throws IOException {
        return releases(oak.url(), false);
    }

    private List<String> releases(String url, boolean offline) throws IOException {
        Access usual = Sandbox.access(root);
        Access access = new Access(usual.host(), offline, Map.of(), Map.of(), usual.timeout());
        try (GitSource git = new GitSource(root.resolve("clones"), access, new Messages())) {
            return new ProxyReleases(root.resolve("cache"), git)
                    .of(url, "Oak").stream()
                            .map(release -> release.version() + " " + release.commit()
                                    + (release.tag() == null ? "" : " " + release.tag()))
                            .toList();
        }
    }

    @Test
    void eachDeclaredVersionIsAtTheNewestCommitThatDeclaresIt() throws IOException {
        declare("1.9");
        String late = declare("\"1.9\"");
        String next = declare("1.10");

        assertThat(releases()).containsExactly("1.10.0 " + next, "1.9.0 " + late);
    }

    @Test
    void aTagOutranksTheField() throws IOException {
        String before = declare("0.1");
        String one = declare("0.1");
        oak.tag("v.1.0.0");
        String two = declare("9.0");
        oak.lightweightTag("v2.0");
        declare("2.0");
        declare("0.1");

        assertThat(releases())
                .containsExactly("2.0.0 " + two + " v2.0", "1.0.0 " + one + " v.1.0.0", "0.1.0 " + before);
    }

    @Test
    void theOrderIsThatOfHistoryAndOneVersionMayHaveTwoCommits() throws IOException {
        String first = oak.commit();
        oak.tag("v0.21").tag("1.0.5");
        String second = oak.commit();
        oak.tag("v1.0.5").tag("v1.0.5.0");
        // A new fixture starts its clock again, so this child is older than its parent.
        String third = new GitFixture(oak.folder()).commit();
        oak.tag("v0.5.1");

        assertThat(releases())
                .containsExactly(
                        "0.5.1 " + third + " v0.5.1",
                        "1.0.5 " + second + " v1.0.5",
                        "1.0.5 " + first + " 1.0.5",
                        "0.21.0 " + first + " v0.21");
    }

    @Test
    void aTagOnASideBranchHoldsOnlyWhatFollowsItsMerge() throws IOException {
        declare("1.0");
        oak.git("checkout", "-b", "side");
        String side = oak.commit("other", "x");
        oak.tag("2.0").git("checkout", "trunk");
        String beside = declare("1.0");
        assertThat(releases()).containsExactly("1.0.0 " + beside, "2.0.0 " + side + " 2.0");

        oak.git("merge", "side");
        assertThat(releases()).containsExactly("1.0.0 " + beside, "2.0.0 " + side + " 2.0");
    }

    @Test
    void oddTagsAndUnreadableFilesAreSkipped() throws IOException {
        String good = declare("0.1");
        oak.tag("dedebug").git("tag", "0.1", "HEAD:Oak.quark");
        oak.git("tag", "-m", "A tree", "3.0", "HEAD^{tree}");
        oak.commit("Oak.quark", "\u0000(((");
        oak.commit("Oak.quark", "(version: 7)" + " ".repeat(8 << 20));
        declare("\"soon\"");
        oak.commit("baryon.yaml", "version: [");
        oak.commit("baryon.yaml", "- a list");
        String modern = oak.commit("baryon.yaml", "version: 4.10.0");

        assertThat(releases()).containsExactly("4.10.0 " + modern, "0.1.0 " + good);
        try (GitHttpServer server = new GitHttpServer(root)) {
            assertThat(releases(server.gitUrl("Oak"), false)).isEqualTo(releases());
        }
    }

    @Test
    void anEmptyRepositoryHasNone() throws IOException {
        assertThat(releases()).isEmpty();
    }

    @Test
    void oldCommitsAreNotReadAgain() throws IOException {
        String old = declare("1.0");
        declare("1.1");
        releases();
        String fresh = declare("1.1");
        Files.delete(oak.folder().resolve(".git/objects/" + old.substring(0, 2) + "/" + old.substring(2)));

        assertThat(releases()).containsExactly("1.1.0 " + fresh, "1.0.0 " + old);
    }

    @Test
    void theSecondTimeCostsOneRequestAndWorksOffline() throws IOException {
        String tip = declare("1.0");
        try (GitHttpServer server = new GitHttpServer(root)) {
            releases(server.gitUrl("Oak"), false);

            assertThat(releases(server.reset().gitUrl("Oak"), false)).containsExactly("1.0.0 " + tip);
            assertThat(releases(server.gitUrl("Oak"), true)).containsExactly("1.0.0 " + tip);
            assertThat(server.requests()).hasSize(1);
        }
    }

    @Test
    void offlineTheLastReleasesServeAlthoughTheTipHasMoved() throws IOException {
        String known = declare("1.0");
        releases();
        declare("2.0");
        try (GitSource git = new GitSource(root.resolve("clones"), Sandbox.access(root), new Messages())) {
            git.resolve(oak.url(), null);
        }

        assertThat(releases(oak.url(), true)).containsExactly("1.0.0 " + known);
    }

    @Test
    void followsRewrittenHistory() throws IOException {
        String base = declare("1.0");
        declare("2.0");
        try (GitHttpServer server = new GitHttpServer(root)) {
            assertThat(releases(server.gitUrl("Oak"), false)).hasSize(2);
            oak.rewindTo(base);
            String other = declare("1.5");

            assertThat(releases(server.gitUrl("Oak"), false)).containsExactly("1.5.0 " + other, "1.0.0 " + base);
        }
    }

    @Test
    void aDamagedCacheIsWorkedOutAgain() throws IOException {
        String tip = declare("1.0");
        releases();
        Path cache = Disk.list(root.resolve("cache")).get(0);
        String whole = Files.readString(cache);

        for (String damaged : List.of("", whole.substring(0, whole.length() / 2), whole.replace("1.0.0", "2.0.0"))) {
            Files.writeString(cache, damaged);
            assertThat(releases()).containsExactly("1.0.0 " + tip);
        }
    }
}
