package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left out is recorded, and what a lock has is never left out. */
class LostUpstreamTest extends World {
    private void hide(String name) throws IOException {
        Files.move(git(name).folder(), root.resolve("hidden-" + name));
    }

    private void restore(String name) throws IOException {
        Files.move(root.resolve("hidden-" + name), git(name).folder());
    }

    @Test
    void aDependencyThatIsGoneIsLeftOutOnEveryMachineUntilAnUpdate() throws IOException {
        quark("Rope", "rope", "");
        quark("Bell", "bell", "dependencies: [\"Rope\"]");
        hide("Rope");
        baryon("add", "Bell");
        assertThat(state().get("baryon.lock")).contains("lock_version: 2", "{dependency: Rope, url: ");
        restore("Rope");
        newMachine();
        for (int i = 0; i < 2; i++) {
            assertThat(baryon("install", "--locked").err()).contains("Bell wants Rope", "`baryon update Bell`");
        }
        baryon("update", "Bell");
        assertThat(which("Rope")).isEqualTo("rope");
        assertThat(state().get("baryon.lock")).contains("lock_version: 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"by name", "by URL", "delisted", "direct"})
    void aLockedPackageOutlivesItsUpstreamWhileTheRestMoves(String how) throws IOException {
        quark("Rope", "rope", "");
        String needs = how.equals("direct")
                ? ""
                : "dependencies: [\"" + (how.equals("by URL") ? git("Rope").url() : "Rope") + "\"]";
        quark("Bell", "old", needs);
        if (how.equals("by URL") || how.equals("direct")) {
            Sandbox.write(root, "directory.txt", "Bell=" + git("Bell").url());
        }
        baryon(how.equals("direct") ? new String[] {"add", "Bell", git("Rope").url()} : new String[] {"add", "Bell"});
        if (how.equals("delisted")) {
            Sandbox.write(root, "directory.txt", "Bell=" + git("Bell").url());
        }
        quark("Bell", "new", needs);
        hide("Rope");
        assertThat(listed("version", "--outdated")).containsOnlyKeys("Bell");
        assertThat(baryon("update").err()).containsOnlyOnce("warning: keeping Rope");
        assertThat(List.of(which("Bell"), which("Rope"))).containsExactly("new", "rope");
    }

    @Test
    void aSubmoduleThatIsLeftOutStaysOutUntilAnUpdateAndIsThenNeverDropped() throws IOException {
        String rope = git("Rope").commit("Rope.sc", "Rope {}");
        quark("Bell", "first", "");
        git("Bell").submodule("parts", git("Rope").url(), rope).commit();
        hide("Rope");
        baryon("add", "Bell");
        restore("Rope");
        newMachine();
        assertThat(baryon("install", "--locked").err()).contains("without its submodule parts");
        assertThat(folderOf("Bell").resolve("parts/Rope.sc")).doesNotExist();
        baryon("update");
        assertThat(folderOf("Bell").resolve("parts/Rope.sc")).exists();

        git("Bell").submodule("parts", git("Rope").url(), "1".repeat(40));
        quark("Bell", "second", "");
        String kept = baryon("update").err();
        assertThat(which("Bell")).isEqualTo("first");
        baryon(offered(kept));
        baryon("update");
        assertThat(which("Bell")).isEqualTo("second");
    }

    @ParameterizedTest
    @CsvSource({"old/Rope, Rope", "Rope, old/Rope", "old/Cord, Rope", "Rope, old/Cord"})
    void aRenamedRepositoryIsOneQuark(String first, String second) {
        git("Rope").commit("Rope.sc", "Rope {}");
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            server.fail("old/", GitHttpServer.ALWAYS, (exchange, answer) -> {
                exchange.getResponseHeaders()
                        .set("Location", exchange.getRequestURI().toString().replaceAll("old/\\w+", "Rope"));
                exchange.sendResponseHeaders(301, -1);
            });
            quark("Bell", "bell", "dependencies: [\"" + server.gitUrl(first) + "\"]");
            quark("Gong", "gong", "dependencies: [\"" + server.gitUrl(second) + "\"]");
            baryon("add", "Bell");
            baryon("add", "Gong");
            assertThat(versions()).hasSize(3);
            baryon("update");
            assertThat(versions()).hasSize(3);
        }
        baryon("install", "--locked", "--offline");
    }
}
