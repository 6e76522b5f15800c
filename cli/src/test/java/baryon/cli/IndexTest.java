package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.index.ClassProviders;
import baryon.core.index.QuarkIndex;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.report.Warnings;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.Sandbox;
import baryon.resolver.PackageName;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndexTest extends World {
    private JsonObject search(String... words) {
        String[] command =
                Stream.concat(Stream.of("search", "--json"), Stream.of(words)).toArray(String[]::new);
        return JsonParser.parseString(baryon(command).out()).getAsJsonObject();
    }

    private List<String> found(String... words) {
        List<String> names = new ArrayList<>();
        search(words)
                .getAsJsonArray("packages")
                .forEach(hit -> names.add(hit.getAsJsonObject().get("name").getAsString()));
        return names;
    }

    private GitHttpServer host(String... names) {
        GitHttpServer server = new GitHttpServer(root.resolve("git"));
        StringBuilder lines = new StringBuilder();
        for (String name : names) {
            lines.append(name + "=" + server.gitUrl(name) + "\n");
        }
        Sandbox.write(root, "directory.txt", lines.toString());
        return server;
    }

    private Path indexFile() throws IOException {
        return Disk.list(repository().resolve(".cache/index")).get(0);
    }

    @Test
    void searchPutsTheBestMatchFirstAndSaysWhatMatched() {
        quark("Alps", "1", "summary: \"" + "Long words. ".repeat(9) + "Then an écho\\nat last\"");
        quark(
                "Bat",
                "1",
                "",
                "a.sc",
                "EchoPlex {} Echo {} Wing {}",
                "Help/b.sc",
                "EchoHidden {}",
                "osx/c.sc",
                "Mac {}");
        quark("Echo", "1", "");
        quark("EchoLib", "1", "");
        assertThat(baryon("search", "plex").err()).contains("Nothing matches", "baryon index");
        assertThat(search("echo").get("indexed").getAsBoolean()).isFalse();
        assertThat(baryon("index").err()).isEqualTo("Indexed 4 quarks (4 new or changed)\n");
        assertThat(baryon("search", "ECHO", "--offline")).isEqualTo(new Output(0, """
                Echo     (legacy)  [Echo]
                Bat      (legacy)  [Echo, EchoPlex]
                EchoLib  (legacy)  [EchoLib]
                Alps     (legacy)  ...words. Then an écho at last
                """, ""));
        assertThat(search("mac", "bat").toString()).contains("\"matched\":[\"name\",\"classes\"]", "\"indexed\":true");
        Sandbox.write(root, "directory.txt", read(directory).replace("Bat=", "#"));
        assertThat(found("wing")).isEmpty();
    }

    @Test
    void otherFormsOfAWordRankBelowTheWordItself() {
        quark("Alpha", "1", "summary: \"Tools for granulation\"");
        quark("Beta", "1", "summary: \"A supergranular thing, with panning\"");
        quark("Gamma", "1", "", "a.sc", "TGrainsPlayer {} Reverb {}");
        quark("Delta", "1", "summary: \"Grand granite panels, and a string\"");
        baryon("index");

        assertThat(found("granular")).containsExactly("Beta", "Gamma", "Alpha");
        assertThat(found("pans")).containsExactly("Beta");
        assertThat(found("reverberation", "playing")).containsExactly("Gamma");
        assertThat(found("strings")).containsExactly("Delta");
        assertThat(found("grandeur")).isEmpty();
    }

    @Test
    void anIndexStandsInUntilTheRepositoryHasOne() throws IOException {
        quark("Drums", "1", "", "a.sc", "Snare {}");
        Path bundled = root.resolve("bundled");
        Sandbox.write(bundled, "index.json", "{\"format\": 1, \"packages\": []}");
        baryon("index", "--save", bundled.resolve("quarks.index").toString());
        Sandbox.write(project, "baryon.yaml", "");
        assertThat(found("snare", "--use-local-repo")).containsExactly("Drums");

        newMachine();
        Map<String, String> offline = Map.of("offline", "true");
        try (Workspace own = new Workspace(host(), Project.at(project), offline, bundled, new Warnings())) {
            assertThat(QuarkIndex.of(own).exists())
                    .as("with a directory of one's own")
                    .isFalse();
        }
        Sandbox.write(host().baryonHome(), "baryon_settings.yaml", "");
        try (Workspace usual = new Workspace(host(), Project.at(project), offline, bundled, new Warnings())) {
            assertThat(new ClassProviders(usual).of("Snare")).containsExactly(PackageName.of("Drums"));
        }
    }

    @Test
    void itFetchesNoSoundAndLaterOnlyWhatMoved() {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        quark("Drums", "1", "", "kit.wav", HexFormat.of().formatHex(noise));
        quark("Bell", "1", "");
        git("Drums").git("config", "uploadpack.allowFilter", "true");
        try (GitHttpServer server = host("Drums", "Bell")) {
            baryon("index");
            assertThat(server.bytesSent()).isLessThan(20_000);
            server.reset();
            assertThat(baryon("index").err()).contains("2 quarks (0 new or changed)");
            assertThat(server.requests()).hasSize(2);
            quark("Bell", "2", "", "new.sc", "Chime {}");
            assertThat(baryon("index").err()).contains("2 quarks (1 new or changed)");
            assertThat(found("chime")).containsExactly("Bell");
        }
    }

    @Test
    void aDeadOrRefusedRepositoryCostsOnlyItsEntryAndKeepsWhatWasKnown() {
        quark("Drums", "1", "", "a.sc", "Snare {}");
        quark("Bell", "1", "", "a.sc", "Chime {}");
        try (GitHttpServer server = host("Gone", "Drums", "Bell")) {
            server.fail("Drums", GitHttpServer.ALWAYS, Fault.status(429, "Retry-After", "0"));
            assertThat(baryon("index").err())
                    .contains("could not reach Gone\n", "could not reach Drums\n", "429", "Indexed 1 quark ");
            server.reset().fail("Bell", GitHttpServer.ALWAYS, Fault.status(404));
            assertThat(baryon("index").err()).contains("could not reach Bell, Gone\n");
            assertThat(List.of(found("snare"), found("chime"))).containsExactly(List.of("Drums"), List.of("Bell"));
        }
    }

    @Test
    void aHostThatAsksForALongWaitIsLeftAlone() {
        String[] names =
                Stream.iterate(0, n -> n + 1).limit(40).map(n -> "Q" + n).toArray(String[]::new);
        try (GitHttpServer server = host(names)) {
            server.fail("", GitHttpServer.ALWAYS, Fault.status(429, "Retry-After", "3600"));
            assertThat(refused(ExitCode.UNREACHABLE, "index")).contains("429");
            assertThat(server.requests()).hasSizeBetween(1, 8);
        }
    }

    @Test
    void anIndexThatWasCutOffInALineLosesOnlyThatLine() throws IOException {
        quark("Bell", "1", "");
        quark("Drums", "1", "", "a.sc", "Snare {}");
        baryon("index");
        Files.writeString(indexFile(), read(indexFile()).replaceAll("are\t\n\t.*\n$", ""));
        assertThat(found("sn")).isEmpty();
        assertThat(baryon("index").err()).contains("2 quarks (1 new or changed)");
        assertThat(found("snare")).containsExactly("Drums");
    }

    @Test
    void aPinnedQuarkIsIndexedAsAddWouldTakeIt() {
        quark("Bell", "1", "", "a.sc", "Chime {}");
        git("Bell").tag("v1").commit("a.sc", "Gong {}");
        Sandbox.write(root, "directory.txt", read(directory).strip() + "@tags/v1\n");
        baryon("index");
        assertThat(List.of(found("chime"), found("gong"))).containsExactly(List.of("Bell"), List.of());
    }

    @Test
    void theWellKnownPluginsAreIndexedWhereAMirrorHasThem() {
        quark("Bell", "1", "");
        git("supercollider/sc3-plugins").commit("source/DEIND/sc/JPverb.sc", "JPverb {}");
        settings("mirrors: {\"https://github.com/\": \"" + root.resolve("git").toUri() + "\"}");
        assertThat(baryon("index").err()).doesNotContain("warning");
        assertThat(baryon("search", "jpverb").out()).isEqualTo("sc3-plugins  (release)  [JPverb]\n");
    }

    @Test
    void aSavedIndexLoadsWholeOrNotAtAll() throws IOException {
        quark("Drums", "1", "summary: \"tab\\there, ünïcode\"", "a.sc", "Snare {}");
        baryon("index", "--save", "out/saved");
        Path saved = project.resolve("out/saved");
        String text = read(saved);
        newMachine();
        Sandbox.write(
                project, "cut", text.substring(0, text.length() - 3), "page", "<html>\n", "next", "baryon-index 2\n");
        assertThat(refused(ExitCode.USAGE, "index", "cut")).contains("damaged or cut short");
        assertThat(refused(ExitCode.USAGE, "index", "page")).contains("not an index");
        assertThat(refused(ExitCode.USAGE, "index", "next")).contains("newer format");
        assertThat(refused(ExitCode.USAGE, "index", "none")).contains("there is no file");
        assertThat(refused(ExitCode.USAGE, "index", "--save", "out")).contains("is a folder");
        Sandbox.write(project, "piece.scd", "mine");
        assertThat(refused(ExitCode.USAGE, "index", "--save", "piece.scd")).contains("is not an index");
        assertThat(refused(ExitCode.USAGE, "test", "--junit", "piece.scd")).contains("is not a report");
        assertThat(project.resolve("piece.scd")).hasContent("mine");
        assertThat(refused(ExitCode.UNREACHABLE, "index", "--offline")).contains("offline");
        assertThat(found("snare")).isEmpty();
        Files.write(saved, text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        baryon("index", "out/saved", "--offline");
        assertThat(found("snare", "unicode")).containsExactly("Drums");
        newMachine();
        try (GitHttpServer server = new GitHttpServer(project)) {
            baryon("index", server.filesUrl("out/saved"));
        }
        assertThat(baryon("index").err()).contains("(0 new or changed)");
    }
}
