package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.testing.Nginx;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UpgradeLegacyTest extends World {
    private Output upgrade(String... words) {
        List<String> line = new ArrayList<>(List.of("upgrade_legacy", "--registry", "../made"));
        line.addAll(List.of(words));
        return attempt(line.toArray(new String[0]));
    }

    /** Leaves nothing but the registry that was made. */
    private void loseTheRepositories() throws IOException {
        Disk.delete(root.resolve("git"));
        Files.writeString(directory, "");
        newMachine("registries: [" + root.resolve("made") + "]");
    }

    @Test
    void theRegistryInstallsWithoutGitAndKeepsDependenciesByNamePinAndUrl() throws IOException {
        quark("Base", "one", "version: \"1.0\"");
        git("Base").tag("v1.0");
        quark("Base", "two", "version: \"2.0\"");
        git("Tool").commit("Classes/Tool.sc", answering("Tool", "tool"));
        git("Tool").tag("0.3");
        quark(
                "Oak",
                "old",
                "version: 1.0, dependencies: [\"Base@v1.0\", \"" + git("Tool").url() + "\"]");
        quark("Oak", "new", "version: 1.1, isCompatible: { Main.versionAtLeast(9, 0) }");

        assertThat(upgrade("Base", "../git/Tool", git("Oak").url())).isEqualTo(new Output(0, "", """
                        Base: 2 releases, added 1.0.0, 2.0.0
                        Tool: 1 release, added 0.3.0
                        Oak: 2 releases, added 1.0.0, 1.1.0
                        """));
        loseTheRepositories();
        baryon("add", "Oak");

        assertThat(versions()).isEqualTo(Map.of("Base", "1.0.0", "Oak", "1.0.0", "Tool", "0.3.0"));
        assertThat(folderOf("Tool").resolve("Classes/Tool.sc")).exists();
        assertThat(sclang("Oak.which + Base.which + Tool.which")).isEqualTo("old one tool");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Oak", "1.1.0")).contains("SCClassLibrary");
    }

    @Test
    void runningAgainAddsWhatIsNewAndChangesNoRelease() throws IOException {
        quark("Oak", "released", "version: \"1.0\"");
        upgrade("Oak");
        String before = read(root.resolve("made/packages/oak.json"));
        quark("Oak", "later, under the same version", "version: \"1.0\"");

        assertThat(upgrade("Oak").err()).isEqualTo("Oak: 1 release, none added\n");
        assertThat(read(root.resolve("made/packages/oak.json"))).isEqualTo(before);
        quark("Oak", "next", "version: \"1.1\"");
        assertThat(upgrade("Oak").err()).isEqualTo("Oak: 2 releases, added 1.1.0\n");
        loseTheRepositories();
        baryon("add", "Oak", "1.0.0");
        assertThat(which("Oak")).isEqualTo("released");
    }

    @Test
    void oddTagsAndAnUnreadableCommitAreNamedAndTheRestIsReleased() throws IOException {
        quark("Oak", "four", "");
        git("Oak").tag("0.1.2.1").tag("dedebug");
        quark("Oak", "broken", "", "baryon.yaml", "name: [\n");
        git("Oak").tag("0.2");
        Files.delete(git("Oak").folder().resolve("baryon.yaml"));
        quark("Oak", "good", "");
        git("Oak").tag("0.3");

        Output output = upgrade("Oak");

        assertThat(output.status()).isZero();
        assertThat(output.err())
                .contains("left out the tag dedebug", "left out Oak 0.2.0 (commit ", "added 0.1.2.1, 0.3.0")
                .contains("Oak 0.1.2.1 is not a semantic version");
        loseTheRepositories();
        baryon("add", "Oak", "<0.3");
        assertThat(which("Oak")).isEqualTo("four");
    }

    @Test
    void aCommitThatHasLostAFileDoesNotStopTheOthers() throws IOException {
        quark("Oak", "one", "version: 1.0");
        quark("Oak", "two", "version: 2.0");
        String blob = git("Oak").git("rev-parse", "HEAD:Classes/Oak.sc");
        quark("Oak", "three", "version: 3.0");
        Files.delete(git("Oak").folder().resolve(".git/objects/" + blob.substring(0, 2) + "/" + blob.substring(2)));

        assertThat(upgrade("Oak").err()).contains("left out Oak 2.0.0", "added 1.0.0, 3.0.0");
    }

    @Test
    void aSearchIndexThatAKillLeftUnwrittenIsMended() throws IOException {
        quark("Oak", "one", "version: 1.0");
        upgrade("Oak");
        String index = read(root.resolve("made/index.json"));
        Files.delete(root.resolve("made/index.json"));

        assertThat(upgrade("Oak").err()).isEqualTo("Oak: 1 release, none added\n");
        assertThat(read(root.resolve("made/index.json"))).isEqualTo(index);
    }

    @Test
    void aDeadRepositoryFailsTheCommandOnlyWhenItWasAskedForByName() throws IOException {
        quark("Dead", "tip", "version: 1.0");
        quark("Bare", "tip", "");
        quark("Oak", "tip", "version: 1.0");
        Disk.delete(git("Dead").folder());

        Output named = upgrade("Dead", "Oak");
        assertThat(named.status()).isEqualTo(ExitCode.UNREACHABLE.status());
        assertThat(named.err()).contains("Oak: 1 release, added 1.0.0", "error: cannot upgrade Dead");
        Output all = upgrade("--all");
        assertThat(all.status()).isZero();
        assertThat(all.err()).contains("warning: left out Dead", "warning: Bare has no releases", "Oak: 1 release");
    }

    @Test
    void withoutARegistryTheReleasesInstallOffline() throws IOException {
        quark("Oak", "one", "version: 1.0");
        quark("Oak", "two", "version: 2.0");

        assertThat(baryon("upgrade_legacy", "Oak").err()).isEqualTo("Oak: 2 releases cached\n");
        Disk.delete(root.resolve("git"));
        settings("registries: []");
        baryon("add", "Oak", "^1", "--offline");
        assertThat(which("Oak")).isEqualTo("one");
    }

    @Test
    void aServerThatIsStillEmptyCanBeFilled() throws Exception {
        quark("Oak", "one", "version: 1.0");
        try (Nginx server = new Nginx(root.resolve("nginx"))) {
            environment.put("SSL_CERT_FILE", server.certificate().toString());
            environment.put("BARYON_CREDENTIALS", server.authority() + "=" + Nginx.USER + ":" + Nginx.PASSWORD);
            assertThat(baryon("upgrade_legacy", "Oak", "--registry", server.url())
                            .err())
                    .contains("added 1.0.0");
            assertThat(baryon("upgrade_legacy", "Oak", "--registry", server.url())
                            .err())
                    .contains("none added");
        }
    }

    @Test
    void badUsageIsRefused() {
        assertThat(refused(ExitCode.USAGE, "upgrade_legacy")).contains("or --all");
        assertThat(refused(ExitCode.USAGE, "upgrade_legacy", "Oak", "--all")).contains("or --all");
        assertThat(refused(ExitCode.NO_SOLUTION, "upgrade_legacy", "Oak")).contains("neither a folder nor");
    }
}
