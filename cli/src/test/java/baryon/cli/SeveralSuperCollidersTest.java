package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.host.ProgramFinder;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other SuperColliders are scripts around the real one, which give another version or move its folders. */
class SeveralSuperCollidersTest extends World {
    private static final String FLATPAK = "online.supercollider.SuperCollider";

    private Installation real;

    @BeforeEach
    void findTheRealOne() throws IOException {
        real = Installations.find(host(), null, root.resolve("cache"));
        Sandbox.write(project, "which.scd", "(\"ran on\" + (\"WHICH\".getenv ? \"real\")).postln; 0.exit");
    }

    private Path firstOnThePath(String folder, String script) throws IOException {
        environment.put("PATH", root.resolve(folder) + ":" + environment.get("PATH"));
        return Plugins.script(root.resolve(folder + "/sclang"), script);
    }

    private String posingAs(String version) {
        return "[ \"$1\" != -v ] || exec echo 'sclang " + version + "'\nWHICH=" + version + " exec " + real.sclang()
                + " \"$@\"";
    }

    @Test
    void aPieceGetsTheFirstThatItsManifestAllows() throws IOException {
        firstOnThePath("b", posingAs("3.98.0"));
        firstOnThePath("a", posingAs("3.99.0"));
        manifest();
        assertThat(baryon("run", "which.scd").out()).contains("ran on 3.99.0");

        baryon("add", "SCClassLibrary", "<3.99");
        assertThat(baryon("run", "which.scd").out()).contains("ran on 3.98.0");
        assertThat(baryon("doctor").out()).contains("ROOT/b/sclang (3.98.0)");

        manifest("{name: SCServer, version: '<3.98'}");
        assertThat(baryon("run", "which.scd").out()).contains("ran on real");
        assertThat(refused(ExitCode.NO_SOLUTION, "install", "--use-sclang", root + "/a/sclang"))
                .contains("this SuperCollider is 3.99.0");

        manifest("{name: SCServer, version: '<3'}");
        assertThat(refused(ExitCode.NO_SOLUTION, "install"))
                .contains("SuperCollider 3.98.0 (ROOT/b/sclang)", "SuperCollider " + real.version());
    }

    @Test
    void oneThatAppearsEarlierIsNoticedAfterAnIdleInstall() throws IOException {
        environment.put("PATH", root + "/a:" + environment.get("PATH"));
        manifest();
        baryon("install");
        Plugins.script(root.resolve("a/sclang"), posingAs("3.99.0"));
        assertThat(baryon("run", "which.scd").out()).contains("ran on 3.99.0");
    }

    @Test
    void aPackageThatNeedsTheOtherOneComesWithTheCommandThatTakesIt() throws IOException {
        firstOnThePath("a", posingAs("3.99.0"));
        release("Reed", "1.0.0", "SCClassLibrary", "<3.99");
        String error = refused(ExitCode.NO_SOLUTION, "add", "Reed");
        assertThat(error).contains("also has SuperCollider " + real.version());

        baryon(offered(error));
        baryon("add", "Reed");
        assertThat(baryon("run", "which.scd").out()).contains("ran on real");
    }

    @Test
    void aLockThatNoLongerFitsNamesTheInstalledOneThatItDoesFit() throws IOException {
        release("Reed", "1.0.0", "SCClassLibrary", "<3.99");
        release("Reed", "2.0.0", "SCClassLibrary", ">=3.99");
        baryon("add", "Reed", "*");
        firstOnThePath("a", posingAs("3.99.0"));

        assertThat(baryon("install").err())
                .contains("`baryon config use_sclang " + real.sclang() + "`", "config sc_version", "`baryon undo`");
    }

    @ParameterizedTest
    @CsvSource({
        "kill -SEGV $$, stops with status 139",
        "head -c 3000 /dev/urandom | tr -d .s, does not say which version",
        "exec sleep 600, no answer within 10 seconds"
    })
    void oneThatDoesNotWorkIsPassedOverWithANote(String script, String reason) throws IOException {
        firstOnThePath("a", script);
        manifest();
        Output run = baryon("run", "which.scd");
        assertThat(run.out()).contains("ran on real");
        assertThat(run.err()).containsOnlyOnce("Passed over ROOT/a/sclang").contains(reason);
    }

    @Test
    void testSaysWhichVersionRan() {
        manifest();
        Sandbox.write(project, "Tests/a.scd", "1");
        assertThat(baryon("test").err()).contains("Testing on SuperCollider " + real.version() + "\n");
        assertThat(baryon("test", "-q", "--sc-version", "3.9").err())
                .contains("Testing on SuperCollider " + real.version() + ", not on 3.9.0");
    }

    @Test
    void aWrapperIsAskedWhereItKeepsTheUsersFilesAndRunsNoneOfThem() throws IOException {
        Path inside = root.resolve("the \"box\" é");
        firstOnThePath(
                "a",
                "XDG_CONFIG_HOME='" + inside + "/c' XDG_DATA_HOME='" + inside + "/d' exec " + real.sclang()
                        + " \"$@\"");
        Sandbox.write(
                inside,
                "c/SuperCollider/startup.scd",
                "File.mkdir(\"" + root + "/started\")",
                "d/SuperCollider/archive.sctxar",
                "mine",
                "d/SuperCollider/Extensions/Horn.sc",
                "Horn { *initClass { File.mkdir(\"" + root + "/started\") } }");
        release("Reed", "1.0.0");
        registry.release("Brass", "1.0.0", Map.of(), "Horn.sc", "Horn {}");

        baryon("add", "--global", "Reed");
        baryon("use", "--global");

        assertThat(inside.resolve("c/SuperCollider/sclang_conf.yaml")).content().contains("Reed");
        assertThat(home.resolve(".config/SuperCollider")).doesNotExist();
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "--global", "Brass")).contains("Horn");
        assertThat(root.resolve("started")).doesNotExist();
        assertThat(inside.resolve("d/SuperCollider/archive.sctxar")).hasContent("mine");
    }

    /** The stand-in does what flatpak-run(1) says: it moves the XDG folders, and hides the files outside the home. */
    @Test
    void flatpaksIsFoundWithoutAnySclangOnThePath() throws IOException {
        Path files = home.resolve(".local/share/flatpak/app/" + FLATPAK + "/current/active/files");
        Path inside = home.resolve(".var/app/" + FLATPAK);
        Plugins.script(files.resolve("bin/sclang"), "exit 127");
        Files.createSymbolicLink(
                files.resolve("share"), real.classLibrary().resolve("../..").normalize());
        Sandbox.write(inside, "cache/x", "", "data/SuperCollider/downloaded-quarks/quarks/directory.txt", "");
        Plugins.script(root.resolve("bin/flatpak"), """
                [ "$1 $2 $3" = "run --command=sclang %s" ] || exit 9
                shift 3
                for word; do case $word in "$HOME"/*) ;; /*) exit 8 ;; esac; done
                WHICH=flatpak XDG_CONFIG_HOME=%s/config XDG_DATA_HOME=%2$s/data exec %s "$@"
                """.formatted(FLATPAK, inside, real.sclang()));
        String usualPath = environment.put("PATH", root + "/bin");
        systemRoot = Files.createDirectories(root.resolve("system"));
        project = Sandbox.write(home.resolve("piece"), "which.scd", read(project.resolve("which.scd")));
        assertThat(new ProgramFinder(host()).find("sclang")).isNull();
        release("Reed", "1.0.0");
        registry.release("Clash", "1.0.0", Map.of(), "Pattern.sc", "Pattern {}");

        baryon("add", "--global", "Reed");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Clash")).contains("Pattern");
        manifest();
        assertThat(baryon("run", "which.scd").out()).contains("ran on flatpak");

        environment.put("PATH", usualPath);
        environment.put("XDG_CONFIG_HOME", inside + "/config");
        assertThat(RealSclang.evaluate(host(), null, "Reed.which")).isEqualTo("1.0.0");
    }
}
