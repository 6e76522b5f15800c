package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.testing.GitFixture;
import baryon.core.testing.Gitea;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MavenRegistryTest extends World {
    private String folder() {
        return "maven+" + root.resolve("m 2").toUri();
    }

    private Path inFolder(String path) {
        return root.resolve("m 2/quarks").resolve(path);
    }

    private String author(String name, String version, String... moreOfManifest) {
        return Sandbox.write(
                        root.resolve("source").resolve(name),
                        "baryon.yaml",
                        "name: " + name + "\nversion: " + version + "\n" + String.join("\n", moreOfManifest),
                        "Classes/" + name + ".sc",
                        answering(name.replaceAll("\\W", ""), version))
                .toString();
    }

    private Output publish(String registry, String name, String version, String... moreOfManifest) {
        return baryon("publish", "-C", author(name, version, moreOfManifest), registry);
    }

    @Test
    void packagesAPluginAndPrivateSoundsGoThroughAForgeAndInstallAgainOffline() throws IOException {
        Gitea forge = new Gitea();
        String maven = "maven+" + forge.maven() + "#band.quarks";
        settings(forge.credentials(), "registries: ['" + maven + "']");
        for (String version : List.of("1.10.0", "2.0.0", "1.9.0")) {
            publish(maven, "Reed", version);
        }
        Path steady = Path.of(author("Steady", "1.0.0", "dependencies: [{name: Reed, version: ^1}]"));
        Sandbox.write(steady, "Classes/Steady.sc", Plugins.STEADY_CLASS);
        String plugin = "Platform/Plugins/" + Plugins.fitting("steady", "scsynth") + ".so";
        Plugins.steady(steady.resolve(plugin), "scsynth");
        baryon("publish", "-C", steady.toString(), maven);
        assertThat(baryon("publish", "-C", steady.toString(), maven).err()).contains("already, with the same content");

        GitFixture kit = git("Kit");
        kit.git("lfs", "install", "--local");
        kit.git("lfs", "track", "*.wav");
        kit.commit("Kit.sc", answering("Kit", "1"), "kick.wav", "boom");
        String hosted = forge.host("Kit", kit, true);

        newMachine("registries: ['" + maven + "']");
        baryon("add", "Steady");
        assertThat(versions()).isEqualTo(Map.of("Reed", "1.10.0", "Steady", "1.0.0"));
        assertThat(read(project.resolve("baryon.lock"))).contains(maven, "band/quarks/reed/1.10.0/reed-1.10.0.zip");

        settings(forge.credentials());
        baryon("add", hosted);

        newMachine(forge.credentials());
        baryon("install", "--locked");
        Disk.delete(repository().resolve(".projects"));
        Disk.delete(project.resolve("sclang_conf.yaml"));
        baryon("install", "--locked", "--offline");
        assertThat(folderOf("Steady").resolve(plugin)).exists();
        assertThat(folderOf("Kit").resolve("kick.wav")).hasContent("boom");
        sclang(Renders.code("Steady.ar", root.resolve("sound.wav")));
        assertThat(Renders.level(root.resolve("sound.wav"))).isEqualTo(0.25f);
        assertThat(home.resolve(".m2")).doesNotExist();
    }

    @Test
    void aPrivateAccountNeedsItsLoginWhichStaysOutOfTheLock() throws IOException {
        Gitea forge = new Gitea(true);
        String maven = "maven+" + forge.maven();
        refused(ExitCode.UNREACHABLE, "publish", "-C", author("Reed", "1.0.0"), maven);
        String withLogin = maven.replace("//", "//" + Gitea.USER + ":" + forge.token() + "@");
        assertThat(publish(withLogin, "Reed", "1.0.0").err()).doesNotContain(forge.token());

        assertThat(refused(ExitCode.UNREACHABLE, "add", "Reed", "--repo", maven))
                .contains("credentials");
        newMachine(forge.credentials());
        baryon("add", "Reed", "--repo", maven);
        assertThat(state().toString()).contains(maven).doesNotContain(forge.token());
    }

    @Test
    void mavenFetchesWhatBaryonPublished() throws IOException, URISyntaxException {
        Gitea forge = new Gitea();
        settings(forge.credentials());
        publish("maven+" + forge.maven(), "Reed", "1.0.0");
        publish("maven+" + forge.maven(), "Reed", "1.1.0", "description: \"<a> & ]]> \\x01 é\"");
        // Maven's own plugin comes from the libraries that built this test.
        Path libraries = Path.of(
                Test.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        while (!Files.isDirectory(libraries.resolve("org/junit"))) {
            libraries = libraries.getParent();
        }
        Sandbox.write(
                project, "settings.xml", """
                <settings><mirrors><mirror><id>here</id><mirrorOf>*,!forge</mirrorOf><url>%s</url></mirror></mirrors></settings>
                """.formatted(libraries.toUri()), "pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>
                  <repositories><repository>
                    <id>forge</id><url>%s</url><releases><checksumPolicy>fail</checksumPolicy></releases>
                  </repository></repositories>
                  <dependencies><dependency>
                    <groupId>quarks</groupId><artifactId>reed</artifactId><version>[1,2)</version><type>zip</type>
                  </dependency></dependencies>
                </project>
                """.formatted(forge.maven()));

        Process maven = new ProcessBuilder(
                        "mvn -B -s settings.xml -gs settings.xml -Dmaven.repo.local=fetched org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile"
                                .split(" ", -1))
                .directory(project.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(maven.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(maven.onExit().join().exitValue()).as(printed).isZero();
        assertThat(printed).doesNotContain("is invalid");
        assertThat(project.resolve("fetched/quarks/reed/1.1.0/reed-1.1.0.zip")).isNotEmptyFile();
    }

    @Test
    void lockingDownloadsNoArchiveAndAChangedOneIsRefused() throws IOException {
        publish(folder(), "Reed", "1.0.0");
        manifest("{name: Reed, repo: '" + folder() + "'}");
        Files.writeString(inFolder("reed/1.0.0/reed-1.0.0.zip"), "forged");

        baryon("lock");

        refused(ExitCode.INTEGRITY, "install");
    }

    @Test
    void aReleaseNeverChanges() throws IOException {
        publish(folder(), "Reed", "1.0.0");
        byte[] released = Files.readAllBytes(inFolder("reed/1.0.0/reed-1.0.0.zip"));
        Path source = Sandbox.write(Path.of(author("Reed", "1.0.0")), "More.txt", "more");

        assertThat(refused(ExitCode.FAILURE, "publish", "-C", source.toString(), folder()))
                .contains("already released with other content", "More.txt is new.");
        assertThat(inFolder("reed/1.0.0/reed-1.0.0.zip")).hasBinaryContent(released);
    }

    @Test
    void aNewReleaseIsSeenAndAnOldAnswerServesOffline() {
        Gitea forge = new Gitea();
        String maven = "maven+" + forge.maven();
        settings(forge.credentials(), "registries: ['" + maven + "']");
        // Its list of versions must not be taken for a web page.
        publish(maven, "HtmlView", "1.0.0");
        baryon("add", "HtmlView");
        publish(maven, "HtmlView", "1.1.0");
        publish(maven, "HtmlView", "1.2.0-rc.1");

        baryon("update");
        assertThat(which("HtmlView")).isEqualTo("1.1.0");
        baryon("add", "HtmlView@1.0.0", "--offline");
        assertThat(which("HtmlView")).isEqualTo("1.0.0");
    }

    @Test
    void aPublishThatWasCutOffIsPassedOverAndCanBeFinished() throws IOException {
        settings("registries: ['" + folder() + "']");
        publish(folder(), "Reed", "1.0.0");
        publish(folder(), "Reed", "1.1.0");
        Files.delete(inFolder("reed/1.1.0/reed-1.1.0-baryon.json"));

        assertThat(baryon("add", "Reed").err()).contains("warning: passing over Reed 1.1.0");
        assertThat(which("Reed")).isEqualTo("1.0.0");
        assertThat(refused(ExitCode.FAILURE, "publish", "-C", author("Reed", "1.1.0", "license: MIT"), folder()))
                .contains("already has another reed-1.1.0.zip");

        Files.delete(inFolder("reed/maven-metadata.xml"));
        publish(folder(), "Reed", "1.1.0");
        baryon("update");
        assertThat(which("Reed")).isEqualTo("1.1.0");
    }

    @Test
    void nothingFollowsAnUploadThatWasRefused() throws IOException {
        try (ScriptedServer server = new ScriptedServer(exchange ->
                exchange.sendResponseHeaders(exchange.getRequestMethod().equals("PUT") ? 413 : 404, -1))) {
            refused(ExitCode.UNREACHABLE, "publish", "-C", author("Reed", "1.0.0"), "maven+" + server.url("/m2"));

            assertThat(server.requests)
                    .filteredOn(request -> request.method().equals("PUT"))
                    .singleElement()
                    .matches(request -> request.target().endsWith("/reed-1.0.0.zip"));
        }
    }

    static Stream<String> badMetadata() {
        return Stream.of(
                "",
                "<metadata><versioning><versions><version>1.0",
                "<metadata/>",
                "<!DOCTYPE m [<!ENTITY a SYSTEM 'one.txt'>]><metadata><versioning><versions><version>&a;</version></versions></versioning></metadata>",
                "<!DOCTYPE m [<!ENTITY a '1.0.0'><!ENTITY b '&a;'>]><metadata><versioning><versions><version>&b;</version></versions></versioning></metadata>");
    }

    @ParameterizedTest
    @MethodSource("badMetadata")
    void damagedMetadataStopsReadersAndWriters(String metadata) {
        publish(folder(), "Reed", "1.0.0");
        Sandbox.write(inFolder("reed"), "maven-metadata.xml", metadata, "one.txt", "1.0.0");

        assertThat(refused(ExitCode.UNREACHABLE, "add", "Reed", "--repo", folder()))
                .contains("cannot read maven-metadata.xml of quarks:reed");
        refused(ExitCode.UNREACHABLE, "publish", "-C", author("Reed", "1.1.0"), folder());
        assertThat(inFolder("reed/1.1.0")).doesNotExist();
    }

    @Test
    void hugeMetadataIsRefused() {
        Sandbox.write(inFolder("reed"), "maven-metadata.xml", "<metadata>" + " ".repeat(5 << 20) + "</metadata>");

        assertThat(refused(ExitCode.INTEGRITY, "add", "Reed", "--repo", folder()))
                .contains("larger than the limit of 4 MB");
    }

    @Test
    void metadataReadsAsWindowsSavesItAndItsVersionsStayInTheRepository() throws IOException {
        publish(folder(), "Reed", "1.0.0");
        Path metadata = inFolder("reed/maven-metadata.xml");
        String odd = "<versions><version>../../x</version><version>2.0.0-SNAPSHOT</version><version/>";
        Files.writeString(
                metadata, read(metadata).replace("<versions>", odd).replace("\n", "\r\n"), StandardCharsets.UTF_16);

        baryon("add", "Reed", "--repo", folder(), "--strict");

        assertThat(which("Reed")).isEqualTo("1.0.0");
    }

    @Test
    void noDamageToTheFilesThatAreReadIsABug() throws IOException {
        publish(folder(), "Reed", "1.0.0");
        settings("registries: ['" + folder() + "']");
        Random random = new Random(21);
        for (Path file : List.of(inFolder("reed/maven-metadata.xml"), inFolder("reed/1.0.0/reed-1.0.0-baryon.json"))) {
            String whole = read(file);
            for (int i = 0; i < 40; i++) {
                int at = random.nextInt(whole.length());
                String junk = List.of("", "<", "&", "&#", "\"", "<![CDATA[", "<?", "\0", "{", "<!DOCTYPE")
                        .get(random.nextInt(10));
                Files.writeString(
                        file,
                        whole.substring(0, at)
                                + junk
                                + whole.substring(Math.min(whole.length(), at + random.nextInt(20))));
                Output output = attempt("info", "Reed");
                assertThat(output.status()).as(read(file) + output.err()).isIn(0, 3, 5);
            }
            Files.writeString(file, whole);
        }
    }

    @Test
    void whatMavenCannotHoldOrDoIsSaid() {
        assertThat(refused(ExitCode.USAGE, "publish", "-C", author("Réd Oboe", "1.0.0"), folder()))
                .contains("cannot hold the name 'Réd Oboe'");
        assertThat(refused(ExitCode.USAGE, "publish", "-C", author("Reed", "1.0.0-SNAPSHOT"), folder()))
                .contains("for a snapshot");
        assertThat(root.resolve("m 2")).doesNotExist();

        publish(folder(), "Reed", "1.0.0+first");
        assertThat(refused(ExitCode.USAGE, "publish", "-C", author("Reed", "1.0.0"), folder(), "--yank", "1.0.0"))
                .contains("a Maven repository cannot yank");
        assertThat(refused(ExitCode.USAGE, "site", folder())).contains("cannot list its packages");
        settings("registries: ['" + folder() + "']");
        refused(ExitCode.NO_SOLUTION, "add", "Réd Oboe");
        Output search = baryon("search", "reed");
        assertThat(search.err()).contains("cannot list its packages");
        assertThat(search.out()).contains("Reed", "1.0.0+first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maven+ssh://127.0.0.1/m2", "maven+http://127.0.0.1:1/m2#../up", "maven+m2"})
    void aMalformedAddressIsBadUsage(String address) {
        assertThat(refused(ExitCode.USAGE, "add", "Reed", "--repo", address)).contains("maven+");
        assertThat(refused(ExitCode.USAGE, "publish", "-C", author("Reed", "1.0.0"), address))
                .contains("maven+");
    }
}
