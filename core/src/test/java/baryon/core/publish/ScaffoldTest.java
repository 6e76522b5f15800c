package baryon.core.publish;

import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.supercollider.Installations;
import baryon.core.supercollider.testrun.TestReport;
import baryon.core.supercollider.testrun.TestRun;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaffoldTest {
    @TempDir
    Path root;

    private final Messages messages = new Messages();

    @ParameterizedTest
    @CsvSource({
        "Lucid, Lucid, LucidGreeting",
        "my-piece, my-piece, MyPieceGreeting",
        "no, no, NoGreeting",
        "3.10, 3.10, My310Greeting",
        "Zoë #1, Zoë #1, Zoe1Greeting",
        "音, 音, MyGreeting",
        "a: b, ABPackage, ABPackageGreeting",
        ".hidden, HiddenPackage, HiddenPackageGreeting",
        "linux, LinuxPackage, LinuxPackageGreeting",
        "SCServer, SCServerPackage, SCServerPackageGreeting"
    })
    void aNewPackagePacksWhateverItsFolderIsCalled(String folderName, String name, String className)
            throws IOException {
        Path folder = root.resolve(folderName);
        Scaffold.create(folder, true);
        PackageArchive archive = new Packager(messages).build(folder, root.resolve("a.zip"));
        assertThat(archive.manifest().name()).hasToString(name);
        assertThat(ArchiveContents.of(archive.file()).classes()).containsExactly(className);
        assertThat(messages.warnings).isEmpty();
    }

    @Test
    void aNewPackagePassesItsTestInSclang() throws IOException {
        Path folder = root.resolve("Synth");
        Scaffold.create(folder, true);
        Sandbox.write(root, "sclang_conf.yaml", "includePaths: ['" + folder + "']\n");
        Host host = Sandbox.host(root);
        Path sclang = Installations.find(host, null, root.resolve("cache")).sclang();
        TestReport report = new TestRun(host, sclang, root.resolve("sclang_conf.yaml"))
                .run(folder, null, Duration.ofSeconds(60), result -> {});
        assertThat(report.passed()).isEqualTo(1);
        assertThat(report.failed()).isZero();
    }

    @Test
    void aProjectGetsAnEmptyManifestAndIgnoresLocalState() throws IOException {
        assertThat(Scaffold.create(root, false))
                .containsExactly(root.resolve("baryon.yaml"), root.resolve(".gitignore"));
        assertThat(ManifestReader.read(root.resolve("baryon.yaml"), messages)).isEqualTo(Manifest.EMPTY);
        assertThat(root.resolve(".gitignore")).hasContent("sclang_conf.yaml\n.baryon/\n");
    }

    @Test
    void whatIsThereIsKept() throws IOException {
        Path folder = Sandbox.write(
                root.resolve("Old"), ".gitignore", "*.wav\r\n.baryon/", "classes/OldGreeting.sc", "OldGreeting {}");
        Scaffold.create(folder, true);
        assertThat(folder.resolve(".gitignore")).content().isEqualTo("*.wav\r\n.baryon/\r\nsclang_conf.yaml\r\n");
        assertThat(folder.resolve("classes/OldGreeting.sc")).hasContent("OldGreeting {}");
        assertThat(folder.resolve("Classes")).doesNotExist();
        assertFails(ExitCode.USAGE, () -> Scaffold.create(folder, false)).contains("already");
    }
}
