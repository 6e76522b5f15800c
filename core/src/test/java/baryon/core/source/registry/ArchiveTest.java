package baryon.core.source.registry;

import static baryon.core.failure.ExitCode.INTEGRITY;
import static baryon.core.testing.Failures.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.files.FileSink;
import baryon.core.testing.RegistryFixture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveTest implements FileSink {
    @TempDir
    Path root;

    private final Map<String, String> found = new LinkedHashMap<>();

    @Override
    public void file(String path, boolean executable, InputStream content) throws IOException {
        found.put(path, (executable ? "runs " : "") + new String(content.readAllBytes(), UTF_8));
    }

    @Override
    public void symbolicLink(String path, String target) {
        found.put(path, "-> " + target);
    }

    private void unpack(byte[] zip) throws IOException {
        found.clear();
        Archive.unpack(Files.write(root.resolve("a.zip"), zip), this);
    }

    @ParameterizedTest
    @CsvSource({
        "baryon.yaml Classes/A.sc, baryon.yaml Classes/A.sc",
        "Leaf-1.0/ Leaf-1.0/baryon.yaml Leaf-1.0/Classes/A.sc, baryon.yaml Classes/A.sc",
        "Leaf/A.sc __MACOSX/Leaf/._A.sc .DS_Store, A.sc",
        "Leaf\\ Leaf\\Classes\\A.sc, Classes/A.sc",
        "./Leaf/A.sc, A.sc",
        "classes/A.sc classes/B.sc, classes/A.sc classes/B.sc",
        "Classes/baryon.yaml Classes/A.sc, baryon.yaml A.sc",
        "bd/1.wav sn/1.wav, bd/1.wav sn/1.wav",
        "../x, ../x",
        "/etc/x, /etc/x",
        "C:\\x, C:/x"
    })
    void oneTopFolderIsStrippedAndUnsafePathsAreLeftForTheSink(String names, String expected) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        Arrays.stream(names.split(" ")).forEach(name -> files.put(name, ""));
        unpack(RegistryFixture.zip(files));
        assertThat(found.keySet()).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true, größe 音", "UTF-8, false, größe 音", "IBM437, false, größe", "windows-1251, true, звук"})
    void namesRunBitsAndLinksComeThroughZip64InAnyEncoding(String encoding, boolean declared, String name)
            throws IOException {
        Path zip = root.resolve("made.zip");
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            out.setEncoding(encoding);
            out.setUseLanguageEncodingFlag(declared);
            out.setUseZip64(Zip64Mode.Always);
            if (declared) {
                out.setCreateUnicodeExtraFields(ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
            }
            for (Map.Entry<String, Integer> mode :
                    Map.of(name, 0100644, "run", 0100755, "link", 0120777).entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(mode.getKey());
                entry.setUnixMode(mode.getValue());
                out.putArchiveEntry(entry);
                out.write('x');
                out.closeArchiveEntry();
            }
        }
        Archive.unpack(zip, this);
        assertThat(found).isEqualTo(Map.of(name, "x", "run", "runs x", "link", "-> x"));
    }

    @Test
    void damageIsAnIntegrityFailureAndNeverOtherContent() throws IOException {
        String content = "Leaf { *which { ^1 } }\n".repeat(20);
        byte[] whole = RegistryFixture.zip(Map.of("Leaf.sc", content));
        assertFails(INTEGRITY, () -> unpack(new byte[0])).contains("not a zip file");
        assertFails(INTEGRITY, () -> unpack(Arrays.copyOf(whole, whole.length - 30)))
                .contains("cut short");
        Random random = new Random(9);
        for (int round = 0; round < 1500; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                unpack(damaged);
                assertThat(found.values()).allMatch(text -> text.endsWith(content));
            } catch (BaryonException refused) {
                assertThat(refused.code()).isEqualTo(INTEGRITY);
            }
        }
    }
}
