package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LegacyQuarksTest extends World {
    @Test
    void withNoRangeTheDirectorysPinOrElseTheTipIsTaken() {
        quark("Old", "pinned", "version: 0.1");
        git("Old").tag("0.1");
        String tip = quark("Old", "tip", "version: 0.1");
        baryon("add", "Old");
        assertThat(versions()).isEqualTo(Map.of("Old", "0.1.0+g" + tip.substring(0, 7)));
        Sandbox.write(root, "directory.txt", "Old=" + git("Old").url() + "@tags/0.1\n");
        baryon("update");
        assertThat(versions()).isEqualTo(Map.of("Old", "0.1.0"));
        Sandbox.write(root, "directory.txt", "Old=" + git("Old").url() + "@tags/gone\n");
        assertThat(baryon("update").err()).contains("pins Old to tags/gone");
        assertThat(which("Old")).isEqualTo("tip");
    }

    @Test
    void aRangeChoosesAmongReleasesAndNeverTheTipThatRepeatsOne() {
        quark("Old", "early 1.9", "version: 1.9");
        quark("Old", "late 1.9", "version: 1.9");
        quark("Old", "tagged", "version: 1.10");
        git("Old").tag("v1.10");
        quark("Old", "tip", "version: 1.10");
        baryon("add", "Old");
        baryon("add", "Old", "^1");
        assertThat(which("Old")).isEqualTo("tagged");
        baryon("add", "Old", "<1.10");
        assertThat(which("Old")).isEqualTo("late 1.9");
        assertThat(baryon("list", "--outdated").out()).containsPattern("Old +1.9.0\\+g\\w+ +1.9.0\\+g\\w+ +1.10.0\n");
    }

    @Test
    void aLockedTipThatIsTaggedLaterIsNotOutdated() {
        quark("Old", "tip", "version: 1.0");
        baryon("add", "Old");
        git("Old").tag("v1.1");
        assertThat(baryon("list", "--outdated").out()).isEmpty();
    }

    @Test
    void releasesBeyondTheDirectorysPinAreShownAndEachVersionOnce() {
        for (String tag : List.of("0.1", "0.2", "v0.2")) {
            quark("Old", tag, "version: 0.1");
            git("Old").tag(tag);
        }
        Sandbox.write(root, "directory.txt", "Old=" + git("Old").url() + "@tags/0.1\n");
        assertThat(baryon("info", "Old").out()).containsPattern("versions +0.2.0, 0.1.0\n");
        baryon("add", "Old");
        assertThat(baryon("list", "--outdated").out()).containsPattern("Old +0.1.0 +0.1.0 +0.2.0\n");
    }

    @Test
    void isCompatibleRulesOutReleasesAndIsExplained() {
        quark("Old", "fits", "version: 1.0");
        quark("Old", "too new", "version: 2.0, isCompatible: { Main.versionAtLeast(3, 25) }");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Old"))
                .contains("needs SCClassLibrary", "this SuperCollider is");
        baryon("add", "Old", "*");
        assertThat(which("Old")).isEqualTo("fits");
        quark("Dead", "tip", "isCompatible: false");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Dead")).contains("works with no SuperCollider");
    }

    @Test
    void aFlatRefusalCountsOnlyInAFileThatQuarksWouldOpen() {
        git("Knob.quark.git").commit("Knob.quark", "(isCompatible: false)");
        git("Dial").commit("Template.quark", "(isCompatible: false)");
        quark(
                "Oak",
                "tip",
                "dependencies: [\"%s\", \"%s\"]"
                        .formatted(git("Knob.quark.git").url(), git("Dial").url()));
        baryon("add", "Oak", "--strict");
        assertThat(versions()).containsOnlyKeys("Dial", "Knob", "Oak");
    }

    @Test
    void aQuarkForAnotherPlatformIsLockedAlikeAndWarnsOnlyThere() {
        quark("Pad", "tip", "isCompatible: { thisProcess.platform.name == \\osx }");
        assertThat(baryon("add", "Pad").err()).contains("warning: Pad says that it does not work on this platform");
        String lock = state().get("baryon.lock");
        os = Os.OSX;
        assertThat(baryon("update").err()).doesNotContain("warning");
        assertThat(state().get("baryon.lock")).isEqualTo(lock);
    }

    @Test
    void aLostDependencyIsNamedWithWhatItMayMean() {
        quark("Grain-toolkit", "tip", "");
        quark("GrainPlayer", "tip", "dependencies: [\"Grain\"]");
        assertThat(baryon("add", "GrainPlayer", "--no-install").err())
                .contains("(it may mean Grain-toolkit); going on without it");
    }

    @Test
    void aRangeOnAQuarkWithoutReleasesIsToldToGoWhetherOrNotItIsInstalled() {
        quark("Old", "tip", "");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Old", "^1")).containsOnlyOnce("without a range");
        baryon("add", "Old");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Old", "^1")).containsOnlyOnce("without a range");
    }

    @Test
    void aDeadEntryNamesWhoNeedsItAndItsNewUrlStandsIn() throws IOException {
        quark("Base", "entry", "");
        quark("Oak", "tip", "dependencies: [\"Base\"]");
        Disk.delete(git("Base").folder());
        assertThat(refused(ExitCode.UNREACHABLE, "add", "Base"))
                .contains("cannot fetch Base", "add it by its new URL first");
        assertThat(baryon("add", "Oak").err()).contains("warning: Oak wants Base from", "going on without it");
        git("moved/Base").commit("Classes/Base.sc", answering("Base", "moved"));
        assertThat(baryon("add", git("moved/Base").url()).err()).doesNotContain("going on without it");
        assertThat(which("Base")).isEqualTo("moved");
    }

    @Test
    void aQuarkOutlivesASubmoduleThatHasGone() {
        quark("Old", "tip", "");
        git("Old")
                .submodule("lib", root.resolve("Gone").toUri().toString(), "1".repeat(40))
                .commit();
        assertThat(baryon("add", "Old").err()).contains("warning: Old is installed without its submodule lib");
        assertThat(which("Old")).isEqualTo("tip");
    }

    @Test
    void otherSpellingsAreOnePackageAndEveryDroppedDependencyIsNamed() {
        quark("Base", "tip", "");
        quark("Oak", "tip", "dependencies: [\"base\", \"UnitTesting\", \"\", \"some prose here\"]");
        quark(
                "Elm",
                "tip",
                "dependencies: [\"Oak@9.9\", \"%s/\", \"Lost\", \"%s\"], postInstall: { 1 }"
                        .formatted(git("Base").url(), root.resolve("Gone").toUri()));
        assertThat(baryon("add", "Elm").err())
                .contains("Elm wants Lost", "Elm wants Oak@9.9", "Gone", "Oak wants 'some prose here'", "postInstall")
                .doesNotContain("UnitTesting");
        assertThat(versions()).containsOnlyKeys("Base", "Elm", "Oak");
        assertThat(baryon("install", "--locked").err())
                .contains("Elm wants Lost", "Elm wants Gone")
                .doesNotContain("prose")
                .endsWith("Up to date: 3 packages\n");
    }

    @Test
    void aPinDeepInTheGraphWinsOverTheTip() {
        quark("Base", "pinned", "");
        git("Base").tag("1.0.0");
        quark("Base", "tip", "");
        quark("Oak", "tip", "dependencies: [\"Base@1.0.0\"]");
        quark("Elm", "tip", "dependencies: [\"Base\", \"Oak\"]");
        baryon("add", "Base");
        baryon("add", "Elm");
        assertThat(which("Base")).isEqualTo("pinned");
    }

    @Test
    void twoPinsAgreeOnACommitOrElseAnOverrideSettlesThem() {
        String first = quark("Base", "a", "");
        git("Base").tag("1.0.0");
        quark("Base", "b", "");
        git("Base").tag("1.0.1");
        quark("Oak", "tip", "dependencies: [\"Base@1.0.0\"]");
        quark("Ash", "tip", "dependencies: [\"Oak\", \"Base@" + first + "\"]");
        quark("Elm", "tip", "dependencies: [\"Base@1.0.1\"]");
        baryon("add", "Ash");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Elm")).contains("Elm", "Base", "overrides");
        Sandbox.write(
                project,
                "baryon.yaml",
                state().get("baryon.yaml") + "overrides: [{name: Base, legacy: true, version: 1.0.1}]\n");
        baryon("add", "Elm");
        assertThat(which("Base")).isEqualTo("b");
    }

    @Test
    void aForkStandsInForItsEntryWhileSomethingNamesIt() {
        quark("Base", "entry", "");
        for (String owner : List.of("one", "two")) {
            git(owner + "/base.git").commit("Classes/Base.sc", answering("Base", owner));
        }
        quark("Oak", "tip", "dependencies: [\"" + git("one/base.git").url() + "\"]");
        quark("Elm", "tip", "dependencies: [\"" + git("two/base.git").url() + "\"]");
        baryon("add", "Base");
        baryon("add", "Oak");
        assertThat(which("Base")).isEqualTo("one");
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Elm")).contains("one/base.git", "two/base.git", "overrides");
        baryon("remove", "Oak");
        assertThat(which("Base")).isEqualTo("entry");
    }

    @Test
    void aUrlTakesTheNameOfItsDirectoryEntry() {
        git("base-quark").commit("Classes/Base.sc", answering("Base", "tip"));
        Sandbox.write(root, "directory.txt", "Base=" + git("base-quark").url() + "\n");
        quark("Oak", "tip", "dependencies: [\"Base\"]");
        baryon("add", git("base-quark").url() + "/");
        baryon("add", "Oak");
        assertThat(versions()).containsOnlyKeys("Base", "Oak");
        baryon("install", "--locked", "--strict");
    }

    @Test
    void theUsersOwnCheckoutStandsInForAnyPin() {
        quark("Base", "entry", "");
        quark("Oak", "tip", "dependencies: [\"Base@1.0.0\"]");
        Sandbox.write(root, "Base/Classes/Base.sc", answering("Base", "mine"));
        baryon("add", "../Base");
        baryon("add", "Oak");
        assertThat(which("Base")).isEqualTo("mine");
    }

    @Test
    void baryonReleasesReplaceAQuarkAndItsDependents() {
        quark("Base", "legacy", "");
        quark("Old", "legacy", "");
        quark("Oak", "tip", "dependencies: [\"Base@1.0\"]");
        release("Old", "1.0.0");
        release("Base", "1.0.0");
        release("Base", "2.0.0");
        manifest("{name: Old, legacy: true}", "{name: Oak, legacy: true}");
        assertThat(baryon("install").err())
                .contains("warning: Old has Baryon releases, so `legacy: true` is no longer needed");
        assertThat(List.of(which("Old"), which("Base"))).containsExactly("1.0.0", "1.0.0");
    }

    @Test
    void aPackagePublishedFromAQuarksRepositoryTakesItsPlaceUnderItsOwnName() {
        quark("Old", "legacy", "");
        quark("Oak", "tip", "dependencies: [\"Old\"]");
        Sandbox.write(
                root,
                "Fresh/baryon.yaml",
                "name: Fresh\nversion: 2.0.0\nrepo: " + git("Old").url() + ".git\n",
                "Fresh/Classes/Fresh.sc",
                answering("Fresh", "released"));
        baryon("-C", "../Fresh", "publish", "../registry");
        for (String entry : List.of("name: Old", "git: \"" + git("Old").url() + "\"")) {
            manifest("{name: Oak, legacy: true}", "{" + entry + ", legacy: true}");
            assertThat(baryon("install").err()).contains("Fresh has Baryon releases");
            assertThat(listed("direct")).isEqualTo(Map.of("Fresh", "true", "Oak", "true"));
            baryon("install", "--locked", "--offline", "-v");
        }
        baryon("remove", "Fresh", "Oak");
        assertThat(versions()).isEmpty();
    }

    @Test
    void aQuarkThatHasBecomeAPackageIsReadByItsManifest() {
        release("Leaf", "1.0.0");
        quark(
                "Old",
                "tip",
                "dependencies: [\"Lost\"]",
                "baryon.yaml",
                "name: Old\nversion: 2.0.0\ndependencies: [Leaf]\n");
        assertThat(baryon("add", "Old").err()).doesNotContain("Lost", "legacy");
        assertThat(versions()).isEqualTo(Map.of("Leaf", "1.0.0", "Old", "2.0.0"));
    }

    @Test
    void aSubmoduleIsThereAtItsPinnedCommit() {
        String pinned = git("inner").commit("Inner.sc", answering("Inner", "pinned"));
        git("inner").commit("Inner.sc", answering("Inner", "later"));
        quark("Old", "tip", "");
        git("Old").submodule("lib", git("inner").url(), pinned).commit();
        baryon("add", "Old");
        assertThat(folderOf("Old").resolve("lib/Inner.sc")).content().contains("pinned");
    }

    @Test
    void filesThatThePlatformCannotHoldAreNamed() {
        quark("Old", "tip", "", "notes: old.txt", "a", "Read.me", "b", "READ.ME", "c");
        baryon("add", "Old");
        assertThat(folderOf("Old").resolve("notes: old.txt")).exists();
        os = Os.WINDOWS;
        assertThat(baryon("install", "-v").err())
                .contains("Old: left out notes: old.txt, because Windows forbids its name")
                .contains("Old: left out Read.me, because it differs from READ.ME only by letter case");
        assertThat(listed("status")).isEqualTo(Map.of("Old", "installed"));
    }

    @Test
    void linksBecomeFilesAndNoneLeadsOutside() throws IOException {
        quark("Old", "tip", "", "data/a.txt", "a");
        Path folder = git("Old").folder();
        Files.createSymbolicLink(folder.resolve("same.txt"), Path.of("data/a.txt"));
        Files.createSymbolicLink(folder.resolve("Again"), Path.of("Classes"));
        Files.createSymbolicLink(folder.resolve("out"), Path.of("../.."));
        git("Old").commit();
        assertThat(baryon("add", "Old").err()).contains("left out out, a link to ../..");
        assertThat(folderOf("Old").resolve("same.txt")).hasContent("a");
        assertThat(Files.exists(folderOf("Old").resolve("out"), LinkOption.NOFOLLOW_LINKS))
                .isFalse();
    }
}
