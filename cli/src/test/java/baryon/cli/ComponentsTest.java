package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** SuperCollider's own parts as packages, made from the installed one and published by the real command. */
class ComponentsTest extends World {
    private Installation installed;

    @BeforeEach
    void findSuperCollider() throws IOException {
        installed = Installations.find(host(), null, root.resolve("cache"));
    }

    /** Publishes a package of these files, each by its path in the package. */
    private void publish(String name, Map<String, Path> files) throws IOException {
        Path folder = root.resolve("sources/" + name);
        Sandbox.write(folder, "baryon.yaml", "name: " + name + "\nversion: " + installed.version() + "\n");
        for (Map.Entry<String, Path> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.copy(file.getValue(), folder.resolve(file.getKey()));
        }
        baryon("publish", "-C", folder.toString(), registry.folder().toString());
    }

    private void publishSuperCollider() throws IOException {
        publish("sclang-runtime", Map.of("Platform/" + Plugins.fitting("sclang", "sclang"), installed.sclang()));
        publish(
                "SCServer",
                Map.of(
                        "Platform/" + Plugins.fitting("scsynth", "scsynth"), installed.scsynth(),
                        "Platform/" + Plugins.fitting("supernova", "supernova"), installed.supernova()));
        Map<String, Path> ugens = new HashMap<>();
        for (String name : List.of("IOUGens", "LFUGens")) {
            ugens.put(
                    "Platform/Plugins/" + Plugins.fitting(name, "scsynth") + ".so",
                    installed.corePlugins().resolve(name + ".so"));
            ugens.put(
                    "Platform/Plugins/" + Plugins.fitting(name, "supernova") + ".so",
                    installed.corePlugins().resolve(name + "_supernova.so"));
        }
        publish("SCCoreUGens", ugens);
        try (Stream<Path> files = Files.walk(installed.classLibrary())) {
            publish(
                    "SCClassLibrary",
                    files.filter(Files::isRegularFile)
                            .collect(Collectors.toMap(
                                    file -> "Classes/" + Disk.below(installed.classLibrary(), file), file -> file)));
        }
    }

    @Test
    void aProjectBringsItsOwnSuperColliderAndRendersWithIt() throws IOException {
        publishSuperCollider();
        manifest("{name: sclang-runtime}", "{name: SCClassLibrary}", "{name: SCServer}", "{name: SCCoreUGens}");
        baryon("install");
        assertThat(state().get("baryon.lock")).doesNotContain("SCServer");
        Path sound = root.resolve("sound.wav");
        Sandbox.write(project, "piece.scd", """
                ("classes" + Object.filenameSymbol).postln;
                ("language" + "readlink /proc/%/exe".format(thisProcess.pid).unixCmdGetStdOut).postln;
                ("server" + Score.program).postln;
                """ + Renders.code("DC.ar(0.5)", sound) + "; 0.exit");

        baryon("install", "--install-components");
        String printed = baryon("run", "piece.scd").out();

        assertThat(printed)
                .containsPattern("classes ROOT/.*/\\.projects/.*/SCClassLibrary/Classes/")
                .containsPattern("language ROOT/.*/sclang-runtime/Platform/sclang-")
                .containsPattern("server exec 'ROOT/.*/SCServer/Platform/scsynth-.* -U 'ROOT/.*/core-plugins'");
        assertThat(Renders.level(sound)).isEqualTo(0.5f);
        assertThat(baryon("doctor").out()).contains("brings its own sclang", "Found no fault");

        Files.delete(sound);
        Sandbox.write(
                Places.of(host()).userConfiguration().getParent(), "startup.scd", "Score.program = \"exec supernova\"");
        assertThat(baryon("run", "piece.scd").out()).contains("/SCServer/Platform/supernova-");
        assertThat(Renders.level(sound)).isEqualTo(0.5f);

        baryon("install", "--install-components=false");
        assertThat(sclang("Object.filenameSymbol"))
                .startsWith(installed.classLibrary().toString());
    }

    @Test
    void sc3PluginsIsInstalledOnlyWhereTheHostLacksIt() throws IOException {
        release("Oak", "1.0.0", "SC3Plugins", "*");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Oak")).contains("SC3Plugins", "lacks it");
        Sandbox.write(root, "Steady.sc", Plugins.STEADY_CLASS);
        publish(
                "SC3Plugins",
                Map.of(
                        "Classes/Steady.sc",
                        root.resolve("Steady.sc"),
                        "Platform/Plugins/" + Plugins.fitting("steady", "scsynth") + ".so",
                        Plugins.steady(root.resolve("steady.so"), "scsynth")));

        baryon("add", "Oak");
        sclang(Renders.code("Steady.ar", root.resolve("sound.wav")));
        assertThat(Renders.level(root.resolve("sound.wav"))).isEqualTo(0.25f);

        String lock = state().get("baryon.lock");
        Sandbox.write(Places.of(host()).userExtensions(), "SC3plugins/Steady.sc", Plugins.STEADY_CLASS);
        baryon("install", "--locked");
        assertThat(state().get("baryon.lock")).isEqualTo(lock);
        assertThat(sclang("Steady.filenameSymbol")).contains("Extensions/SC3plugins");
    }
}
