package baryon.core.publish;

import static baryon.core.failure.ExitCode.CLASS_LIBRARY;
import static baryon.core.failure.ExitCode.FAILURE;
import static baryon.core.failure.ExitCode.USAGE;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Digest;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.core.testing.Messages;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagerTest {
    @TempDir
    Path root;

    private final Messages messages = new Messages();
    private Path folder;

    @BeforeEach
    void setUp() {
        folder = Packages.write(root.resolve("Leaf"), "Leaf", "1.0.0");
    }

    private PackageArchive build() throws IOException {
        return new Packager(messages).build(folder, root.resolve("out.zip"));
    }

    private Set<String> packed() throws IOException {
        return ArchiveContents.of(build().file()).files().keySet();
    }

    @Test
    void theBytesDependOnNoZoneLocaleUmaskTimeOrFormOfAccent() throws IOException {
        Sandbox.write(folder, "I.txt", "1", "a/b", "2", "caf\u00e9", "3");
        Digest first = build().sha256();
        folder = Sandbox.write(root.resolve("copy"), "cafe\u0301", "3", "a/b", "2", "I.txt", "1");
        Packages.write(folder, "Leaf", "1.0.0");
        Files.setPosixFilePermissions(folder.resolve("I.txt"), PosixFilePermissions.fromString("rw-------"));
        Files.setLastModifiedTime(folder.resolve("a/b"), FileTime.fromMillis(0));
        TimeZone zone = TimeZone.getDefault();
        Locale locale = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            for (String other : new String[] {"Pacific/Kiritimati", "America/St_Johns", "Australia/Lord_Howe"}) {
                TimeZone.setDefault(TimeZone.getTimeZone(other));
                assertThat(build().sha256()).as(other).isEqualTo(first);
            }
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
    }

    @Test
    void gitignoreIsHonouredAtEveryLevelExceptForAssetsAndPlatform() throws IOException {
        for (String path :
                "a.wav build/x docs/keep.wav docs/b.wav docs/draft draft Assets/a.wav Assets/big.wav Platform/a.wav"
                        .split(" ", -1)) {
            Sandbox.write(folder, path, "");
        }
        Files.writeString(
                folder.resolve(".gitignore"),
                "*.wav\r\n/build/\r\nAssets\r\n*.yaml\r\n.gitignore\r\n",
                StandardCharsets.UTF_16);
        Sandbox.write(folder, "docs/.gitignore", "!keep.wav\n/draft\n");
        Sandbox.write(
                folder,
                "baryon.yaml",
                "name: Leaf\nversion: 1.0.0\nassets: [{path: Assets/big.wav, url: 'https://example.org/b', sha256: '"
                        + "a".repeat(64) + "'}]\n");
        assertThat(packed())
                .containsExactly(
                        "Assets/a.wav", "Classes/Own.sc", "Platform/a.wav", "baryon.yaml", "docs/keep.wav", "draft");
    }

    @Test
    void localStateEarlierOutputAndARegistryAreNeverTaken() throws IOException {
        for (String path :
                ".git/HEAD sub/.git .baryon/x .baryon_settings.yaml baryon.lock Examples/sclang_conf.yaml Assets/.DS_Store Classes/._Own.sc"
                        .split(" ", -1)) {
            Sandbox.write(folder, path, "");
        }
        new RegistryFixture(folder.resolve("site")).release("Other", "1.0.0", Map.of());
        Files.write(folder.resolve("samples.zip"), RegistryFixture.zip(Map.of("a.wav", "x")));
        Digest first = new Packager(messages).build(folder, folder).sha256();
        assertThat(folder.resolve("Leaf-1.0.0.zip")).exists();
        for (int again = 0; again < 2; again++) {
            assertThat(new Packager(messages)
                            .build(folder, folder.resolve("dist/out.pkg"))
                            .sha256())
                    .isEqualTo(first);
        }
        Files.delete(folder.resolve("dist/out.pkg"));
        assertThat(packed()).containsExactly("Classes/Own.sc", "baryon.yaml", "samples.zip");
    }

    @Test
    void theOutputDoesNotReplaceASourceFile() throws IOException {
        assertFails(USAGE, () -> new Packager(messages).build(folder, folder.resolve("baryon.yaml")))
                .contains("is not a package that Baryon wrote");
        assertThat(folder.resolve("baryon.yaml")).content().startsWith("name: Leaf");

        Path earlier = build().file();
        assertThat(build().file()).isEqualTo(earlier);
        Files.writeString(earlier, "my recordings");
        assertFails(USAGE, this::build).contains("is already there");
        assertFails(USAGE, () -> new Packager(messages).build(folder, earlier)).contains("is already there");
        assertThat(earlier).hasContent("my recordings");
    }

    @Test
    void runBitsAndLinksInsideThePackageAreKept() throws IOException {
        String tool = "Platform/tool-1.0-sclang-3.13-linux-2.17-x86_64";
        Packages.binary(folder, tool, 0);
        Sandbox.write(folder, "run.sh", "#!/bin/sh\n", "docs/a", "");
        Files.setPosixFilePermissions(folder.resolve("run.sh"), PosixFilePermissions.fromString("rwx------"));
        Files.createSymbolicLink(folder.resolve("docs/run"), folder.resolve("run.sh"));
        try (ZipFile zip = ZipFile.builder().setPath(build().file()).get()) {
            assertThat(zip.getEntry(tool).getUnixMode()).isEqualTo(0100755);
            assertThat(zip.getEntry("run.sh").getUnixMode()).isEqualTo(0100755);
            assertThat(zip.getUnixSymlink(zip.getEntry("docs/run"))).isEqualTo("../run.sh");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "../outside, out of the package",
        "absent, nowhere",
        "baryon.lock, not packaged",
        "., a folder that holds it"
    })
    void aLinkMustLeadToSomethingInTheArchive(Path target, String cause) throws IOException {
        Sandbox.write(root, "outside", "", "Leaf/baryon.lock", "");
        Files.createSymbolicLink(folder.resolve("shortcut"), target);
        assertFails(FAILURE, this::build).contains("shortcut", cause);
        assertThat(root.resolve("out.zip")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "a:b.wav, holds ':'",
        "aux.txt, reserves",
        "dots./a, ends with a dot",
        "classes/B.txt, letter case",
        "a\\b, holds '\\'"
    })
    void aNameThatAnotherPlatformCannotHoldIsRefused(String path, String cause) {
        Sandbox.write(folder, path, "");
        assertFails(FAILURE, this::build).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version: 1.0.0 | needs a name",
                "name: Leaf | needs a version",
                "{name: Leaf, version: 1.0.0, dependencies: [{path: ../Mine}]} | path dependency ../Mine",
                "{name: Leaf, version: 1.0.0, dependencies: [{git: 'https://me:hush@example.org/a'}]} | login"
            })
    void aManifestThatOthersCouldNotUseIsRefused(String manifest, String cause) {
        Sandbox.write(folder, "baryon.yaml", manifest);
        assertFails(USAGE, this::build).contains("baryon.yaml", cause).doesNotContain("hush");
    }

    @Test
    void classesMustCompileOnEveryPlatform() throws IOException {
        Sandbox.write(folder, "Classes/osx/A.sc", "Native : Elsewhere {}", "Classes/windows/A.sc", "Native {}");
        assertThat(build().fileCount()).isEqualTo(4);
        Sandbox.write(folder, "Classes/windows/B.sc", "Leaf {}", "Classes/C.sc", "\nCut { a { ^\"x } }");
        assertFails(CLASS_LIBRARY, this::build)
                .contains("Leaf is defined in Classes/Own.sc and in Classes/windows/B.sc", "Classes/C.sc:2");
    }

    @ParameterizedTest
    @CsvSource({
        "Plugins/a-1-scsynth-3.13a-osx-14-arm64.scx, is built for linux x86_64",
        "Plugins/a-1-scsynth-3.13-linux-2.17-arm64.so, is named for linux-arm64",
        "Plugins/a-1-scsynth-3.15-linux-2.17-x86_64.so, must end in .scx",
        "Plugins/Half.so, does not say in its name",
        "Plugins/old/half-0.9-scsynth-3.13-linux-2.17-x86_64.so, has the same name",
        "a-1-scsynth-3.13-linux-2.17-x86_64.so, belongs in Platform/Plugins/",
        "a-1-sclang-3.13-windows-10-x86_64.exe, is built for linux"
    })
    void aBinaryWhoseNameLiesIsRefused(String path, String cause) throws IOException {
        Packages.binary(folder, Packages.LINUX_PLUGIN, 0);
        assertThat(packed()).contains(Packages.LINUX_PLUGIN);
        Packages.binary(folder, "Platform/" + path, 0);
        assertFails(FAILURE, this::build).contains(path, cause);
    }

    @Test
    void classesAreHeldAgainstTheCoreOfAnInstallationThatThePackageIsMeantFor() throws IOException {
        Installation installation = Installations.find(Sandbox.host(root), null, root.resolve("cache"));
        Packager packager = new Packager(messages, installation);
        Sandbox.write(folder, "Classes/A.sc", "Half : UGen {}");
        assertThat(packager.build(folder, root).fileCount()).isEqualTo(3);
        Sandbox.write(folder, "Classes/B.sc", "Orphan : Elsewhere {}");
        assertFails(CLASS_LIBRARY, () -> packager.build(folder, root))
                .contains("Orphan in Classes/B.sc extends Elsewhere");
        Sandbox.write(
                folder, "Classes/C.sc", "Array {}", "baryon.yaml", "{name: Leaf, version: 1, dependencies: [Twig]}");
        assertFails(CLASS_LIBRARY, () -> packager.build(folder, root))
                .contains("Array is defined in")
                .doesNotContain("Orphan");
        Sandbox.write(folder, "baryon.yaml", "{name: Leaf, version: 1, dependencies: [SCClassLibrary@2]}");
        assertThat(packager.build(folder, root).fileCount()).isEqualTo(5);
    }

    @Test
    void aBinaryThatAsksForANewerGlibcThanItsNameSaysIsAWarning() throws IOException {
        Packages.binary(folder, Packages.LINUX_PLUGIN, 0);
        Files.writeString(folder.resolve(Packages.LINUX_PLUGIN), "GLIBC_2.2.5\0GLIBC_2.4\0", StandardOpenOption.APPEND);
        build();
        assertThat(messages.warnings).isEmpty();
        Files.writeString(folder.resolve(Packages.LINUX_PLUGIN), "GLIBC_2.34\0GLIBC_2.29\0", StandardOpenOption.APPEND);
        build();
        assertThat(messages.warnings).singleElement().asString().contains("glibc 2.34", "promises 2.17");
    }

    @Test
    void aPointerOrAnEmptyFileIsNoPlugin() {
        Sandbox.write(folder, Packages.LINUX_PLUGIN, "version https://git-lfs.example/spec/v1\n");
        assertFails(FAILURE, this::build).contains("git lfs pull");
        Sandbox.write(folder, Packages.LINUX_PLUGIN, "");
        assertFails(FAILURE, this::build).contains("no ELF, Mach-O or PE header");
    }
}
