package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.cli.Drive.Lack;
import baryon.cli.Saboteur.Fault;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Transaction;
import baryon.core.host.Host;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs a command once for each of its file operations, with a fault at that one. Every write is tried with a
 * kill. The other faults are tried at a sample, unless the system property {@code baryon.exhaustive} is true.
 */
class FaultInjectionTest extends World {
    private static final Map<Fault, Integer> STRIDES = Boolean.getBoolean("baryon.exhaustive")
            ? Map.of()
            : Map.of(Fault.BAD_READ, 23, Fault.BAD_WRITE, 2, Fault.FULL, 3);
    private static final String LATE = "saved after the kill";
    private static final String COMMENT = "# " + LATE + "\n";

    private Set<Lack> lacks = Set.of();
    private Saboteur saboteur = Saboteur.none();
    private Path stage;
    private List<String> scope = List.of();
    private final List<String> presets = new ArrayList<>();

    /** All that a command changes is in one folder, which is put back before each run. */
    @BeforeEach
    void gather() throws IOException {
        stage = root.resolve("stage");
        project = Files.createDirectories(stage.resolve("project"));
        environment.put("BARYON_HOME", stage.resolve("baryon").toString());
        environment.put("XDG_CONFIG_HOME", stage.resolve("config").toString());
        // These two are not left to a file that may fail to be read.
        environment.put("BARYON_REGISTRIES", registry.folder().toString());
        environment.put("BARYON_QUARKS_DIRECTORY", directory.toString());
        Path sclang = Sandbox.write(root, "sc/sclang", "#!/bin/sh\necho sclang 3.13.0\n")
                .resolve("sc/sclang");
        Files.setPosixFilePermissions(sclang, PosixFilePermissions.fromString("rwxr-xr-x"));
        environment.put("BARYON_USE_SCLANG", sclang.toString());
        Files.createDirectories(root.resolve("machine"));
        release("Leaf", "1.0.0");
    }

    @Override
    Host host() {
        Host plain = super.host();
        if (stage == null) {
            return plain;
        }
        Drive drive = new Drive(saboteur, lacks);
        Path machine = drive.wrap(root.resolve("machine"));
        return new Host(os, "", plain.javaArchitecture(), plain.environment(), drive.wrap(project), machine);
    }

    @ParameterizedTest
    @EnumSource
    void theFirstAddOfANewProject(Fault fault) throws IOException {
        sweep(fault, "add", "Leaf");
    }

    @ParameterizedTest
    @EnumSource
    void anUpdateThatMovesTheUsersFiles(Fault fault) throws IOException {
        prepareUpdate();
        sweep(fault, "update");
    }

    @Test
    void anUndoThatIsKilled() throws IOException {
        run("add", "Leaf");
        release("Leaf", "1.1.0");
        run("update");
        savePreset("presets/mine.scd");
        sweep(Fault.KILL, "undo", "2");
    }

    @ParameterizedTest
    @EnumSource(names = {"BAD_WRITE", "KILL"})
    void anUpdateOnADriveWithoutLinksModesOrLetterCaseThatHoldsTheRepositoryToo(Fault fault) throws IOException {
        lacks = EnumSet.of(Lack.HARD_LINKS, Lack.MODES, Lack.LETTER_CASE);
        Sandbox.write(project, ".baryon_settings.yaml", "use_local_repo: true\n");
        prepareUpdate();
        sweep(fault, "update");
    }

    @ParameterizedTest
    @EnumSource(names = {"BAD_READ", "BAD_WRITE", "KILL"})
    void aGlobalRemovalFromTheUsersOwnConfiguration(Fault fault) throws IOException {
        scope = List.of("--global");
        Sandbox.write(stage, "config/SuperCollider/sclang_conf.yaml", "# mine\npostInlineWarnings: true\n");
        run("add", "Leaf");
        savePreset("presets/mine.scd");
        sweep(fault, "remove", "Leaf");
    }

    @ParameterizedTest
    @EnumSource(names = {"BAD_READ", "BAD_WRITE", "KILL"})
    void addingAPathDependencyWithAnAssetWhileTheProjectsOwnAssetChanges(Fault fault) throws IOException {
        Sandbox.write(project, "baryon.yaml", asset("first"));
        run("install");
        Disk.replace(project.resolve("baryon.yaml"), asset("second").getBytes(StandardCharsets.UTF_8));
        Sandbox.write(stage, "Mine/baryon.yaml", "name: Mine\nversion: 1.0.0\n" + asset("third"));
        sweep(fault, "add", "../Mine");
    }

    @Test
    void namesThatDifferOnlyByCaseOnADriveThatFoldsIt() throws IOException {
        lacks = EnumSet.of(Lack.LETTER_CASE);
        registry.release("Twin", "1.0.0", Map.of(), "Data/a", "one", "Data/A", "two", "data/b", "three");
        assertThat(baryon("add", "Twin").err()).contains("left out Data/a");
        Sandbox.write(folderOf("Twin"), "Mine", "preset");
        registry.release("Twin", "1.1.0", Map.of(), "mine", "shipped");
        assertThat(baryon("update").err()).contains("Set aside Mine");
        baryon("verify");
        assertThat(Trees.contents(folderOf("Twin"))).containsOnlyKeys("baryon.yaml", "mine");
    }

    @Test
    void namesWithAccentsOnADriveThatRespellsThem() throws IOException {
        lacks = EnumSet.of(Lack.LETTER_CASE, Lack.UNICODE_FORMS);
        registry.release("Twin", "1.0.0", Map.of(), "Größe/é.txt", "one", "Größe/e\u0301.txt", "two");
        assertThat(baryon("add", "Twin").err()).contains("left out Gr");
        Sandbox.write(folderOf("Twin"), "Zoe\u0308", "preset");
        baryon("verify");
        registry.release("Twin", "1.1.0", Map.of(), "ZOË", "shipped");
        assertThat(baryon("update").err()).contains("Set aside Zoe\u0308,");
        assertThat(Trees.contents(folderOf("Twin")).values()).hasSize(2).contains("shipped");
        assertThat(baryon("clean", "--forget-undo").err())
                .contains(" - Twin 1.0.0")
                .doesNotContain("aside");
    }

    @Test
    void onWindowsARenameWaitsForAnOpenFileAndThenSaysWhatToQuit() throws IOException {
        lacks = EnumSet.of(Lack.POSIX);
        prepareUpdate();
        Path leaf = leaf();
        saboteur = holdingOpen(leaf, Integer.MAX_VALUE);
        assertThat(refused(ExitCode.FAILURE, "update")).contains("cannot replace", "quit the server");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
        saboteur = holdingOpen(leaf, 3);
        run("update");
        assertThat(leaf.resolve("taken.txt")).hasContent("shipped");
    }

    private static Saboteur holdingOpen(Path folder, int tries) {
        AtomicInteger refused = new AtomicInteger();
        return new Saboteur(Fault.BAD_WRITE, 0, path -> false) {
            @Override
            synchronized void before(Operation operation, Path path) throws IOException {
                if (operation == Operation.REARRANGE && path.equals(folder) && refused.getAndIncrement() < tries) {
                    throw new AccessDeniedException(path.toString());
                }
            }
        };
    }

    private String asset(String content) {
        Sandbox.write(root, content, content);
        return "assets: [{path: Assets/a.wav, url: \"" + root.resolve(content) + "\", sha256: \"" + Digest.of(content)
                + "\"}]\n";
    }

    private void prepareUpdate() throws IOException {
        Sandbox.write(project, "sclang_conf.yaml", "# mine\npostInlineWarnings: true\n");
        run("add", "Leaf");
        savePreset("presets/mine.scd");
        savePreset("taken.txt");
        registry.release("Leaf", "1.1.0", Map.of(), "taken.txt", "shipped");
    }

    private void savePreset(String path) throws IOException {
        Sandbox.write(leaf(), path, "my " + path);
        presets.add("my " + path);
    }

    /** The folder of the package that holds the user's files; null while there is none. */
    private Path leaf() throws IOException {
        return Trees.below(stage).stream()
                .filter(path -> path.toString().matches(".*/\\.projects/[^/]+/Leaf"))
                .findFirst()
                .orElse(null);
    }

    private void sweep(Fault fault, String... words) throws IOException {
        Path start = Files.createDirectory(root.resolve("start"));
        Trees.mirror(stage, start);
        Map<String, String> before = picture();
        run(words);
        Map<String, String> after = picture();
        assertThat(after).isNotEqualTo(before);
        int runs = 0;
        for (int passing = 0; ; passing += STRIDES.getOrDefault(fault, 1), runs++) {
            Trees.mirror(start, stage);
            saboteur = new Saboteur(fault, passing, path -> path.startsWith(stage));
            Output output = attempt(scoped(words));
            String struck = saboteur.struck();
            saboteur = Saboteur.none();
            if (struck == null) {
                break;
            }
            try {
                judge(fault == Fault.KILL, output, before, after, words);
            } catch (AssertionError e) {
                throw new AssertionError(struck + "\n" + output.err() + e.getMessage(), e);
            }
        }
        assertThat(runs).isGreaterThan(8);
    }

    private void judge(
            boolean killed, Output output, Map<String, String> before, Map<String, String> after, String... words)
            throws IOException {
        Map<String, String> now = picture();
        boolean late = false;
        if (killed) {
            for (String path : after.keySet()) {
                if (path.matches(".*(\\.yaml|\\.lock|\\.wav)")
                        && !path.contains("/.projects/")
                        && !path.endsWith("/previous.lock")) {
                    assertThat(now.get(path)).as(path).isIn(before.get(path), after.get(path));
                }
            }
            late = leaf() != null;
            if (late) {
                Sandbox.write(leaf(), "late.scd", LATE);
            }
            attempt(scoped("list"));
            now = settled(picture());
            assertThat(now).isIn(before, after);
        } else if (output.status() == 0) {
            assertThat(settled(now)).isEqualTo(after);
        } else {
            assertThat(output.err()).contains("error: ").doesNotContain("fault of its own");
            assertThat(now).isEqualTo(before);
        }
        run(settled(now).equals(after) ? new String[] {"install"} : words);
        assertThat(picture()).isEqualTo(after);
        assertThat(Trees.contents(stage).values())
                .containsAll(presets)
                .containsAll(late ? List.of(LATE) : List.<String>of());
    }

    @Test
    void whatTheUserSavesAfterAKillIsKept() throws IOException {
        manifest();
        run("install");
        Path start = Files.createDirectory(root.resolve("start"));
        Trees.mirror(stage, start);
        int kept = 0;
        for (int passing = 0; ; passing++) {
            Trees.mirror(start, stage);
            saboteur = new Saboteur(Fault.KILL, passing, path -> path.startsWith(project));
            attempt("add", "Leaf");
            boolean struck = saboteur.struck() != null;
            saboteur = Saboteur.none();
            if (!struck) {
                break;
            }
            for (String name : List.of("baryon.yaml", "sclang_conf.yaml")) {
                Path file = project.resolve(name);
                Disk.replace(file, (COMMENT + read(file)).getBytes(StandardCharsets.UTF_8));
            }
            kept += baryon("install").err().contains("saved after the interruption") ? 1 : 0;
            assertThat(state().get("baryon.yaml")).startsWith(COMMENT);
            assertThat(state().get("sclang_conf.yaml")).startsWith(COMMENT);
            assertThat(state().get("sclang_conf.yaml").contains("Leaf"))
                    .isEqualTo(state().get("baryon.yaml").contains("Leaf"));
            baryon("verify");
        }
        assertThat(kept).isPositive();
    }

    @Test
    void aProjectThatIsMovedAfterAKillIsFinishedWhereItIs() throws IOException {
        saboteur = new Saboteur(Fault.KILL, 0, path -> Files.exists(project.resolve(".baryon/journal")));
        attempt("add", "Leaf");
        saboteur = Saboteur.none();
        assertThat(state()).isEmpty();
        project = Files.move(project, stage.resolve("moved"));
        assertThat(baryon("install").err()).contains("Finishing an interrupted command");
        assertThat(which("Leaf")).isEqualTo("1.0.0");
        assertThat(Trees.below(stage)).noneMatch(Transaction::isTransient);
    }

    private String[] scoped(String... words) {
        return Stream.concat(Stream.of(words), scope.stream()).toArray(String[]::new);
    }

    private void run(String... words) {
        baryon(scoped(words));
    }

    /** Every file that the user or sclang sees, with any litter among them, apart from the one saved after a kill. */
    private Map<String, String> picture() throws IOException {
        Map<String, String> files = Trees.contents(stage);
        files.keySet()
                .removeIf(path -> (path.contains("repository/") && !path.contains("/.projects/"))
                        || path.contains("/.receipts/")
                        || path.endsWith("/stamp")
                        || path.endsWith("/quarks-links")
                        || path.endsWith(".tmp")
                        || path.endsWith("/late.scd"));
        // An entry of the history holds the time.
        files.replaceAll((path, content) ->
                path.contains("/history/") ? "" : Digest.of(content).brief());
        return files;
    }

    /** Without what a command that has made its change may leave for the next to clear. */
    private static Map<String, String> settled(Map<String, String> picture) {
        Map<String, String> files = new TreeMap<>(picture);
        files.keySet().removeIf(path -> path.contains(".baryon-") || path.contains("/journal"));
        return files;
    }
}
