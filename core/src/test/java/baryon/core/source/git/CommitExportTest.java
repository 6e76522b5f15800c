package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.testing.GitFixture;
import baryon.core.testing.LoopbackProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommitExportTest extends GitCase {
    private Map<String, String> served() throws IOException {
        return files(online().resolve(server.gitUrl("Oak"), null));
    }

    @Test
    void givesFilesAsCommittedWhateverTheAttributesSay() throws IOException {
        oak.commit("unix.sc", "a\n$Id$\n", "dos.sc", "a\r\n", "A:b", "colon", "a:B", "case");
        oak.git("config", "core.autocrlf", "true");
        String attributes = oak.pipe("* text eol=crlf ident export-ignore", "hash-object", "-w", "--stdin");
        oak.git("update-index", "--add", "--cacheinfo", "100755," + attributes + ",.gitattributes");
        oak.git("commit", "-m", "Add attributes");

        assertThat(files(online().resolve(oak.url(), null)))
                .isEqualTo(served())
                .containsOnlyKeys(".gitattributes*", "unix.sc", "dos.sc", "A:b", "a:B")
                .contains(entry("unix.sc", "a\n$Id$\n"), entry("dos.sc", "a\r\n"));
    }

    @Test
    void readsThroughLinksButNotRoundInCircles() throws IOException {
        Files.createSymbolicLink(oak.folder().resolve("Oak.quark"), Path.of("./meta/real"));
        Files.createSymbolicLink(oak.folder().resolve("loop"), Path.of("loop"));
        oak.commit("meta/real", "()", "huge", "x".repeat((8 << 20) + 1));
        GitCommit commit = online().resolve(oak.url(), null);

        assertThat(commit.read("Oak.quark")).asString().isEqualTo("()");
        assertThat(commit.read("loop")).isNull();
        assertThat(commit.read("meta")).isNull();
        assertThat(commit.read("huge/below")).isNull();
        assertThat(failure(() -> commit.read("huge"))).hasMessageContaining("limit of 8 MB");
        assertThat(files(commit)).containsEntry("Oak.quark@", "./meta/real");
        assertThat(files(commit).get("huge")).hasSize((8 << 20) + 1);
    }

    @Test
    void includesSubmodulesAtTheirPinsAlsoWhenTheyContainEachOther() throws IOException {
        String seed = oak.commit("a", "seed");
        GitFixture elm = repository("Elm");
        String pinned = elm.submodule("back", server.gitUrl("Oak"), seed).commit("e", "pinned");
        elm.commit("e", "later");
        oak.submodule("lib/elm", "../Elm.git", pinned).commit("a", "tree");

        assertThat(served())
                .contains(entry("a", "tree"), entry("lib/elm/e", "pinned"), entry("lib/elm/back/a", "seed"));
        assertThat(files(offline().resolve(server.gitUrl("Oak"), null))).isEqualTo(served());
        assertThat(files(online().resolve(oak.url(), null))).isEqualTo(served());
    }

    @Test
    void aGitlinkWithoutAnAddressIsAWarning() throws IOException {
        oak.gitlink("stray", "1".repeat(40)).commit("a", "1");

        assertThat(served()).containsOnlyKeys("a");
        assertThat(messages.warnings).singleElement().asString().contains("stray");
    }

    @Test
    void aQuarkNamesTheSubmodulesThatCannotBeHadAndExportsWithoutExactlyThose() throws IOException {
        GitFixture elm = repository("Elm");
        String pinned =
                elm.submodule("deep", server.gitUrl("Gone"), "1".repeat(40)).commit("e", "1");
        oak.submodule("elm", server.gitUrl("Elm"), pinned)
                .submodule("closed", "git://127.0.0.1:" + LoopbackProgram.freePort() + "/Docs", pinned)
                .submodule("excluded", server.gitUrl("Excluded"), pinned)
                .submodule("none", server.gitUrl("None"), pinned)
                .submodule("unpushed", server.gitUrl("Elm"), "2".repeat(40))
                .git("config", "--file", ".gitmodules", "submodule.none.update", "none");
        oak.commit();
        GitCommit commit = online().resolve(server.gitUrl("Oak"), null);

        assertThat(commit.missingSubmodules("excluded"::equals))
                .extracting(MissingSubmodule::path, MissingSubmodule::mayReturn)
                .containsExactly(
                        tuple("closed", true),
                        tuple("elm/deep", false),
                        tuple("none", false),
                        tuple("unpushed", false));
        assertThat(server.requests()).noneMatch(request -> request.path().matches(".*(Excluded|None).*"));
        Map<String, String> files = new HashMap<>();
        commit.export(collector(files), path -> !path.equals("elm"));
        assertThat(files).containsOnlyKeys(".gitmodules", "elm/.gitmodules", "elm/e");
        assertThat(failure(() -> commit.export(collector(files), path -> !path.startsWith("elm"))))
                .isInstanceOfSatisfying(
                        SubmoduleUnavailable.class,
                        lacking -> assertThat(lacking.path()).isEqualTo("elm/deep"));
    }

    @Test
    void aWorkingCopyMadeOfflineHasTheOneCommitAndItsSubmodules() throws IOException {
        oak.commit("a", "1");
        String tip = oak.submodule("elm", "../Elm", repository("Elm").commit("e", "1"))
                .commit("a", "2");
        served();

        offline().commit(server.gitUrl("Oak"), tip).checkOut(root.resolve("copy"));

        GitFixture copy = new GitFixture(root.resolve("copy"));
        assertThat(copy.git("log", "--format=%H")).isEqualTo(tip);
        assertThat(copy.git("status", "--short")).isEmpty();
        assertThat(copy.git("remote", "get-url", "origin")).isEqualTo(server.gitUrl("Oak"));
        assertThat(root.resolve("copy/elm/e")).hasContent("1");
    }

    @Test
    void aPackagesSubmoduleThatCannotBeFetchedIsAnError() {
        oak.submodule("lib", server.gitUrl("Gone"), "1".repeat(40)).commit("baryon.yaml", "name: Oak\n");

        BaryonException failure = failure(this::served);

        assertThat(failure.code()).isEqualTo(ExitCode.UNREACHABLE);
        assertThat(failure).isNotInstanceOf(RepositoryNotFound.class).hasMessageContaining("submodule lib");
    }

    @Test
    void aRemoteSubmoduleReadsTheLocalDiskOnlyThroughAMirror() throws IOException {
        GitFixture local = repository("Private");
        String pin = local.commit("diary", "mine");
        String mirrored = server.address() + "/mirrored/";
        mirrors.put(mirrored, root + "/host/Oak/");
        for (String url : List.of(
                local.url(),
                local.folder().toString(),
                "host/Private",
                "../../../Private",
                mirrored + "../Private",
                mirrored + "%2e%2e/Private")) {
            oak.submodule("lib", url, pin).commit();

            assertThat(served()).as(url).containsOnlyKeys(".gitmodules");
            assertThat(failure(() -> online().resolve(server.gitUrl("Oak"), null)
                                    .export(collector(new HashMap<>()), path -> false))
                            .code())
                    .as(url)
                    .isEqualTo(ExitCode.INTEGRITY);
        }

        mirrors.put(mirrored, root + "/host/");
        oak.submodule("lib", mirrored + "Private", pin).commit();
        assertThat(served()).containsEntry("lib/diary", "mine");
    }

    @Test
    void refusesEndlessEmptyFolders() {
        String tree = oak.pipe("", "mktree");
        for (int level = 0; level < 25; level++) {
            tree = oak.pipe("040000 tree " + tree + "\ta\n040000 tree " + tree + "\tb\n", "mktree");
        }
        oak.git("update-ref", "HEAD", oak.git("commit-tree", "-m", "Multiply", tree));

        assertThat(failure(this::served)).hasMessageContaining("500,000 folders");
    }
}
