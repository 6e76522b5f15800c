package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.testing.RealSclang;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepositoryTest extends World {
    @Test
    void aSoundIsStoredOnceReadOnlyAndCanBeBrowsed() throws IOException {
        for (String version : List.of("1.0.0", "2.0.0")) {
            registry.release("Leaf", version, Map.of(), "Assets/a.wav", "same".repeat(2000));
            baryon("add", "Leaf", version);
        }
        Path linked = folderOf("Leaf").resolve("Assets/a.wav");
        assertThat(Files.isSameFile(linked, repository().resolve("Leaf/1.0.0/Assets/a.wav")))
                .isTrue();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(linked)))
                .isEqualTo("r--r--r--");
    }

    @Test
    void oneNameAndVersionWithOtherContentIsNeverConfused() {
        release("Leaf", "1.0.0");
        baryon("add", "Leaf");
        Path first = project;
        registry = new RegistryFixture(root.resolve("other"));
        registry.release("Leaf", "1.0.0", Map.of(), "Classes/Leaf.sc", answering("Leaf", "other"));
        settings();
        project = root.resolve("second");
        baryon("add", "Leaf");
        assertThat(which("Leaf")).isEqualTo("other");
        project = first;
        assertThat(which("Leaf")).isEqualTo("1.0.0");
        assertThat(repository().resolve("Leaf/1.0.0/Classes/Leaf.sc")).content().contains("1.0.0");
    }

    @Test
    void theUsersFilesMoveWithAnUpdateAndAreSetAsideOnRemoval() {
        quark("Old", "first", "");
        baryon("add", "Old");
        Sandbox.write(folderOf("Old"), "presets/mine.scd", "7", "later.txt", "mine");
        quark("Old", "second", "", "later.txt", "theirs");
        assertThat(baryon("update").err()).contains("Set aside later.txt");
        assertThat(folderOf("Old").resolve("presets/mine.scd")).hasContent("7");
        assertThat(folderOf("Old").resolve("later.txt")).hasContent("theirs");

        String line = baryon("remove", "Old")
                .err()
                .lines()
                .filter(said -> said.startsWith("Set aside"))
                .findFirst()
                .orElseThrow();
        Path attic = Path.of(line.substring(line.indexOf("ROOT")).replace("ROOT", root.toString()));
        assertThat(attic.resolve("presets/mine.scd")).hasContent("7");
        assertThat(attic.resolveSibling("Old/later.txt")).hasContent("mine");
    }

    @Test
    void damageIsFoundRepairedAndNeverPassedToAnotherProject() throws IOException {
        release("Leaf", "1.0.0");
        baryon("add", "Leaf");
        Path file = folderOf("Leaf").resolve("Classes/Leaf.sc");
        Trees.overwrite(file, answering("Leaf", "6.6.6"));
        assertThat(listed("status")).isEqualTo(Map.of("Leaf", "modified"));
        assertThat(refused(ExitCode.INTEGRITY, "verify")).contains("Leaf: Classes/Leaf.sc has been changed.");
        baryon("-C", "../other", "add", "Leaf");
        assertThat(repository().resolve("Leaf/1.0.0/Classes/Leaf.sc")).content().contains("1.0.0");
        assertThat(baryon("verify", "--repair").err()).contains("Set aside Classes/Leaf.sc");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
    }

    @Test
    void verifyFindsDamageThatKeptItsSizeAndTime() throws IOException {
        release("Leaf", "1.0.0");
        baryon("add", "Leaf");
        Path file = folderOf("Leaf").resolve("Classes/Leaf.sc");
        FileTime time = Files.getLastModifiedTime(file);
        Trees.overwrite(file, answering("Leaf", "6.6.6"));
        Files.setLastModifiedTime(file, time);
        refused(ExitCode.INTEGRITY, "verify");
        baryon("verify", "--repair");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
    }

    @Test
    void theShortcutMissesNoChange() throws IOException {
        release("Leaf", "1.0.0");
        release("Elm1", "1.0.0");
        manifest("Leaf");
        baryon("install");
        assertThat(Stamp.check(project, host())).isNotNull();

        FileTime time = Files.getLastModifiedTime(project.resolve("baryon.yaml"));
        manifest("Elm1");
        Files.setLastModifiedTime(project.resolve("baryon.yaml"), time);
        baryon("install");
        assertThat(which("Elm1")).isEqualTo("1.0.0");

        Files.delete(folderOf("Elm1").resolve("Classes/Elm1.sc"));
        baryon("install");
        assertThat(which("Elm1")).isEqualTo("1.0.0");

        Files.writeString(project.resolve("sclang_conf.yaml"), "");
        baryon("install");
        assertThat(state().get("sclang_conf.yaml")).contains("# baryon: Elm1@1.0.0");

        environment.put("BARYON_REPOSITORY_PATH", root.resolve("env").toString());
        baryon("install");
        assertThat(folderOf("Elm1")).startsWith(root.resolve("env"));

        environment.remove("BARYON_REPOSITORY_PATH");
        baryon("install");
        Sandbox.write(project, ".baryon_settings.yaml", "repository_path: ../workspace\n");
        baryon("install");
        assertThat(folderOf("Elm1")).startsWith(root.resolve("workspace"));

        baryon("install", "--repository-path", "../flag");
        baryon("install");
        assertThat(state().get("sclang_conf.yaml")).contains("/workspace/").doesNotContain("/flag/");
    }

    @Test
    void aMovedProjectKeepsItsFolderAndACopyGetsItsOwn() throws Exception {
        release("Leaf", "1.0.0");
        Sandbox.write(project, "Piece.sc", answering("Piece", "mine"));
        baryon("add", "Leaf");
        Path folder = Sandbox.write(folderOf("Leaf"), "preset", "mine");
        Path original = project;

        project = copy(original, "copy");
        baryon("install");
        assertThat(folderOf("Leaf")).isNotEqualTo(folder);
        assertThat(sclang("Piece.which")).isEqualTo("mine");

        project = Files.move(original, root.resolve("moved"));
        baryon("install");
        assertThat(folderOf("Leaf")).isEqualTo(folder);
        assertThat(state().get("sclang_conf.yaml")).doesNotContain(original + " ");
    }

    @Test
    void itsLinesAreKnownWithTheCommentsAndTheRecordGone() throws Exception {
        release("Leaf", "1.0.0");
        Sandbox.write(root, "Mine/Mine.sc", "Mine {}", "own/Own.sc", "Own {}");
        Sandbox.write(project, "sclang_conf.yaml", "includePaths:\n  - " + root.resolve("own") + "\n");
        manifest("Leaf", "{path: ../Mine}");
        baryon("install");
        sclang("LanguageConfig.store");
        assertThat(state().get("sclang_conf.yaml")).doesNotContain("# baryon");
        Path original = project;
        project = copy(original, "elsewhere");
        Disk.delete(project.resolve(".baryon"));
        newMachine();
        baryon("remove", "Mine");
        assertThat(LanguageConfig.read(project.resolve("sclang_conf.yaml")).includePaths())
                .hasSize(4)
                .contains(root.resolve("own").toString(), project.toString())
                .doesNotContain(original.toString());
    }

    @Test
    void theUsersOwnConfigurationComesBackAsItWas() throws IOException {
        release("Leaf", "1.0.0");
        Sandbox.write(root, "Own/Own.sc", answering("Own", "mine"));
        String text = "# mine\nincludePaths:\n    -   " + root.resolve("Own") + "\npostInlineWarnings: true\n";
        Path file = Sandbox.write(root, "dotfiles/conf", text).resolve("dotfiles/conf");
        Path link =
                Files.createDirectories(home.resolve(".config/SuperCollider")).resolve("sclang_conf.yaml");
        Files.createSymbolicLink(link, file);

        baryon("add", "--global", "Leaf");
        baryon("add", "--global", "../Own");
        assertThat(RealSclang.evaluate(host(), null, "Leaf.which + Own.which")).isEqualTo("1.0.0 mine");
        baryon("remove", "--global", "Leaf", "Own");
        assertThat(link).isSymbolicLink();
        assertThat(read(file)).isEqualTo(text);
        assertThat(project).isEmptyDirectory();
    }

    @Test
    void aProjectTravelsWithItsLocalRepository() throws Exception {
        release("Leaf", "1.0.0");
        release("Leaf", "2.0.0");
        quark("Old", "tip", "");
        Sandbox.write(
                project, ".baryon_settings.yaml", "use_local_repo: true\n", "Piece.sc", answering("Piece", "mine"));
        baryon("add", "Leaf", "1");
        baryon("add", "Leaf", "2");
        baryon("add", "Old");
        Sandbox.write(folderOf("Old"), "preset", "mine");
        project = copy(project, "Zoë's #1 \"drive\"");
        Disk.delete(root.resolve("registry"));
        Disk.delete(root.resolve("git"));
        newMachine();
        baryon("install", "--offline", "--locked");
        baryon("verify");
        assertThat(sclang("Leaf.which + Old.which + Piece.which")).isEqualTo("2.0.0 tip mine");
        assertThat(folderOf("Old").resolve("preset")).hasContent("mine").startsWith(project);
    }

    @Test
    void theLocalRepositoryOfAProjectInsideAnotherIsOutOfSightToo() {
        release("Leaf", "1.0.0");
        Sandbox.write(project, "example/baryon.yaml", "", "example/.baryon_settings.yaml", "use_local_repo: true\n");
        baryon("-C", "example", "add", "Leaf");
        baryon("add", "Leaf");
        assertThat(sclang("Leaf.which")).isEqualTo("1.0.0");
    }

    @Test
    void aPathDependencyThatIsLinkedIntoTheProjectIsCompiledOnce() throws IOException {
        Sandbox.write(
                root,
                "Mine/baryon.yaml",
                "name: Mine\n",
                "Mine/Mine.sc",
                answering("Mine", "mine"),
                "Mine/Tests/T.sc",
                "T : Missing {}");
        Files.createSymbolicLink(project.resolve("Mine"), root.resolve("Mine"));
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Mine")).contains("`baryon add ./Mine`");
        baryon("add", "./Mine");
        assertThat(sclang("Mine.which")).isEqualTo("mine");
    }

    @Test
    void theShortcutHidesNoWarning() {
        Sandbox.write(project, "baryon.yaml", "dependancies: []\n");
        baryon("install");
        assertThat(baryon("install").err()).contains("did you mean 'dependencies'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../escaped", "/escaped", "a/../../escaped", "..\\escaped", "C:/escaped"})
    void anArchiveCannotLeaveItsFolder(String path) {
        registry.release("Leaf", "1.0.0", Map.of(), path, "x");
        assertThat(refused(ExitCode.INTEGRITY, "add", "Leaf")).contains("escaped");
    }

    @Test
    void theUnpackingLimitsAreSettingsAndAreNamed() {
        registry.release("Leaf", "1.0.0", Map.of(), "a", "x".repeat(5000), "b", "y");
        assertThat(refused(ExitCode.INTEGRITY, "add", "Leaf", "--max-unpacked-files=2"))
                .contains("max_unpacked_files");
        assertThat(refused(ExitCode.INTEGRITY, "add", "Leaf", "--max-unpacked-size=4000"))
                .contains("max_unpacked_size");
    }

    @Test
    void assetsAreCheckedAndSharedAndNeverReplaceTheUsersFile() throws IOException {
        Path hall = Sandbox.write(root, "hall.wav", "echo".repeat(2000)).resolve("hall.wav");
        String assets = "assets: [{path: Assets/hall.wav, url: \"" + hall.toUri() + "\", sha256: \"" + Digest.of(hall)
                + "\"}]\n";
        git("Room").commit("baryon.yaml", "name: Room\nversion: 1.0.0\n" + assets);
        Sandbox.write(project, "baryon.yaml", assets, "Assets/hall.wav", "mine");
        assertThat(refused(ExitCode.INTEGRITY, "install")).contains("move the file away");
        Files.delete(project.resolve("Assets/hall.wav"));
        baryon("add", git("Room").url());
        assertThat(Files.isSameFile(
                        project.resolve("Assets/hall.wav"), folderOf("Room").resolve("Assets/hall.wav")))
                .isTrue();

        Files.writeString(hall, "swapped");
        newMachine();
        assertThat(refused(ExitCode.INTEGRITY, "install")).contains("Assets/hall.wav");
    }

    /** As a user copies: without times, modes or hard links. */
    private Path copy(Path folder, String name) throws Exception {
        return Trees.copyAsAUser(folder, root.resolve(name), "-r");
    }
}
