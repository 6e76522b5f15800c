package baryon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.internal.OutputFile;
import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class BundleTest extends World {
    private Path zip() {
        return root.resolve("concert.zip");
    }

    private Map<String, String> entries() throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(zip().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(
                        entry.getName().substring(entry.getName().indexOf('/') + 1),
                        new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return entries;
    }

    /** Unpacks it where nothing else of the piece is left, with no times or modes. */
    private void travel(String stage) throws IOException {
        Disk.delete(project);
        Disk.delete(root.resolve("git"));
        Disk.delete(registry.folder());
        newMachine();
        try (ZipFile zip = new ZipFile(zip().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = root.resolve(stage).resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.resolveSibling(""));
                if (!entry.isDirectory()) {
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
        project = Disk.list(root.resolve(stage)).get(0);
    }

    /** What the lines that start with "> " say, in a stock sclang. */
    private List<String> perform() throws IOException {
        ProcessBuilder command = new ProcessBuilder("timeout", "60", "sclang", "Start.scd");
        command.directory(project.toFile())
                .redirectErrorStream(true)
                .environment()
                .clear();
        command.environment().putAll(environment);
        String posted = new String(command.start().getInputStream().readAllBytes(), UTF_8);
        List<String> said = posted.lines().filter(line -> line.startsWith("> ")).toList();
        assertThat(said).as(posted).isNotEmpty();
        assertThat(posted).doesNotContain("ERROR");
        return said;
    }

    @Test
    void aBundlePlaysBesideThePerformersOwnQuarksAndGivesThemBack() throws IOException {
        project = Files.createDirectory(root.resolve("l'été \"$HOME\" @TITLE@"));
        quark("Fern", "the piece's", "license: \"GPL-3\"", "bank.txt", "shipped", "Old/Fern.sc", "Fern {}");
        Sandbox.write(root, "Mine/Mine.sc", answering("Mine", "mine"), "Mine/Twice/Mine.sc", "Mine {}");
        baryon("add", "Fern", "--exclude", "Old");
        baryon("add", "../Mine", "--exclude", "Twice");
        Sandbox.write(folderOf("Fern"), "warm.txt", "preset", "bank.txt", "saved over");
        Sandbox.write(project, "set up.scd", "~heard = Fern.which", "Own.sc", answering("Own", "own"));
        Sandbox.write(project, "\"pièce\" $1.scd", """
                var preset = File.readAllString(Quark.fromLocalPath("Fern").localPath +/+ "warm.txt");
                (">" + ~heard + Mine.which + Own.which + preset + \\Theirs.asClass).postln;
                LanguageConfig.store;
                "Stop.scd".resolveRelative.load
                """);
        baryon("startup", "set up.scd");
        baryon("main", "\"pièce\" $1.scd");
        baryon("bundle", zip().toString());
        assertThat(entries().get("README.txt")).contains("SuperCollider 3.", ": GPL-3", "Stop.scd");

        travel("the \"stage\" [é]");
        Places places = Places.of(host());
        Sandbox.write(places.downloadedQuarks(), "Fern/Fern.sc", answering("Fern", "the performer's"));
        Sandbox.write(places.userExtensions(), "Theirs.sc", "Theirs {} Own {}");
        String theirs = "includePaths: [" + places.downloadedQuarks().resolve("Fern") + "]\n";
        Sandbox.write(
                places.userConfiguration().resolveSibling(""),
                "sclang_conf.yaml",
                theirs,
                "startup.scd",
                "(\">\" + Fern.which + Theirs).postln; if(\"BACK\".getenv.notNil) { { 0.exit }.defer(0.1) }; \"BACK\".setenv(\"1\")");
        assertThat(perform())
                .containsExactly(
                        "> the performer's Theirs", "> the piece's mine own preset nil", "> the performer's Theirs");
        assertThat(places.userConfiguration()).hasContent(theirs);

        Disk.delete(places.userExtensions());
        Disk.delete(root.resolve("Mine"));
        Files.delete(places.userConfiguration().resolveSibling("startup.scd"));
        assertThat(baryon("install", "--locked", "--offline").err()).doesNotContain("aside");
        assertThat(sclang("Fern.which + Mine.which")).isEqualTo("the piece's mine");
        assertThat(Trees.contents(folderOf("Fern")))
                .containsEntry("warm.txt", "preset")
                .containsEntry("bank.txt", "saved over");
        baryon("verify");
        baryon("bundle", "--offline", zip().toString());
        assertThat(entries()).containsKeys("ignore/Mine/Mine.sc", "Stop.scd").doesNotContainKey("Stop-2.scd");
    }

    @Test
    void loginsAndVersionControlStayBehindAndEachSoundGoesOnce() throws IOException {
        String sound = "a long sound ".repeat(1000);
        quark("Fern", "1", "", "kick.wav", sound);
        baryon("add", "Fern");
        String url = "https://me:secret@127.0.0.1:1/";
        Sandbox.write(project, "baryon.yaml", read(project.resolve("baryon.yaml")) + "# " + url + "\n");
        Sandbox.write(project, ".git/config", url, "lib/.git", url, ".netrc", "secret", ".gitmodules", "url = " + url);
        Sandbox.write(
                project,
                ".baryon_settings.yaml",
                "# secret\nquarks_directory: " + url + "\n",
                "readme.TXT",
                "my notes");
        Files.createDirectory(project.resolve("takes"));
        Files.createSymbolicLink(project.resolve("loop"), project);
        Files.createSymbolicLink(
                project.resolve("sounds"),
                Sandbox.write(root, "far/snare.wav", "snare").resolve("far"));
        baryon("bundle", "--offline", "earlier.zip");
        baryon("bundle", "--offline", zip().toString());
        assertThat(entries())
                .containsEntry("README of the piece.txt", "my notes")
                .containsEntry("sounds/snare.wav", "snare")
                .containsKey("takes/")
                .doesNotContainKeys("earlier.zip", "sclang_conf.yaml")
                .allSatisfy((path, content) -> {
                    assertThat(path.split("/", -1)).doesNotContain(".git", "history");
                    assertThat(content).as(path).doesNotContain("secret");
                });
        assertThat(entries().values()).containsOnlyOnce(sound);
    }

    @Test
    void onlyAnEarlierBundleIsReplaced() throws IOException {
        manifest();
        Sandbox.write(root, "concert.zip", "mine");
        assertThat(refused(ExitCode.USAGE, "bundle", zip().toString())).contains("is not a bundle that Baryon wrote");
        assertThat(zip()).hasContent("mine");
        Path leftByAKill =
                Files.move(zip(), root.resolve("._" + Digest.of("concert.zip").brief() + "-1.baryon.part"));
        baryon("bundle", zip().toString());
        Sandbox.write(project, "new.scd", "1");
        baryon("bundle", zip().toString());
        assertThat(entries()).containsKey("new.scd");
        assertThat(leftByAKill).doesNotExist();
        Sandbox.write(project, "start.scd", "1");
        assertThat(refused(ExitCode.USAGE, "bundle", zip().toString())).contains("its own start.scd");
    }

    @Test
    void aKillWhileItWritesLeavesThePieceAndTheEarlierBundleWhole() throws Exception {
        quark("Fern", "1", "");
        baryon("add", "Fern");
        Path inside = project.resolve("concert.zip");
        baryon("bundle", inside.toString());
        Digest earlier = Digest.of(inside);
        String sound = "sound".repeat(400_000);
        Sandbox.write(project, "long.wav", sound);
        Map<String, String> state = state();
        List<Path> files = Disk.list(project);

        ProcessBuilder command = process(List.of(), inside.toString());
        Collections.replaceAll(command.command(), Main.class.getName(), StalledBundle.class.getName());
        Process bundling = command.redirectErrorStream(true).start();
        try {
            assertThat(bundling.inputReader(UTF_8).readLine()).isEqualTo("writing");
        } finally {
            // Process.destroyForcibly would also close its input, on which it waits.
            bundling.toHandle().destroyForcibly();
        }
        assertThat(bundling.waitFor()).isEqualTo(137);

        assertThat(Disk.list(project))
                .filteredOn(OutputFile::isDraft)
                .singleElement()
                .satisfies(draft -> assertThat(draft).isNotEmptyFile());
        assertThat(Digest.of(inside)).isEqualTo(earlier);
        assertThat(state()).isEqualTo(state);
        baryon("verify");

        baryon("bundle", inside.toString());
        assertThat(Disk.list(project)).isEqualTo(files);
        Files.move(inside, zip());
        assertThat(entries().get("long.wav")).isEqualTo(sound);
        assertThat(entries().keySet()).noneMatch(path -> path.endsWith(".part") || path.endsWith(".zip"));
    }

    @Test
    void thePackagesTravelWhenTheRepositoryLiesInThePiece() throws IOException {
        settings("repository_path: " + project.resolve("packages"));
        quark("Fern", "the piece's", "", "Old/Fern.sc", "Fern {}");
        baryon("add", "Fern", "--exclude", "Old");
        Sandbox.write(project, "piece.scd", "(\">\" + Fern.which).postln; 0.exit");
        baryon("main", "piece.scd");
        baryon("bundle", zip().toString());

        assertThat(entries().keySet())
                .anyMatch(path -> path.endsWith("/bundle/Fern/Fern.quark"))
                .noneMatch(path -> path.startsWith("packages/"));
        travel("stage");
        assertThat(perform()).containsExactly("> the piece's");
    }

    @Test
    void aClassThatWouldNotTravelIsRefusedWithTheCommandThatBringsIt() {
        Path extensions = Places.of(host()).userExtensions();
        Sandbox.write(extensions, "Mine/Verb.sc", "Verb {}", "SC3plugins/JPverb.sc", "JPverb {}", "Base.sc", "Base {}");
        quark("Fern", "1", "", "Frond.sc", "Frond : Base {}");
        baryon("add", "Fern");
        Sandbox.write(project, "piece.scd", "Verb.new;\nJPverb.ar; Typo.new");
        String message = refused(ExitCode.NO_SOLUTION, "bundle", zip().toString());
        assertThat(message)
                .contains("Verb (piece.scd:1) comes from", "Typo (piece.scd:2) is not installed", "Base (Frond.sc:1)")
                .contains("`baryon add sc3-plugins`", "Extensions/Mine`");
        assertThat(refused(ExitCode.NO_SOLUTION, "bundle", "--check")).isEqualTo(message);
        assertThat(zip()).doesNotExist();
        assertThat(baryon("bundle", "--keep-going", zip().toString()).err())
                .contains("warning: the piece would not play");
    }

    @Test
    void aFileOutsideThePieceIsNamedAndAnOscAddressIsNot() {
        manifest();
        Sandbox.write(project, "piece.scd", """
                s.sendMsg("/n_set"); OSCdef(\\a, {}, "/dirt/play"); "sounds/in.wav".resolveRelative; ~dir ++ "/in.wav";
                Buffer.read(s, "/Users/me/kick.wav"); // "/Users/me/comment.wav"
                "~/Samples/*".pathMatch; "C:\\\\Sounds\\\\a.wav";
                "../up.aiff".resolveRelative; Platform.userHomeDir +/+ "b.wav"; "%s/in.wav"
                """.formatted(project));
        Output output = baryon("bundle", "--check", "--json");
        assertThat(output.err()
                        .lines()
                        .filter(line -> line.startsWith("warning"))
                        .map(line -> line.substring(0, line.indexOf(", "))))
                .containsExactly(
                        "warning: piece.scd:2 names /Users/me/kick.wav",
                        "warning: piece.scd:3 names ~/Samples/*",
                        "warning: piece.scd:3 names C:\\Sounds\\a.wav",
                        "warning: piece.scd:4 names ../up.aiff",
                        "warning: piece.scd:4 names Platform.userHomeDir/b.wav",
                        "warning: piece.scd:4 names ROOT/project/in.wav");
        assertThat(output.out()).contains("\"path\": \"/Users/me/kick.wav\"");
    }

    @Test
    void everyPlatformGetsThePluginsThatFitIt() throws IOException {
        String mac = "Tone-1.0-scsynth-3.9-osx-10.13-universal.scx";
        String windows = "Tone-1.0-scsynth-3.9-windows-10-x86_64.scx";
        registry.release(
                "Tone", "1.0.0", Map.of(), "Platform/Plugins/" + mac, "mac", "Platform/Plugins/" + windows, "pc");
        baryon("add", "Tone");
        assertThat(baryon("bundle", zip().toString()).err()).contains("Tone has no plugins for linux-x86_64.");
        assertThat(entries().keySet().stream().filter(path -> path.contains("/.bundle/plugins/")))
                .map(path -> path.substring(path.indexOf("/plugins/") + "/plugins/".length()))
                .containsExactly(
                        "osx-arm64/from-Tone/" + mac,
                        "osx-x86_64/from-Tone/" + mac,
                        "windows-x86_64/from-Tone/" + windows);
    }
}
