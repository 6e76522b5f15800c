package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.manifest.Dependency;
import baryon.core.testing.GitHttpServer.Fault;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BrowserAddressTest extends GitCase {
    private static final String PAGES = """
            ?tab=readme-ov-file#readme =
            #usage/tree/x =
            /issues/12 =
            /tags =
            /-/merge_requests =
            /tree/HEAD =
            /tree/trunk = BRANCH trunk
            /tree/trunk/Classes/ = BRANCH trunk
            /tree/dev/next/Classes = BRANCH dev/next
            /tree/dev%2Fnext = BRANCH dev/next
            /blob/v1.0/README.md#L3 = TAG v1.0
            /tree/refs/tags/both = TAG both
            /tree/abc1234/Classes = COMMIT abc1234
            /commit/abc1234?diff=split = COMMIT abc1234
            /commits/trunk/ = BRANCH trunk
            /tree/gone = BRANCH gone
            /-/tree/both?ref_type=heads = BRANCH both
            /-/tree/both?ref_type=tags = TAG both
            /-/tags/v1.0 = TAG v1.0
            /-/commit/abc1234 = COMMIT abc1234
            /src/branch/dev/next/a.sc = BRANCH dev/next
            /src/tag/both = TAG both
            /src/commit/abc1234/a.sc = COMMIT abc1234
            /commits/branch/trunk = BRANCH trunk
            """;

    @Test
    void aPageOfGitHubGitLabOrForgejoMeansItsBranchTagOrCommit() throws IOException {
        oak.commit("a.sc", "1");
        oak.tag("v1.0").tag("both").git("branch", "dev/next");
        oak.git("branch", "both");
        GitSource git = online();
        for (String line : PAGES.lines().toList()) {
            String[] endingAndMeaning = line.split(" = ?", -1);

            Dependency meant = git.pasted(server.gitUrl("Oak") + endingAndMeaning[0]);

            assertThat(meant.git()).as(line).isEqualTo(server.gitUrl("Oak"));
            assertThat(
                            meant.ref() == null
                                    ? ""
                                    : meant.ref().kind() + " " + meant.ref().name())
                    .as(line)
                    .isEqualTo(endingAndMeaning[1]);
        }
    }

    @Test
    void aRepositoryMayBeCalledLikeAPage() throws IOException {
        oak.git("init", "--bare", "../group/tree/Ash");
        server.fail("/git/group/info", 1, Fault.status(404));

        assertThat(online().pasted(server.gitUrl("group/tree/Ash")).git()).isEqualTo(server.gitUrl("group/tree/Ash"));
    }
}
