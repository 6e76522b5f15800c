package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.cli.terminal.Words;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CleanTest extends World {
    private List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** The bytes on the disk, with each file counted once however many names it has. */
    private long bytesOnDisk() throws IOException {
        Map<Object, Long> sizes = new HashMap<>();
        for (Path file : files(root)) {
            sizes.put(Files.readAttributes(file, BasicFileAttributes.class).fileKey(), Files.size(file));
        }
        return sizes.values().stream().mapToLong(Long::longValue).sum();
    }

    private void moveTo(String folder) throws IOException {
        project = Files.createDirectories(root.resolve(folder));
    }

    @Test
    void whatNothingUsesGoesAndTheBytesAreTheRealOnes() throws IOException {
        String shared = "s".repeat(300_000);
        registry.release("Oak", "1.0.0", Map.of(), "shared.wav", shared, "old.wav", "o".repeat(50_000));
        quark("Elm", "tip", "");
        baryon("add", "Oak", "*");
        baryon("add", "Elm");
        registry.release("Oak", "2.0.0", Map.of(), "shared.wav", shared);
        baryon("update");
        baryon("remove", "Elm");
        Sandbox.write(repository(), ".downloads/archive-" + "0".repeat(64) + ".part", "half");
        List<Path> before = files(repository());
        long bytes = bytesOnDisk();

        String planned = baryon("clean", "--forget-undo", "--dry-run").err();
        assertThat(files(repository())).isEqualTo(before);
        String done = baryon("clean", "--forget-undo").err();

        assertThat(done)
                .isEqualTo(planned.replace("Would free", "Freed"))
                .contains(" - Oak 1.0.0\n", "Freed " + Words.size(bytes - bytesOnDisk()) + ": 2 packages")
                .contains("2 cached downloads");
        assertThat(bytes - bytesOnDisk()).isBetween(50_000L, 60_000L);
        assertThat(repository().resolve("Elm")).doesNotExist();
        assertThat(repository().resolve("Oak/2.0.0/shared.wav")).exists();
        assertThat(baryon("clean", "--forget-undo").err()).isEqualTo("Nothing to clean\n");
        baryon("verify");
    }

    @Test
    void everyProjectStillInstallsOfflineOnEveryPlatform() throws IOException {
        Path wave = Sandbox.write(root, "hall.wav", "hall").resolve("hall.wav");
        Path own = Sandbox.write(root, "own.wav", "own").resolve("own.wav");
        String asset = "assets: [{path: Assets/%s, url: \"%s\", sha256: \"%s\"}]\n";
        registry.release(
                "Oak",
                "1.0.0",
                Map.of(),
                "baryon.yaml",
                "name: Oak\nversion: 1.0.0\n" + asset.formatted("hall.wav", wave.toUri(), Digest.of(wave)));
        String plugin = "oak-1.0-scsynth-3.9-windows-5-x86_64.scx";
        registry.plugin("Oak", "1.0.0", plugin, new byte[] {1});
        quark("Elm", "tip", "");
        Sandbox.write(project, "baryon.yaml", asset.formatted("own.wav", own.toUri(), Digest.of(own)));
        baryon("add", "Oak", "Elm");
        baryon("install", "--platform", "all");
        Path first = project;
        moveTo("elsewhere");

        assertThat(baryon("clean").err()).isEqualTo("Nothing to clean\n");

        project = first;
        for (Path source : List.of(wave, own, registry.folder(), root.resolve("git"), project.resolve("Assets"))) {
            Disk.delete(source);
        }
        os = Os.WINDOWS;
        baryon("install", "--offline", "--locked");
        assertThat(folderOf("Oak").resolve("Platform/Plugins/" + plugin)).exists();
        assertThat(folderOf("Oak").resolve("Assets/hall.wav")).hasContent("hall");
        assertThat(project.resolve("Assets/own.wav")).hasContent("own");
    }

    @Test
    void aProjectThatIsGoneLosesItsFolderButNotTheUsersFiles() throws IOException {
        release("Oak", "1.0.0");
        baryon("add", "Oak");
        Path folder = folderOf("Oak");
        Sandbox.write(folder, "presets/mine.scd", "preset", "../Cloned/Cloned.sc", "clone");
        Sandbox.write(repository(), "Oak/1.0.0/notes.txt", "notes", "Photos/a.jpg", "photo");
        Disk.delete(project);
        moveTo("elsewhere");

        assertThat(baryon("clean").err()).contains("the folder of ROOT/project, which is gone", "Set aside mine.scd");

        assertThat(folder.getParent()).doesNotExist();
        assertThat(files(repository().resolve(".set-aside")).stream().map(World::read))
                .containsExactlyInAnyOrder("preset", "clone", "notes");
        assertThat(repository().resolve("Photos/a.jpg")).exists();
        assertThat(files(repository().resolve(".store"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"renamed", "archive/2031/piece", "home/Music/piece"})
    void aProjectThatHasMovedKeepsItsFolder(String place) throws IOException {
        release("Oak", "1.0.0");
        baryon("add", "Oak");
        Files.createDirectories(root.resolve(place).getParent());
        Files.move(project, root.resolve(place));
        moveTo("elsewhere");

        assertThat(baryon("clean").err()).isEqualTo("Nothing to clean\n");
    }

    @Test
    void aProjectOnAnUnpluggedDriveIsKeptUntilItIsForgotten() throws IOException {
        release("Oak", "1.0.0");
        moveTo("drive/piece");
        baryon("add", "Oak");
        Path folder = folderOf("Oak");
        Disk.delete(root.resolve("drive"));
        moveTo("elsewhere");

        assertThat(baryon("clean").err())
                .contains("ROOT/drive/piece, whose drive may be unplugged", "Nothing to clean");
        assertThat(folder).exists();
        assertThat(baryon("clean", "--forget-absent").err()).contains(" - Oak 1.0.0");
        assertThat(folder).doesNotExist();
    }

    @Test
    void anEmptyMountPointIsAnUnpluggedDrive() throws IOException {
        systemRoot = root;
        release("Oak", "1.0.0");
        moveTo("mnt/stick/piece");
        baryon("add", "Oak");
        Disk.delete(project);
        moveTo("elsewhere");

        assertThat(baryon("clean").err()).contains("whose drive may be unplugged", "Nothing to clean");
        Sandbox.write(root, "mnt/stick/other.wav", "");
        assertThat(baryon("clean").err()).contains(" - Oak 1.0.0");
    }

    @Test
    void aLockWithMergeMarkersCostsItsProjectNothing() throws IOException {
        release("Oak", "1.0.0");
        registry.plugin("Oak", "1.0.0", "oak-1.0-scsynth-3.9-osx-11-arm64.scx", new byte[] {1});
        baryon("add", "Oak");
        baryon("install", "--platform", "all");
        Sandbox.write(project, "baryon.lock", "<<<<<<< HEAD\n");

        assertThat(baryon("clean").err()).contains("keeping what ROOT/project may need", "Nothing to clean");
    }

    @Test
    void aCleaningThatIsKilledIsFinishedByTheNext() throws Exception {
        String[] many =
                IntStream.range(0, 3000).mapToObj(i -> "samples/" + i / 2).toArray(String[]::new);
        registry.release("Big", "1.0.0", Map.of(), many);
        release("Oak", "1.0.0");
        baryon("add", "Oak");
        baryon("add", "Big");
        baryon("remove", "Big");

        Process cleaning = process(List.of(), "clean", "--forget-undo").start();
        while (cleaning.isAlive() && Files.exists(repository().resolve("Big/1.0.0"))) {
            Thread.sleep(1);
        }
        cleaning.destroyForcibly().waitFor();

        baryon("verify");
        baryon("clean", "--forget-undo");
        assertThat(files(repository().resolve(".store"))).hasSize(2);
        assertThat(files(repository().resolve(".scratch"))).isEmpty();
        baryon("add", "Big");
        baryon("verify");
    }

    @Test
    void theLastCopyOfACommitStaysUntilItIsForced() throws IOException {
        quark("Elm", "tip", "");
        quark("Oak", "tip", "");
        baryon("add", "Elm", "Oak");
        Map<String, String> archived = state();
        baryon("remove", "Elm", "Oak");
        Disk.delete(git("Elm").folder());

        assertThat(baryon("-q", "clean", "--forget-undo").err())
                .contains("Keeping Elm ", "last copy", "clean --force")
                .doesNotContain("Oak");
        assertThat(repository().resolve("Oak")).doesNotExist();
        archived.forEach((name, content) -> Sandbox.write(project, name, content));
        baryon("install", "--locked");

        baryon("remove", "Elm", "Oak");
        assertThat(baryon("clean", "--force").err()).contains("Not keeping Elm ", " - Elm ");
        assertThat(repository().resolve("Elm")).doesNotExist();
    }

    @Test
    void withoutARepositoryNoneIsMade() {
        assertThat(baryon("clean", "--forget-undo").err()).isEqualTo("Nothing to clean\n");
        assertThat(repository()).doesNotExist();
    }
}
