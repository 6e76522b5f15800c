package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LockAndUpdateTest extends World {
    @Test
    void theLockHoldsOnAnotherMachineUntilUpdated() throws IOException {
        release("Leaf", "1.0.0");
        quark("Old", "first", "");
        baryon("add", "Leaf");
        baryon("add", "Old");
        String lock = state().get("baryon.lock");
        assertThat(lock)
                .startsWith("lock_version: 1\n")
                .doesNotContain(registry.folder().toString(), home.toString());
        release("Leaf", "1.1.0");
        quark("Old", "second", "");
        newMachine();

        baryon("install", "--locked");
        assertThat(List.of(which("Leaf"), which("Old"))).containsExactly("1.0.0", "first");
        assertThat(baryon("update", "--dry-run").out()).containsPattern(" ~ Leaf +1.0.0 -> 1.1.0\n ~ Old");
        assertThat(state().get("baryon.lock")).isEqualTo(lock);
        baryon("update", "Old");
        assertThat(List.of(which("Leaf"), which("Old"))).containsExactly("1.0.0", "second");
        baryon("update");
        assertThat(which("Leaf")).isEqualTo("1.1.0");
    }

    @Test
    void updatingOneMovesOthersOnlyWhenForced() {
        release("Leaf", "1.0.0");
        release("Idle", "1.0.0");
        release("Oak", "1.0.0", "Leaf", "^1", "Idle", "*");
        release("Twig", "1.0.0", "Leaf", "^1");
        manifest("Oak", "Twig");
        baryon("lock");
        release("Leaf", "2.0.0");
        release("Idle", "2.0.0");
        release("Oak", "2.0.0", "Leaf", "^2", "Idle", "*");
        release("Twig", "1.1.0", "Leaf", "*");
        baryon("update", "Oak");
        assertThat(versions()).isEqualTo(Map.of("Oak", "2.0.0", "Leaf", "2.0.0", "Twig", "1.1.0", "Idle", "1.0.0"));
        refused(ExitCode.NO_SOLUTION, "update", "Nobody");
    }

    @Test
    void aLockIsStaleOnlyWhenItNoLongerAnswersTheManifest() {
        release("Leaf", "1.0.0");
        release("Twig", "1.0.0");
        manifest("{name: Leaf, version: ^1}");
        assertThat(refused(ExitCode.STALE_LOCK, "install", "--locked")).contains("there is no baryon.lock");
        baryon("lock");
        String windows = state().get("baryon.lock").replace("\n", "\r\n");
        Sandbox.write(project, "baryon.lock", windows);
        manifest("{name: LEAF, version: \">=0.5\"}");
        baryon("install", "--locked");
        assertThat(state().get("baryon.lock")).isEqualTo(windows);

        manifest("Leaf", "Twig");
        assertThat(refused(ExitCode.STALE_LOCK, "install", "--locked")).contains("Twig");
        manifest("{name: Leaf, version: ^2}");
        assertThat(refused(ExitCode.STALE_LOCK, "install", "--locked")).contains("Leaf ^2");
        manifest();
        assertThat(refused(ExitCode.STALE_LOCK, "install", "--locked")).contains("Nothing needs Leaf");
    }

    @Test
    void aNewerOrDamagedLockIsRefusedAndKept() {
        manifest();
        Sandbox.write(project, "baryon.lock", "lock_version: 4\nthings: {}\n");
        assertThat(refused(ExitCode.USAGE, "install")).contains("newer Baryon");
        Sandbox.write(
                project, "baryon.lock", "lock_version: 1\npackages:\n  - {name: ../x, version: 1.0.0, source: path}\n");
        assertThat(refused(ExitCode.USAGE, "install")).contains("baryon.lock:3", "delete it");
    }

    @Test
    void aYankedReleaseIsUsedOnlyWhenLocked() throws IOException {
        release("Leaf", "1.0.0");
        release("Leaf", "1.1.0");
        baryon("add", "Leaf", "^1");
        registry.yank("Leaf", "1.1.0");
        newMachine();
        baryon("install");
        assertThat(which("Leaf")).isEqualTo("1.1.0");
        Files.delete(project.resolve("baryon.lock"));
        baryon("install");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
    }

    @Test
    void aMovedTagOrARewrittenBranchLeavesALockedProjectAlone() {
        String first = git("Tool").commit("Classes/Tool.sc", answering("Tool", "first"));
        git("Tool").tag("v1");
        baryon("add", git("Tool").url(), "--tag", "v1");
        git("Tool").commit("Classes/Tool.sc", answering("Tool", "second"));
        git("Tool").tag("v1");
        baryon("install", "--strict");
        assertThat(listed("commit")).isEqualTo(Map.of("Tool", first));
        baryon("update");
        assertThat(which("Tool")).isEqualTo("second");
    }

    @Test
    void aGitDependencyFollowsItsBranchOrItsReleases() {
        for (String version : List.of("1.0.0", "1.2.0", "2.0.0")) {
            git("Tool")
                    .commit(
                            "baryon.yaml",
                            "name: Tool\nversion: " + version,
                            "Classes/Tool.sc",
                            answering("Tool", version));
            git("Tool").tag("v" + version);
        }
        git("Tool").git("branch", "stable", "v1.0.0");
        baryon("add", git("Tool").url(), "^1");
        assertThat(versions()).isEqualTo(Map.of("Tool", "1.2.0"));
        baryon("add", "Tool", "--branch", "stable");
        assertThat(which("Tool")).isEqualTo("1.0.0");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Tool", "--branch", "stabel"))
                .contains("stable");
    }

    @Test
    void anOverrideReplacesEveryRequirementAndLeavesWithItsLine() {
        release("Leaf", "1.0.0");
        release("Oak", "1.0.0", "Leaf", "^1");
        git("fork").commit("baryon.yaml", "name: Leaf\nversion: 7.0.0\n", "Classes/Leaf.sc", answering("Leaf", "fork"));
        Sandbox.write(
                project,
                "baryon.yaml",
                "dependencies: [Oak]\noverrides: [{git: \"" + git("fork").url() + "\"}]\n");
        baryon("install");
        assertThat(which("Leaf")).isEqualTo("fork");
        manifest("Oak");
        baryon("install");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
    }

    @Test
    void aNameMayBeSuppliedByAnotherPackagesGitDependency() {
        git("Zed").commit("baryon.yaml", "name: Aaa\nversion: 1.0.0\n");
        release("Oak", "1.0.0", "Aaa", Map.of("git", git("Zed").url()));
        manifest("Aaa", "Oak");
        baryon("lock");
        assertThat(listed("source")).isEqualTo(Map.of("Aaa", "git", "Oak", "registry"));
    }

    @Test
    void aDependencyOnTheProjectItselfIsMetByIt() {
        release("Addon", "1.0.0", "Lucid", "^1");
        Sandbox.write(project, "baryon.yaml", "name: Lucid\nversion: 1.0.0\ndependencies: [Addon]\n");
        baryon("install");
        assertThat(versions()).containsOnlyKeys("Addon");
    }

    @Test
    void withNoSuperColliderItsComponentsAreLeftOpen() {
        release("Leaf", "1.0.0", "SCClassLibrary", "3.13");
        release("Leaf", "2.0.0", "SCClassLibrary", ">=3.99");
        manifest("Leaf");
        os = Os.WINDOWS;
        environment.put("PATH", root.toString());
        assertThat(baryon("lock").err()).contains("No SuperCollider was found");
        assertThat(versions()).isEqualTo(Map.of("Leaf", "2.0.0"));
        refused(ExitCode.STALE_LOCK, "install", "--locked", "--sc-version=3.13");
        baryon("lock", "--sc_version", "3.13");
        assertThat(versions()).isEqualTo(Map.of("Leaf", "1.0.0"));
    }

    @Test
    void oneServerOnLoopbackIsRegistryGitHostAndDirectoryThroughMirrors() throws IOException {
        release("Leaf", "1.0.0");
        quark("Old", "tip", "");
        git("quarks").commit("directory.txt", "Old=https://quarks.invalid/Old\n");
        try (GitHttpServer server = new GitHttpServer(root)) {
            String[] remote = {
                "registries: [\"https://packages.invalid/\"]",
                "quarks_directory: https://quarks.invalid/quarks",
                "mirrors: {\"https://packages.invalid/\": \"" + server.filesUrl("registry/")
                        + "\", \"https://quarks.invalid/\": \"" + server.gitUrl("git/") + "\"}"
            };
            settings(remote);
            baryon("add", "Leaf");
            assertThat(server.requests()).noneMatch(request -> request.path().contains("quarks"));
            baryon("add", "Old");
            assertThat(state().get("baryon.lock"))
                    .contains("https://packages.invalid/", "https://quarks.invalid/Old")
                    .doesNotContain("127.0.0.1");

            server.reset();
            Files.delete(project.resolve("sclang_conf.yaml"));
            baryon("install");
            baryon("-C", "../other", "add", "Old", "--offline");
            assertThat(server.requests()).isEmpty();
            newMachine(remote);
            assertThat(refused(ExitCode.UNREACHABLE, "install", "--offline")).contains("Leaf");
            baryon("install", "--locked");
            assertThat(sclang("Leaf.which + Old.which")).isEqualTo("1.0.0 tip");
        }
    }

    @Test
    void offlineAReleaseInTheRepositoryIsPreferredToANewerOne() {
        release("Leaf", "1.0.0");
        baryon("add", "Leaf");
        release("Leaf", "1.1.0");
        baryon("list", "--outdated");
        project = root.resolve("other");
        baryon("add", "Leaf", "--offline");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
    }

    @Test
    void aPreReleaseIsTakenOnceTheProjectNamesIt() {
        release("Leaf", "2.0.0-rc.1");
        quark("Oak", "tip", "dependencies: [\"Leaf\"]");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Leaf")).contains("`baryon add Leaf 2.0.0-rc.1`");
        manifest("{name: Oak, legacy: true}", "Leaf@2.0.0-rc.1");
        baryon("lock");
        assertThat(versions()).containsEntry("Leaf", "2.0.0-rc.1");
    }

    @Test
    void installingOneNameAddsOnlyItAndWhatItNeeds() {
        release("Leaf", "1.0.0");
        release("Oak", "1.0.0", "Leaf", "*");
        release("Elm", "1.0.0");
        release("Ash", "1.0.0");
        manifest("Oak", "Elm", "Ash");
        baryon("install", "Oak");
        baryon("install", "Elm");
        assertThat(listed("status"))
                .isEqualTo(Map.of("Ash", "missing", "Elm", "installed", "Leaf", "installed", "Oak", "installed"));
        baryon("install");
        assertThat(which("Ash")).isEqualTo("1.0.0");
    }
}
