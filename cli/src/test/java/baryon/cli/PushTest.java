package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Code;
import baryon.core.testing.GitFixture;
import baryon.core.testing.Gitea;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PushTest extends Author {
    private Path bareRemote() {
        Path bare = root.resolve("Fern.git");
        fern.git("clone", "--bare", ".", bare.toString());
        fern.git("remote", "add", "origin", bare.toString());
        fern.git("push", "--set-upstream", "origin", "trunk");
        return bare;
    }

    @Test
    void aNewPackageReachesUsersOfBaryonAndOfQuarks() throws IOException {
        Gitea forge = new Gitea();
        String moss = forge.host("Moss", git("Moss"), false);
        String url = forge.create("Lucid", false);
        fern = new GitFixture(root.resolve("Lucid"));
        project = fern.folder();
        fern.git("remote", "add", "origin", url);
        baryon("init", "--package");
        baryon("add", moss);
        fern.commit();
        assertThat(stopped(ExitCode.UNREACHABLE, "release", "minor", "--push"))
                .contains("cannot push to origin", "credentials");

        settings(forge.credentials());
        assertThat(baryon("release", "minor", "--push").err())
                .contains("Released Lucid 0.2.0: the tag v0.2.0 is on origin");
        assertThat(fern.git("status", "--short") + fern.git("diff", "origin/trunk"))
                .isEmpty();

        project = listener;
        newMachine();
        baryon("add", url);
        assertThat(versions()).containsEntry("Lucid", "0.2.0").containsKey("Moss");
        fern.commit("Classes/Unfinished.sc", "Unfinished {}");
        forge.push("Lucid", fern);
        assertThat(RealSclang.evaluate(host(), null, "Quarks.install(" + Code.string(url) + ", \"v0.2.0\").version"))
                .isEqualTo("0.2.0");
        assertThat(RealSclang.evaluate(host(), null, "LucidGreeting.to(Moss.which) + 'Unfinished'.asClass"))
                .isEqualTo("Hello, 1! nil");
    }

    @Test
    void aProtectedBranchOfAPrivateProjectLeavesBothSidesAsTheyWere() {
        Gitea forge = new Gitea();
        forge.host("Fern", fern, true);
        fern.git("remote", "add", "origin", forge.remote("Fern"));
        Gitea.api("POST", "/repos/" + forge.owner() + "/Fern/branch_protections", Map.of("rule_name", "trunk"));
        String before = fern.git("ls-remote", "origin");
        assertThat(stopped(ExitCode.FAILURE, "release", "patch", "--push"))
                .contains("origin refused the push", "protected")
                .doesNotContain(Gitea.PASSWORD);
        assertThat(fern.git("ls-remote", "origin")).isEqualTo(before);
    }

    @Test
    void aRefusedOrForgottenPushGoesOnWithTheSameCommand() throws IOException {
        Path hook = Plugins.script(bareRemote().resolve("hooks/pre-receive"), "echo not on Sundays; exit 1");
        assertThat(stopped(ExitCode.FAILURE, "release", "minor", "--push")).contains("It said: not on Sundays");
        Files.delete(hook);
        baryon("release", "minor");
        baryon("release", "minor", "--push");
        baryon("release", "1.1.1");
        baryon("release", "--push");
        assertThat(fern.git("ls-remote", "--refs", "--tags", "origin")
                        .replaceAll("\\S+\\s+refs/tags/", "")
                        .lines())
                .containsExactly("v1.0.0", "v1.1.0", "v1.1.1");
        assertThat(fern.git("status", "--short", "--branch")).isEqualTo("## trunk...origin/trunk");
        assertThat(stopped(ExitCode.FAILURE, "release", "--push")).contains("there is already a release 1.1.1");
    }

    @Test
    void theRemoteMustNotBeAhead() {
        assertThat(stopped(ExitCode.FAILURE, "release", "patch", "--push")).contains("git remote add origin");
        Path bare = bareRemote();
        fern.git("push", "origin", "trunk:refs/tags/v1.0.1");
        assertThat(stopped(ExitCode.FAILURE, "release", "patch", "--push")).contains("v1.0.1 exists on origin");
        fern.git("clone", bare.toString(), "../other");
        git("other").commit("README", "news");
        git("other").git("push");
        assertThat(stopped(ExitCode.FAILURE, "release", "minor", "--push")).contains("trunk is behind", "git pull");
        fern.git("fetch");
        assertThat(stopped(ExitCode.FAILURE, "release", "minor")).contains("trunk is behind");
    }

    @Test
    void commitsThatMayHoldLfsFilesAreLeftToGit() {
        bareRemote();
        Sandbox.write(project, ".gitattributes", "*.wav filter=lfs -text\n");
        fern.commit();
        assertThat(stopped(ExitCode.FAILURE, "release", "patch", "--push")).contains("Git LFS", "git push");
    }
}
