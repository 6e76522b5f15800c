package baryon.cli;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.tarGz;
import static baryon.core.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.supercollider.Places;
import baryon.core.testing.ProjectFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Debian's build of sc3-plugins, packed as real projects pack their releases. */
class Sc3PluginsTest extends World {
    private static final Path DEBIAN = ProjectFiles.at("target/sc3-plugins");
    /** With these settings the distortion passes a steady level through. */
    private static final String UGEN = "Decimator.ar(DC.ar(0.5), 48000, 31)";

    @BeforeAll
    static void fetch() throws IOException {
        if (!Files.isDirectory(DEBIAN)) {
            Process script = new ProcessBuilder(
                            ProjectFiles.at("scripts/fetch-sc3-plugins").toString())
                    .inheritIO()
                    .start();
            assertThat(script.onExit().join().exitValue()).isZero();
        }
    }

    /** The files whose paths hold {@code part}, with the classes and the plugins in these folders. */
    private static Map<String, byte[]> packed(String part, String classes, String plugins) throws IOException {
        Map<String, byte[]> files = files();
        for (List<String> move : List.of(List.of("classes", classes), List.of("plugins", plugins))) {
            Path folder = DEBIAN.resolve(move.get(0));
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    if (Disk.below(folder, file).startsWith(part)) {
                        files.put(move.get(1) + Disk.below(folder, file), Files.readAllBytes(file));
                    }
                }
            }
        }
        return files;
    }

    /** Gives the number of packages in which sclang finds a Resources folder, as FluCoMa's classes look for theirs. */
    private String assertSounds(String... servers) throws IOException {
        StringBuilder code = new StringBuilder();
        for (String server : servers) {
            code.append("Score.program = \"exec " + server + "\"; " + Renders.code(UGEN, root.resolve(server + ".wav"))
                    + ";");
        }
        String found = sclang(code + "Main.packages.count { |each| File.exists(each.value +/+ \"Resources/a.wav\") }");
        for (String server : servers) {
            assertThat(Renders.level(root.resolve(server + ".wav"))).as(server).isEqualTo(0.5f);
        }
        return found;
    }

    @Test
    void allOfItIsAddedByNameAndSoundsInBothServers() throws IOException {
        byte[] others = zip(packed("Distortion", "SC3plugins/", "SC3plugins/"));
        try (Forge forge = new Forge()) {
            forge.release(
                    "Version-3.9.1",
                    files(
                            "sc3-plugins-3.9.1-Linux-x64-22.04.zip",
                                    zip(packed("", "share/SC3plugins/", "lib/plugins/")),
                            "sc3-plugins-3.9.1-Linux-x64-24.04.zip", others,
                            "sc3-plugins-3.9.1-macOS.zip", others,
                            "sc3-plugins-3.9.1-Windows-32bit.zip", others,
                            "sc3-plugins-3.9.1-Windows-64bit.zip", others));
            settings(forge.mirrors());
            quark("Cutter", "tip", "", "Cut.sc", "Cut { *ar { ^Decimator.ar } }");
            baryon("add", "Cutter");

            baryon(offered(baryon("doctor").out()));
        }

        assertThat(versions()).containsEntry("sc3-plugins", "3.9.1");
        assertThat(state().get("baryon.lock")).contains("osx-universal", "windows-x86_64", "22.04");
        assertSounds("scsynth", "supernova");
        // No binary of Debian's defines these. Those of the Synthesis ToolKit load only where that is installed.
        String report = baryon("doctor").out();
        List<String> named = Stream.of(report.substring(report.indexOf("in sc3-plugins\n"), report.indexOf("hint:"))
                        .split("[,\\s]+"))
                .skip(2)
                .filter(name -> !name.startsWith("Stk"))
                .toList();
        assertThat(named)
                .containsExactly(
                        "BlitB3D",
                        "CQ_Diff",
                        "Clipper32",
                        "FFTSubbandFlux",
                        "RMAFoodChainL",
                        "RegaliaMitraEQ",
                        "RosslerResL");
    }

    @ParameterizedTest
    @CsvSource({
        "mi-UGens-Linux.zip, mi-UGens/Classes/, mi-UGens/",
        "PortedPlugins-Linux.zip, install/PortedPlugins/Classes/, install/PortedPlugins/",
        "FluCoMa-SC-Linux-x64.tar.gz, FluidCorpusManipulation/Classes/, FluidCorpusManipulation/Plugins/",
        "Template-Linux-x64.zip, Template/Template/Classes/, Template/Template/"
    })
    void eachLayoutSounds(String name, String classes, String plugins) throws IOException {
        Map<String, byte[]> files = packed("Distortion", classes, plugins);
        files.putAll(files(classes.replace("Classes/", "") + "Resources/a.wav", ""));
        Files.write(root.resolve(name), name.endsWith(".zip") ? zip(files) : tarGz(files));

        assertThat(baryon("add", "../" + name).err()).doesNotContain("warning");

        assertThat(assertSounds("scsynth")).isEqualTo("1");
    }

    @Test
    void aCopyInExtensionsGivesWayInAPieceAndIsAClashOtherwise() throws IOException {
        Path copy = Files.createDirectories(Places.of(host()).userExtensions()).resolve("SC3plugins");
        Disk.copy(DEBIAN.resolve("classes/DistortionUGens"), copy);
        Files.write(root.resolve("sc3-plugins.zip"), zip(packed("Distortion", "", "")));

        assertThat(attempt("doctor").out())
                .contains("error: the server has no plugin for ", "Decimator", "`baryon add sc3-plugins --global`");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "--global", "../sc3-plugins.zip"))
                .contains("hint: move ROOT/home/.local/share/SuperCollider/Extensions/SC3plugins out of Extensions");
        baryon("add", "../sc3-plugins.zip");
        assertSounds("scsynth");
    }
}
