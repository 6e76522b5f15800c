package baryon.core.source.registry;

import static baryon.core.failure.ExitCode.INTEGRITY;
import static baryon.core.failure.ExitCode.UNREACHABLE;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Digest;
import baryon.core.settings.Access;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.Messages;
import baryon.core.testing.Nginx;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryTest {
    private static final PackageName LEAF = PackageName.of("leaf");
    private static final PackageName TWIG = PackageName.of("Twig");

    @TempDir
    Path root;

    private final Messages messages = new Messages();

    private Transfer transfer(boolean offline) {
        Access access = Sandbox.access(root);
        return new Transfer(new Access(access.host(), offline, Map.of(), Map.of(), access.timeout()), messages);
    }

    private Registry open(Object location, boolean offline) {
        return new Registry(location.toString(), transfer(offline), root.resolve("cache"));
    }

    @Test
    void aFolderGivesItsReleasesNewestFirstAndItsArchives() throws IOException {
        RegistryFixture fixture = new RegistryFixture(root.resolve("Zoë's 100%25 #1"));
        fixture.release("Leaf", "1.9.0", Map.of());
        Path archive = fixture.release("Leaf", "1.10.0+x", Map.of("Twig", "^2", "Vowel", Map.of("legacy", true)));
        for (Object location : new Object[] {fixture.folder(), fixture.folder().toUri()}) {
            Registry registry = open(location, false);
            RegistryPackage leaf = registry.find(LEAF);
            assertThat(leaf.name()).hasToString("Leaf");
            assertThat(leaf.releases())
                    .map(release -> release.version().toString())
                    .containsExactly("1.10.0+x", "1.9.0");
            assertThat(leaf.releases().get(0).dependencies())
                    .map(dependency -> dependency.fields().toString())
                    .containsExactly("{name=Twig, version=^2}", "{name=Vowel, legacy=true}");
            assertThat(registry.find(TWIG)).isNull();
            assertThat(registry.index()).map(IndexEntry::classes).hasToString("[[Leaf]]");
            registry.download(leaf.releases().get(0).archive(), root.resolve("leaf.zip"), "Leaf");
            assertThat(root.resolve("leaf.zip")).hasSameBinaryContentAs(archive);
        }
    }

    @Test
    void aMissingFolderIsUnreachableAndOfflineAnswersAreThoseLastGiven() throws IOException {
        Path folder = root.resolve("registry");
        assertFails(UNREACHABLE, () -> open(folder, true).find(LEAF)).contains("leaf", "offline");
        new RegistryFixture(folder).release("Leaf", "1.0.0", Map.of());
        assertThat(Registry.bundled(folder, transfer(true)).find(LEAF)).isNotNull();
        assertThat(open(folder, true).find(LEAF)).isNotNull();
        open(folder, false).find(TWIG);
        Files.move(folder, root.resolve("gone"));
        assertFails(UNREACHABLE, () -> open(folder, false).find(LEAF)).contains("no folder");
        assertThat(open(folder, true).find(LEAF).releases()).hasSize(1);
        assertThat(open(folder, true).find(TWIG)).isNull();
    }

    @Test
    void aCacheThatCannotBeWrittenCostsNoAnswer() throws IOException {
        Sandbox.write(root, "cache", "a file in the way");
        new RegistryFixture(root.resolve("registry")).release("Leaf", "1.0.0", Map.of());
        assertThat(open(root.resolve("registry"), false).find(LEAF)).isNotNull();
    }

    @Test
    void nginxIsAskedOnceARunAndSendsOnlyWhatHasChanged() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            RegistryFixture fixture = new RegistryFixture(nginx.folder());
            fixture.release("Leaf", "1.0.0", Map.of());
            Files.setLastModifiedTime(nginx.folder().resolve("packages/leaf.json"), FileTime.fromMillis(1_000_000));
            Registry first = open(nginx.plainUrl(), false);
            assertThat(first.find(LEAF)).isSameAs(first.find(PackageName.of("LEAF")));
            assertThat(open(nginx.plainUrl(), false).find(LEAF).releases()).hasSize(1);
            fixture.release("Leaf", "1.1.0", Map.of());
            assertThat(open(nginx.plainUrl(), false).find(LEAF).releases()).hasSize(2);
            assertThat(nginx.stopAndListRequests())
                    .map(line -> line.replace("GET /packages/leaf.json ", ""))
                    .containsExactly("200", "304", "200");
        }
    }

    @Test
    void aMistypedAddressIsNamedOnce() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            new RegistryFixture(nginx.folder()).release("Leaf", "1.0.0", Map.of());
            assertThat(open(nginx.plainUrl(), false).find(TWIG)).isNull();
            assertThat(messages.warnings).isEmpty();

            Registry mistyped = open(nginx.plainUrl() + "registy/", false);
            assertThat(mistyped.find(LEAF)).isNull();
            assertThat(mistyped.find(TWIG)).isNull();
            assertThat(messages.warnings).singleElement().asString().contains("no registry at", "registy");
        }
    }

    @Test
    void aBucketsRefusalIsAbsenceOnlyWhenItsIndexLacksThePackage() throws IOException {
        new RegistryFixture(root.resolve("bucket")).release("Leaf", "1.0.0", Map.of());
        try (GitHttpServer server = new GitHttpServer(root)) {
            server.fail(
                    "/packages/", GitHttpServer.ALWAYS, Fault.text(403, "<Error><Code>AccessDenied</Code></Error>"));
            String bucket = server.filesUrl("bucket");

            assertThat(open(bucket, false).find(TWIG)).isNull();
            assertFails(UNREACHABLE, () -> open(bucket, false).find(LEAF))
                    .contains("private, or is not there", "AccessDenied");
            assertFails(UNREACHABLE, () -> open(server.filesUrl("other"), false).find(TWIG))
                    .contains("403");
        }
    }

    @Test
    void aChangeThatKeepsNginxsEtagIsSeen() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            Path file = nginx.folder().resolve("packages/leaf.json");
            FileTime unsettled = FileTime.fromMillis(System.currentTimeMillis() + 60_000);
            for (String license : new String[] {"MIT", "BSD"}) {
                Sandbox.write(
                        nginx.folder(),
                        "packages/leaf.json",
                        "{\"name\":\"Leaf\",\"releases\":[],\"license\":\"" + license + "\"}");
                Files.setLastModifiedTime(file, unsettled);
                assertThat(open(nginx.plainUrl(), false).find(LEAF).license()).isEqualTo(license);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "https://me:pw@r.example/a, files/x.zip, https://me:pw@r.example/a/files/x.zip",
        "https://me:pw@r.example/a/, /x.zip, https://me:pw@r.example/x.zip",
        "https://me:pw@r.example/a/, https://r.example/x.zip, https://me:pw@r.example/x.zip",
        "https://me:pw@r.example/a/, http://r.example/x.zip, http://r.example/x.zip",
        "https://me:pw@r.example/a/, //cdn.example/x.zip, https://cdn.example/x.zip",
        "/srv/registry, files/a%20b.zip, /srv/registry/files/a b.zip",
        "/srv/registry, file:///x.zip, file:///x.zip"
    })
    void urlsAreAbsoluteOrRelativeAndALoginStaysOnItsServer(String location, String url, String expected) {
        assertThat(Registry.resolve(location, url)).isEqualTo(expected);
    }

    @Test
    void aRegistryOnAServerCannotNameALocalFile() throws IOException {
        Path file = Files.writeString(root.resolve("private"), "x");
        RegistryFile named = new RegistryFile(file.toUri().toString(), Digest.of("x"), 1);
        Registry registry = open("http://me:hush@127.0.0.1:9/", false);
        assertFails(INTEGRITY, () -> registry.download(named, root.resolve("copy"), "Leaf"))
                .contains("local file")
                .doesNotContain("hush");
    }

    @Test
    void aFileNameHoldsNoSeparator() {
        assertThat(new RegistryFile("files/..%2F..%5Ca%20b.so?x=/y", Digest.of(""), -1).fileName())
                .isEqualTo("a b.so");
    }
}
