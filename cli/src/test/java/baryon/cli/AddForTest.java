package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each repository's commits are a day apart, from 2017-07-15 on. */
class AddForTest extends World {
    private void piece(String code) {
        Sandbox.write(project, "old.scd", code);
    }

    @Test
    void aFolderGetsWhatItsCodeUsesAndItsOwnClassesDoNotCount() throws IOException {
        quark("Base", "1", "");
        quark("Extended", "1", "");
        quark("Mine", "1", "");
        release("Lucid", "1.0.0");
        Files.write(
                project.resolve("OLD.SCD"), "Pbind(\\a, Mine.new, 'é', Lucid.which".getBytes(StandardCharsets.UTF_16));
        Sandbox.write(
                project,
                "lib/a.sc",
                "Mine : Base {}\n+ Extended { a {} }",
                "notes.txt",
                "Phantom.new",
                ".old/a.scd",
                "Phantom.new");
        assertThat(baryon("add", "--for", ".").err()).contains("Indexing the quarks first", "Found Base in Base");
        assertThat(versions()).containsOnlyKeys("Base", "Extended", "Lucid");
        assertThat(baryon("add", "--for", ".", "--offline").err()).contains("Nothing needs to be added");
    }

    @Test
    void whatNoneOrSeveralDefineIsNamedAndTheHintSettlesIt() {
        quark("Ash", "1", "", "a.sc", "Twin {}");
        quark("Elm", "1", "", "a.sc", "Twin {}");
        quark("Oak", "1", "");
        piece("Oak.new;\nPhantom.new");
        String unknown = refused(ExitCode.NO_SOLUTION, "add", "--for", "old.scd");
        assertThat(unknown).contains("No package defines Phantom (old.scd:2).", "`baryon add Oak`");
        piece("Twin.new; Oak.new");
        String several = refused(ExitCode.NO_SOLUTION, "add", "--for", "old.scd");
        assertThat(several).contains("Twin (old.scd:1) is in Ash and in Elm.");
        baryon(offered(several));
        baryon("add", "--for", "old.scd");
        assertThat(versions()).containsOnlyKeys("Elm", "Oak");
    }

    @Test
    void ofSeveralTheOneThatComesAnywayIsTakenAndAnAliasIsNoRival() {
        quark("Ash", "1", "", "a.sc", "Twin {}");
        quark("Elm", "1", "", "a.sc", "Twin {}");
        quark("Oak", "1", "dependencies: [\"" + git("Elm").url() + "\"]");
        Sandbox.write(
                root, "directory.txt", read(directory) + "Quercus=" + git("Oak").url() + "/\n");
        piece("Twin.new; Oak.new");
        baryon("add", "--for", "old.scd");
        assertThat(versions()).containsOnlyKeys("Elm", "Oak");
    }

    @Test
    void whatThePieceAsksOfQuarksIsAddedAtItsRef() {
        quark("Oak", "tagged", "");
        git("Oak").tag("1.0");
        quark("Oak", "tip", "");
        quark("Sounds", "1", "");
        quark("Elm", "listed", "");
        git("fork/Elm").commit("Classes/Elm.sc", answering("Elm", "fork"), "a.sc", "OnlyInFork {}");
        piece("Quarks.install(\"Oak\", \"1.0\"); \"sounds\".include; Quarks.install(\""
                + git("fork/Elm").url() + "\"); Quarks.install(\"~/mine\"); Elm.new; OnlyInFork.new; Oak.new");
        assertThat(baryon("add", "--for", "old.scd").err()).contains("warning: the code installs '~/mine'");
        assertThat(versions()).containsOnlyKeys("Oak", "Sounds", "Elm");
        assertThat(which("Oak") + " " + which("Elm")).isEqualTo("tagged fork");
    }

    @Test
    void aClassThatMovedSinceTheIndexWasMadeIsFollowed() {
        quark("Ash", "1", "", "a.sc", "Nomad {}");
        quark("Elm", "1", "");
        baryon("index");
        git("Ash").commit("a.sc", "");
        git("Elm").commit("a.sc", "Nomad {}");
        quark("Oak", "1", "");
        piece("Nomad.new; Oak.new");
        baryon("add", "--for", "old.scd");
        assertThat(versions()).containsOnlyKeys("Elm", "Oak");
    }

    @Test
    void beforeADayAClassIsFoundWhereItWasThen() {
        quark("Ash", "then", "", "a.sc", "Nomad {} Dodo {}");
        quark("Ash", "now", "", "a.sc", "Newcomer {}");
        quark("Elm", "then", "");
        quark("Elm", "now", "", "a.sc", "Nomad {}");
        piece("Newcomer.new");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "--for", "old.scd", "--before", "2017-07-16"))
                .contains("Newcomer (old.scd:1) is in Ash, which did not have it yet on 2017-07-16.");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "--for", "old.scd", "--before", "2017-07-15"))
                .contains("is in Ash, which did not exist yet on 2017-07-15.");
        piece("Nomad.new; Dodo.new");
        baryon("add", "--for", "old.scd", "--before", "2017-07-16");
        assertThat(versions()).containsOnlyKeys("Ash");
        assertThat(sclang("[Nomad.name, Dodo.name, Ash.which].join(\" \")")).isEqualTo("Nomad Dodo then");
    }

    @Test
    void aProjectWhoseVersionLacksTheClassIsToldToUpdate() {
        quark("Oak", "1", "");
        baryon("add", "Oak");
        quark("Oak", "2", "", "a.sc", "Acorn {}");
        piece("Acorn.new");
        String said = baryon("add", "--for", "old.scd").err();
        assertThat(said).contains("the project's Oak lacks Acorn", "`baryon update Oak`");
    }

    @Test
    void keepGoingAddsWhatItCanAndNamesTheRest() {
        quark("Oak", "1", "");
        quark("Elm", "1", "", "a.sc", "SinOsc {}");
        piece("Oak.new; Elm.new; Phantom.new; VSTPlugin.ar; Quarks.install(\"Unheard\")");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "--for", "."))
                .contains("`baryon add --for . --keep-going`", "VSTPlugin comes with the plugin VSTPlugin");

        assertThat(baryon("add", "--for", ".", "--keep-going").err())
                .contains("Phantom (old.scd:1)", "left out Elm: the class library", "left out Unheard", "+ Oak");
        assertThat(versions()).containsOnlyKeys("Oak");
        assertThat(refused(ExitCode.USAGE, "add", "Oak", "--keep-going")).contains("goes with --for");
    }

    @Test
    void aMethodCountsOnlyWhenOneQuarkExplainsIt() {
        quark("Sugar", "1", "", "a.sc", "+ Integer { sweeten {} }");
        quark("Salt", "1", "", "a.sc", "+ Array { season {} } + String { stir {} }");
        quark("Pepper", "1", "", "a.sc", "+ Object { stir {} grind {} postln {} taste {} serve {} last7 {} }");
        quark("Mill", "1", "", "a.sc", "Wheel { grind {} sweeten {} } + Wheel { turn {} }");
        piece(
                "3.sweeten.postln; x.season; \"a\".stir; x.grind; x.turn; e = (taste: {}); e.taste; e.serve = 1; e.serve; (1..last7)");

        assertThat(baryon("add", "--for", "old.scd").err()).contains("Found .sweeten in Sugar");
        assertThat(versions()).containsOnlyKeys("Salt", "Sugar");
    }

    @Test
    void anIndexOfAnEarlierBaryonLearnsTheMethods() throws IOException {
        quark("Sugar", "1", "", "a.sc", "+ Integer { sweeten {} }");
        baryon("index");
        Path index = Disk.list(repository().resolve(".cache/index")).get(0);
        Files.writeString(index, read(index).replaceAll("(?m)^\t.*\n", ""));
        piece("3.sweeten");

        baryon("add", "--for", "old.scd");

        assertThat(versions()).containsOnlyKeys("Sugar");
    }

    @Test
    void setUpScriptsAndTheQuarkFileAreRead() {
        for (String name : List.of("Ash", "Elm", "Oak", "Yew", "Fir", "Box", "Kit")) {
            quark(name, "1", "");
        }
        Sandbox.write(
                project,
                "install.sh",
                "echo Don\\'t wait\n# Quarks.install(\"Box\")\necho \"Quarks.install(\\\"Ash\\\"); Quarks.install(\\\"$Q\\\")\" | sclang\n"
                        + "git clone -q " + git("Fir").url() + "\ngit clone https://example.org/other.git\n",
                "Dockerfile",
                "FROM Debian\nRUN echo '[\"Elm\", \"Kit\"].do(Quarks.install(_))' | sclang\n",
                "Kit.quark",
                "(name: \"Kit\", dependencies: [\"Oak\"])",
                "README.md",
                "Try `include(\"Yew\")` in SuperCollider. It's Good.");

        baryon("add", "--for", ".");
        assertThat(versions()).containsOnlyKeys("Ash", "Elm", "Oak", "Fir");
        baryon("add", "--for", "README.md");
        assertThat(versions()).containsKey("Yew");
    }

    @Test
    void whatCannotBeReadOrSearchedIsSaid() throws IOException {
        quark("Oak", "1", "");
        piece("Oak.new; Phantom.new");
        Files.createDirectory(project.resolve("empty"));
        assertThat(refused(ExitCode.USAGE, "add", "--for", "none.scd")).contains("there is no file or folder");
        assertThat(refused(ExitCode.USAGE, "add", "--for", "empty")).contains("there is no .scd or .sc file");
        assertThat(refused(ExitCode.UNREACHABLE, "add", "--for", "old.scd", "--offline"))
                .contains("not been indexed");
        Sandbox.write(
                root,
                "directory.txt",
                read(directory) + "Gone=" + root.resolve("gone").toUri() + "\n");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "--for", "old.scd")).contains("were not searched: Gone.");
        Files.delete(directory);
        assertThat(refused(ExitCode.UNREACHABLE, "add", "--for", "old.scd")).contains("quarks directory");
    }
}
