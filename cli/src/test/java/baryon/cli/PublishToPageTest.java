package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.Gitea;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishToPageTest extends Author {
    private final Gitea forge = new Gitea();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPluginPlaysForAStranger(boolean isPrivate) throws IOException {
        fern.commit("Classes/Steady.sc", Plugins.STEADY_CLASS, ".gitignore", "*.so\n");
        Plugins.steady(project.resolve("Platform/Plugins/" + Plugins.fitting("steady", "scsynth") + ".so"), "scsynth");
        String url = forge.host("Fern", fern, isPrivate);
        String page = url + "/releases";
        fern.git("remote", "add", "origin", url);
        assertThat(stopped(ExitCode.UNREACHABLE, "publish", page)).contains("cannot publish Fern 1.0.0", "token");
        settings(forge.credentials());
        baryon("release", "minor", "--push");
        assertThat(baryon("publish", page).err())
                .contains("Published Fern 1.1.0")
                .doesNotContain("warning");
        assertThat(baryon("publish", page + "/").err()).contains("already, with the same content");
        fern.commit("Classes/Fern.sc", answering("Fern", "other"));
        assertThat(stopped(ExitCode.FAILURE, "publish", page)).contains("Classes/Fern.sc has changed");
        assertThat(stopped(ExitCode.USAGE, "publish", page, "--yank", "1.1.0")).contains("pre-release");

        project = listener;
        newMachine(isPrivate ? new String[] {forge.credentials()} : new String[0]);
        assertThat(baryon("add", page).err()).doesNotContain("warning");
        assertThat(versions()).isEqualTo(Map.of("Fern", "1.1.0"));
        assertThat(state().toString()).doesNotContain(forge.token());
        Path sound = root.resolve("sound.wav");
        sclang(Renders.code("Steady.ar", sound));
        assertThat(Renders.level(sound)).isEqualTo(0.25f);
    }

    @Test
    void anAuthorsOwnReleaseKeepsItsNotesAndADraftIsFinished() {
        settings(forge.credentials());
        String page = forge.host("Fern.quark", fern, false) + "/releases";
        String api = "/repos/" + forge.owner() + "/Fern.quark/releases";
        Gitea.api("POST", api, Map.of("tag_name", "v1.0.0", "body", "My notes"));
        baryon("publish", page);
        assertThat(Gitea.api("GET", api + "/tags/v1.0.0", null).toString())
                .contains("My notes", "Fern.quark-1.0.0.zip");

        String id = Gitea.api("POST", api, Map.of("tag_name", "1.1", "target_commitish", "trunk", "draft", true))
                .getAsJsonObject()
                .get("id")
                .getAsString();
        Gitea.request(
                "POST",
                "/api/v1" + api + "/" + id + "/assets?name=Fern.quark-1.1.0.zip",
                "application/zip",
                new byte[9]);
        Sandbox.write(project, "baryon.yaml", "{name: Fern, version: 1.1.0}");
        baryon("publish", page);
        forge.release(
                "Fern.quark", "v1.2.0", Map.of("Fern.zip", RegistryFixture.zip(Map.of("baryon.yaml", "name: ["))));

        project = listener;
        assertThat(baryon("add", page).err()).contains("passing over Fern 1.2.0");
        assertThat(versions()).isEqualTo(Map.of("Fern", "1.1.0"));
    }

    @Test
    void aCommitThatIsNotPushedIsNotPassedOffAsTheBranchsTip() {
        settings(forge.credentials());
        String url = forge.host("Fern", fern, false);
        fern.git("remote", "add", "origin", url);
        baryon("release", "patch");
        assertThat(stopped(ExitCode.UNREACHABLE, "publish", url + "/releases")).contains("must be pushed");
        baryon("release", "--push");
        baryon("publish", url + "/releases");
        assertThat(Gitea.api("GET", "/repos/" + forge.owner() + "/Fern/releases", null)
                        .getAsJsonArray())
                .hasSize(1);
    }
}
