package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.failure.ExitCode;
import baryon.core.testing.GitFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Locks that something other than Baryon has made unfit. */
class SpoiledLockTest extends World {
    @Test
    void aMergeConflictKeepsTheVersionsOfBothSidesWhereTheyFit() {
        release("Fern", "1.0.0");
        release("Moss", "1.0.0");
        GitFixture piece = new GitFixture(project);
        manifest("{name: Fern, version: '*'}", "{name: Moss, version: '*'}");
        baryon("lock");
        piece.commit();
        for (String[] side : new String[][] {{"theirs", "1.2.0", "1.1.0"}, {"ours", "1.1.0", "1.3.0"}}) {
            piece.git("checkout", "-b", side[0], "trunk");
            release("Fern", side[1]);
            release("Moss", side[2]);
            manifest("{name: Fern, version: '" + side[1] + "'}", "{name: Moss, version: '" + side[2] + "'}");
            baryon("lock");
            manifest("{name: Fern, version: '*'}", "{name: Moss, version: '*'}");
            piece.commit();
        }
        assertThatThrownBy(() -> piece.git("-c", "merge.conflictStyle=diff3", "merge", "theirs"))
                .hasMessageContaining("CONFLICT");
        release("Fern", "1.9.0");
        release("Moss", "1.2.0");
        manifest("{name: Fern, version: '*'}", "{name: Moss, version: '<1.3'}");

        String refusal = refused(ExitCode.USAGE, "install");
        assertThat(refusal).contains("merge conflict");
        baryon(offered(refusal));

        baryon("install", "--locked");
        assertThat(versions()).isEqualTo(Map.of("Fern", "1.2.0", "Moss", "1.1.0"));
    }

    @Test
    void aNewerSuperColliderIsNamedWithTheWayToKeepThePiece() throws IOException {
        release("Old", "1.0.0", "SCClassLibrary", "<=3.13");
        release("Old", "2.0.0", "SCClassLibrary", ">=3.14");
        settings("sc_version: 3.13.0");
        baryon("add", "Old", "*");
        settings("sc_version: 3.14.1");
        assertThat(refused(ExitCode.STALE_LOCK, "install", "--locked"))
                .contains(
                        "does not fit SuperCollider 3.14.1",
                        "Old 1.0.0 needs SCClassLibrary <=3.13",
                        "`baryon config sc_version 3.13.0`");

        String warning = baryon("install").err();
        assertThat(warning).contains("does not fit SuperCollider 3.14.1", ".baryon/previous.lock");
        assertThat(which("Old")).isEqualTo("2.0.0");

        Sandbox.write(project, "baryon.lock", read(project.resolve(".baryon/previous.lock")));
        assertThat(warning).contains("`baryon undo`");
        baryon(offered(warning.substring(0, warning.indexOf("Then go back"))));
        baryon("install", "--locked");
        assertThat(which("Old")).isEqualTo("1.0.0");
    }
}
