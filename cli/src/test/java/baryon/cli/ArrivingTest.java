package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.supercollider.Places;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user who has quarks and Extensions already. */
class ArrivingTest extends World {
    private Path checkout(String name) {
        Path folder = Places.of(host()).downloadedQuarks().resolve(name);
        git(name).git("clone", git(name).url(), folder.toString());
        Path configuration = Places.of(host()).userConfiguration();
        String earlier = Files.exists(configuration) ? read(configuration) : "includePaths:\n";
        Sandbox.write(configuration.getParent(), "sclang_conf.yaml", earlier + "  - " + folder + "\n");
        return folder;
    }

    private Path extensions() {
        return Places.of(host()).userExtensions();
    }

    private List<String> outside(String... flags) {
        List<String> words = new ArrayList<>(List.of("list", "--json"));
        words.addAll(List.of(flags));
        List<String> found = new ArrayList<>();
        for (JsonElement each : JsonParser.parseString(
                        baryon(words.toArray(String[]::new)).out())
                .getAsJsonObject()
                .getAsJsonArray("outside")) {
            found.add(each.getAsJsonObject().get("name").getAsString() + " "
                    + each.getAsJsonObject().get("by").getAsString());
        }
        return found;
    }

    private String everyday(String expression) {
        return RealSclang.evaluate(host(), Places.of(host()).userConfiguration(), expression);
    }

    /** SuperDirt in small: a quark that finds a quark of sounds next to itself. Gives the checkout of the sounds. */
    private Path dirt() {
        git("Sounds").commit("Sounds.quark", "()", "bd/1.wav", "kick");
        Sandbox.write(root, "directory.txt", "Sounds=" + git("Sounds").url() + "\n");
        quark(
                "Dirt",
                "old",
                "version: \"1.0\", dependencies: [\"" + git("Sounds").url() + "\"]",
                "Classes/Banks.sc",
                "Banks { *all { ^(this.filenameSymbol.asString.dirname +/+ \"../../Sounds/*/*.wav\").pathMatch.size } }");
        git("Dirt").tag("v1.1");
        quark(
                "Dirt",
                "mine",
                "version: \"1.0\", dependencies: [\"" + git("Sounds").url() + "\"]");
        checkout("Dirt");
        Path sounds = checkout("Sounds");
        Sandbox.write(sounds, "own/1.wav", "my bank");
        return sounds;
    }

    @Test
    void addingAnInstalledQuarkTakesItOverWithNoRequest() throws IOException {
        Path sounds = dirt();
        quark("Moss", "1", "");
        checkout("Moss");
        Files.move(root.resolve("git"), root.resolve("away"));

        assertThat(baryon("add", "--global", "dirt").err())
                .contains("1.1.0+g", "Moved Quarks' old copies of Dirt, Sounds")
                .doesNotContain("warning");

        assertThat(listed("source", "--global")).isEqualTo(Map.of("Dirt", "legacy", "Sounds", "legacy"));
        assertThat(outside("--global")).containsExactly("Moss quarks");
        assertThat(everyday("Dirt.which + Banks.all + Moss.which")).isEqualTo("mine 2 1");
        assertThat(sounds.toRealPath())
                .isEqualTo(Path.of(listed("path", "--global").get("Sounds")));

        Files.move(root.resolve("away"), root.resolve("git"));
        quark("Dirt", "new", "");
        baryon("update", "--global");
        assertThat(read(sounds.resolveSibling("Dirt/Classes/Dirt.sc"))).contains("new");
        assertThat(sounds.resolve("own/1.wav")).hasContent("my bank");
    }

    @Test
    void whatANewQuarkNeedsIsTakenOverInTheSameChangeOrNotAtAll() {
        Path sounds = dirt();
        quark("Kit", "1", "dependencies: [\"Dirt\"]");
        quark("Clash", "1", "dependencies: [\"Dirt\"]", "a.sc", "SinOsc {}");
        String configuration = read(Places.of(host()).userConfiguration());

        refused(ExitCode.CLASS_LIBRARY, "add", "--global", "Clash");
        assertThat(Places.of(host()).userConfiguration()).hasContent(configuration);
        assertThat(sounds.resolve(".git")).exists();

        baryon("add", "--global", "Kit");
        assertThat(listed("source", "--global")).containsOnlyKeys("Kit", "Dirt", "Sounds");
    }

    @Test
    void undoGivesQuarksItsCheckoutsBack() throws IOException {
        Path sounds = dirt();
        baryon("add", "--global", "Dirt");

        baryon("undo", "--global");
        assertThat(sounds.resolve(".git")).exists();
        assertThat(everyday("Dirt.which + Banks.all")).isEqualTo("mine 2");

        baryon("undo", "--global", "2");
        assertThat(sounds).isSymbolicLink();
        Disk.delete(sounds.getParent().resolveSibling("quarks-before-baryon/Sounds"));
        assertThat(refused(ExitCode.FAILURE, "undo", "--global")).contains("`baryon import --global --undo`");
        baryon("import", "--global", "--undo");
        assertThat(everyday("Dirt.which + Banks.all")).isEqualTo("mine 2");
    }

    @Test
    void anUndoThatIsRefusedMovesNoCheckout() throws IOException {
        Path sounds = dirt();
        baryon("add", "--global", "Dirt");
        Path kept = sounds.getParent().resolveSibling("quarks-before-baryon");
        Sandbox.write(kept, "Dirt/Clash.sc", "SinOsc {}");

        assertThat(refused(ExitCode.CLASS_LIBRARY, "undo", "--global")).contains("quarks-before-baryon/Dirt/Clash.sc");
        assertThat(sounds).isSymbolicLink();
        assertThat(Disk.list(kept)).containsExactlyInAnyOrder(kept.resolve("Dirt"), kept.resolve("Sounds"));

        Files.delete(kept.resolve("Dirt/Clash.sc"));
        baryon("undo", "--global");
        assertThat(kept).isEmptyDirectory();
        assertThat(read(Places.of(host()).userConfiguration()))
                .contains(sounds.toString())
                .doesNotContain(kept.toString());
    }

    @Test
    void aStandAloneInAnOldFolderIsPassedOver() {
        quark("Fern", "1", "");
        Sandbox.write(
                project,
                "a.scd",
                "Fern.new",
                "Old.app/Contents/Resources/SCClassLibrary/a.sc",
                "SinOsc { a { ^Cocoa } } Fern {}");
        assertThat(baryon("add", "--for", ".").err()).contains("Old.app is an application");
        assertThat(sclang("Fern.which")).isEqualTo("1");
    }

    @Test
    void aTakenOverQuarkHasTheCommitsBytesWhateverGitMadeOfItsLineEnds() {
        quark("Fern", "1", "", "notes.txt", "a\nb\n");
        Path fern = checkout("Fern");
        Sandbox.write(fern, "notes.txt", "a\r\nb\r\n");

        baryon("add", "--global", "Fern");

        assertThat(fern).isSymbolicLink();
        assertThat(read(fern.resolve("notes.txt"))).isEqualTo("a\nb\n");
    }

    @Test
    void aTakeOverCanAskForAnotherVersion() {
        dirt();
        baryon("add", "--global", "Dirt", "--tag", "v1.1");
        assertThat(everyday("Dirt.which + Banks.all")).isEqualTo("old 2");
    }

    @Test
    void anEditedUnpushedOrBrokenCheckoutStaysWhereItIs() throws IOException {
        Files.delete(dirt().resolve("bd/1.wav"));
        List.of("Ash", "Elm", "Oak").forEach(name -> quark(name, "1", ""));
        Path ash = checkout("Ash");
        git("Ash").git("-C", ash.toString(), "commit", "--allow-empty", "-m", "mine");
        Sandbox.write(checkout("Elm"), ".git/HEAD", "rubbish", ".git/index", "rubbish");
        Sandbox.write(checkout("Oak"), "Mine.sc", "Mine {}");

        assertThat(baryon("add", "--global", "Dirt", "Ash", "Elm", "Oak").err())
                .contains("it looks for Sounds next to itself", "never pushed", "added or changed", "Elm stays in")
                .doesNotContain("Moved");

        assertThat(listed("source", "--global").values()).hasSize(5).containsOnly("path");
        assertThat(everyday("Banks.all.asString + Mine")).isEqualTo("1 Mine");
    }

    @Test
    void aPieceDownloadsNothingThatACheckoutHas() {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        quark("Drums", "1", "", "kit.wav", HexFormat.of().formatHex(noise));
        Path drums = checkout("Drums");
        quark("Drums", "2", "");
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            Sandbox.write(root, "directory.txt", "Drums=" + server.gitUrl("Drums") + "\n");
            git("Drums").git("-C", drums.toString(), "remote", "set-url", "origin", server.gitUrl("Drums"));

            baryon("add", "Drums");

            assertThat(server.bytesSent()).isLessThan(20_000);
        }
        assertThat(which("Drums")).isEqualTo("2");
        assertThat(drums.resolve(".git")).exists();
    }

    @Test
    void aPiecesClassesAndPluginsWinOverTheirTwinInExtensions() throws IOException {
        Path twin = extensions().resolve("Mine/Steady-1.0");
        Sandbox.write(root, "Steady/Steady.sc", Plugins.STEADY_CLASS + "+ Steady { *which { ^\\piece } }");
        Plugins.steady(root.resolve("Steady/Steady.so"), "scsynth");
        baryon("add", "../Steady");
        Sandbox.write(
                twin,
                "Steady.sc",
                Plugins.STEADY_CLASS + "+ Steady { *which { ^\\extensions } }",
                "../Other.sc",
                "Other {}");
        Plugins.steady(twin.resolve("Older.so"), "scsynth", "0.75");

        assertThat(baryon("install").err()).contains("This piece uses its own Steady");

        assertThat(sclang(Renders.code("Steady.ar", root.resolve("a.wav")) + "; Steady.which.asString + Other"))
                .isEqualTo("piece Other");
        assertThat(Renders.level(root.resolve("a.wav"))).isEqualTo(0.25f);
        assertThat(baryon("doctor").out()).endsWith("No faults found\n");
        baryon("remove", "Steady");
        assertThat(sclang("Steady.which")).isEqualTo("extensions");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(\nSinOsc.ar\n)",
                "s.boot;",
                "// a\nSynthDef(\\a, {}).add",
                "Routine { 1.wait }.play",
                "~a = Pbind()",
                "var a; Task { a }"
            })
    void aPieceThatWasSavedAsAClassFileIsPassedOver(String code) {
        quark("Fern", "1", "");
        Sandbox.write(project, "piece.sc", code, "Broken.sc", "Broken { a { ) }", "Stray.sc", "x Stray : Object {}");
        assertThat(baryon("add", "Fern").err()).contains("piece.sc is a piece and no class");
        assertThat(state().get("sclang_conf.yaml")).contains("piece.sc").doesNotContain("Broken.sc", "Stray.sc");
    }

    @Test
    void aProjectWithClassesIsAPackageUnderItsName() {
        String found = "Main.packages.asDict[\\Lucid].asString.basename";
        Sandbox.write(project, "baryon.yaml", "name: Lucid\n");
        baryon("install");
        assertThat(sclang(found)).isEqualTo("nil");
        Sandbox.write(project, "Own.sc", "Own {}");
        assertThat(sclang(found + " + Own.package")).isEqualTo("project Lucid");
    }

    @Test
    void aConfigurationOfAnotherMachineGivesItsQuarksByName() {
        quark("Fern", "1", "", "old/Twice.sc", "Fern {}");
        quark("Moss", "1", "dependencies: [\"Elm\"]");
        quark("Elm", "1", "");
        quark("Oak", "1", "");
        Sandbox.write(root, "old.yaml", """
includePaths:
    -   C:\\Users\\Zoë\\AppData\\Local\\SuperCollider\\downloaded-quarks\\fern
    -   "/Users/kim/Library/Application Support/SuperCollider/downloaded-quarks/Moss/Classes/"
    -   /home/kim/downloaded-quarks/Oak
    -   /home/kim/private
    -   /Applications/SuperCollider.app/Contents/Resources/SCClassLibrary
excludePaths:
    -   C:\\Users\\Zoë\\AppData\\Local\\SuperCollider\\downloaded-quarks\\fern\\old
    -   /home/kim/downloaded-quarks/Oak
postInlineWarnings: false
""".replace("\n", "\r\n"));

        assertThat(baryon("import", "../old.yaml").err())
                .containsOnlyOnce("warning")
                .contains("skipped /home/kim/private");
        assertThat(versions()).containsOnlyKeys("Fern", "Moss", "Elm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"excludePaths: [/usr/share/SuperCollider/SCClassLibrary]", "excludeDefaultPaths: true"})
    void aClassLibraryOfOnesOwnStaysOnesOwn(String instead) throws IOException {
        Path own = root.resolve("Library");
        Disk.copy(Path.of("/usr/share/SuperCollider/SCClassLibrary"), own);
        Sandbox.write(own, "OnlyInMine.sc", answering("OnlyInMine", "yes"));
        Sandbox.write(
                Places.of(host()).userConfiguration().getParent(),
                "sclang_conf.yaml",
                "includePaths: [" + own + "]\n" + instead + "\n");

        baryon("import");
        baryon("import");

        assertThat(versions()).isEmpty();
        assertThat(sclang("OnlyInMine.which")).isEqualTo("yes");
    }

    @Test
    void aNewPieceStartsFromTheEverydayPackagesAsTheyAre() {
        dirt();
        quark("Fern", "1", "");
        release("Lucid", "1.0.0");
        Sandbox.write(root, "Own/Own.sc", answering("Own", "own"));
        baryon("add", "--global", "Fern", "Lucid", "../Own");
        Sandbox.write(Path.of(listed("path", "--global").get("Fern")), "presets/a.txt", "mine");
        quark("Fern", "2", "");
        quark("Dirt", "new", "");
        release("Lucid", "1.1.0");

        baryon("-C", "new", "init", "--from-global");
        project = project.resolve("new");

        assertThat(sclang("[Dirt.which, Banks.all, Fern.which, Lucid.which, Own.which].join($ )"))
                .isEqualTo("mine 2 1 1.0.0 own");
        assertThat(folderOf("Fern").resolve("presets/a.txt")).hasContent("mine");
        baryon("install", "--locked");
        assertThat(outside("--global")).containsExactly("Dirt quarks", "Sounds quarks");
        assertThat(refused(ExitCode.USAGE, "init", "--from-global")).contains("with packages");
    }

    @Test
    void listAndSearchShowWhatOthersInstalled() {
        quark("Fern", "1", "");
        quark("Vowel", "1", "");
        quark("Moss", "1", "");
        checkout("Fern");
        Sandbox.write(
                extensions(),
                "SC3plugins/Josh/classes/A.sc",
                "A {}",
                "Vowel-master/V.sc",
                "V {}",
                "Sounds/a.wav",
                "",
                "ignore/B.sc",
                "B {}");

        assertThat(outside("--global")).containsExactly("Fern quarks", "sc3-plugins extensions", "Vowel extensions");
        assertThat(baryon("list", "--global").out()).containsPattern("Fern +quarks +installed");
        assertThat(baryon("list", "--all").out())
                .containsPattern("Fern .*installed by Quarks.*\nMoss +.legacy.\nVowel .*installed in Extensions");

        baryon("add", "Moss");
        assertThat(outside()).containsExactly("sc3-plugins extensions", "Vowel extensions");
        assertThat(baryon("search", "Moss", "--json").out()).contains("\"installed\": \"baryon\"");
        Sandbox.write(project, "sclang_conf.yaml", "includePaths: [");
        assertThat(versions()).containsOnlyKeys("Moss");
    }
}
