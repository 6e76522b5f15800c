package baryon.core.supercollider;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.host.Host;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupClassTest {
    /** Renders with each server, as Score would start it, and answers the two last samples. */
    private static final String RENDER = """
            var graph = SynthDef(\\a, { Out.ar(0, DC.ar(0.5)) }).asBytes;
            Score([[0, [\\d_recv, graph]], [0, [\\s_new, \\a, 1000, 0, 0]], [0.1, [\\c_set, 0, 0]]]).writeOSCFile("score");
            ["scsynth", "supernova"].collect { |server|
                var data = FloatArray.newClear(1000);
                (Score.program.replace("scsynth", server) + "-o 1 -N score _ %.wav 48000 WAV float".format(server)).systemCmd;
                SoundFile.use(server ++ ".wav", _.readData(data));
                data.last
            }.join(" ")
            """;

    @TempDir
    Path root;

    private Host host;
    private Path base;
    private final List<String> includes = new ArrayList<>();

    @BeforeEach
    void useAnAwkwardFolder() {
        host = Sandbox.host(root);
        base = root.resolve("Zoë's \"set\" (1) $HOME");
    }

    private void include(Path folder, String className, String source) {
        includes.add(Sandbox.write(folder, className + ".sc", source).toString());
    }

    private String evaluate(String expression) {
        Sandbox.write(root, "conf.yaml", LanguageConfig.plain(includes, List.of(), false));
        return RealSclang.evaluate(host, root.resolve("conf.yaml"), expression);
    }

    @Test
    void quarksKnowsThePackagesOfTwoProjectsEvenWhileClassesStart() throws IOException {
        Path linked = Files.createSymbolicLink(root.resolve("link"), Files.createDirectories(root.resolve("drive")));
        include(base.resolve("Aa"), "Aa", "Aa { classvar <seen; *initClass { seen = Quarks.at(\"Aa\").isInstalled } }");
        include(linked.resolve("Zz"), "Zz", "Zz { }");
        include(root.resolve("one"), "One", StartupClass.source("One", base, base.resolve("p"), null, null));
        include(root.resolve("two"), "Two", StartupClass.source("Two", linked, root.resolve("q"), null, null));
        String answer = evaluate("""
                Class.classesInited = IdentitySet[File, Quarks, StartUp];
                One.initClass; Two.initClass;
                [Aa.seen, Quarks.at("Zz").isInstalled,
                    thisProcess.slotAt(\\classVars)[Quarks.classVarIndex + Quarks.classVarNames.indexOf(\\directory)],
                    "SC_PLUGIN_PATH".getenv].join($|)""");
        assertThat(answer).isEqualTo("true|true|nil|" + root + "/q:" + base + "/p");
    }

    @Test
    void aProjectsOwnServersLoadItsCoreUGensAndItsPlugins() throws IOException {
        Installation real = Installations.find(host, null, root.resolve("cache"));
        Path core = copies(real.corePlugins(), "core", "IOUGens.so", "IOUGens_supernova.so");
        Path plugins = copies(real.corePlugins(), "plugins", "LFUGens.so", "LFUGens_supernova.so");
        Path servers = copies(real.scsynth().getParent(), "bin", "scsynth", "supernova");
        include(
                root.resolve("own"),
                "Own",
                StartupClass.source("Own", base, plugins, servers.resolve("scsynth"), core));
        assertThat(evaluate(RENDER)).isEqualTo("0.5 0.5");
        assertThat(evaluate("Server.program")).contains("/bin/scsynth' -U ");

        include(root.resolve("own"), "Own", StartupClass.source("Own", base, null, null, core));
        assertThat(evaluate(RENDER)).isEqualTo("0.0 0.0");
    }

    private Path copies(Path from, String folder, String... names) throws IOException {
        Path to = Files.createDirectories(base.resolve(folder));
        for (String name : names) {
            Files.copy(from.resolve(name), to.resolve(name));
        }
        return to;
    }
}
