package baryon.cli;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.supercollider.Places;
import baryon.core.testing.ProjectFiles;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoosePluginsTest extends World {
    /** A UGen whose level its library gives, if that finds its resource. */
    private static final String NEEDY = """
            #include "SC_PlugIn.h"
            extern "C" float level();
            static InterfaceTable* ft;
            struct Steady : Unit { float level; };
            static void Steady_next(Steady* unit, int count) { for (int i = 0; i < count; i++) OUT(0)[i] = unit->level; }
            static void Steady_Ctor(Steady* unit) { unit->level = level(); SETCALC(Steady_next); Steady_next(unit, 1); }
            PluginLoad(Steady) { ft = inTable; DefineSimpleUnit(Steady); }
            """;

    private static final String LIBRARY = """
            #include <dlfcn.h>
            #include <stdio.h>
            #include <string.h>
            extern "C" float level() {
                Dl_info own; char path[4096]; float level = 0;
                dladdr((void*) ::level, &own);
                strcpy(strrchr(strcpy(path, own.dli_fname), '/'), "/../Resources/level.txt");
                if (FILE* file = fopen(path, "r")) fscanf(file, "%f", &level);
                return level;
            }
            """;

    private static byte[] build(String runtime, String platform) throws IOException {
        return Files.readAllBytes(
                ProjectFiles.at("quarks/released/files/BaryonMath-0.1.0-" + runtime + "-3.9-" + platform));
    }

    private static byte[] linux(String runtime) throws IOException {
        return build(runtime, "linux-2.17-x86_64.so");
    }

    private Output addArchive(Map<String, byte[]> files, String... flags) throws IOException {
        files.putAll(files("Loose.sc", "Loose {}"));
        Files.write(root.resolve("Loose.zip"), zip(files));
        return baryon(Stream.concat(Stream.of("add", "../Loose.zip"), Stream.of(flags))
                .toArray(String[]::new));
    }

    private List<String> served(String name) throws IOException {
        Path folder;
        try (Stream<Path> all = Files.walk(repository())) {
            folder = all.filter(path -> path.endsWith("plugins/from-" + name))
                    .findFirst()
                    .orElse(null);
        }
        try (Stream<Path> files = folder == null ? Stream.empty() : Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> Disk.below(folder, file))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aQuarksPluginSoundsWithItsLibraryAndResource() throws IOException {
        quark("Needy", "first", "");
        Path folder = git("Needy").folder();
        Plugins.compile(folder.resolve("lib/liblevel.so"), LIBRARY);
        String headers = "-I/usr/include/SuperCollider/";
        Plugins.compile(
                folder.resolve("osx/Steady.scx"),
                NEEDY,
                headers + "plugin_interface",
                headers + "common",
                "-L" + folder.resolve("lib"),
                "-llevel",
                "-Wl,-rpath,$ORIGIN/../lib");
        Files.copy(folder.resolve("lib/liblevel.so"), folder.resolve("lib/python-module.so"));
        quark(
                "Needy",
                "tip",
                "",
                "osx/Notes.schelp",
                "",
                "Steady.sc",
                Plugins.STEADY_CLASS,
                "Resources/level.txt",
                "0.5");

        assertThat(baryon("add", "Needy").err()).doesNotContain("warning");

        assertThat(served("Needy")).containsExactly("Resources/level.txt", "_osx/Steady.so", "lib/liblevel.so");
        sclang(Renders.code("Steady.ar", root.resolve("out.wav")));
        assertThat(Renders.level(root.resolve("out.wav"))).isEqualTo(0.5f);
        assertThat(baryon("add", "Needy", "--exclude", "lib").err()).contains("needs the shared library liblevel.so");
    }

    @Test
    void eachMachineGetsOneBuildForEachServer() throws IOException {
        addArchive(files(
                "a/A.so", linux("scsynth"),
                "a/old/A.so", linux("scsynth"),
                "b/A.so", linux("supernova"),
                "c/A.so", build("scsynth", "linux-2.17-armhf.so"),
                "d/A.scx", build("scsynth", "windows-7-x86_64.scx"),
                "e/A.scx", build("scsynth", "osx-10.13-x86_64.scx"),
                "f/A.scx", build("scsynth", "osx-11-arm64.scx")));
        assertThat(served("Loose")).containsExactly("a/A.so", "b/A.so");

        os = Os.OSX;
        systemRoot = root;
        environment.put("PATH", root.toString());
        baryon("install");
        assertThat(served("Loose")).containsExactly("e/A.scx");
    }

    @Test
    void whenNoneFitsAWarningSaysWhatThereIs() throws IOException {
        Map<String, byte[]> files = files(
                "A.scx", build("scsynth", "osx-11-arm64.scx"),
                "Cut.so", Arrays.copyOf(linux("scsynth"), 5000),
                "Nova.so", linux("supernova"));

        assertThat(addArchive(files).err())
                .contains(
                        "has no binary that fits this machine",
                        "A.scx: it is built for osx, and this is linux",
                        "Cut.so: it is truncated",
                        "Nova.so: it is only for supernova");
    }

    @Test
    void aFoldersPluginIsNoticedWhenItIsBuilt() throws IOException {
        Path folder = Sandbox.write(root.resolve("Mine"), "Mine.sc", "Mine {}", "build/log.md", "");
        baryon("add", "../Mine");
        baryon("install");

        Files.write(folder.resolve("build/Mine.so"), linux("scsynth"));
        baryon("install");
        assertThat(served("Mine")).containsExactly("build/Mine.so");

        baryon("add", "../Mine", "--exclude", "build");
        assertThat(served("Mine")).isEmpty();
    }

    @Test
    void aCopyOfTheBinaryInExtensionsIsLoadedLater() throws IOException {
        Files.write(Files.createDirectories(Places.of(host()).userExtensions()).resolve("A.so"), linux("scsynth"));

        addArchive(files("A.so", linux("scsynth")));

        assertThat(sclang("Server.program")).containsPattern("-U '[^:]*/.baryon/plugins:.*Extensions");
    }
}
