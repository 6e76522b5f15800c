package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.cli.command.Summary;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Transaction;
import baryon.core.settings.SettingsEditor;
import baryon.core.stamp.Stamp;
import baryon.core.testing.GitFixture;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that are killed, that race, that run out of room or of memory, or that may not write. */
class ProcessesTest extends World {
    private static final int FILES = 300;
    private static final List<String> SMALL_HEAP = List.of("-Xmx40m");

    private void heavy(String version) {
        List<String> files = new ArrayList<>(List.of("Classes/Heavy.sc", answering("Heavy", version)));
        for (int i = 0; i < FILES; i++) {
            files.addAll(List.of("Assets/" + i + "/take.wav", version + i));
        }
        registry.release("Heavy", version, Map.of(), files.toArray(new String[0]));
    }

    private static Output finish(Process process) throws Exception {
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Output(process.waitFor(), "", said);
    }

    /** Starts the command through a program that sets the scene, such as {@code setpriv}. */
    private Process start(List<String> through, List<String> jvmOptions, String... words) throws IOException {
        ProcessBuilder builder = process(jvmOptions, words).redirectErrorStream(true);
        builder.command().addAll(0, through);
        return builder.start();
    }

    private void shell(String script) throws Exception {
        Process shell = new ProcessBuilder("sh", "-ec", script)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(finish(shell)).isEqualTo(new Output(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "KILL, .scratch",
        "KILL, journal.draft",
        "KILL, journal",
        "KILL, .Heavy.baryon-old",
        "INT, journal.draft",
        "INT, journal"
    })
    void aSignalLeavesTheProjectWhole(String signal, String moment) throws Exception {
        heavy("1.0.0");
        manifest("Heavy");
        baryon("install");
        Path folder = Sandbox.write(folderOf("Heavy"), "preset", "mine");
        heavy("2.0.0");
        Files.delete(repository().resolve(".scratch"));
        List<Path> signs = Stream.of(repository(), project.resolve(".baryon"), folder.getParent())
                .map(place -> place.resolve(moment))
                .toList();
        // A job in the background of a shell inherits a deaf ear for Ctrl-C.
        Process update = start(List.of("env", "--default-signal=INT"), List.of(), "update");
        Process killer = new ProcessBuilder("sh", "-c", "read go; kill -" + signal + " " + update.pid()).start();
        while (update.isAlive() && signs.stream().noneMatch(Files::exists)) {
            Thread.sleep(1);
        }
        killer.getOutputStream().close();
        killer.waitFor();
        update.waitFor();
        if (signal.equals("INT")) {
            assertThat(Trees.below(project)).noneMatch(Transaction::isTransient);
            assertThat(state().get("baryon.lock")).contains(which("Heavy"));
        }
        baryon("install");
        baryon("verify");
        assertThat(which("Heavy")).isEqualTo(versions().get("Heavy"));
        assertThat(Trees.contents(folder)).hasSize(FILES + 3).containsEntry("preset", "mine");
        assertThat(Trees.below(root)).noneMatch(Transaction::isTransient);
    }

    @Test
    void eightProcessesShareARepositoryAndTwoAProject() throws Exception {
        heavy("1.0.0");
        release("Leaf", "1.0.0");
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            processes.add(start(List.of(), List.of(), "-C", "../p" + i / 2, "add", i % 2 == 0 ? "Heavy" : "Leaf"));
        }
        for (Process process : processes) {
            Output output = finish(process);
            assertThat(output.status()).as(output.err()).isZero();
        }
        for (int i = 0; i < 4; i++) {
            project = root.resolve("p" + i);
            assertThat(listed("status")).isEqualTo(Map.of("Heavy", "installed", "Leaf", "installed"));
            baryon("verify");
        }
    }

    /** A limit on the size of files makes a write fail halfway, as a full disk does, and needs no privilege. */
    @Test
    void configCommandsAtOnceKeepEachOthersKeys() throws Exception {
        List<String> settings = List.of(
                "timeout: 7", "offline: true", "max_unpacked_files: 99", "use_local_repo: true", "sc_version: 3.12.1");
        manifest();
        List<Process> running = new ArrayList<>();
        // They are let go together, once all of them wait.
        try (Closeable unused = SettingsEditor.takeTurn(host())) {
            for (String setting : settings) {
                running.add(start(List.of(), List.of(), ("config " + setting.replace(":", "")).split(" ", -1)));
            }
            assertThat(running.get(0).waitFor(2, TimeUnit.SECONDS)).isFalse();
        }
        for (Process process : running) {
            assertThat(finish(process).status()).isZero();
        }

        assertThat(read(project.resolve(".baryon_settings.yaml"))
                        .replace("\"", "")
                        .lines())
                .containsExactlyInAnyOrderElementsOf(settings);
    }

    @ParameterizedTest
    @CsvSource({"config --json", "--version", "add --help", "run say.scd"})
    void outputThatCannotBeWrittenFailsTheCommand(String line) throws Exception {
        manifest();
        baryon("install");
        Sandbox.write(project, "say.scd", "0.postln.exit");

        Process full = process(List.of(), line.split(" ", -1))
                .redirectOutput(new File("/dev/full"))
                .start();

        assertThat(full.getErrorStream()).asString(StandardCharsets.UTF_8).contains("cannot write to standard output");
        assertThat(full.waitFor()).isOne();
    }

    @Test
    void aReaderThatLeavesEarlyIsNoFault() throws Exception {
        Process piped = process(List.of(), "--help").start();
        piped.getInputStream().close();

        assertThat(piped.getErrorStream()).isEmpty();
        assertThat(piped.waitFor()).isZero();
    }

    @Test
    void aWriteThatTheSystemCutsShortChangesNothing() throws Exception {
        release("Leaf", "1.0.0");
        registry.release("Big", "1.0.0", Map.of(), "take.wav", "x".repeat(3_000_000));
        Sandbox.write(project, "baryon.yaml", "# a long story\n".repeat(10_000));
        baryon("install");
        Map<String, String> before = Trees.contents(project);
        for (String name : List.of("Big", "Leaf")) {
            Output output = finish(start(List.of("prlimit", "--fsize=100000"), List.of(), "add", name));
            assertThat(output.err()).contains("File too large");
            assertThat(Trees.contents(project)).isEqualTo(before);
            assertThat(repository().resolve(".scratch")).isEmptyDirectory();
        }
        baryon("add", "Big");
        baryon("verify");
    }

    /** Root, too, obeys modes once it has given up the capability to override them. */
    private Output asOrdinaryUser(String... words) throws Exception {
        boolean privileged = Files.getAttribute(root, "unix:uid").equals(0);
        List<String> through = privileged ? List.of("setpriv", "--bounding-set=-dac_override,-fowner") : List.of();
        return finish(start(through, List.of(), words));
    }

    @Test
    void anUpToDateProjectWorksFromAReadOnlyRepository() throws Exception {
        release("Leaf", "1.0.0");
        release("Elm", "1.0.0");
        quark("Old", "tip", "");
        quark("Other", "tip", "");
        Sandbox.write(project, "piece.scd", "(Leaf.which + Old.which).postln; 0.exit");
        baryon("add", "Leaf");
        baryon("add", "Old");
        Map<String, String> before = state();
        // As after a copy to a read-only drive: other times, no caches, and so no stamp that holds.
        shell(
                "cd home/.baryon/repository; rm -r .cache/classes; find . -exec touch -t 200101010000 {} +; chmod -R a-w .");
        try {
            assertThat(Stamp.check(project, host())).isNull();
            assertThat(asOrdinaryUser("install")).isEqualTo(new Output(0, "", Summary.upToDate(2) + "\n"));
            assertThat(asOrdinaryUser("list").err()).contains("Leaf", "installed");
            assertThat(asOrdinaryUser("run", "piece.scd").err()).contains("1.0.0 tip");
            for (String words : List.of("add Elm", "add Other", "remove Leaf", "clean")) {
                Output output = asOrdinaryUser(words.split(" "));
                assertThat(output.err()).as(words).contains("cannot write to the repository", "--repository-path");
                assertThat(output.status()).isEqualTo(ExitCode.FAILURE.status());
                assertThat(state()).isEqualTo(before);
            }
        } finally {
            shell("chmod -R u+w home");
        }
    }

    @Test
    void aFolderThatTheUserLockedDoesNotStopAnUpdate() throws Exception {
        release("Leaf", "1.0.0");
        manifest("Leaf");
        baryon("install");
        Path folder = Sandbox.write(folderOf("Leaf"), "presets/mine", "mine");
        shell("chmod a-w home/.baryon/repository/.projects/*/Leaf/*");
        release("Leaf", "2.0.0");
        assertThat(asOrdinaryUser("update").status()).isZero();
        assertThat(folder.resolve("presets/mine")).hasContent("mine");
        assertThat(Trees.below(root)).noneMatch(Transaction::isTransient);
    }

    @Test
    void whatIsOverALimitIsRefusedByNameInASmallHeapBeforeItIsUnpacked() throws Exception {
        Map<String, String> many = new LinkedHashMap<>();
        for (int i = 0; i < 70_000; i++) {
            many.put("f" + i, "");
        }
        Sandbox.write(root, "registry/packages/many.json", described(RegistryFixture.zip(many)));
        assertRefused("max_unpacked_files", "add", "Many", "--max-unpacked-files=60000");
        assertRefused("500000 files", "add", bomb("Files", "x", 9));
        assertRefused("max_unpacked_size", "add", bomb("Bytes", "x".repeat(1_000_000), 5));
        assertThat(Trees.contents(repository().resolve(".store"))).hasSizeLessThan(3);

        try (RandomAccessFile huge =
                new RandomAccessFile(root.resolve("registry/index.json").toFile(), "rw")) {
            huge.setLength(65 << 20);
        }
        assertThat(finish(start(List.of(), SMALL_HEAP, "search", "many")).err()).contains("64 MB");
        Sandbox.write(project, "baryon.yaml", "#".repeat(9 << 20));
        assertRefused("8 MB", "lock");
        Sandbox.write(project, "baryon.yaml", "dependencies: " + "[".repeat(100_000));
        assertRefused("50 levels", "lock");
    }

    private String described(byte[] zip) throws IOException {
        Files.write(root.resolve("registry/many.zip"), zip);
        return "{\"name\": \"Many\", \"releases\": [{\"version\": \"1.0.0\", \"url\": \"many.zip\", \"sha256\": \""
                + Digest.of(zip) + "\"}]}";
    }

    /** A repository of a few objects, in which each folder holds the one below it ten times. */
    private String bomb(String name, String content, int levels) {
        GitFixture git = git(name);
        String entry = "100644 blob " + git.pipe(content, "hash-object", "-w", "--stdin");
        for (int level = 0; level < levels; level++) {
            StringBuilder entries = new StringBuilder();
            for (int i = 0; i < 10; i++) {
                entries.append(entry).append('\t').append(i).append('\n');
            }
            entry = "040000 tree " + git.pipe(entries.toString(), "mktree");
        }
        git.git("update-ref", "HEAD", git.git("commit-tree", "-m", "Many", entry.substring(12)));
        return git.url();
    }

    private void assertRefused(String limit, String... words) throws Exception {
        Output output = finish(start(List.of(), SMALL_HEAP, words));
        assertThat(output.err()).contains(limit);
        assertThat(output.status()).isIn(ExitCode.USAGE.status(), ExitCode.INTEGRITY.status());
    }
}
