package baryon.core.publish;

import static baryon.core.failure.ExitCode.FAILURE;
import static baryon.core.failure.ExitCode.USAGE;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.report.Warnings;
import baryon.core.testing.Nginx;
import baryon.core.testing.Sandbox;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written, and when. scripts/site-test uses the pages in a browser. */
class SiteTest {
    @TempDir
    Path root;

    private final Warnings warnings = new Warnings();
    private Path registry;
    private Publisher publisher;

    @BeforeEach
    void publishLeaf() throws IOException {
        registry = root.resolve("registry");
        publisher = new Publisher(new Transfer(Sandbox.access(root), warnings), warnings);
        publisher.publish(leaf("1.0.0"), registry.toString());
    }

    private Path leaf(String version) {
        return Packages.write(root.resolve("Leaf"), "Leaf", version);
    }

    @Test
    void pagesFollowEachReleaseAndYankOnceTheyExist() throws IOException {
        assertThat(registry.resolve("index.html")).doesNotExist();
        assertThat(publisher.writeSite(registry.toString())).isOne();
        Packages.binary(leaf("1.1.0"), Packages.LINUX_PLUGIN, 0);
        publisher.publish(root.resolve("Leaf"), registry.toString());
        assertThat(registry.resolve("index.html")).content().contains("1.1.0");
        assertThat(registry.resolve("pages/leaf.html"))
                .content()
                .containsSubsequence("baryon add Leaf", "1.1.0", "linux-x86_64", "1.0.0", "any");
        publisher.yank(PackageName.of("Leaf"), Version.parse("1.1.0"), registry.toString());
        assertThat(registry.resolve("index.html")).content().contains("1.0.0").doesNotContain("1.1.0");
        publisher.yank(PackageName.of("Leaf"), Version.parse("1.0.0"), registry.toString());
        assertThat(registry.resolve("index.html")).content().doesNotContain("Leaf");
        assertThat(registry.resolve("pages/leaf.html"))
                .content()
                .contains("yanked")
                .doesNotContain("baryon add");
    }

    @Test
    void aServersPagesAreKeptCurrentToo() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"));
                Transfer transfer = new Transfer(nginx.access(root, Nginx.PASSWORD), warnings)) {
            Publisher remote = new Publisher(transfer, warnings);
            remote.publish(leaf("1.0.0"), nginx.url());
            remote.writeSite(nginx.folder().toString());
            remote.publish(leaf("2.0.0"), nginx.url());
            assertThat(nginx.folder().resolve("index.html")).content().contains("2.0.0");
            assertThat(nginx.folder().resolve("pages/leaf.html")).content().contains("2.0.0", "1.0.0");
        }
    }

    @Test
    void someoneElsesPagesAreNeverWrittenOver() throws IOException {
        Sandbox.write(registry, "index.html", "mine", "pages/leaf.html", "mine too");
        assertFails(FAILURE, () -> publisher.writeSite(registry.toString())).contains("Baryon did not write it");
        publisher.publish(leaf("2.0.0"), registry.toString());
        assertThat(registry.resolve("index.html")).hasContent("mine");
        Files.delete(registry.resolve("index.html"));
        publisher.writeSite(registry.toString());
        assertThat(registry.resolve("pages/leaf.html")).hasContent("mine too");
        assertThat(warnings.all()).singleElement().asString().contains("leaf.html as it is");
    }

    @Test
    void aFolderThatIsNoRegistryIsNotMade() {
        assertFails(USAGE, () -> publisher.writeSite(root.resolve("typo").toString()))
                .contains("not a registry");
        assertThat(root.resolve("typo")).doesNotExist();
    }
}
