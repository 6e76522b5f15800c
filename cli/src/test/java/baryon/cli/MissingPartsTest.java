package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MissingPartsTest extends World {
    @Test
    void onlyUGensThatNeedABinaryAreNamedEvenBesideABrokenPlugin() {
        Sandbox.write(Places.of(host()).userExtensions(), "Broken.so", "not a binary", "Mine/Mine.sc", """
                Plain : UGen { *ar { ^this.multiNew('audio') } }
                Heir : SinOsc {}
                Roundabout : UGen { *kr { ^this.make } *make { ^super.multiNewList(['control']) } }
                Mixed : UGen { *ar { ^SinOsc.ar + Saw.ar } }
                Halfway : SinOsc { *ar { ^SinOsc.ar / 2 } }
                Expanding : UGen { *ar { ^this.multiNew('audio') } *new1 { ^SinOsc.ar } }
                Alias : SinOsc { name { ^"SinOsc" } }
                Faust : UGen { *ar { ^this.multiNew('audio') } name { ^"FaustRaw" } }
                Lender : UGen { *ar { ^this.multiNew('audio') } }
                Borrower : Lender { *new1 { ^Saw.ar } }
                Commented : UGen { *ar { /* this.multiNew */ ^"this.multiNew" } }
                """);

        Output output = attempt("doctor");

        assertThat(output.out()).contains("error: the server has no plugin for Faust, Heir, Plain, Roundabout, in ");
        assertThat(output.status()).isEqualTo(1);
    }

    @Test
    void aClassThatNothingDefinesIsNamedWithTheAddThatMendsIt() {
        release("Base", "1.0.0");
        registry.release("Oak", "1.0.0", Map.of(), "Oak.sc", """
                Oak {
                    *a { ^Base.which } // Remark
                    *b { ^if(\\Maybe.asClass.notNil) { Maybe.new } }
                }
                """);
        baryon("add", "Oak");

        String report = baryon("doctor").out();

        assertThat(report).contains("note: Oak uses Base, which nothing defines", "Base (Oak.sc, line 2) is in Base");
        baryon(offered(report));
        assertThat(baryon("doctor").out()).doesNotContain("note:");
    }

    @Test
    void theClassesThatAPieceLacksAreNamedEachWithItsAdd() {
        quark("Fern", "1", "");
        quark("Moss", "1", "");
        Sandbox.write(
                project,
                "piece.scd",
                "Fern.new; Document.current;\nMoss.new; VSTPlugin.ar; Phantom.new",
                "lib/Own/Own.quark",
                "()",
                "lib/Own/demo.scd",
                "Other.new");
        baryon("add", "Fern");
        baryon("index");

        Output output = attempt("doctor");

        assertThat(output.status()).isEqualTo(1);
        assertThat(output.out())
                .contains(
                        "the piece uses Moss, which it does not have\n  Moss (piece.scd:2)\nhint: run `baryon add Moss`",
                        "git.iem.at",
                        "`baryon add --for ./piece.scd`",
                        "Found 3 faults")
                .doesNotContain("Fern", "Document", "Other");
    }

    @Test
    void theClassesOfTheIdeAreNoFault() {
        Sandbox.write(Places.of(host()).userExtensions(), "Mine/Mine.sc", "Sheet : Document {} + Document { mine {} }");
        assertThat(baryon("doctor").out()).doesNotContain("note:").endsWith("No faults found\n");

        Sandbox.write(Places.of(host()).userConfiguration().getParent(), "startup.scd", "Document.new(\"a\", \"b\")");
        assertThat(baryon("doctor").out()).contains("needs the IDE").endsWith("could not try everything\n");
    }

    @Test
    void aConflictedCopyGoesAndItsOriginalStays() throws IOException {
        String copy = "Note (Kim's conflicted copy 2024-05-01).sc";
        Sandbox.write(project, "baryon.yaml", "");
        baryon("install");
        Sandbox.write(project, "Note.sc", "Note {}", copy, "Note {}");
        assertThat(attempt("doctor").out()).contains("hint: move ROOT/project/" + copy + " elsewhere");

        quark("Oak", "tip", "", "Leaf.sc", "Leaf {}", "Leaf 2.sc", "Leaf {}");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Oak"))
                .contains("--exclude", "Leaf 2.sc")
                .doesNotContain("--exclude Leaf.sc");
    }

    @Test
    void aQuarkOutsideTheLockAndAnIdeOnAnotherFileAreNoted() {
        Sandbox.write(root, "Weed/Weed.sc", "Weed {}");
        Sandbox.write(project, "sclang_conf.yaml", "includePaths: [" + root.resolve("Weed") + "]\n");
        Path preferences = Places.of(host()).userConfiguration().getParent();
        Sandbox.write(preferences, "sc_ide_conf.yaml", "IDE: {interpreter: {autoStart: true}}\n");
        release("Oak", "1.0.0");
        baryon("add", "Oak");

        assertThat(baryon("doctor").out())
                .contains("Weed is in the configuration and not in the lock", "the IDE starts with", "`baryon use`");
    }

    @Test
    void withoutAClassLibraryTheGuardAndDoctorSaySo() throws IOException {
        systemRoot = root;
        environment.put("PATH", root.resolve("bin").toString());
        Plugins.script(root.resolve("bin/sclang"), "echo 'sclang 3.13.0'");
        release("Oak", "1.0.0");

        assertThat(baryon("add", "Oak").err()).contains("class library was not found");
        assertThat(attempt("doctor").out()).contains("cannot find the class library of ROOT/bin/sclang");
    }
}
