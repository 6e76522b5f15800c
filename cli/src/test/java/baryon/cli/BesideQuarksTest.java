package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.supercollider.Code;
import baryon.core.supercollider.Places;
import baryon.core.testing.GitFixture;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The start-up class, in a real sclang. */
class BesideQuarksTest extends World {
    /** Answers what a function posts, and sends every git command there too. */
    private static final String SPY = """
            Spy { classvar <>lines; *on { |function| lines = []; function.value; ^lines.join("|") } }
            + String { warn { Spy.lines = Spy.lines.add(this) } }
            + Git { git { |words| Spy.lines = Spy.lines.add("git" + words.first); ^"" } }
            """;

    private void spy() {
        Sandbox.write(Places.of(host()).userExtensions(), "SystemOverwrites/Spy.sc", SPY);
    }

    @Test
    void quarksNamesTheCommandForEachJobAndChangesNothing() {
        spy();
        quark("Fern", "1", "dependencies: [\"Moss\"]");
        quark("Moss", "1", "");
        baryon("add", "Fern");
        String before = read(project.resolve("sclang_conf.yaml"));
        String said = sclang("""
                Spy.on {
                    Quarks.install("Fern", "tags/v2");
                    Quark("https://example.org/Moss.git", String.fill(40, $a)).install;
                    Quarks.update("Fern");
                    Quarks.uninstall("Moss");
                    Quarks.at("Fern").checkForUpdates
                } ++ "|" ++ Quarks.installed.collect(_.name).join($,)""");
        assertThat(said)
                .contains(
                        "baryon add Fern --tag v2|",
                        "baryon add Moss --commit " + "a".repeat(40),
                        "baryon update Fern|",
                        "baryon remove Moss|")
                .doesNotContain("git ")
                .endsWith("|Fern,Moss");
        assertThat(read(project.resolve("sclang_conf.yaml"))).isEqualTo(before);
    }

    @Test
    void quarksStillManagesItsOwnBesideTheGlobalPackages() {
        spy();
        quark("Fern", "1", "");
        baryon("add", "--global", "Fern");
        GitFixture weed = git("Weed");
        weed.commit("Weed.sc", "Weed {}");
        String said = RealSclang.evaluate(
                host(), Places.of(host()).userConfiguration(), """
                var names = { Quarks.installed.collect(_.name).join($,) };
                Quarks.install(%s);
                [Spy.on { Quarks.install(Quarks.folder +/+ "Fern"); Quarks.install("Fern") }, names.value,
                    Spy.on { Quarks.update(%<s) }, Spy.on { Quarks.clear }, names.value].join($#)""".formatted(Code.string(weed.folder())));
        assertThat(said.split("#", -1))
                .satisfiesExactly(
                        installing -> assertThat(installing)
                                .endsWith("baryon update Fern --global")
                                .doesNotContain("git "),
                        both -> assertThat(both).isEqualTo("Fern,Weed"),
                        updating -> assertThat(updating).contains("git pull"),
                        clearing -> assertThat(clearing).endsWith("baryon remove Fern --global"),
                        left -> assertThat(left).isEqualTo("Fern"));
    }

    @Test
    void eachProjectHasItsOwnHelpWhichAnotherVersionMakesStale() {
        String render = """
                var folder = SCDoc.helpTargetDir, stale = File.exists(folder +/+ "scdoc_version").not;
                SCDoc.checkVersion;
                [folder, stale].join($|)""";
        release("Fern", "1.0.0");
        release("Fern", "2.0.0");
        baryon("add", "Fern");
        Path help = Path.of(sclang(render).split("\\|", -1)[0]);
        sclang(render);
        assertThat(sclang(render)).isEqualTo(help + "|false");
        baryon("add", "Fern@1.0.0");
        assertThat(sclang(render)).isEqualTo(help + "|true");
        project = root.resolve("other");
        baryon("add", "Fern");
        assertThat(sclang(render)).doesNotStartWith(help + "|");
    }

    @Test
    void afterASwitchQuarksSavesToTheNewProject() {
        release("Fern", "1.0.0");
        baryon("add", "Fern");
        Path started = Sandbox.write(root, "started.yaml", read(project.resolve("sclang_conf.yaml")))
                .resolve("started.yaml");
        RealSclang.evaluate(host(), started, """
                "BARYON_SWITCHED".setenv(thisProcess.pid.asString);
                Quarks.link("/added/later")""");
        assertThat(List.of(started, project.resolve("sclang_conf.yaml")))
                .map(file -> read(file).contains("/added/later"))
                .containsExactly(false, true);
    }
}
