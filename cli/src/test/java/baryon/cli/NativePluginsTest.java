package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.testing.Nginx;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativePluginsTest extends World {
    private static final String MAC = "steady-1.0-scsynth-3.9-osx-1-universal.scx";

    private Path source() {
        return root.resolve("Steady");
    }

    /** Writes a package with a plugin for macOS, and for each of these servers on this machine. */
    private void author(String... runtimes) throws IOException {
        Sandbox.write(
                source(), "baryon.yaml", "name: Steady\nversion: 1.0.0\n", "Classes/Steady.sc", Plugins.STEADY_CLASS);
        Path plugins = Files.createDirectories(source().resolve("Platform/Plugins"));
        Files.write(plugins.resolve(MAC), Plugins.universal());
        for (String runtime : runtimes) {
            Plugins.steady(plugins.resolve(Plugins.fitting("steady", runtime) + ".so"), runtime);
        }
    }

    private void publish(String... runtimes) throws IOException {
        author(runtimes);
        baryon("publish", "-C", source().toString(), registry.folder().toString());
    }

    /** Another machine, with no SuperCollider, no registry and no cache. */
    private void becomeAMac() throws IOException {
        os = Os.OSX;
        systemRoot = root.resolve("mac");
        environment.put("PATH", systemRoot.toString());
        Plugins.script(systemRoot.resolve("usr/bin/xattr"), "printf '%s\\n' \"$@\" >> " + root + "/xattr.log");
        Disk.delete(registry.folder());
        newMachine();
    }

    /** Copies the project as a drive without links, modes or times would, and takes the original away. */
    private void carryTo(String place) throws IOException {
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = root.resolve(place).resolve(project.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
        Disk.delete(project);
        project = root.resolve(place);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scsynth", "supernova"})
    void aPluginSoundsThroughRunAndThroughTheConfigurationAlone(String server) throws IOException {
        publish("scsynth", "supernova");
        baryon("add", "Steady");
        String choice = "Score.program = \"exec " + server + "\"; ";
        Sandbox.write(project, "piece.scd", choice + Renders.code("Steady.ar", root.resolve("run.wav")) + "; 0.exit");

        baryon("run", "piece.scd");
        sclang(choice + Renders.code("Steady.ar", root.resolve("alone.wav")));

        assertThat(Renders.level(root.resolve("run.wav"))).isEqualTo(0.25f);
        assertThat(Renders.level(root.resolve("alone.wav"))).isEqualTo(0.25f);
        assertThat(baryon("doctor").out()).contains("No faults found");
    }

    @Test
    void whenNoBinaryFitsAWarningListsWhatExists() throws IOException {
        publish();
        assertThat(baryon("add", "Steady").err())
                .contains("warning: Steady 1.0.0 has no binary that fits", MAC + ": it is for osx, and this is linux");
        assertThat(folderOf("Steady").resolve("Platform/Plugins/" + MAC)).doesNotExist();
    }

    @Test
    void aProjectWithEveryPlatformsBinariesTravelsOfflineAndLeavesQuarantine() throws IOException {
        publish("scsynth");
        quark("Elm", "tip", "");
        Sandbox.write(project, ".baryon_settings.yaml", "use_local_repo: true\n");
        baryon("add", "Steady");
        baryon("add", "Elm");
        baryon("install", "--platform", "all");
        baryon("clean");
        String lock = state().get("baryon.lock");
        carryTo("stage/my piece");
        Disk.delete(root.resolve("git"));
        becomeAMac();

        baryon("install", "--offline", "--locked");

        assertThat(state().get("baryon.lock")).isEqualTo(lock);
        assertThat(state().get("sclang_conf.yaml")).doesNotContain(root + "/project");
        assertThat(which("Elm")).isEqualTo("tip");
        Path plugin = folderOf("Steady").resolveSibling(".baryon/plugins/from-Steady/" + MAC);
        assertThat(Disk.list(plugin.getParent())).containsExactly(plugin);
        assertThat(root.resolve("xattr.log")).hasContent("-d\ncom.apple.quarantine\n" + plugin);
        baryon("clean");
        baryon("verify");
    }

    @Test
    void aBinaryThatWasNeverFetchedIsNamedOffline() throws IOException {
        publish("scsynth");
        Sandbox.write(project, ".baryon_settings.yaml", "use_local_repo: true\n");
        baryon("add", "Steady");
        carryTo("stage/piece");
        becomeAMac();

        assertThat(refused(ExitCode.UNREACHABLE, "install", "--offline", "--locked"))
                .contains(MAC, "offline");
    }

    @Test
    void overHttpsOnlyWhatFitsIsDownloadedAndTheLoginReachesNoFileOrMessage() throws Exception {
        author("scsynth");
        StringBuilder said = new StringBuilder();
        try (Nginx server = new Nginx(root.resolve("nginx"))) {
            settings("registries: [\"" + server.url() + "\"]");
            environment.put("SSL_CERT_FILE", server.certificate().toString());
            environment.put("BARYON_CREDENTIALS", server.authority() + "=" + Nginx.USER + ":mistaken");
            Output refusal = attempt("publish", "-v", "-C", source().toString(), server.url());
            assertThat(refusal.status()).isNotZero();
            assertThat(refusal.err()).contains("401").doesNotContain("mistaken");
            assertThat(Disk.list(server.folder())).isEmpty();

            environment.put("BARYON_CREDENTIALS", server.authority() + "=" + Nginx.USER + ":" + Nginx.PASSWORD);
            said.append(baryon("publish", "-v", "-C", source().toString(), server.url()));
            said.append(baryon("config"));
            Files.writeString(root.resolve("nginx/access.log"), "");
            said.append(baryon("add", "-v", "Steady")).append(baryon("info", "Steady"));

            assertThat(server.stopAndListRequests())
                    .filteredOn(request -> request.startsWith("GET /files/") && request.endsWith(" 200"))
                    .containsExactlyInAnyOrder(
                            "GET /files/Steady-1.0.0.zip 200",
                            "GET /files/" + Plugins.fitting("steady", "scsynth") + ".so 200");
        }
        assertThat(state().get("baryon.lock")).contains(MAC);
        try (Stream<Path> files = Files.walk(project);
                Stream<Path> kept = Files.walk(repository())) {
            Stream.concat(files, kept).filter(Files::isRegularFile).forEach(file -> said.append(read(file)));
        }
        assertThat(said.toString().contains("s3cr"))
                .as("the password is in a file or a message")
                .isFalse();
    }
}
