package baryon.core.publish;

import static baryon.core.failure.ExitCode.FAILURE;
import static baryon.core.failure.ExitCode.NO_SOLUTION;
import static baryon.core.failure.ExitCode.USAGE;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Parallel;
import baryon.core.files.Text;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.source.registry.IndexEntry;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.registry.Release;
import baryon.core.testing.Messages;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublisherTest {
    private static final PackageName LEAF = PackageName.of("Leaf");

    @TempDir
    Path root;

    private final Messages messages = new Messages();
    private Transfer transfer;
    private Publisher publisher;
    private Path folder;
    private Path registry;

    @BeforeEach
    void setUp() {
        transfer = new Transfer(Sandbox.access(root), messages);
        publisher = new Publisher(transfer, messages);
        folder = root.resolve("Leaf");
        registry = root.resolve("new/registry");
    }

    private Published publish(String version, String... files) throws IOException {
        return publisher.publish(Packages.write(folder, "Leaf", version, files), registry.toString());
    }

    private Registry reader() {
        return Registry.bundled(registry, transfer);
    }

    private List<Release> releases() throws IOException {
        return reader().find(LEAF).releases();
    }

    private Path download(RegistryFile file) throws IOException {
        reader().download(file, root.resolve("download"), file.fileName());
        return root.resolve("download");
    }

    @Test
    void aReaderGetsBackWhatTheManifestSaid() throws IOException {
        String manifest = """
                name: Leaf
                version: 1.0.0+a.1
                description: 'Says "hi" <b> \\ größe'
                authors: [Zoë, Y]
                dependencies:
                  - {name: Any}
                  - {name: Ranged, version: "<=3.13, >3.10"}
                  - {name: Vowel, legacy: true, ref: tags/1}
                  - {git: "https://example.org/Tool.git", tag: "3.10", exclude: [a.sc]}
                  - {git: "git@example.org:b/Other.git", name: Named, version: ^1}
                """;
        assertThat(publish("", "baryon.yaml", manifest, "Tests/TestLeaf.sc", "TestLeaf : UnitTest {}"))
                .isEqualTo(new Published(LEAF, Version.parse("1.0.0"), false));
        Manifest said = ManifestReader.parse(Text.utf8(manifest), "", messages);
        List<Dependency> read = releases().get(0).dependencies();
        assertThat(read.get(0).fields()).isEqualTo(Map.of("name", "Any", "version", "*"));
        assertThat(read.stream().skip(1).map(Dependency::fields))
                .isEqualTo(said.dependencies().stream()
                        .skip(1)
                        .map(Dependency::fields)
                        .toList());
        assertThat(reader().find(LEAF).authors()).isEqualTo(said.authors());
        assertThat(reader().index())
                .containsExactly(new IndexEntry(LEAF, "1.0.0+a.1", said.description(), List.of("Leaf"), said.repo()));
        assertThat(publisher.publish(folder, registry.toString()).alreadyThere())
                .isTrue();
    }

    @Test
    void pluginsAreFilesOfTheirOwnAndARebuiltOneOverwritesNothing() throws IOException {
        int[] builds = {1, 1, 2};
        for (int minor = 0; minor < builds.length; minor++) {
            Packages.binary(folder, Packages.LINUX_PLUGIN, builds[minor]);
            publish("1." + minor + ".0");
        }
        List<RegistryFile> plugins =
                releases().stream().map(release -> release.plugins().get(0)).toList();
        assertThat(plugins.get(1)).isEqualTo(plugins.get(2));
        assertThat(plugins).allMatch(plugin -> Packages.LINUX_PLUGIN.endsWith("/" + plugin.fileName()));
        assertThat(Files.readAllBytes(download(plugins.get(0)))).endsWith(2);
        assertThat(Files.readAllBytes(download(plugins.get(2)))).endsWith(1);
        assertThat(ArchiveContents.of(download(releases().get(0).archive())).files())
                .containsOnlyKeys("Classes/Own.sc", "baryon.yaml");
        assertFails(FAILURE, () -> publish("1.1.0")).contains(Packages.LINUX_PLUGIN + " has changed");
    }

    @Test
    void theSameContentInOtherBytesIsAlreadyThereAndOtherContentIsRefused() throws IOException {
        new RegistryFixture(registry)
                .release(
                        "Leaf",
                        "1.0.0",
                        Map.of(),
                        "baryon.yaml",
                        "name: Leaf\nversion: 1.0.0\n",
                        "Classes/Own.sc",
                        "Leaf {}\n");
        List<Release> before = releases();
        assertThat(publish("1.0.0").alreadyThere()).isTrue();
        assertFails(FAILURE, () -> publish("1.0.0", "more.txt", ""))
                .contains("Leaf 1.0.0", "more.txt is new", "raise the version");
        assertThat(releases()).isEqualTo(before);
        assertThat(download(before.get(0).archive())).isNotEmptyFile();
    }

    @Test
    void theIndexShowsTheNewestStableReleaseThatIsNotYanked() throws IOException {
        publish("2.0.0", "Classes/B.sc", "Second {}");
        publish("1.0.0", "Classes/B.sc", "First {}");
        publish("3.0.0-rc.1", "Classes/B.sc", "Early {}");
        for (String expected : List.of("2.0.0 [Leaf, Second]", "1.0.0 [First, Leaf]", "3.0.0-rc.1 [Early, Leaf]")) {
            IndexEntry entry = reader().index().get(0);
            assertThat(entry.version() + " " + entry.classes()).isEqualTo(expected);
            publisher.yank(PackageName.of("leaf"), Version.parse(entry.version()), registry.toString());
        }
        assertThat(reader().index()).isEmpty();
        assertThat(releases()).hasSize(3).allMatch(Release::yanked);
        assertThat(publish("3.0.0-rc.1").alreadyThere()).isTrue();
        assertThat(messages.warnings).singleElement().asString().contains("yanked");
        assertFails(NO_SOLUTION, () -> publisher.yank(LEAF, Version.parse("9"), registry.toString()))
                .contains("2.0.0");
    }

    @Test
    void unknownFieldsSurvive() throws IOException {
        publish("1.0.0");
        for (String file : List.of("index.json", "packages/leaf.json")) {
            String text = Files.readString(registry.resolve(file));
            Files.writeString(
                    registry.resolve(file),
                    text.replace("\"version\"", "\"inner\":[1.10,null],\"version\"")
                            .replaceFirst("\\{", "{\"outer\":{\"a\":null},"));
        }
        publish("1.1.0");
        publisher.yank(LEAF, Version.parse("1.0.0"), registry.toString());
        for (String file : List.of("index.json", "packages/leaf.json")) {
            assertThat(registry.resolve(file)).content().contains("\"inner\":[1.10,null]", "{\"a\":null}", "1.1.0");
        }
    }

    @Test
    void aPublishThatWasCutOffBeforeTheIndexOrLostItsFileIsFinishedByTheNext() throws IOException {
        publish("1.0.0");
        Files.delete(registry.resolve("index.json"));
        Files.delete(registry.resolve("files/Leaf-1.0.0.zip"));
        assertThat(publish("1.0.0").alreadyThere()).isTrue();
        assertThat(reader().index()).hasSize(1);
        assertThat(download(releases().get(0).archive())).isNotEmptyFile();
    }

    @Test
    void aRegistryInsideThePackageIsNoPartOfIt() throws IOException {
        registry = folder.resolve("registry");
        publish("1.0.0");
        assertThat(publish("1.0.0").alreadyThere()).isTrue();
        assertFails(USAGE, () -> publisher.publish(folder, folder.toString())).contains("cannot be a registry");
    }

    @Test
    void publishersAtOnceLoseNoRelease() throws IOException {
        Parallel.map(
                IntStream.range(0, 8).boxed().toList(),
                8,
                n -> publisher.publish(
                        Packages.write(root.resolve("p" + n), n < 4 ? "Leaf" : "Twig" + n, "1." + n + ".0"),
                        registry.toString()));
        assertThat(releases()).hasSize(4);
        assertThat(reader().index()).hasSize(5);
    }

    @Test
    void snapshotsArePublishedAsTheyAreWithoutAManifestFile() throws IOException {
        Sandbox.write(folder, "bd/a:1.wav", "x", "bd/.gitignore", "*.wav", "bd/Broken.sc", "Broken {");
        Files.createSymbolicLink(folder.resolve("away"), root);
        List<Snapshot> snapshots = List.of("0.1", "0.2").stream()
                .map(version -> ManifestReader.parse(Text.utf8("name: Leaf\nversion: " + version), "", messages))
                .map(manifest -> new Snapshot(manifest, folder))
                .toList();
        assertThat(publisher.publishAll(snapshots, registry.toString()))
                .map(Published::alreadyThere)
                .containsExactly(false, false);
        assertThat(publisher.publishAll(snapshots, registry.toString()))
                .map(Published::alreadyThere)
                .containsExactly(true, true);
        assertThat(ArchiveContents.of(download(releases().get(1).archive())).files())
                .containsOnlyKeys("bd/a:1.wav", "bd/.gitignore", "bd/Broken.sc");
        assertThat(messages.warnings).isNotEmpty().allMatch(warning -> warning.contains("away"));
    }
}
