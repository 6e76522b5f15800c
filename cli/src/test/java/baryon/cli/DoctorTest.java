package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest extends World {
    private Path extensions() {
        return Places.of(host()).userExtensions();
    }

    private void userFile(String name, String content) {
        Sandbox.write(Places.of(host()).userConfiguration().getParent(), name, content);
    }

    private String doctor(int status, String... flags) {
        Output output =
                attempt(Stream.concat(Stream.of("doctor"), Stream.of(flags)).toArray(String[]::new));
        assertThat(output.status()).as(output.out() + output.err()).isEqualTo(status);
        return output.out();
    }

    @Test
    void aSoundSuperColliderIsHealthyWithOrWithoutAProject() throws IOException {
        Plugins.bare(extensions().resolve("Good.so"), 3, "");
        Files.write(extensions().resolve("Good.scx"), Plugins.universal());
        assertThat(doctor(0)).endsWith("SuperCollider/sclang_conf.yaml\n\nNo faults found\n");
        release("Oak", "1.0.0");
        baryon("add", "Oak");
        JsonObject report = JsonParser.parseString(doctor(0, "--json")).getAsJsonObject();
        assertThat(report.get("healthy").getAsBoolean() && report.get("started").getAsBoolean())
                .isTrue();
        assertThat(report.get("configuration").getAsString()).isEqualTo("ROOT/project/sclang_conf.yaml");
        assertThat(report.getAsJsonArray("findings")).isEmpty();
    }

    @Test
    void aLibraryThatOthersBrokeIsExplainedEvenWithBrokenSettings() {
        Sandbox.write(
                root,
                "quarks/Oak/Oak.sc",
                "Oak {}\nAcorn {}\n",
                "quarks/Elm/Elm.sc",
                "Elm : Tree {}\n",
                "quarks/Elm/Elm.quark",
                "(dependencies: [\"Oak\", \"Forest\"])");
        Sandbox.write(extensions(), "Oak-master/Oak.sc", "Oak {}\nAcorn {}\n", "Torn.sc", "Torn {\n a { \"b }\n");
        userFile(
                "sclang_conf.yaml",
                "includePaths: [" + root + "/quarks/Oak, " + root + "/quarks/Elm, " + root + "/gone]\nincludes: []\n");
        settings("offline: perhaps");

        assertThat(doctor(7))
                .contains(
                        "fatal: 2 classes are defined more than once",
                        "hint: remove ROOT/quarks/Oak from includePaths in ROOT/home/.config/SuperCollider/sclang_conf.yaml",
                        "fatal: nothing defines the superclass Tree",
                        "hint: install Forest, which Elm asks for, or list ROOT/quarks/Elm/Elm.sc under excludePaths",
                        "Torn.sc, line 2",
                        "the include path ROOT/gone is not a folder",
                        "sclang ignores the key 'includes'\nhint: call it includePaths",
                        "baryon_settings.yaml:3",
                        "Found 6 faults");
    }

    @Test
    void theOfferedExclusionMendsAClashInAnIndirectPackage() {
        registry.release("Base", "1.0.0", Map.of(), "Classes/Note.sc", "Note {}\n");
        release("Oak", "1.0.0", "Base", "^1");
        baryon("add", "Oak");
        Sandbox.write(project, "Note.sc", "Note {}\n");

        baryon(offered(doctor(7)));

        doctor(0);
    }

    @Test
    void aBrokenConfigurationIsNamedFromInsideASoundProjectToo() {
        release("Oak", "1.0.0");
        baryon("add", "Oak");
        userFile("sclang_conf.yaml", "includePaths: [\n");
        assertThat(doctor(0)).contains("note: outside this project", "`baryon doctor --global`");
        assertThat(doctor(1, "--global")).contains("sclang cannot use ROOT/home/.config");
        userFile("sclang_conf.yaml", "excludeDefaultPaths: true\n");
        assertThat(doctor(7, "--global")).contains("set excludeDefaultPaths to false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nil.explode     | Message 'explode' not understood
            a b c(          | syntax error
            3.exit          | exits with status 3
            inf.do { 1 }    | still busy after 8 s
            """)
    void aFaultInTheStartupFileShowsInATrialStart(String code, String evidence) {
        userFile("startup.scd", code);
        assertThat(doctor(1, "--timeout", code.startsWith("inf") ? "8" : "90"))
                .contains(evidence, "hint: correct ROOT/home/.config/SuperCollider/startup.scd");
    }

    @Test
    void whatOnlySclangCanSeeInAClassIsFatal() {
        String hint = "hint: correct ROOT/home/.local/share/SuperCollider/Extensions/Bad.sc";
        Sandbox.write(extensions(), "Bad.sc", "Bad { *initClass { nil.explode } }\n");
        assertThat(doctor(7)).contains("the *initClass of Bad throws", hint);
        String calls =
                IntStream.range(0, 300).mapToObj(i -> "this.call" + i + ";").collect(Collectors.joining("\n"));
        Sandbox.write(extensions(), "Bad.sc", "Bad { a {\n" + calls + "\n} }\n");
        assertThat(doctor(7)).contains("the class library does not compile", "Selector table too big", hint);
    }

    @Test
    void aMissingOrBrokenSclangIsNamedAndTheLibraryIsStillRead() throws IOException {
        Path broken = Plugins.script(root.resolve("bin/sclang"), "echo 'libQt5Core.so.5: cannot open' >&2; exit 127");
        assertThat(doctor(1, "--use-sclang", broken.toString())).contains("does not start", "libQt5Core.so.5");
        assertThat(doctor(1, "--use-sclang", "/nowhere/sclang"))
                .contains("cannot find the sclang that use_sclang names");
        environment.put("PATH", root.toString());
        systemRoot = root;
        Sandbox.write(extensions(), "a/Oak.sc", "Oak {}\n", "b/Oak.sc", "Oak {}\n");
        assertThat(doctor(7)).contains("cannot find sclang", "Extensions/b out of the Extensions folder");
    }

    @Test
    void aProjectsOwnSclangIsNotStarted() throws IOException {
        Plugins.script(project.resolve("tools/sclang"), "touch " + root + "/ran");
        Sandbox.write(project, "baryon.yaml", "", ".baryon_settings.yaml", "use_sclang: tools/sclang\n");
        assertThat(doctor(0)).contains("brings its own sclang");
        assertThat(root.resolve("ran")).doesNotExist();
    }

    @Test
    void aProjectThatIsOutOfStepIsToldHowToCatchUp() throws IOException {
        release("Oak", "1.0.0");
        release("Elm", "1.0.0");
        baryon("add", "Oak");
        Disk.delete(folderOf("Oak"));
        manifest("{name: Oak}", "{name: Elm}");

        String report = doctor(1);
        assertThat(report).contains("baryon.lock is out of date", "Oak is not installed");
        baryon(offered(report));
        doctor(0);
        Sandbox.write(project, "baryon.yaml", "dependencies: [\n");
        assertThat(doctor(1)).contains("ROOT/project/baryon.yaml:");
    }

    @Test
    void eachPluginThatCannotLoadIsNamedWithItsReason() throws IOException {
        Path folder = extensions();
        byte[] good = Files.readAllBytes(Plugins.bare(folder.resolve("Good.so"), 3, ""));
        Plugins.bare(folder.resolve("Old.so"), 2, "");
        Plugins.bare(folder.resolve("Crash.so"), 3, "__builtin_trap();");
        Path library = Plugins.compile(root.resolve("libgone.so"), "extern \"C\" int help() { return 1; }");
        Plugins.bare(folder.resolve("Needy.so"), 3, "help();", "-L" + root, "-lgone");
        Files.delete(library);
        Files.write(folder.resolve("Cut.so"), Arrays.copyOf(good, 5000));
        Files.write(folder.resolve("Ending.scx"), good);
        Files.write(folder.resolve("Mac.scx"), Plugins.universal());
        Sandbox.write(folder, "Pointer.so", "version 1\n", "windows/Skipped.scx", "");
        Path more = Files.createDirectories(root.resolve("more"));
        Files.write(more.resolve("Good.so"), good);
        good[18] = 40;
        Files.write(more.resolve("Pi.so"), good);
        environment.put("SC_PLUGIN_PATH", more.toString());
        release("Oak", "1.0.0");
        registry.plugin("Oak", "1.0.0", "oak-1.0-scsynth-3.9-osx-11-universal.scx", Plugins.universal());
        baryon("add", "Oak");

        assertThat(doctor(1))
                .contains(
                        "Old.so cannot load: it is built for another plugin API",
                        "Crash.so cannot load: it crashes the server",
                        "Needy.so cannot load: it needs the shared library libgone.so",
                        "Cut.so cannot load: it is truncated",
                        "Ending.scx cannot load: the server loads only files that end in .so",
                        "Mac.scx cannot load: it is built for osx",
                        "Pointer.so cannot load: it is not a binary",
                        "Pi.so cannot load: it is built for linux arm,",
                        "the plugin good is there 2 times",
                        "Oak has no build of oak that fits",
                        "Found 10 faults");
    }

    @Test
    void onAMacAQuarantinedOrTruncatedPluginIsNamed() throws IOException {
        os = Os.OSX;
        systemRoot = root;
        environment.put("PATH", root.toString());
        Files.createDirectories(extensions());
        Files.write(extensions().resolve("Clear.scx"), Plugins.universal());
        Files.write(extensions().resolve("Cut.scx"), Arrays.copyOf(Plugins.universal(), 60));
        Path held = Files.write(extensions().resolve("Held.scx"), Plugins.universal());
        Plugins.script(root.resolve("usr/bin/xattr"), "echo '" + held + ": com.apple.quarantine'");

        assertThat(doctor(1))
                .contains("Held.scx cannot load: macOS holds it in quarantine", "`xattr -dr com.apple.quarantine ROOT/")
                .contains("Cut.scx cannot load: it is truncated")
                .doesNotContain("Clear.scx");
    }
}
