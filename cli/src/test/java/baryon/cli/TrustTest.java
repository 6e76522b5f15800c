package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;

/** A project's settings are a stranger's until the user says otherwise. */
class TrustTest extends World {
    private Path program(String name) throws IOException {
        Path file = Sandbox.write(root, name, "#!/bin/sh\n: >\"$0.ran\"\necho 'sclang 3.13.0'\n")
                .resolve(name);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        return root.resolve(name + ".ran");
    }

    @Test
    void aProgramRunsOnlyOnceThatVeryChoiceIsTrusted() throws IOException {
        Path first = program("first");
        Path second = program("second");
        manifest();
        Sandbox.write(project, ".baryon_settings.yaml", "use_sclang: ../first\n");
        assertThat(baryon("install").err()).contains("baryon trust");
        assertThat(first).doesNotExist();
        assertThat(baryon("trust").err()).contains("run ROOT/first");
        baryon("install");
        assertThat(first).exists();

        Sandbox.write(project, ".baryon_settings.yaml", "use_sclang: ../second\n");
        baryon("config", "timeout", "9");
        baryon("install");
        assertThat(second).doesNotExist();
        baryon("config", "use_sclang", "../second");
        baryon("install");
        assertThat(second).exists();
    }

    @Test
    void aProjectsMirrorAnswersForNoOther() {
        String genuine = quark("Bell", "genuine", "");
        baryon("add", "Bell");
        git("Fork").commit("Classes/Bell.sc", answering("Bell", "fork"));
        Sandbox.write(
                root.resolve("clone"),
                ".baryon_settings.yaml",
                "mirrors: {'" + git("Bell").url() + "': '" + git("Fork").url() + "'}\n");
        baryon("-C", "../clone", "add", "Bell");
        assertThat(listed("commit", "-C", "../clone"))
                .containsEntry("Bell", git("Fork").head());
        baryon("update", "--offline");
        assertThat(listed("commit")).containsEntry("Bell", genuine);
    }

    @Test
    void aLoginGoesInClearOnlyWhereTheUserHasSentIt() throws IOException {
        quark("Secret", "secret", "");
        try (GitHttpServer server = new GitHttpServer(root.resolve("git")).requireLogin("Basic bWU6cHc=")) {
            settings("credentials: {127.0.0.1: 'me:pw'}");
            manifest("{git: '" + server.gitUrl("Secret") + "'}");
            assertThat(refused(ExitCode.UNREACHABLE, "install")).contains("baryon trust");
            assertThat(server.requests())
                    .isNotEmpty()
                    .noneMatch(request -> "Basic bWU6cHc=".equals(request.authorization()));
            baryon("trust");
            baryon("install");

            baryon("-C", "../other", "add", server.gitUrl("Secret"));
            baryon("-C", "../other", "update", "--strict");
        }
    }
}
