package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import baryon.core.failure.ExitCode;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the users of an author's package get. */
class TaggedReleasesTest extends World {
    private static final String TYPO = "name: Fern\n  version: [\n";

    private GitFixture fern(String version, String answer) {
        quark("Fern", answer, "", "baryon.yaml", "name: Fern\nversion: " + version + "\n");
        return git("Fern");
    }

    @Test
    void aNameTakesTheNewestReleaseAndAUrlTheTip() {
        quark("Fern", "ancient", "");
        git("Fern").tag("v2019");
        fern("1.0.0", "first").tag("v1.0.0");
        fern("1.1.0-rc.1", "early").tag("v1.1.0-rc.1");
        String tip = fern("1.1.0", "unfinished").head();
        assertThat(baryon("add", "Fern").err()).doesNotContain("legacy: true", "warning");
        assertThat(which("Fern") + versions()).isEqualTo("first{Fern=1.0.0}");
        git("Fern").git("tag", "-d", "v2019");
        baryon("remove", "Fern");
        baryon("add", git("Fern").url());
        assertThat(which("Fern") + versions()).isEqualTo("unfinished{Fern=1.1.0+g" + tip.substring(0, 7) + "}");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void updateMovesOnToAReleaseAndNeverBack(boolean oldServer) {
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            String first = fern("1.0.0", "first").head();
            fern("1.0.0", "later");
            Sandbox.write(root, "directory.txt", "Fern=" + (oldServer ? server.asOldGit() : server).gitUrl("Fern"));
            baryon("add", "Fern");
            git("Fern").git("tag", "v1.0.0", first);
            fern("1.0.0", "later still");
            baryon("update");
            assertThat(which("Fern")).isEqualTo("later");
            git("Fern").tag("v1.0.0");
            fern("1.0.0", "unfinished");
            baryon("update");
            assertThat(which("Fern")).isEqualTo("later still");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tagsWithoutAManifestCostOneRequestAndOnlyWhenTheTipHasOne(boolean manifest) {
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            quark("Old", "early", "version: \"0.9.0\"");
            quark("Old", "tagged", "version: \"1.0.0\"");
            quark(
                    "Old",
                    "tip",
                    "version: \"1.0.0\"",
                    manifest ? "baryon.yaml" : "notes",
                    "name: Old\nversion: 1.0.0\n");
            Sandbox.write(root, "directory.txt", "Old=" + server.gitUrl("Old"));
            baryon("add", "Old");
            int untagged = server.requests().size();
            git("Old").git("tag", "v0.9.0", "HEAD^^");
            git("Old").git("tag", "v1.0.0", "HEAD^");
            server.reset();
            baryon("--repository-path", root + "/other", "-C", "../second", "add", "Old");
            assertThat(server.requests()).hasSize(untagged + (manifest ? 1 : 0));
            assertThat(which("Old")).isEqualTo("tip");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{name: Fern, legacy: true}",
                "Fern",
                "{git: URL}",
                "{git: URL, version: ^1}",
                "{name: Fern, legacy: true, version: ^1}"
            })
    void aTypoInOneReleaseBlocksNobody(String entry) throws IOException {
        fern("1.0.0", "first").tag("v1.0.0");
        quark("Moss", "1", "");
        manifest(entry.replace("URL", '"' + git("Fern").url() + '"'), "{name: Moss, legacy: true}");
        baryon("install");
        quark("Fern", "broken", "", "baryon.yaml", TYPO);
        git("Fern").tag("v1.0.1");
        quark("Moss", "2", "");
        assertThat(baryon("update").err()).contains("warning: passing over Fern 1.0.1", "baryon.yaml:2");
        assertThat(which("Fern") + which("Moss")).isEqualTo("first2");
        baryon("install", "--locked");
        Files.delete(project.resolve("baryon.lock"));
        baryon("install");
        assertThat(which("Fern")).isEqualTo("first");
    }

    @Test
    void aTypoWithNoReleaseBeforeItKeepsTheLockOrIsNamed() {
        fern("1.0.0", "first");
        baryon("add", "Fern");
        git("Fern").commit("baryon.yaml", TYPO);
        assertThat(baryon("update").err()).contains("warning: keeping Fern 1.0.0", "baryon.yaml:2");
        baryon("remove", "Fern");
        assertThat(refused(ExitCode.USAGE, "add", "Fern")).contains("baryon.yaml:2");
        git("Fern").tag("v2.0.0");
        assertThat(refused(ExitCode.USAGE, "add", "Fern", "^2")).contains("cannot use Fern 2.0.0", "baryon.yaml:2");
    }

    @Test
    void aQuarkWithAManifestNeedsNoLegacyFlag() {
        fern("1.0.0", "first").tag("v1.0.0");
        baryon("add", "Fern");
        manifest("Fern");
        Map<String, String> before = state();
        baryon("install", "--locked");
        baryon("update");
        assertThat(state()).isEqualTo(before);
        quark("Moss", "1", "");
        manifest("Moss");
        assertThat(refused(ExitCode.NO_SOLUTION, "install")).contains("add `legacy: true`");
    }

    @Test
    void aRegistryOfItsOwnLendsOnlyWhatTheUsualSourcesLack() {
        RegistryFixture theirs = new RegistryFixture(root.resolve("theirs"));
        theirs.release("Top", "1.0.0", Map.of("Mid", "^1", "Leaf", "*"));
        theirs.release("Mid", "1.0.0", Map.of("Low", "*"));
        theirs.release("Low", "1.0.0", Map.of());
        theirs.release("Leaf", "9.0.0", Map.of());
        theirs.release("Other", "1.0.0", Map.of());
        release("Leaf", "1.0.0");
        baryon("add", "Top", "--repo", "../theirs");
        theirs.release("Low", "1.1.0", Map.of());
        baryon("update", "Low");
        assertThat(versions())
                .containsOnly(
                        entry("Top", "1.0.0"), entry("Mid", "1.0.0"), entry("Low", "1.1.0"), entry("Leaf", "1.0.0"));
        baryon("install", "--locked");
        refused(ExitCode.NO_SOLUTION, "add", "Other");
    }

    @Test
    void aYankedReleaseIsNamedAndAServerIsAskedOnlyWhenItIsNeededAnyway() throws IOException {
        String said = "Leaf 1.0.0 has been withdrawn (yanked)";
        release("Leaf", "1.0.0");
        try (GitHttpServer server = new GitHttpServer(root)) {
            settings("registries: [" + server.filesUrl("registry") + "]");
            baryon("add", "Leaf");
            registry.yank("Leaf", "1.0.0");
            server.reset();
            assertThat(baryon("install", "-v").err()).doesNotContain(said);
            assertThat(server.requests()).isEmpty();
            assertThat(baryon("list", "--outdated").err()).contains("warning: " + said);
            assertThat(baryon("install").err()).contains(said, "baryon update Leaf");
            newMachine("registries: [" + server.filesUrl("registry") + "]");
            assertThat(baryon("install", "--locked", "--strict").err()).contains(said);
            assertThat(attempt("doctor").out()).contains(said);
        }
    }

    @Test
    void aFolderIsARegistryOfflineAndItsYankIsSeenAtOnce() {
        release("Leaf", "1.0.0");
        baryon("add", "Leaf", "--offline");
        baryon("install");
        registry.yank("Leaf", "1.0.0");
        assertThat(baryon("install").err()).contains("yanked");
    }

    @Test
    void anOverridesMissingFolderIsNotMendedByRemove() {
        release("Leaf", "1.0.0");
        Sandbox.write(project, "baryon.yaml", "dependencies: [Leaf]\noverrides: [{name: Leaf, path: ../gone}]\n");
        assertThat(refused(ExitCode.UNREACHABLE, "install"))
                .contains("the override's path ../gone (baryon.yaml:2) is missing", "`overrides:`")
                .doesNotContain("remove");
    }
}
