package baryon.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.testing.ProjectFiles;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the released builds of BaryonMath, whose names say what is in them. */
class PluginFileTest {
    private static final Version CURRENT = Version.parse("3.13.0");

    @TempDir
    Path root;

    static List<Path> builds() throws IOException {
        return Disk.list(ProjectFiles.at("quarks/released/files")).stream()
                .filter(file -> Disk.name(file).startsWith("BaryonMath-0.1.0-"))
                .toList();
    }

    private static Target target(Path build, Version supercollider) {
        BinaryName name = BinaryName.parse(Disk.name(build));
        return new Target(name.os(), null, name.architecture(), supercollider);
    }

    @ParameterizedTest
    @MethodSource("builds")
    void theCodeSaysWhichServerAndApiWhateverTheName(Path build) throws IOException {
        boolean supernova = Disk.name(build).contains("supernova");
        PluginFile plugin = PluginFile.read(build, target(build, CURRENT));

        assertThat(plugin.misfit()).isNull();
        assertThat(plugin.isLibrary()).isFalse();
        assertThat(plugin.isForSupernova(supernova ? "A.so" : "A_supernova.so")).isEqualTo(supernova);
        assertThat(PluginFile.read(build, target(build, Version.parse("3.15.0")))
                        .misfit())
                .contains("another plugin API");
    }

    @ParameterizedTest
    @MethodSource("builds")
    void aCutOrDamagedBinaryIsJudgedWithoutAFailure(Path build) throws IOException {
        byte[] whole = Files.readAllBytes(build);
        Path copy = root.resolve("copy");
        Random random = new Random(13);
        for (int i = 0; i < 60; i++) {
            Files.write(copy, Arrays.copyOf(whole, random.nextInt(whole.length * 3 / 4)));
            assertThat(PluginFile.read(copy, target(build, CURRENT)).misfit())
                    .containsAnyOf("truncated", "not a binary");

            byte[] damaged = whole.clone();
            random.ints(12, 4, 1500).forEach(at -> damaged[at] = damaged[whole.length - at] = (byte) random.nextInt());
            PluginFile.read(Files.write(copy, damaged), target(build, CURRENT)).misfit();
        }
    }

    @Test
    void ofAUniversalBinaryTheServersOwnPartCounts() throws IOException {
        byte[] intel = Files.readAllBytes(build("scsynth-3.9-osx-10.13-x86_64"));
        byte[] arm = Files.readAllBytes(build("supernova-3.9-osx-11-arm64"));
        ByteBuffer fat = ByteBuffer.allocate(48 + intel.length + arm.length)
                .putInt(0xCAFEBABE)
                .putInt(2);
        fat.putInt(0x01000007).putInt(0).putInt(48).putInt(intel.length).putInt(0);
        fat.putInt(0x0100000C)
                .putInt(0)
                .putInt(48 + intel.length)
                .putInt(arm.length)
                .putInt(0);
        Path file = Files.write(root.resolve("A.scx"), fat.put(intel).put(arm).array());

        for (Architecture processor : List.of(Architecture.X86_64, Architecture.ARM64)) {
            PluginFile plugin = PluginFile.read(file, new Target(Os.OSX, null, processor, CURRENT));
            assertThat(plugin.isForSupernova("A.scx")).isEqualTo(processor == Architecture.ARM64);
        }
    }

    @Test
    void aBuildForANewerGlibcDoesNotFit() throws IOException {
        Target old = new Target(Os.LINUX, Version.parse("2.2.0"), Architecture.X86_64, CURRENT);

        assertThat(PluginFile.read(build("scsynth-3.9-linux-2.17-x86_64"), old).misfit())
                .startsWith("it needs glibc 2.");
    }

    private static Path build(String words) throws IOException {
        return builds().stream()
                .filter(file -> Disk.name(file).contains(words))
                .findFirst()
                .orElseThrow();
    }
}
