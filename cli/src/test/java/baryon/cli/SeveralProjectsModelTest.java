package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.classes.CompileRules;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.lockfile.LockReader;
import baryon.core.lockfile.LockedPackage;
import baryon.core.report.Warnings;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.testing.Sandbox;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random days in the life of a few projects that share a repository, checked after each step against a model of what the
 * user has saved. The system property {@code baryon.seeds} sets how many days.
 */
class SeveralProjectsModelTest extends World {
    private static final List<String> PACKAGES = List.of("Pad", "Kit", "Elm");
    /** The one that comes from git, and so can be edited. */
    private static final String QUARK = "Elm";

    private static final int ROUNDS = 4;
    private static final int MOST_PIECES = 5;

    private enum Step {
        ADD,
        UPDATE,
        REMOVE,
        EDIT_CLASS,
        REWRITE_DATA,
        SAVE_PRESET,
        DELETE_PRESET,
        MAKE_PIPE,
        EDIT_AND_UNDO,
        RENAME,
        COPY,
        ARCHIVE_AND_COPY_BACK,
        SWITCH_BRANCH,
        GO_LOCAL_OR_BACK,
        WRITE_OUTPUT,
        CONFIGURE_AT_ONCE,
        PRINT_TO_A_FULL_DISK,
        CLEAN,
        KILL
    }

    /** What the model knows of a project. */
    private static final class Piece {
        Path folder;

        /** By package and path. Each must be in its package whenever that is installed. */
        final Map<String, String> presets = new TreeMap<>();

        /** A manifest and its lock. */
        List<String> otherBranch = List.of();

        /** After a kill, or an edit to a class, it needs an install. */
        boolean unfinished;

        Piece(Path folder) {
            this.folder = folder;
        }
    }

    private final List<Piece> pieces = new ArrayList<>();

    /** The content of edited classes and of the user's other files, which must stay somewhere. */
    private final List<String> kept = new ArrayList<>();

    private final Map<String, String> versionsByCommit = new LinkedHashMap<>();
    private final List<String> story = new ArrayList<>();
    private Random random;
    private Saboteur saboteur;
    private int counter;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("baryon.seeds", 3));
    }

    @Override
    Host host() {
        Host plain = super.host();
        return saboteur == null ? plain : plain.in(new Drive(saboteur, Set.of()).wrap(project));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nothingIsLostAndNoProjectReachesAnother(int seed) throws Exception {
        random = new Random(seed);
        Sandbox.write(root, "directory.txt", QUARK + "=" + git(QUARK).url() + "\n");
        Files.createSymbolicLink(git(QUARK).folder().resolve("alias"), Path.of("data"));
        releaseNext(QUARK);
        PACKAGES.forEach(this::releaseNext);
        begin(root.resolve("first"));
        begin(root.resolve("second"));
        List<Step> steps = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            steps.addAll(List.of(Step.values()));
        }
        Collections.shuffle(steps, random);
        for (Step step : steps) {
            Piece piece = pick(pieces);
            Map<Piece, Map<String, String>> others = new HashMap<>();
            for (Piece other : pieces) {
                if (other != piece) {
                    others.put(other, seenBy(other));
                }
            }
            story.add(step + " in " + Disk.name(piece.folder));
            try {
                take(step, piece);
                check(others);
            } catch (AssertionError e) {
                throw new AssertionError(String.join("\n", story) + "\n" + e.getMessage(), e);
            }
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Every version ships the same sound and the same log, as does every other package. */
    private void releaseNext(String name) {
        String version = "1." + ++counter + ".0";
        String[] files = shipped(name, version).entrySet().stream()
                .flatMap(file -> Stream.of(file.getKey(), file.getValue()))
                .toArray(String[]::new);
        if (name.equals(QUARK)) {
            versionsByCommit.put(git(name).commit(files), version);
        } else {
            registry.release(name, version, Map.of(), files);
        }
    }

    private static Map<String, String> shipped(String name, String version) {
        return new TreeMap<>(Map.of(
                "baryon.yaml",
                "name: " + name + "\nversion: " + version + "\n",
                "Classes/" + name + ".sc",
                answering(name, version),
                "data/synths.scd",
                version + "\n",
                "log.txt",
                "",
                "hit.wav",
                "wave".repeat(2000)));
    }

    private void begin(Path folder) throws IOException {
        project = Files.createDirectories(folder);
        pieces.add(new Piece(folder));
        baryon("add", pick(PACKAGES));
    }

    private void take(Step step, Piece piece) throws Exception {
        project = piece.folder;
        // A project may be renamed, and the repository cleaned, while a killed change is still waiting.
        if (piece.unfinished && step != Step.RENAME && step != Step.CLEAN) {
            install(piece);
        }
        String name = pick(PACKAGES);
        switch (step) {
            case ADD -> baryon("add", name);
            case UPDATE -> {
                releaseNext(name);
                baryon("update");
            }
            case REMOVE -> attempt("remove", name);
            case EDIT_CLASS, REWRITE_DATA, SAVE_PRESET -> save(step, piece);
            case DELETE_PRESET -> deletePreset(piece);
            case MAKE_PIPE -> makePipe(piece);
            case EDIT_AND_UNDO -> editAndUndo(piece);
            case ARCHIVE_AND_COPY_BACK -> archiveAndCopyBack(piece);
            case WRITE_OUTPUT -> writeOutput();
            case CONFIGURE_AT_ONCE -> configureAtOnce();
            case PRINT_TO_A_FULL_DISK -> printToAFullDisk();
            case RENAME -> rename(piece);
            case COPY -> copy(piece);
            case SWITCH_BRANCH -> switchBranch(piece);
            case GO_LOCAL_OR_BACK -> goLocal(piece, random.nextInt(3) > 0);
            case CLEAN -> baryon("clean");
            case KILL -> kill(piece, name);
        }
    }

    private void install(Piece piece) {
        project = piece.folder;
        baryon("install");
        piece.unfinished = false;
    }

    private void save(Step step, Piece piece) throws IOException {
        List<Path> folders = packagesOf(piece);
        if (folders.isEmpty()) {
            return;
        }
        Path folder = pick(folders);
        String name = Disk.name(folder);
        String content = "saved " + ++counter;
        if (step == Step.EDIT_CLASS) {
            kept.add(answering(name, content));
            Files.writeString(folder.resolve("Classes/" + name + ".sc"), answering(name, content));
            piece.unfinished = true;
            return;
        }
        String path = step == Step.REWRITE_DATA ? "log.txt" : "presets/" + random.nextInt(2) + ".scd";
        Sandbox.write(folder, path, content);
        piece.presets.put(name + "/" + path, content);
    }

    private void goLocal(Piece piece, boolean local) {
        baryon("config", "use_local_repo", String.valueOf(local));
        install(piece);
    }

    /** Mostly while the project is away from the repository that it then returns to. */
    private void deletePreset(Piece piece) throws IOException {
        save(Step.SAVE_PRESET, piece);
        boolean local = packagesOf(piece).stream().anyMatch(folder -> folder.startsWith(project));
        goLocal(piece, local != (random.nextInt(4) > 0));
        for (Path folder : packagesOf(piece)) {
            for (Path preset : Disk.list(folder.resolve("presets"))) {
                Files.delete(preset);
                piece.presets.remove(Disk.below(folder.getParent(), preset));
            }
        }
        goLocal(piece, local);
    }

    /** Under any name that Baryon might want to read. */
    private void makePipe(Piece piece) throws Exception {
        for (Path folder : packagesOf(piece)) {
            Trees.makePipe(folder.resolve("pipe" + ++counter + pick(List.of("", ".sc", ".quark", ".so"))));
            releaseNext(Disk.name(folder));
        }
        baryon("update");
    }

    private void editAndUndo(Piece piece) throws IOException {
        baryon("add", QUARK);
        baryon("edit", QUARK);
        String checkout = folderOf(QUARK).toString();
        if (random.nextBoolean()) {
            git(QUARK).git("-C", checkout, "checkout", "-q", pick(List.copyOf(versionsByCommit.keySet())));
        }
        if (random.nextBoolean()) {
            Files.delete(Path.of(checkout, "data/synths.scd"));
            git(QUARK).git("-C", checkout, "-c", "core.autocrlf=true", "checkout", "--", "data");
        }
        save(pick(List.of(Step.SAVE_PRESET, Step.REWRITE_DATA)), piece);
        baryon("edit", "--undo", QUARK);
    }

    private void archiveAndCopyBack(Piece piece) throws Exception {
        Path old = piece.folder;
        piece.folder = Files.move(
                old,
                Files.createDirectories(root.resolve("archive" + ++counter)).resolve("piece"));
        piece.unfinished = Files.exists(piece.folder.resolve(".baryon/repository"));
        Piece copy = new Piece(Trees.copyAsAUser(piece.folder, old, random.nextBoolean() ? "-a" : "-r"));
        copy.presets.putAll(piece.presets);
        pieces.add(copy);
        install(copy);
        save(Step.SAVE_PRESET, copy);
    }

    private void writeOutput() {
        String name = "take" + ++counter + pick(List.of(".scd", ".zip"));
        kept.add("my " + name);
        Sandbox.write(project, name, "my " + name);
        refused(ExitCode.USAGE, "index", "--save", name);
        refused(ExitCode.USAGE, "test", "--junit", name);
        Path other = Sandbox.write(root.resolve("home/Own"), "baryon.yaml", "name: Own\nversion: 1.0.0\n");
        assertThat(refused(
                        ExitCode.USAGE,
                        "-C",
                        other.toString(),
                        "package",
                        project.resolve(name).toString()))
                .contains("is already there");
    }

    private void configureAtOnce() throws Exception {
        List<String> keys = List.of("timeout", "max_unpacked_files", "max_unpacked_size");
        String value = String.valueOf(1000 + ++counter);
        List<Process> running = new ArrayList<>();
        for (String key : keys) {
            running.add(process(List.of(), "-q", "config", key, key.endsWith("size") ? value + "MB" : value)
                    .start());
        }
        for (Process process : running) {
            assertThat(process.getErrorStream())
                    .asString(StandardCharsets.UTF_8)
                    .isEmpty();
            assertThat(process.waitFor()).isZero();
        }
        assertThat(read(project.resolve(".baryon_settings.yaml")).lines().filter(line -> line.contains(value)))
                .hasSameSizeAs(keys);
    }

    private void printToAFullDisk() throws Exception {
        String[] words =
                pick(List.of("list", "list --json", "config", "info Pad")).split(" ", -1);
        boolean prints = !baryon(words).out().isEmpty();
        Process process =
                process(List.of(), words).redirectOutput(new File("/dev/full")).start();
        assertThat(process.waitFor()).isEqualTo(prints ? 1 : 0);
    }

    /** Sometimes another project then starts under the old name. */
    private void rename(Piece piece) throws IOException {
        Path old = piece.folder;
        piece.folder = Files.move(old, root.resolve("piece" + ++counter));
        if (pieces.size() < MOST_PIECES && random.nextBoolean()) {
            begin(old);
        }
        // Its configuration names a local repository by the old path.
        piece.unfinished |= Files.exists(piece.folder.resolve(".baryon/repository"));
    }

    private void copy(Piece piece) throws Exception {
        if (pieces.size() < MOST_PIECES) {
            Piece copy = new Piece(root.resolve("copy" + ++counter));
            Trees.copyAsAUser(piece.folder, copy.folder, random.nextBoolean() ? "-a" : "-r");
            copy.presets.putAll(piece.presets);
            Map<String, String> before = seenBy(piece);
            pieces.add(copy);
            install(copy);
            assertThat(seenBy(piece)).isEqualTo(before);
        }
    }

    private void switchBranch(Piece piece) {
        List<String> here = List.of(state().get("baryon.yaml"), state().get("baryon.lock"));
        if (!piece.otherBranch.isEmpty()) {
            Sandbox.write(project, "baryon.yaml", piece.otherBranch.get(0), "baryon.lock", piece.otherBranch.get(1));
            baryon("install", "--locked");
        }
        piece.otherBranch = here;
    }

    private void kill(Piece piece, String name) {
        releaseNext(name);
        String[] words = pick(List.of("update", "add " + name, "remove " + name, "clean"))
                .split(" ", -1);
        saboteur = new Saboteur(Saboteur.Fault.KILL, random.nextInt(90), path -> path.startsWith(root));
        attempt(words);
        story.add("  " + List.of(words) + ": " + saboteur.struck());
        saboteur = null;
        piece.unfinished = true;
    }

    /** The packages that sclang is sent to. */
    private static List<Path> packagesOf(Piece piece) throws IOException {
        return LanguageConfig.read(piece.folder.resolve("sclang_conf.yaml")).includePaths().stream()
                .map(Path::of)
                .filter(folder -> PACKAGES.contains(Disk.name(folder)))
                .toList();
    }

    private static Map<String, String> seenBy(Piece piece) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path folder : packagesOf(piece)) {
            // A local repository that was renamed with its project is out of reach until the next install.
            if (!piece.unfinished || !folder.toString().contains("/ignore/")) {
                Trees.contents(folder).forEach((path, content) -> files.put(Disk.name(folder) + "/" + path, content));
            }
        }
        return files;
    }

    private void check(Map<Piece, Map<String, String>> others) throws IOException {
        for (Map.Entry<Piece, Map<String, String>> other : others.entrySet()) {
            assertThat(seenBy(other.getKey()))
                    .as("%s has changed", other.getKey().folder)
                    .isEqualTo(other.getValue());
        }
        Map<String, String> everything = Trees.contents(root);
        Set<String> contents = new HashSet<>(everything.values());
        assertThat(kept).allMatch(contents::contains);
        assertThat(everything.keySet())
                .as("classes in a project that sclang would meet")
                .noneMatch(path ->
                        !path.startsWith("home/") && !path.startsWith("git/") && CompileRules.isCompiled(path, os));
        everything.forEach(
                (path, content) -> assertThat(path.contains("/.store/") && content.startsWith("// Written by Baryon"))
                        .as("%s is a generated file in the store", path)
                        .isFalse());
        for (Piece piece : pieces) {
            assertThat(piece.presets.values()).allMatch(contents::contains);
            if (!piece.unfinished) {
                assertThat(seenBy(piece)).as("what %s loads", piece.folder).isEqualTo(expectedOf(piece));
            }
        }
    }

    private Map<String, String> expectedOf(Piece piece) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (LockedPackage locked : LockReader.read(piece.folder.resolve("baryon.lock"), new Warnings())
                .packages()) {
            String name = locked.name().toString();
            String version = name.equals(QUARK)
                    ? versionsByCommit.get(locked.commit())
                    : locked.version().toString();
            shipped(name, version).forEach((path, content) -> files.put(name + "/" + path, content));
            if (name.equals(QUARK)) {
                files.put(name + "/alias/synths.scd", version + "\n");
            }
            piece.presets.forEach((path, content) -> {
                if (path.startsWith(name + "/")) {
                    files.put(path, content);
                }
            });
        }
        return files;
    }
}
