package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Places;
import baryon.core.testing.GitFixture;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code import --global} takes over any configuration that compiles, and the same classes compile afterwards. */
class ImportSetUpsTest extends World {
    private Path downloaded;

    @BeforeEach
    void findQuarks() {
        downloaded = Sandbox.write(Places.of(host()).downloadedQuarks(), "quarks/directory.txt", "");
    }

    private Path checkOut(String name, Path folder) {
        git(name).git("clone", git(name).url(), folder.toString());
        return folder;
    }

    private void include(Path... folders) {
        Path file = Places.of(host()).userConfiguration();
        Sandbox.write(
                file.getParent(),
                "sclang_conf.yaml",
                LanguageConfig.plain(Stream.of(folders).map(Path::toString).toList(), List.of(), false));
    }

    private String global(String code) {
        return RealSclang.evaluate(host(), null, code);
    }

    @Test
    void foldersOfOneNameAndNestedOnesAllStay() {
        Sandbox.write(
                home,
                "piece/classes/A.sc",
                "Ash {}",
                "editor/Classes/B.sc",
                "Birch {}",
                "later/classes/C.sc",
                "Cedar {}");
        quark("Leaf", "leaf", "");
        include(
                home.resolve("piece/classes"),
                home.resolve("editor/Classes"),
                checkOut("Leaf", home.resolve("all/Leaf")),
                home.resolve("all"));
        assertThat(baryon("import", "--global").err())
                .contains("is called editor-Classes", "one lies inside the other")
                .doesNotContain("no longer compiled");

        Path configuration = Places.of(host()).userConfiguration();
        Sandbox.write(
                configuration.getParent(),
                "sclang_conf.yaml",
                read(configuration).replace("includePaths:\n", "includePaths:\n  - " + home + "/later/classes\n"));
        baryon("import", "--global");

        assertThat(listed("source", "--global"))
                .containsOnlyKeys("all", "classes", "editor-Classes", "later-classes", "Leaf");
        assertThat(global("[Ash.name, Birch.name, Cedar.name, Leaf.which].join($ )"))
                .isEqualTo("Ash Birch Cedar leaf");
    }

    @Test
    void aDependencyThatLivesElsewhereOrWasLeftOutIsNotInstalledUntilItIsAdded() {
        quark("Leaf", "leaf", "");
        quark("Twig", "twig", "");
        quark("Tree", "tree", "dependencies: [\"leaf\", \"" + git("Twig").url() + "\", \"Nowhere\"]");
        checkOut("Leaf", Places.of(host()).userExtensions().resolve("Leaf"));
        include(checkOut("Tree", downloaded.resolve("Tree")));

        assertThat(baryon("import", "--global", "--strict").err())
                .contains("Tree asks for Twig", "`baryon add Twig --global`");
        baryon("update", "--global");
        assertThat(listed("source", "--global")).containsOnlyKeys("Tree");

        baryon("add", "Twig", "--global");
        assertThat(global("Leaf.which + Tree.which + Twig.which")).isEqualTo("leaf tree twig");
    }

    @Test
    void aSubmoduleThatQuarksNeverFetchedStaysOut() {
        String leaf = quark("Leaf", "leaf", "");
        quark("Tree", "tree", "");
        git("Tree").submodule("lib", git("Leaf").url(), leaf).commit();
        include(checkOut("Tree", downloaded.resolve("Tree")), checkOut("Leaf", downloaded.resolve("Leaf")));

        baryon("import", "--global");

        assertThat(Path.of(listed("path", "--global").get("Tree")).resolve("lib/Classes"))
                .doesNotExist();
    }

    @Test
    void theWayBackKeepsVersionsPresetsAndExclusionsAndNeedsNothingOfBaryons() throws IOException {
        quark("Same", "same", "", ".gitignore", "*.preset\n");
        quark("Moved", "old", "", "Classes/Clash.sc", "SinOsc {}");
        quark("Added", "added", "");
        release("Packed", "1.0.0");
        include(
                checkOut("Same", downloaded.resolve("Same")),
                Sandbox.write(home.resolve("Mine"), "Mine.sc", answering("Mine", "mine")));
        Sandbox.write(downloaded, "Same/warm.preset", "before");
        Sandbox.write(checkOut("Moved", downloaded.resolve("Moved")), "notes.txt", "mine");
        baryon("import", "--global");
        String moved = quark("Moved", "new", "");
        baryon("add", "--global", "Moved", "Added", "Packed", "--exclude", "Classes/Clash.sc");
        for (String name : List.of("Same", "Moved", "Packed")) {
            Sandbox.write(Path.of(listed("path", "--global").get(name)), "warm.preset", "after");
        }

        assertThat(baryon("import", "--global", "--undo").err())
                .contains("Handed 5 packages back", "Moved your earlier");
        assertThat(baryon("import", "--global", "--undo").err()).contains("no global packages");
        newMachine();

        assertThat(global("[Same, Moved, Added, Packed, Mine].collect(_.which).join($ ) + Quarks.installed.size"))
                .isEqualTo("same new added 1.0.0 mine 5");
        assertThat(new GitFixture(downloaded.resolve("Moved")).head()).isEqualTo(moved);
        for (String name : List.of("Same", "Moved", "Packed")) {
            assertThat(downloaded.resolve(name + "/warm.preset")).hasContent("after");
        }
        assertThat(downloaded.resolve("Same/warm.preset.before-baryon")).hasContent("before");
        assertThat(downloaded.resolveSibling("quarks-before-baryon/Moved/notes.txt"))
                .hasContent("mine");
        assertThat(Disk.list(downloaded.getParent()))
                .noneMatch(path -> Disk.name(path).startsWith(".baryon"));
    }

    @Test
    void aCheckoutWithFilesInGitLfsKeepsThem() {
        String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:" + Digest.of("sound") + "\nsize 5\n";
        quark(
                "Drums",
                "drums",
                "",
                "kit.wav",
                pointer,
                ".gitattributes",
                "*.wav filter=lfs diff=lfs merge=lfs -text\n");
        include(Sandbox.write(checkOut("Drums", downloaded.resolve("Drums")), "kit.wav", "sound"));

        assertThat(baryon("import", "--global").err()).contains("Git LFS");

        assertThat(Path.of(listed("path", "--global").get("Drums")).resolve("kit.wav"))
                .hasContent("sound");
    }
}
