package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.cli.command.Models;
import baryon.cli.command.Verb;
import baryon.core.failure.ExitCode;
import baryon.core.testing.Sandbox;
import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandLineTest extends World {
    @Test
    void everyCommandHasHelpWhoseExamplesParse() {
        for (Verb verb : Verb.values()) {
            String help = baryon("help", verb.word()).out();
            assertThat(baryon("--help").out()).contains("  " + verb.word() + " ");
            List<String> examples = help.substring(help.indexOf("Examples:"))
                    .lines()
                    .filter(line -> line.contains("baryon ") && line.startsWith("  "))
                    .toList();
            assertThat(examples).as(verb.word()).isNotEmpty();
            for (String example : examples) {
                for (String word : example.split(" ", -1)) {
                    if (word.startsWith("--")) {
                        assertThat(Models.of(verb, "baryon").optionsMap())
                                .as(example)
                                .containsKey(word);
                    }
                }
            }
        }
    }

    @Test
    void aSlipGetsASuggestion() {
        assertThat(refused(ExitCode.USAGE, "isntall"))
                .isEqualTo("error: there is no command 'isntall'\nhint: did you mean `baryon install`?\n");
        assertThat(refused(ExitCode.USAGE, "install", "--loked")).contains("did you mean --locked?");
        assertThat(refused(ExitCode.USAGE, "install")).contains("no baryon.yaml in ROOT/project", "baryon init");
        assertThat(refused(ExitCode.USAGE)).startsWith("Usage: baryon");
    }

    @Test
    void aBrokenManifestNamesItsPlaceAndShowsATraceOnlyOnRequest() {
        Sandbox.write(project, "baryon.yaml", "dependencies:\n  - {name: Leaf, version: banana}\n");
        assertThat(refused(ExitCode.USAGE, "lock"))
                .contains("baryon.yaml:2:", "banana")
                .doesNotContain("\tat ");
        assertThat(refused(ExitCode.USAGE, "lock", "-v")).contains("\tat baryon.");
    }

    @Test
    void quietSaysNothingAndJsonIsAloneOnStandardOutput() {
        release("Leaf", "1.0.0");
        Output output = baryon("add", "Leaf", "-q", "--json");
        assertThat(output.err()).isEmpty();
        assertThat(JsonParser.parseString(output.out()))
                .isEqualTo(
                        JsonParser.parseString(
                                "{changes: [{name: Leaf, from: null, to: {version: '1.0.0', source: registry, commit: null}}]}"));
    }

    @Test
    void configShowsEachSettingsLayerAndChangesTheRightFile() {
        manifest();
        baryon("config", "sc_version", "3.10");
        baryon("config", "--global", "repository_path", "store");
        environment.put("BARYON_OFFLINE", "true");
        assertThat(baryon("config", "--timeout=5").out())
                .containsPattern("sc_version +3.10 +\\(ROOT/project/.baryon_settings.yaml\\)")
                .containsPattern("repository_path +ROOT/project/store +\\(ROOT/home/.baryon/baryon_settings.yaml\\)")
                .containsPattern("offline +true +\\(BARYON_OFFLINE\\)")
                .containsPattern("timeout +5 +\\(--timeout\\)");
        baryon("config", "sc_version", "--unset");
        assertThat(baryon("config", "sc_version").err()).isEqualTo("(default)\n");
        assertThat(refused(ExitCode.USAGE, "config", "ofline", "true")).contains("did you mean offline?");
    }

    @Test
    void theTreeShowsWhatNeedsWhatAndEndsAtCycles() {
        release("Ping", "1.0.0", "Pong", "*", "Leaf", "*");
        release("Pong", "1.0.0", "Ping", "*");
        release("Leaf", "1.0.0");
        baryon("add", "Ping");
        assertThat(baryon("list", "--tree").out()).isEqualTo("""
                Ping 1.0.0
                ├── Leaf 1.0.0
                └── Pong 1.0.0
                    └── Ping 1.0.0 (see above)
                """);
    }

    @Test
    void outdatedTellsWhatFitsFromWhatIsNewest() {
        release("Leaf", "1.0.0");
        release("Twig", "1.0.0");
        manifest("{name: Leaf, version: ^1}", "Twig");
        baryon("lock");
        release("Leaf", "1.1.0");
        release("Leaf", "2.0.0");
        assertThat(baryon("list", "--outdated").out())
                .isEqualTo("package  locked  fits   newest\nLeaf     1.0.0   1.1.0  2.0.0\n");
    }

    @Test
    void infoDescribesNamesAndFolders() {
        release("Leaf", "1.0.0");
        release("Leaf", "2.0.0");
        release("Oak", "1.0.0", "Leaf", "^1");
        quark("Old", "tip", "version: 1.10, summary: \"Old \u001b[2Jtricks\", dependencies: [\"Leaf@1.0\"]");
        baryon("add", "Oak");
        assertThat(baryon("info", "leaf").out())
                .startsWith("Leaf 1.0.0\n")
                .containsPattern("versions +2.0.0, 1.0.0\n +needed by +Oak\n +status +installed");
        assertThat(baryon("info", "Old").out()).contains("tricks").doesNotContain("\u001b");
        JsonArray answers = JsonParser.parseString(
                        baryon("info", "--json", "Old", "../git/Old").out())
                .getAsJsonArray();
        assertThat(answers)
                .hasSize(2)
                .allSatisfy(answer -> assertThat(answer.getAsJsonObject().get("quark_file"))
                        .isEqualTo(JsonParser.parseString(
                                "{version: '1.10', dependencies: ['Leaf@1.0'], compatible: true}")));
        assertThat(baryon("info", "SCClassLibrary").out()).startsWith("SCClassLibrary 3.");
        assertThat(refused(ExitCode.NO_SOLUTION, "info", "Olt")).contains("did you mean Old");
    }

    @Test
    void searchKnowsAQuarksClassesOnceItHasBeenFetched() {
        quark("Old", "tip", "summary: \"Réverbs\"", "Hall.sc", "HallVerb {}");
        Sandbox.write(
                root,
                "Lucid/baryon.yaml",
                "name: Lucid\nversion: 0.1.0\ndescription: A hall of mirrors\n",
                "Lucid/Mirror.sc",
                "Mirror {}");
        baryon("-C", "../Lucid", "publish", "../registry");
        assertThat(baryon("search", "hall").out()).isEqualTo("Lucid  0.1.0  A hall of mirrors\n");
        assertThat(listed("source", "--all")).isEqualTo(Map.of("Lucid", "registry", "Old", "legacy"));
        baryon("add", "Old");
        assertThat(baryon("search", "hall").out()).startsWith("Old    (legacy)  (installed) Réverbs [HallVerb]\nLucid");
        assertThat(baryon("search", "reverb").out()).contains("Old");
    }

    @Test
    void runInstallsFirstAndPassesOnArgumentsAndTheExitCode() {
        release("Leaf", "1.0.0");
        manifest("Leaf");
        Sandbox.write(
                project,
                "ok.scd",
                "(Leaf.which + thisProcess.argv).postln; 42.exit;",
                "bad.scd",
                "nil.noSuchMethod; 0.exit;");
        for (int time = 0; time < 2; time++) {
            Output output = attempt("run", "ok.scd", "-v", "@x", "--help");
            assertThat(output.status()).as(output.err()).isEqualTo(42);
            assertThat(output.out()).containsPattern("1.0.0 \\[ ?-v, @x, --help ?]");
        }
        assertThat(attempt("run", "bad.scd").status()).isEqualTo(1);
    }

    @Test
    void aClonedProjectsSettingsDoNotMakeInstallRunItsProgram() throws IOException {
        release("Leaf", "1.0.0", "SCClassLibrary", ">=3");
        manifest("Leaf");
        Sandbox.write(
                project,
                ".baryon_settings.yaml",
                "use_sclang: ./sclang\n",
                "sclang",
                "#!/bin/sh\ntouch " + root.resolve("ran"));
        Files.setPosixFilePermissions(project.resolve("sclang"), PosixFilePermissions.fromString("rwx------"));
        baryon("install");
        assertThat(root.resolve("ran")).doesNotExist();
    }

    @Test
    void aNewPackagePassesItsTestsAndAFailureIsReported() {
        project = root.resolve("Lucid");
        baryon("init", "--package");
        assertThat(baryon("test").out()).containsPattern("(?m)^[1-9] passed, 0 failed$");
        Sandbox.write(project, "Tests/TestMore.sc", "TestMore : UnitTest { test_sum { this.assertEquals(1 + 1, 3) } }");
        Output output = attempt("test", "--junit", "out/report.xml", "--timeout", "30");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.out()).contains("FAILED  TestMore: test_sum");
        assertThat(project.resolve("out/report.xml")).content().contains("test_sum", "<failure");
    }

    @Test
    void theCompletionScriptCompletesInBash() throws Exception {
        Sandbox.write(root, "complete", baryon("completion", "bash").out());
        Process bash = new ProcessBuilder(
                        "bash",
                        "-c",
                        "source complete; COMP_LINE='baryon install --lo'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2;"
                                + " _complete_baryon; echo ${COMPREPLY[*]}")
                .directory(root.toFile())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("--locked\n");
    }
}
