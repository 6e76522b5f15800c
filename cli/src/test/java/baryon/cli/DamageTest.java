package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.stamp.Stamp;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a bad disk, a power cut or a careless hand does to an installed project is noticed and mended. */
class DamageTest extends World {
    private static final String PLUGIN = "ring-1.0-scsynth-3.13-linux-2.17-%s.so";
    private Path folder;

    @BeforeEach
    void install() throws IOException {
        registry.release(
                "Leaf",
                "1.0.0",
                Map.of(),
                "baryon.yaml",
                "name: Leaf\nversion: 1.0.0\n" + asset("hall"),
                "Classes/Leaf.sc",
                answering("Leaf", "1.0.0"));
        for (String architecture : List.of("x86_64", "arm64")) {
            registry.plugin("Leaf", "1.0.0", PLUGIN.formatted(architecture), "plugin".getBytes(StandardCharsets.UTF_8));
        }
        Sandbox.write(root, "Mine/baryon.yaml", "name: Mine\nversion: 1.0.0\n" + asset("room"));
        Sandbox.write(project, "baryon.yaml", "dependencies: [Leaf, {path: ../Mine}]\n" + asset("cave"));
        baryon("install");
        folder = folderOf("Leaf").getParent();
        Sandbox.write(folder, "Leaf/preset", "mine");
    }

    private String asset(String name) {
        Path source = Sandbox.write(root, name, name).resolve(name);
        return "assets: [{path: " + name + ".wav, url: \"" + source.toUri() + "\", sha256: \"" + Digest.of(name)
                + "\"}]\n";
    }

    private List<Path> files(String pattern) throws IOException {
        List<Path> files = Trees.below(root).stream()
                .filter(path -> Files.isRegularFile(path) && path.toString().matches(".*/" + pattern))
                .toList();
        assertThat(files).as(pattern).isNotEmpty();
        return files;
    }

    /** What sclang and the servers would load. */
    private Map<String, String> installed() throws IOException {
        Map<String, String> files = Trees.contents(folder);
        files.keySet().removeIf(path -> path.startsWith(".receipts"));
        files.putAll(state());
        files.put("cave", read(project.resolve("cave.wav")));
        files.put("room", read(root.resolve("Mine/room.wav")));
        return files;
    }

    /** As a power cut or a bad disk does it: the file's time stays. */
    private void spoil(String pattern, UnaryOperator<String> change) throws IOException {
        for (Path file : files(pattern)) {
            FileTime time = Files.getLastModifiedTime(file);
            Trees.overwrite(file, change.apply(read(file)));
            Files.setLastModifiedTime(file, time);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".projects/.*/Leaf.sc",
                ".projects/.*/plugins/.*",
                ".projects/.*/hall.wav",
                ".projects/.*Startup.sc",
                "project/cave.wav",
                "Mine/room.wav",
                ".listings/archive.*",
                ".receipts/Leaf",
                ".receipts/.baryon",
                ".uses"
            })
    void verifyFindsAndRepairsWhatIsGarbledOrGone(String pattern) throws IOException {
        Map<String, String> whole = installed();
        spoil(pattern, text -> "?".repeat(text.length()));
        assertThat(refused(ExitCode.INTEGRITY, "verify")).contains("verify --repair");
        baryon("verify", "--repair");
        assertThat(installed()).isEqualTo(whole);

        for (Path file : files(pattern)) {
            Files.delete(file);
        }
        refused(ExitCode.INTEGRITY, "verify");
        baryon("verify", "--repair");
        assertThat(installed()).isEqualTo(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {".projects/.*/Leaf.sc", "project/cave.wav"})
    void aRepairKeepsTheChangedFile(String pattern) throws IOException {
        spoil(pattern, text -> "!".repeat(text.length()));
        assertThat(baryon("verify", "--repair").err()).contains("Set aside");
        assertThat(Trees.contents(repository().resolve(".set-aside")).values())
                .singleElement()
                .asString()
                .startsWith("!!!");
    }

    @Test
    void verifyFindsAConfigurationThatHasLostItsLines() throws IOException {
        Map<String, String> whole = installed();
        Files.delete(project.resolve("sclang_conf.yaml"));
        assertThat(refused(ExitCode.INTEGRITY, "verify")).contains("sclang_conf.yaml lacks");
        baryon("verify", "--repair", "--offline");
        assertThat(installed()).isEqualTo(whole);
    }

    @Test
    void offlineARepairUsesWhatIsWholeAndNamesWhatIsNot() throws IOException {
        Map<String, String> whole = installed();
        Files.delete(folder.resolve("Leaf/hall.wav"));
        Disk.delete(folder.resolve(".baryon"));
        baryon("verify", "--repair", "--offline");
        assertThat(installed()).isEqualTo(whole);

        spoil(".projects/.*/Leaf.sc", String::strip);
        baryon("verify", "--repair", "--offline");
        assertThat(installed()).isEqualTo(whole);

        spoil("(.projects/.*|Leaf/1.0.0/Classes)/Leaf.sc", String::strip);
        Disk.delete(registry.folder());
        assertThat(refused(ExitCode.UNREACHABLE, "verify", "--repair", "--offline"))
                .contains("copy of Leaf 1.0.0 is damaged", "without `offline`");
        assertThat(folder.resolve("Leaf/preset")).hasContent("mine");
    }

    @Test
    void aDamagedQuarkIsRepairedOfflineFromItsClone() throws IOException {
        quark("Old", "tip", "");
        baryon("add", "Old");
        spoil(".projects/.*/Old.sc", String::strip);
        Disk.delete(
                repository().resolve(".listings").resolve("commit-" + git("Old").head()));
        baryon("verify", "--repair", "--offline");
        assertThat(read(folder.resolve("Old/Classes/Old.sc"))).isEqualTo(answering("Old", "tip"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".format",
                ".listings/.*",
                ".receipts/.*",
                ".uses",
                ".owner",
                ".baryon/record",
                ".baryon/stamp",
                ".cache/.*",
                "Leaf/.1.0.0",
                "repository/\\..*(?<!preset|wav|\\.format)"
            })
    void whatAPowerCutLeavesOfBaryonsFilesHealsWithAPlainInstall(String pattern) throws IOException {
        Map<String, String> whole = installed();
        List<UnaryOperator<String>> cuts =
                List.of(text -> "", text -> text.substring(0, text.length() / 2), text -> "\0".repeat(text.length()));
        for (UnaryOperator<String> cut : cuts.subList(0, pattern.startsWith("repository") ? 1 : cuts.size())) {
            spoil(pattern, cut);
            Sandbox.write(project, ".baryon/journal.draft", cut.apply("own .baryon/record\n"));
            baryon("install");
            baryon("verify");
            assertThat(installed()).isEqualTo(whole);
        }
    }

    @Test
    void anEmptyLockIsWrittenAgain() {
        String lock = state().get("baryon.lock");
        Sandbox.write(project, "baryon.lock", "");
        refused(ExitCode.STALE_LOCK, "install", "--locked");
        baryon("install");
        assertThat(state()).containsEntry("baryon.lock", lock);
    }

    @Test
    void anUpdateWithoutAReceiptCarriesNoClassOfTheOldVersion() throws IOException {
        Files.delete(folder.resolve(".receipts/Leaf"));
        registry.release("Leaf", "2.0.0", Map.of(), "Leaf.sc", answering("Leaf", "2.0.0"));
        baryon("update");
        assertThat(Trees.contents(folder.resolve("Leaf"))).containsOnlyKeys("Leaf.sc", "baryon.yaml", "preset");
    }

    @Test
    void aPackageFolderThatTheUserReplacedWithALinkIsSetAside() throws IOException {
        Path checkout = Files.move(folder.resolve("Leaf"), root.resolve("checkout"));
        Files.createSymbolicLink(folder.resolve("Leaf"), checkout);
        assertThat(baryon("remove", "Leaf").err()).contains("Set aside Leaf");
        assertThat(checkout.resolve("preset")).hasContent("mine");
    }

    @Test
    void theStampHoldsOnlyWhileNothingThatItRestsOnHasChanged() throws IOException {
        List<String> patterns = List.of(
                "project/baryon.yaml",
                "baryon.lock",
                "project/sclang_conf.yaml",
                "baryon_settings.yaml",
                "Mine/baryon.yaml",
                "Mine/room.wav",
                "project/cave.wav",
                ".projects/.*/Leaf.sc",
                ".projects/.*/plugins/.*",
                ".receipts/Leaf",
                ".uses",
                ".baryon/record");
        for (String pattern : patterns) {
            baryon("install");
            assertThat(Stamp.check(project, host())).as(pattern).isNotNull();
            spoil(pattern, text -> text + "\n");
            assertThat(Stamp.check(project, host())).as(pattern).isNull();
            spoil(pattern, text -> text.substring(0, text.length() - 1));
        }
        for (Path gone : List.of(folder.resolve("Leaf"), folder, repository(), root.resolve("Mine"))) {
            baryon("install");
            assertThat(Stamp.check(project, host())).isNotNull();
            Disk.delete(gone);
            assertThat(Stamp.check(project, host())).as(gone.toString()).isNull();
        }
    }
}
