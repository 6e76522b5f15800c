package baryon.cli;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.host.Os;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases whose binaries suit only some SuperColliders, or that are laid out in another way for each platform. */
class FittingPluginsTest extends World {
    private static final String PAGE = "https://github.com/me/Steady/releases";

    private byte[] builtFor(int api) throws IOException {
        return Files.readAllBytes(Plugins.bare(root.resolve("api" + api + ".so"), api, ""));
    }

    private static Map<String, byte[]> linux(String path, byte[] plugin) throws IOException {
        return files(
                "Steady-Linux.zip", zip(files("Steady/Steady.sc", Plugins.STEADY_CLASS, "Steady/" + path, plugin)));
    }

    private void useSuperCollider(String version, String corePlugin, int api) throws IOException {
        Path prefix = root.resolve("sc-" + version);
        Plugins.script(prefix.resolve("bin/sclang"), "echo sclang " + version);
        Sandbox.write(prefix, "share/SuperCollider/SCClassLibrary/Core.sc", "Object {} UGen {} AppClock {}");
        Plugins.bare(prefix.resolve("lib/SuperCollider/plugins/" + corePlugin), api, "");
        environment.put("BARYON_USE_SCLANG", prefix.toString());
    }

    private Stream<String> served() throws IOException {
        try (Stream<Path> all = Files.walk(repository())) {
            return all
                    .filter(path -> path.toString().contains("/from-Steady/"))
                    .map(path -> path.getFileName().toString())
                    .toList()
                    .stream();
        }
    }

    @Test
    void theNewestReleaseThatThisServerLoadsIsTaken() throws IOException {
        try (Forge forge = new Forge()) {
            settings(forge.mirrors());
            forge.release("v1.0.0", linux("Steady.so", builtFor(3)));
            forge.release("v1.1.0", linux("Steady.so", builtFor(3)));
            forge.release("v2.0.0", linux("Steady.scx", builtFor(6)));
            forge.release("v2.1.0", linux("Platform/Plugins/s-1.0-scsynth-3.15-linux-2.17-x86_64.scx", builtFor(6)));
            forge.release("v3.0.0", linux("Steady.scx", builtFor(7)));
            manifest("{name: Steady, release: 'https://github.com/me/Steady'}");

            assertThat(baryon("install").err())
                    .contains("Passed over Steady v3.0.0 and 2 more", "another plugin API")
                    .doesNotContain("warning");
            assertThat(versions()).containsEntry("Steady", "1.1.0");
            assertThat(baryon("list", "--outdated").out()).containsPattern("1.1.0 +1.1.0 +3.0.0");

            // The numbers say the opposite of the plugins in both.
            useSuperCollider("3.15.0", "IOUGens.so", 3);
            assertThat(baryon("update").err()).doesNotContain("warning");
            assertThat(served()).containsExactly("Steady.so");
            useSuperCollider("3.14.9", "IOUGens.scx", 7);
            assertThat(baryon("update").err()).doesNotContain("warning");
            assertThat(versions()).containsEntry("Steady", "3.0.0");
            assertThat(served()).containsExactly("Steady.scx");
        }
    }

    @Test
    void whenNoneLoadsTheNewestIsTakenWithAWarning() throws IOException {
        try (Forge forge = new Forge()) {
            settings(forge.mirrors());
            forge.release("v1.0.0", linux("Steady.scx", builtFor(6)));
            forge.release("v2.0.0", linux("Steady.scx", builtFor(7)));
            assertThat(baryon("add", PAGE).err())
                    .contains("Steady 2.0.0 has no binary that fits")
                    .doesNotContain("Passed over");
        }
    }

    /** As nn.ar has it: the plugin names one library, which opens another by itself. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void librariesInAFolderNamedIgnoreGoWithThePlugin(boolean inPlace) throws IOException {
        Path folder =
                Sandbox.write(root.resolve("Steady"), "Steady.sc", Plugins.STEADY_CLASS, "ignore/Old.sc", "Steady {}");
        Path late = Plugins.compile(folder.resolve("ignore/liblate.so"), "extern \"C\" { float level = 0.25f; }");
        Path gain = Plugins.compile(folder.resolve("ignore/libgain.so"), """
                #include <dlfcn.h>
                #include <string>
                extern "C" float gain() { return *(float*) dlsym(dlopen((std::string("lib") + "late.so").c_str(), RTLD_NOW), "level"); }
                """, "-Wl,-soname,libgain.so,-rpath,$ORIGIN");
        Path plugin = Plugins.compile(
                folder.resolve("Steady.so"),
                """
                #include "SC_PlugIn.h"
                extern "C" float gain();
                static InterfaceTable* ft;
                struct Steady : Unit {};
                static void Steady_next(Steady* unit, int count) { for (int i = 0; i < count; i++) OUT(0)[i] = gain(); }
                static void Steady_Ctor(Steady* unit) { SETCALC(Steady_next); Steady_next(unit, 1); }
                PluginLoad(Steady) { ft = inTable; DefineSimpleUnit(Steady); }
                """,
                "-I/usr/include/SuperCollider/plugin_interface",
                "-I/usr/include/SuperCollider/common",
                "-xnone",
                gain.toString(),
                "-Wl,-rpath,$ORIGIN/ignore");
        Files.write(
                root.resolve("Steady.zip"),
                zip(files(
                        "Steady.sc",
                        Plugins.STEADY_CLASS,
                        "Steady.so",
                        Files.readAllBytes(plugin),
                        "ignore/libgain.so",
                        Files.readAllBytes(gain),
                        "ignore/liblate.so",
                        Files.readAllBytes(late))));

        assertThat(baryon("add", inPlace ? "../Steady" : "../Steady.zip").err()).doesNotContain("warning");

        sclang(Renders.code("Steady.ar", root.resolve("sound.wav")));
        assertThat(Renders.level(root.resolve("sound.wav"))).isEqualTo(0.25f);
        assertThat(served()).doesNotContain("Old.sc");
    }

    @Test
    void aPlainMacBuildBesideOneForArmIsIntels() throws IOException {
        byte[] classes = zip(files("Steady.sc", "Steady {}"));
        try (Forge forge = new Forge()) {
            settings(forge.mirrors());
            forge.release(
                    "v1",
                    files("Steady-Linux.zip", classes, "Steady-macOS.zip", classes, "Steady-macOS-ARM.zip", classes));
            baryon("add", PAGE);
        }
        assertThat(state().get("baryon.lock"))
                .containsPattern("osx-arm64.*macOS-ARM.zip")
                .containsPattern("osx-x86_64.*macOS.zip");
    }

    @ParameterizedTest
    @CsvSource({
        "share/SuperCollider/Extensions/SC3plugins/Bat/Classes/Bat.sc",
        "SC3plugins/Bat/Classes",
        "Bat",
        "install/SC3plugins/bat"
    })
    void oneExclusionServesEveryPlatformsArchive(String exclusion) throws IOException {
        Map<String, String> layouts = Map.of(
                "linux-x86_64",
                "share/SuperCollider/Extensions/SC3plugins/",
                "osx-universal",
                "",
                "windows-x86_64",
                "SC3plugins/");
        StringBuilder archives = new StringBuilder();
        for (Map.Entry<String, String> layout : layouts.entrySet()) {
            String top = layout.getValue();
            Files.write(
                    root.resolve(layout.getKey() + ".zip"),
                    zip(files(
                            top + "Bat/Classes/Bat.sc", "Bat {}", top + "Cat/Classes/Cat.sc", "Cat {}", "README", "")));
            archives.append(layout.getKey())
                    .append(": ../")
                    .append(layout.getKey())
                    .append(".zip, ");
        }
        manifest("{name: Many, archive: {" + archives + "}, exclude: [" + exclusion + ", Dog/Classes]}");
        systemRoot = root;
        environment.put("PATH", root.toString());

        for (Os each : Os.values()) {
            os = each;
            assertThat(baryon("install").err()).containsOnlyOnce("to exclude").contains("no Dog/Classes to exclude");
            try (Stream<Path> files = Files.walk(folderOf("Many"))) {
                assertThat(files.map(file -> file.getFileName().toString()))
                        .as("%s", os)
                        .contains("Cat.sc")
                        .doesNotContain("Bat.sc");
            }
        }
    }
}
