package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Digest;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Places;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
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
