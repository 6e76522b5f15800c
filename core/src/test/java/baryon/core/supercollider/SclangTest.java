package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.failure.BaryonException;
import baryon.core.host.Host;
import baryon.core.testing.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(90)
class SclangTest {
    @TempDir
    Path root;

    private Sclang sclang;
    private ByteArrayOutputStream out = new ByteArrayOutputStream();

    @BeforeEach
    void startWithNoDisplayAndNoQtSettings() {
        Host plain = Sandbox.host(root);
        Map<String, String> environment = new HashMap<>(plain.environment());
        environment.keySet().removeIf(name -> name.startsWith("QT"));
        Sandbox.write(root, "conf.yaml", "includePaths: ['" + root.resolve("classes") + "']\n");
        sclang = new Sclang(
                new Host(plain.os(), "", "", environment, root, plain.root()), Path.of("sclang"), Path.of("conf.yaml"));
    }

    private int run(String script, String... arguments) throws IOException {
        Sandbox.write(root, "piece.scd", script);
        return sclang.run(Path.of("piece.scd"), List.of(arguments), out);
    }

    private String printed() {
        return out.toString(UTF_8);
    }

    @Test
    void argumentsArriveAsTextAndTheExitCodeIsPassedOn() throws IOException {
        String[] arguments = {"-l", "--help", "", "a \"b\" \\ é\n%", "\"; 9.exit; \"", "ü".repeat(9000)};
        assertThat(run("thisProcess.argv.do { |each| (\"<\" ++ each ++ \">\").post }; 42.exit", arguments))
                .isEqualTo(42);
        assertThat(printed()).contains("<" + String.join("><", arguments) + ">").doesNotContain("\u001e");
    }

    @Test
    void aScriptKnowsItsPathAlsoInItsRoutines() throws IOException {
        Sandbox.write(root, "my \"é\" dir/part.scd", "7", "my \"é\" dir/main.scd", """
                #!/usr/bin/env sclang
                var part = "part.scd".loadRelative[0];
                fork { 0.01.wait; thisProcess.nowExecutingPath.postln; part.exit } // no line end""");
        assertThat(sclang.run(Path.of("./my \"é\" dir/main.scd"), List.of(), out))
                .isEqualTo(7);
        assertThat(printed()).contains(root + "/my \"é\" dir/main.scd\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
    void aScriptRunsHoweverItWasSaved(String encoding) throws IOException {
        String text = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "// one\r\n\"café\r\nnoir\".postln;\r\n0.exit\r\n";
        Files.write(root.resolve("piece.scd"), text.getBytes(Charset.forName(encoding)));
        assertThat(sclang.run(Path.of("piece.scd"), List.of(), out)).isZero();
        assertThat(printed()).contains("café\nnoir\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nil.noSuchMethod; 0.exit",
                "1 + ; 0.exit",
                "NoSuchClass.new; 0.exit",
                "fork { 0.01.wait; nil.noSuchMethod }; fork { 0.05.wait; 0.exit }",
                "{ 0.01.wait; Error(\"late\").throw }.fork(AppClock)",
                "CmdPeriod.run; { nil.noSuchMethod }.defer(0.01)",
                "Pbind(\\dur, Pfunc { nil.noSuchMethod }).play",
                "fork { \\notAnException.throw }"
            })
    void anUncaughtErrorEndsTheRun(String script) throws IOException {
        assertThat(run(script)).isEqualTo(1);
        assertThat(printed()).contains("ERROR");
    }

    @Test
    void undefinedClassesAreNamed() throws IOException {
        assertThat(run("// Not\n\t\"é\" + Pbjork_2.new(Pbind, \\Nor);\nLast")).isEqualTo(1);
        assertThat(sclang.undefinedClasses()).containsExactly("Pbjork_2", "Last");
    }

    @Test
    void anSclangThatCannotOpenItsScriptIsNotAwaitedForEver() {
        Sandbox.write(root, "losing", "#!/bin/sh\nexec sclang $1 $2 $3.lost\n");
        assertThat(root.resolve("losing").toFile().setExecutable(true)).isTrue();
        sclang = new Sclang(Sandbox.host(root), root.resolve("losing"), Path.of("conf.yaml"));
        assertThatThrownBy(() -> run("0.exit")).hasMessageContaining("cannot open the script");
    }

    @Test
    void caughtErrorsAndTheWordsOfAFailureEndNothing() throws IOException {
        Sandbox.write(root, "home/.config/SuperCollider/startup.scd", """
                "Library has not been compiled successfully.".postln;
                Class.initClassTree(Spec)
                """);
        assertThat(run("""
                        "Library has not been compiled successfully.".postln;
                        try { nil.noSuchMethod } { |error| error.reportError };
                        { 0.3.wait; try { Error("mine").throw }; "still here".postln; 0.exit }.fork(AppClock)
                        """)).isZero();
        assertThat(printed()).contains("still here");
    }

    @Test
    void outputIsPassedOnWhileThePiecePlays() throws IOException {
        out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (toString(UTF_8).endsWith("no line end")) {
                    Sandbox.write(root, "seen", "");
                }
            }
        };
        assertThat(run("fork { \"no line end\".post; while { File.exists(\"seen\").not } { 0.01.wait }; 5.exit }"))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Broken { a { ^1 + } }", "Array { }", "Broken { *initClass { nil.noSuchMethod } }"})
    void aBrokenLibraryHasItsOwnCode(String source) throws IOException {
        Sandbox.write(root, "classes/Broken.sc", source);
        assertThat(run("0.exit")).isEqualTo(7);
        assertThat(printed()).contains("ERROR");
    }

    @Test
    void aServerThatCannotBootIsNotAwaitedForEver() throws IOException {
        assertThat(run("Server.program = \"exec false\"; s.waitForBoot { 0.exit }"))
                .isEqualTo(1);
        assertThat(printed()).contains("The server did not start.");
    }

    @Test
    void missingFilesAreErrors() throws IOException {
        assertThatThrownBy(() -> sclang.run(Path.of("gone.scd"), List.of(), out))
                .isInstanceOf(BaryonException.class)
                .hasMessageContaining("gone.scd");
        Files.delete(root.resolve("conf.yaml"));
        assertThatThrownBy(() -> run("0.exit"))
                .isInstanceOf(BaryonException.class)
                .hasMessageContaining("conf.yaml");
    }
}
