package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.Sandbox;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ClassGuardTest extends World {
    @Test
    void aDuplicateIsStoppedAndTheOfferedCommandMendsIt() {
        quark("Oak", "tip", "", "Classes/Note.sc", answering("Note", "oak"));
        quark("Elm", "tip", "", "Classes/Note.sc", answering("Note", "elm"), "Help/Oak.sc", "Oak {}");
        baryon("add", "Oak");
        String message = refused(ExitCode.CLASS_LIBRARY, "add", "Elm");
        assertThat(message).isEqualTo("""
                error: the class library would not compile; nothing was changed
                  Note is defined in Elm's Classes/Note.sc and in Oak's Classes/Note.sc.
                hint: leave out the file: `baryon add Elm --exclude Classes/Note.sc`
                """);
        baryon(offered(message));
        assertThat(sclang("Note.which + Elm.which")).isEqualTo("oak tip");
    }

    @Test
    void aQuarkGivesWayToAPackageTogetherWithTheFileThatWouldOverwriteIt() {
        registry.release("Math", "1.0.0", Map.of(), "Classes/Grid.sc", "Grid { solve { ^\"ours\" } }");
        quark(
                "Lib",
                "tip",
                "",
                "Grid.sc",
                "Grid { }",
                "Solver.sc",
                "+ Grid { solve { ^\"theirs\" } }",
                "Extra.sc",
                "+ Grid { extra { ^\"kept\" } }");
        quark("User", "tip", "dependencies: [\"Lib\"]");
        baryon("add", "User");
        String message = refused(ExitCode.CLASS_LIBRARY, "add", "Math");
        assertThat(message).contains("`baryon add Math --exclude Lib:Grid.sc --exclude Lib:Solver.sc`");
        baryon(offered(message));
        assertThat(sclang("Grid.new.solve + Grid.new.extra")).isEqualTo("ours kept");
        assertThat(state().get("baryon.yaml")).contains("overrides:");
    }

    @Test
    void aBarePathFindsTheIndirectDependencyThatHasItInAnyLetterCase() {
        quark("Base", "tip", "", "Classes/SinOsc.sc", answering("SinOsc", "base"));
        quark("Oak", "tip", "dependencies: [\"Base\"]");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Oak"))
                .contains("SCClassLibrary", "Base's Classes/SinOsc.sc");
        baryon("add", "Oak", "--exclude", "classes/sinosc.sc");
        assertThat(folderOf("Base").resolve("Classes/SinOsc.sc")).doesNotExist();
        assertThat(listed("direct")).isEqualTo(Map.of("Base", "false", "Oak", "true"));
        assertThat(baryon("add", "Oak", "--exclude", "Nothing.sc").err()).contains("has no Nothing.sc to exclude");
    }

    @Test
    void aMissingSuperclassPointsToWhatDefinesIt() {
        quark("Base", "tip", "");
        quark("Oak", "tip", "", "Child.sc", "Child : Base {}", "Grandchild.sc", "Grandchild : Child {}");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Oak"))
                .contains("Child, in Oak's Child.sc, inherits from Base, which nothing defines.")
                .contains("`baryon add Base`", "--exclude Child.sc --exclude Grandchild.sc");
        baryon("add", "Base");
        baryon("add", "Oak");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "remove", "Base")).contains("Base defines it");
    }

    @Test
    void anUpdateThatBringsAFaultIsRefused() {
        quark("Oak", "good", "");
        baryon("add", "Oak");
        quark("Oak", "bad", "", "Broken.sc", "Broken { a { \"open }");
        String message = refused(ExitCode.CLASS_LIBRARY, "update");
        assertThat(message).contains("Oak's Broken.sc, line 1");
        assertThat(which("Oak")).isEqualTo("good");
    }

    @Test
    void aMistakeInsideAMethodIsStoppedAndTheOfferedCommandMendsIt() {
        quark("Oak", "tip", "", "Typo.sc", "Typo {\n a { 1 2 }\n}", "Old.sc", "+ Point { depth { ^z } }");
        String message = refused(ExitCode.CLASS_LIBRARY, "add", "Oak");
        assertThat(message)
                .contains("Oak's Typo.sc, line 2: sclang does not expect '2' here.")
                .contains("Oak's Old.sc, line 1: the variable z is not declared.");
        baryon(offered(message));
        assertThat(sclang("Oak.which")).isEqualTo("tip");
    }

    @Test
    void extensionsAndTheUsersIncludePathsCountAndAnOldFaultOnlyWarns() {
        Path extensions = home.resolve(".local/share/SuperCollider/Extensions");
        Sandbox.write(extensions, "Mine/Oak.sc", "Oak {}", "Mine/Twice.sc", "Twice {}");
        Sandbox.write(root, "own/Twice.sc", "Twice {}", "own/Elm.sc", "Elm {}");
        Sandbox.write(project, "sclang_conf.yaml", "includePaths: [" + root.resolve("own") + "]\n");
        release("Oak", "1.0.0");
        release("Elm", "1.0.0");
        release("Leaf", "1.0.0");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Oak")).contains("out of Extensions");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Elm")).contains("ROOT/own/Elm.sc");
        assertThat(baryon("add", "Leaf").err())
                .contains("warning: the class library already has a fault", "Twice is defined");
    }

    @Test
    void aDependencysTestsAndAPathDependencysExclusionsAreNotCompiled() {
        registry.release("Leaf", "1.0.0", Map.of(), "Tests/TestLeaf.sc", "TestLeaf : Missing {}");
        Sandbox.write(
                root,
                "Mine/baryon.yaml",
                "name: Mine\n",
                "Mine/Mine.sc",
                answering("Mine", "mine"),
                "Mine/Clash.sc",
                "SinOsc {}",
                "Mine/tests/TestMine.sc",
                "TestMine : Missing {}");
        baryon("add", "Leaf");
        baryon(offered(refused(ExitCode.CLASS_LIBRARY, "add", "../Mine")));
        assertThat(sclang("Mine.which + 'TestLeaf'.asClass + 'TestMine'.asClass"))
                .isEqualTo("mine nil nil");
        baryon("remove", "Mine");
        assertThat(state().get("sclang_conf.yaml")).doesNotContain("Mine");
    }
}
