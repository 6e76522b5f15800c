package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.classes.CompileRules;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a user or a quark saves is never deleted, follows its project, and reaches no other. */
class UserFilesTest extends World {
    @BeforeEach
    void addPad() {
        pad("1.0.0", "factory");
        baryon("add", "Pad");
    }

    private void pad(String version, String bank) {
        registry.release(
                "Pad", version, Map.of(), "Classes/Pad.sc", answering("Pad", version), "bank.txt", bank, "log.txt", "");
    }

    private String preset() {
        Path file = folderOf("Pad").resolve("warm.scd");
        return Files.exists(file) ? read(file) : null;
    }

    private void shell(Path folder, String script) throws Exception {
        assertThat(new ProcessBuilder("sh", "-ec", script)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void namesThatAreNotUtf8FollowThePackageEverywhere() throws Exception {
        // Java reads both names as the same text.
        String names = "a=$(printf 'Gr\\303'); b=$(printf 'Gr\\366'); ";
        String check = names + "test $(cat $a)$(cat $b/$a) = onetwo";
        shell(folderOf("Pad"), names + "printf one >$a; mkdir $b; printf two >$b/$a");
        pad("1.1.0", "factory");
        baryon("update");
        shell(folderOf("Pad"), check);
        baryon("remove", "Pad");
        baryon("config", "use_local_repo", "true");
        baryon("add", "Pad");
        shell(folderOf("Pad"), check);
    }

    @Test
    void aRewrittenDataFileIsKeptUntilThePackageShipsAnother() throws IOException {
        Sandbox.write(folderOf("Pad"), "bank.txt", "my bank", "log.txt", "noon");
        assertThat(baryon("install").err()).doesNotContain("Set aside");
        assertThat(baryon("verify").err()).contains("log.txt was saved over");
        Sandbox.write(folderOf("Pad"), "log.txt", "midnight");
        assertThat(Stamp.check(project, host())).isNotNull();

        baryon("remove", "Pad");
        baryon("add", "Pad");
        assertThat(folderOf("Pad").resolve("bank.txt")).hasContent("my bank");

        pad("1.1.0", "new factory");
        assertThat(baryon("-q", "update").err()).startsWith("Set aside bank.txt");
        assertThat(Trees.contents(folderOf("Pad")))
                .containsEntry("bank.txt", "new factory")
                .containsEntry("log.txt", "midnight");
        assertThat(Trees.contents(repository().resolve(".set-aside")).values()).containsExactly("my bank");

        Files.delete(folderOf("Pad").resolve("log.txt"));
        baryon("install");
        assertThat(folderOf("Pad").resolve("log.txt")).isEmptyFile();
    }

    @Test
    void aSaveThatKeptItsSizeAndTimeIsNotDeleted() throws IOException {
        Path bank = folderOf("Pad").resolve("bank.txt");
        FileTime time = Files.getLastModifiedTime(bank);
        Files.setLastModifiedTime(Files.writeString(bank, "my bank"), time);
        baryon("remove", "Pad");
        assertThat(Trees.contents(repository().resolve(".set-aside"))).containsValue("my bank");
    }

    @Test
    void aBrowsableFolderKeepsNotesAndPatchesThroughARefetch() throws IOException {
        Path shelf = Sandbox.write(repository().resolve("Pad/1.0.0"), "notes.scd", "mine");
        Trees.overwrite(shelf.resolve("Classes/Pad.sc"), answering("Pad", "patched"));
        assertThat(which("Pad")).isEqualTo("1.0.0");
        assertThat(baryon("verify", "--repair").err()).contains("Set aside Classes/Pad.sc");
        assertThat(shelf.resolve("notes.scd")).hasContent("mine");
        assertThat(Trees.contents(repository().resolve(".set-aside"))).containsValue(answering("Pad", "patched"));
    }

    @Test
    void aFolderThatIsNamedAsTheRepositoryKeepsAllThatItHad() throws IOException {
        Path folder = root.resolve("music");
        for (String path : List.of(
                ".scratch/idea.scd",
                ".scratch/cafe",
                ".cache/git/song/notes",
                ".cache/releases/list",
                ".projects/album/song.scd",
                ".downloads/take.part",
                ".store/ab/notes",
                ".listings/gigs",
                "Pad/1.0.0/mine.scd",
                ".set-aside/old")) {
            Sandbox.write(folder, path, "mine");
        }
        Map<String, String> before = Trees.contents(folder);
        baryon("config", "repository_path", folder.toString());
        baryon("install");
        baryon("remove", "Pad");
        assertThat(baryon("clean", "--forget-undo").err()).contains(" - Pad 1.0.0-");
        assertThat(Trees.contents(folder)).containsAllEntriesOf(before);
    }

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aNamedPipeIsKeptAndNeverOpened() throws Exception {
        Path folder = folderOf("Pad");
        Path own = Sandbox.write(root.resolve("Own"), "Own.sc", "Own {}", "Platform/Plugins/README", "");
        Files.delete(folder.resolve("bank.txt"));
        for (Path pipe : List.of(
                folder.resolve("osc.pipe"),
                folder.resolve("bank.txt"),
                own.resolve("Own.quark"),
                own.resolve("More.sc"),
                own.resolve("Platform/Plugins/own-1.0-scsynth-3.9-linux-2.17-x86_64.so"))) {
            Trees.makePipe(pipe);
        }
        pad("1.1.0", "factory");
        baryon("add", own.toString());
        baryon("update");
        baryon("verify");
        baryon("install", "--use-local-repo=true");
        assertThat(folder.resolve("osc.pipe")).exists();
        assertThat(folder.resolve("bank.txt")).hasContent("factory");
    }

    @Test
    void litterIsNobodys() throws IOException {
        Sandbox.write(folderOf("Pad"), ".DS_Store", "x", "Classes/Thumbs.db", "x", "._bank.txt", "\0\5\26\7");
        Sandbox.write(repository(), "Pad/1.0.0/.DS_Store", "x", "Pad/.DS_Store", "x");
        assertThat(baryon("remove", "Pad").err()
                        + baryon("clean", "--forget-undo").err())
                .doesNotContain("aside");
        assertThat(repository().resolve("Pad")).doesNotExist();
    }

    @Test
    void aReturningClassThatWouldStopSclangIsNamedWhereItLies() {
        Sandbox.write(folderOf("Pad"), "Classes/Mine.sc", "Mine {}");
        baryon("remove", "Pad");
        Sandbox.write(project, "Mine.sc", "Mine {}");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Pad")).contains("Pad@saved/Classes/Mine.sc");
    }

    @Test
    void aCopyAndItsRenamedOriginalEachHaveTheirOwnPresets() throws Exception {
        Path folder = Sandbox.write(folderOf("Pad"), "warm.scd", "mine");
        Path old = Files.move(project, root.resolve("old"));
        Trees.copyAsAUser(old, project, "-r");
        pad("1.1.0", "factory");
        baryon("update");
        assertThat(preset()).isEqualTo("mine");
        Sandbox.write(folderOf("Pad"), "warm.scd", "changed");
        project = old;
        assertThat(folderOf("Pad")).isEqualTo(folder);
        assertThat(preset()).isEqualTo("mine");
        assertThat(which("Pad")).isEqualTo("1.0.0");
    }

    @Test
    void aCopyInThePlaceOfAnArchivedPieceLeavesItItsPresets() throws Exception {
        Sandbox.write(folderOf("Pad"), "warm.scd", "first");
        baryon("install");
        Path archived = Files.move(
                project, Files.createDirectories(root.resolve("archive")).resolve("piece"));
        Trees.copyAsAUser(archived, project, "-a");
        baryon("install");
        assertThat(preset()).isEqualTo("first");
        Sandbox.write(folderOf("Pad"), "warm.scd", "second");
        project = archived;
        assertThat(preset()).isEqualTo("first");
    }

    @Test
    void aDriveThatNumbersItsFoldersAnewChangesNothing() throws IOException {
        Path folder = folderOf("Pad");
        Path owner = folder.resolveSibling(".owner");
        Files.writeString(owner, read(owner).replaceFirst("identity .*", "identity 1"));
        baryon("install");
        assertThat(folderOf("Pad")).isEqualTo(folder);
    }

    @Test
    void whatWasDeletedInAnotherRepositoryDoesNotComeBack() throws IOException {
        Path folder = Sandbox.write(folderOf("Pad"), "warm.scd", "mine", "bank.txt", "my bank", "cold.scd", "stays");
        baryon("config", "use_local_repo", "true");
        baryon("install");
        Files.delete(folderOf("Pad").resolve("warm.scd"));
        Files.delete(folderOf("Pad").resolve("bank.txt"));
        Sandbox.write(folder, "late.scd", "saved by an sclang that still ran");
        baryon("config", "use_local_repo", "false");

        assertThat(baryon("-q", "install").err()).contains("Set aside bank.txt and 1 more of Pad");
        assertThat(Trees.contents(folder))
                .doesNotContainKey("warm.scd")
                .containsKeys("cold.scd", "late.scd")
                .containsEntry("bank.txt", "factory");
        assertThat(Trees.contents(repository().resolve(".set-aside"))).containsValues("mine", "my bank");
    }

    @Test
    void aChangeThatIsRefusedCopiesNoPresets() throws Exception {
        Sandbox.write(folderOf("Pad"), "warm.scd", "mine", "Clash.sc", "Echo {}");
        release("Echo", "1.0.0");
        project = Trees.copyAsAUser(project, root.resolve("copy"), "-r");
        assertThat(attempt("add", "Echo").err()).contains("error: ", "Clash.sc");
        assertThat(repository().resolve(".set-aside")).doesNotExist();
    }

    @Test
    void presetsOutliveGitCleanAndARestoredBackup() throws Exception {
        Path folder = Sandbox.write(folderOf("Pad"), "warm.scd", "mine");
        project = Files.move(project, root.resolve("renamed"));
        baryon("install");
        Disk.delete(project.resolve(".baryon"));
        Files.delete(project.resolve("sclang_conf.yaml"));
        baryon("install");
        assertThat(folderOf("Pad")).isEqualTo(folder);

        Path backup = Trees.copyAsAUser(project, root.resolve("backup"), "-a");
        Disk.delete(project);
        Files.move(backup, project);
        assertThat(preset()).isEqualTo("mine");
    }

    @Test
    void aProjectThatCleanTookForGoneGetsItsPresetsBack() throws IOException {
        Sandbox.write(folderOf("Pad"), "warm.scd", "mine", "log.txt", "noon");
        Path far = Files.move(
                project, Files.createDirectories(root.resolve(".far")).resolve("piece"));
        project = Files.createDirectories(root.resolve("elsewhere"));
        assertThat(baryon("-q", "clean", "--forget-undo").err()).contains("Set aside warm.scd");
        project = far;
        baryon("install");
        assertThat(Trees.contents(folderOf("Pad")))
                .containsEntry("warm.scd", "mine")
                .containsEntry("log.txt", "noon");
    }

    @Test
    void aCopyMadeAfterAKillLeavesTheOriginalsChangeToIt() throws Exception {
        Path folder = folderOf("Pad");
        Path draft = Sandbox.write(folder.resolveSibling(".Pad.baryon-new"), "half", "");
        Sandbox.write(
                project, ".baryon/journal", "of " + Disk.identity(project) + " " + project + "\nkept " + folder + "\n");
        project = Trees.copyAsAUser(project, root.resolve("copy"), "-r");
        baryon("install");
        assertThat(folder.resolve("Classes/Pad.sc")).exists();
        assertThat(draft).exists();
    }

    @Test
    void noSclangSeesARepositoryInAProjectOrInExtensions() throws IOException {
        Path extensions = Places.of(host()).userExtensions();
        for (Path place : List.of(project.resolve("packages"), extensions.resolve("packages"))) {
            baryon("config", "repository_path", place.toString());
            baryon("install");
            assertThat(Trees.contents(place).keySet()).noneMatch(path -> CompileRules.isCompiled(path, os));
        }
        assertThat(sclang("Pad.which")).isEqualTo("1.0.0");
    }

    @Test
    void onlyLargeFilesThatAreNotTextAreShared() throws IOException {
        String large = "x".repeat(200_000);
        registry.release(
                "Kit",
                "1.0.0",
                Map.of(),
                "hit.WAV",
                "x".repeat(5000),
                "model.bin",
                large,
                "scores.json",
                large,
                "tiny.wav",
                "x",
                "table.bin",
                "x".repeat(5000));
        baryon("add", "Kit");
        List<String> shared = new ArrayList<>();
        for (Path file : Disk.list(folderOf("Kit"))) {
            boolean writable = Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
            assertThat(Files.getAttribute(file, "unix:nlink").equals(1)).isEqualTo(writable);
            shared.addAll(writable ? List.of() : List.of(Disk.name(file)));
        }
        assertThat(shared).containsExactly("hit.WAV", "model.bin");
    }

    @Test
    void aPackageThatIsStoredOnSeveralThreadsIsWhole() throws IOException {
        String[] files = IntStream.range(0, 80)
                .mapToObj(i -> i % 2 == 0 ? i + ".wav" : String.valueOf(i % 60).repeat(i == 1 ? 1_500_000 : 100_000))
                .toArray(String[]::new);
        registry.release("Kit", "1.0.0", Map.of(), files);
        baryon("add", "Kit");
        Path kit = folderOf("Kit");
        for (int i = 0; i < files.length; i += 2) {
            assertThat(read(kit.resolve(files[i])).equals(files[i + 1]))
                    .as(files[i])
                    .isTrue();
        }
    }
}
