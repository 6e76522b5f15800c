package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.supercollider.Places;
import baryon.core.testing.GitFixture;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest extends World {
    private Places places() {
        return Places.of(host());
    }

    private GitFixture checkout(String name) {
        return new GitFixture(places().downloadedQuarks().resolve(name));
    }

    /** Runs code in the user's own sclang, whose Quarks reads this world's directory. */
    private String withQuarks(String code) {
        Sandbox.write(places().downloadedQuarks(), "quarks/directory.txt", read(directory));
        return RealSclang.evaluate(host(), null, code);
    }

    private void install(String... quarks) {
        withQuarks(Stream.of(quarks)
                .map(quark -> "Quarks.install(\"" + quark + "\");")
                .collect(Collectors.joining()));
    }

    @Test
    void theLockHoldsTheInstalledCommitsAndUpdateMovesThem() {
        String base = quark("Base", "first", "");
        git("Base").tag("1.0");
        String oak = quark("Oak", "first", "dependencies: [\"Base\"]");
        String fork = new GitFixture(root.resolve("forks/Elm")).commit("Classes/Elm.sc", answering("Elm", "fork"));
        quark("Elm", "original", "");
        install("Oak", "file://" + root + "/forks/Elm");
        quark("Base", "second", "");
        quark("Oak", "second", "dependencies: [\"Base\"]");
        String users = read(places().userConfiguration());

        baryon("import");

        assertThat(state().get("baryon.yaml").replace(root.toString(), "ROOT")).isEqualTo("""
                dependencies:  # added by baryon
                  - name: Base
                    legacy: true
                  - name: Oak
                    legacy: true
                  - git: file://ROOT/forks/Elm
                """);
        assertThat(listed("commit")).isEqualTo(Map.of("Base", base, "Oak", oak, "Elm", fork));
        assertThat(versions()).containsEntry("Base", "1.0.0");
        assertThat(read(places().userConfiguration())).isEqualTo(users);
        Map<String, String> imported = state();
        baryon("import");
        baryon("install", "--locked", "-v");
        assertThat(state()).isEqualTo(imported);
        baryon("update");
        assertThat(sclang("Base.which + Oak.which + Elm.which")).isEqualTo("second second fork");
    }

    @Test
    void aPinIsKeptWhereItHoldsAndOverriddenWhereItDoesNot() throws IOException {
        String held = quark("Held", "pinned", "");
        git("Held").tag("1.0");
        quark("Held", "tip", "");
        quark("Base", "pinned", "");
        git("Base").tag("1.0");
        String moved = quark("Base", "installed", "");
        quark("Oak", "tip", "dependencies: [\"Base@1.0\", \"Held@1.0\"]");
        install("Oak");
        checkout("Base").git("checkout", moved);
        quark("Base", "tip", "");

        assertThat(baryon("import").err()).contains("An override keeps Base", "Oak wants it at ref 1.0");

        assertThat(state().get("baryon.yaml"))
                .endsWith("overrides:  # added by baryon\n  - name: Base\n    legacy: true\n");
        newMachine();
        baryon("install", "--locked");
        assertThat(listed("commit")).containsEntry("Base", moved).containsEntry("Held", held);
        baryon("update");
        assertThat(which("Base") + " " + which("Held")).isEqualTo("tip pinned");
    }

    @Test
    void aQuarkThatWasInstalledUnderAnEarlierSuperColliderStays() {
        String commit = quark("Oak", "tip", "isCompatible: { Main.versionAtMost(3, 20) }");
        install("Oak");
        settings("sc_version: 3.21.0");

        assertThat(baryon("import").err()).contains("isCompatible of Oak refuses this SuperCollider");

        baryon("install", "--locked", "-v");
        assertThat(listed("commit")).isEqualTo(Map.of("Oak", commit));
    }

    @Test
    void whatCannotBeFetchedAgainBecomesAPathAndAMissingFolderIsNamed() throws IOException {
        for (String name : List.of("Edited", "Ahead", "Dead", "Gone")) {
            quark(name, "tip", "");
        }
        Sandbox.write(home, "Mine/Mine.sc", answering("Mine", "mine"));
        install("Edited", "Ahead", "Dead", "Gone", home + "/Mine");
        Sandbox.write(checkout("Edited").folder(), "Classes/Edited.sc", answering("Edited", "edited"));
        checkout("Ahead").commit("Classes/Ahead.sc", answering("Ahead", "ahead"));
        Disk.delete(git("Dead").folder());
        Disk.delete(checkout("Gone").folder());

        assertThat(baryon("import").err())
                .contains("downloaded-quarks/Gone: there is no such folder", "never pushed", "added or changed");

        assertThat(listed("source"))
                .isEqualTo(Map.of("Edited", "path", "Ahead", "path", "Dead", "path", "Mine", "path"));
        assertThat(state().get("baryon.yaml")).contains("~/Mine").doesNotContain(root.toString());
        assertThat(sclang("Edited.which + Ahead.which + Dead.which + Mine.which"))
                .isEqualTo("edited ahead tip mine");
    }

    @Test
    void globallyItTakesOverTheLinesWithExclusionsAndPresetsAndKeepsABackup() throws IOException {
        quark("Oak", "oak", "", ".gitignore", "presets/\n", "Classes/Clash.sc", "SinOsc {}\n");
        Sandbox.write(home, "Mine/Mine.sc", answering("Mine", "mine"));
        withQuarks("Quarks.install(\"Oak\"); Quarks.install(\"~/Mine\");"
                + "LanguageConfig.addExcludePath(Quarks.folder +/+ \"Oak/Classes/Clash.sc\"); LanguageConfig.store");
        Sandbox.write(checkout("Oak").folder(), "presets/warm.scd", "7");
        Path configuration = places().userConfiguration();
        String before = read(configuration);
        assertThat(refused(ExitCode.USAGE, "import", "--global", "--no-install"))
                .contains("two copies");

        assertThat(baryon("import", "--global").err()).contains("Copied presets/warm.scd", "before-baryon");

        assertThat(configuration.resolveSibling("sclang_conf.yaml.before-baryon"))
                .hasContent(before);
        assertThat(read(configuration)).doesNotContain("downloaded-quarks").containsOnlyOnce(home + "/Mine");
        assertThat(withQuarks("Oak.which + Mine.which + (Quarks.at(\"Oak\").localPath +/+ \"presets/warm.scd\").load"))
                .isEqualTo("oak mine 7");
        assertThat(baryon("import", "--global").err()).isEqualTo("Found no quarks to import\n");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, LF", "UTF-16, CRLF", "windows-1252, CR"})
    void aSavedFileGivesItsCommitsOnAnotherMachine(String encoding, String lineEnd) throws IOException {
        String tagged = quark("Base", "first", "");
        git("Base").tag("v1.0");
        String untagged = quark("Oak", "first", "");
        Sandbox.write(root, "Flöte/Flute.sc", answering("Flute", "flute"));
        install("Base", "Oak");
        Path file = root.resolve("quarks.txt");
        withQuarks("Quarks.save(\"" + file + "\")");
        String saved = (read(file) + "\n./Flöte=\n\n")
                .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        Files.write(file, saved.getBytes(Charset.forName(encoding)));
        quark("Base", "second", "");
        quark("Oak", "second", "");
        Disk.delete(places().downloadedQuarks());

        baryon("import", "../quarks.txt");

        assertThat(listed("commit")).hasSize(3).containsEntry("Base", tagged).containsEntry("Oak", untagged);
        assertThat(listed("path")).containsValue(root + "/Flöte");
    }

    @Test
    void shortLinesAndWindowsPathsAreReadAndMergedIntoAManifest() {
        quark("Base", "old", "");
        git("Base").tag("1.0");
        quark("Base", "tip", "");
        String elm = quark("Elm", "old", "");
        quark("Elm", "tip", "");
        quark("Ash", "tip", "");
        release("Ash", "1.0.0");
        String written = "# my piece\ndependencies:\n  - {name: Ash, version: ^1}\n  - {name: Base, legacy: true}\n";
        Sandbox.write(
                project,
                "baryon.yaml",
                written,
                "set.txt",
                "Base@tags/1.0\nAsh\nLost\nnot a: quark\nC:\\Users\\me\\quarks\\Elm="
                        + git("Elm").url() + "@" + elm);
        baryon("install");

        assertThat(baryon("import", "set.txt").err())
                .contains("already chooses Ash", "skipped Lost", "set.txt:4: skipped a line");

        assertThat(state().get("baryon.yaml")).startsWith(written).contains("Elm");
        assertThat(which("Base") + which("Elm") + which("Ash")).isEqualTo("oldold1.0.0");
    }

    @Test
    void badInputAndAnAbsentNetworkChangeNothing() {
        quark("Oak", "tip", "");
        Sandbox.write(project, "piece.scd", "{ SinOsc.ar(freq: 3) }.play;\n", "set.txt", "Oak\n");
        assertThat(refused(ExitCode.USAGE, "import", "none.txt")).contains("there is no file");
        assertThat(refused(ExitCode.USAGE, "import", "piece.scd")).contains("not a list of quarks");
        assertThat(refused(ExitCode.UNREACHABLE, "import", "set.txt", "--offline"))
                .contains("nothing was changed");
    }
}
