package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.manifest.GitRef;
import baryon.core.testing.GitFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What holds however a repository is reached. */
abstract class TransportContract extends GitCase {
    /** The address of a repository, called again after each change to it. */
    abstract String url(String name);

    String url() {
        return url("Oak");
    }

    @Test
    void takesTheTipOfTheDefaultBranchWhateverItsName() throws IOException {
        oak.commit("a.sc", "one");
        oak.git("branch", "master");
        String tip = oak.commit("a.sc", "two", "Classes/b.sc", "b");
        oak.tag("v2").lightweightTag("2.0");

        GitCommit commit = online().resolve(url(), null);

        assertThat(commit.id()).isEqualTo(tip);
        assertThat(commit.tags()).containsExactly("2.0", "v2");
        assertThat(commit.rootFiles()).containsExactly("a.sc");
        assertThat(files(commit)).containsExactly(entry("Classes/b.sc", "b"), entry("a.sc", "two"));
    }

    @Test
    void findsTagsBranchesAndCommitsInAnyOrder() throws IOException {
        String first = oak.commit("a", "1");
        String second = oak.commit("a", "2");
        oak.tag("1.0");
        String third = oak.commit("a", "3");
        oak.lightweightTag("light").git("branch", "dev/next");
        String fourth = oak.commit("a", "4");
        String tip = oak.commit("a", "5");
        GitSource git = online();

        assertThat(git.resolve(url(), null).id()).isEqualTo(tip);
        assertThat(git.resolve(url(), ref("tags/1.0")).id()).isEqualTo(second);
        assertThat(git.resolve(url(), new GitRef(GitRef.Kind.TAG, "light")).id())
                .isEqualTo(third);
        assertThat(git.resolve(url(), new GitRef(GitRef.Kind.BRANCH, "dev/next"))
                        .id())
                .isEqualTo(third);
        assertThat(files(git.commit(url(), fourth))).containsExactly(entry("a", "4"));
        assertThat(files(git.resolve(url(), ref(first.substring(0, 7))))).containsExactly(entry("a", "1"));
    }

    @Test
    void saysWhatIsNotThere() {
        assertThat(failure(() -> online().resolve(url(), null)))
                .isInstanceOf(RefNotFound.class)
                .hasMessageContaining("has no commits");
        oak.commit("a", "1");
        oak.tag("v1.2.0").git("tag", "key", "HEAD:a");

        BaryonException typo = failure(() -> online().resolve(url(), ref("1.2.0")));

        assertThat(typo).isInstanceOf(RefNotFound.class);
        assertThat(typo.hints()).containsExactly("did you mean v1.2.0?");
        assertThat(failure(() -> online().resolve(url(), ref("key"))))
                .isInstanceOf(RefNotFound.class)
                .hasMessageContaining("not a commit");
        assertThat(failure(() -> online().resolve(url(), ref("abcdef1")))).isInstanceOf(RefNotFound.class);
        assertThat(failure(() -> online().resolve(url("Nothing"), null))).isInstanceOf(RepositoryNotFound.class);
    }

    @Test
    void takesTheOnlyBranchWhenHeadDangles() throws IOException {
        String tip = oak.commit("a", "1");
        oak.git("symbolic-ref", "HEAD", "refs/heads/gone");

        assertThat(online().resolve(url(), null).id()).isEqualTo(tip);
    }

    @Test
    void followsAMovedTagAndStillFindsTheLockedCommit() throws IOException {
        String locked = oak.commit("a", "1");
        oak.tag("1.0");
        String moved = oak.commit("a", "2");
        oak.tag("1.0");

        assertThat(files(online().commit(url(), locked))).containsExactly(entry("a", "1"));
        assertThat(online().resolve(url(), ref("1.0")).id()).isEqualTo(moved);
    }

    @Test
    void keepsACommitThatWasForcePushedAway() throws IOException {
        String base = oak.commit("a", "1");
        String lost = oak.commit("a", "2");
        online().resolve(url(), null);
        oak.rewindTo(base).commit("a", "3");

        assertThat(files(online().resolve(url(), null))).containsExactly(entry("a", "3"));
        assertThat(files(online().commit(url(), lost))).containsExactly(entry("a", "2"));

        Disk.delete(root.resolve("clones"));
        BaryonException gone = failure(() -> online().commit(url(), lost));
        assertThat(gone.code()).isEqualTo(ExitCode.UNREACHABLE);
        assertThat(gone).hasMessageContaining("no longer has commit " + lost);
    }

    @Test
    void answersOfflineFromWhatWasLastSeen() throws IOException {
        oak.commit("a", "1");
        oak.tag("1.0");
        String url = url();
        assertThat(failure(() -> offline().resolve(url, null)).code()).isEqualTo(ExitCode.UNREACHABLE);
        String id = online().resolve(url, null).id();
        Disk.delete(oak.folder());

        assertThat(files(offline().resolve(url + "/", ref("1.0")))).containsExactly(entry("a", "1"));
        assertThat(online().commit(url, id).tags()).containsExactly("1.0");
        assertThat(failure(() -> offline().resolve(url, ref("2.0")))).hasMessageContaining("not cached");
    }

    @Test
    void readsHistoryAfterASnapshotAndExtendsIt() throws IOException {
        String first = oak.commit("a", "1");
        String second = oak.commit("a", "2");
        online().resolve(url(), null);
        online().history(url(), List.of(second)).close();
        String third = oak.commit("a", "3");
        String fourth = oak.commit("a", "4");

        try (GitHistory history = online().history(url(), List.of(fourth))) {
            assertThat(history.commit(third).parents()).containsExactly(second);
            assertThat(history.file(history.rootFiles(history.commit(first), List.of("a"))
                            .get("a")))
                    .asString()
                    .isEqualTo("1");
        }
    }

    @Test
    void readsAFileThatArrivesAsChangesToOneThatIsHere() throws IOException {
        oak.commit("a", noise(5000, 1));
        online().resolve(url(), null);
        oak.commit("a", noise(5000, 1) + "more");
        online().resolve(url(), null);

        assertThat(files(offline().resolve(url(), null))).containsExactly(entry("a", noise(5000, 1) + "more"));
    }

    @Test
    void findsTheCommitOfADayAlongFirstParentsAndMakesAWorkingCopy() throws IOException {
        String first = oak.commit("a", "1");
        oak.git("checkout", "-b", "side");
        oak.commit("b", "2");
        oak.git("checkout", "trunk");
        oak.commit("a", "3");
        oak.git("merge", "side");
        String tip = oak.head();
        GitSource git = online();

        assertThat(git.lastBefore(url(), tip, Instant.parse("2017-07-17T00:00:00Z")))
                .isEqualTo(first);
        assertThat(git.lastBefore(url(), tip, Instant.parse("2017-07-15T00:00:00Z")))
                .isNull();
        assertThat(git.serves(url(), "1".repeat(40))).isFalse();

        git.commit(url(), tip).checkOut(root.resolve("copy"));
        GitFixture copy = new GitFixture(root.resolve("copy"));
        assertThat(copy.git("status", "--short", "--branch")).isEqualTo("## trunk...origin/trunk");
        assertThat(copy.git("rev-list", "--count", "HEAD")).isEqualTo("4");
        assertThat(copy.git("fsck", "--strict")).isEmpty();
    }

    @Test
    void healsAClonePartlyOverwritten() throws IOException {
        oak.commit("a", noise(5000, 1));
        oak.git("gc");
        try (GitSource git = online()) {
            git.resolve(url(), null);
        }
        Path pack = cached(".pack").get(0);
        byte[] bytes = Files.readAllBytes(pack);
        Arrays.fill(bytes, 2000, 3000, (byte) 0);
        Files.delete(pack);
        Files.write(pack, bytes);

        assertThat(files(online().resolve(url(), null))).containsExactly(entry("a", noise(5000, 1)));
    }

    @Test
    void healsWhatAKilledFetchLeft() throws IOException {
        oak.commit("a", "1");
        oak.git("gc");
        try (GitSource git = online()) {
            git.resolve(url(), null);
        }
        Path pack = cached(".pack").get(0);
        Path clone = pack.getParent().getParent().getParent();
        Files.delete(pack);
        Files.writeString(pack, "PACK");
        Files.writeString(clone.resolve("shallow"), "half an id");
        Path half = Files.writeString(clone.resolve("objects/incoming_1.pack"), "PACK");

        assertThat(files(online().resolve(url(), null))).containsExactly(entry("a", "1"));
        assertThat(half).doesNotExist();
    }

    @Test
    void letsSeveralCommandsShareAClone() throws IOException {
        String tip = oak.commit("a", "1");
        String url = url();
        List<GitSource> commands = List.of(online(), online(), online(), online());

        assertThat(Parallel.map(commands, 4, git -> git.resolve(url, null).id()))
                .containsOnly(tip);
    }
}
