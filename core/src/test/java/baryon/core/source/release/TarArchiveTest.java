package baryon.core.source.release;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.link;
import static baryon.core.testing.Archives.tarGz;
import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.FileSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TarArchiveTest implements FileSink {
    private static final String LONG = "Hüm/" + "deep/".repeat(30) + "a.sc";

    private final Map<String, String> found = new TreeMap<>();

    @TempDir
    Path root;

    @Override
    public void file(String path, boolean executable, InputStream content) throws IOException {
        found.put(path, new String(content.readAllBytes(), StandardCharsets.UTF_8));
    }

    @Override
    public void symbolicLink(String path, String target) {
        found.put(path, "-> " + target);
    }

    private void unpack(byte[] archive) throws IOException {
        TarArchive.unpack(Files.write(root.resolve("a"), archive), this);
    }

    private static byte[] sample() throws IOException {
        return tarGz(
                files(LONG, "A {}", "./lib/libx.so.1", "x"),
                link("lib/libx.so", TarArchiveEntry.LF_SYMLINK, "libx.so.1"),
                link("./bin/same", TarArchiveEntry.LF_LINK, "./lib/libx.so.1"),
                new TarArchiveEntry("empty/"));
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    @Test
    void filesAndBothKindsOfLinkAreGivenUp() throws IOException {
        unpack(sample());

        assertThat(found)
                .isEqualTo(Map.of(
                        LONG,
                        "A {}",
                        "./lib/libx.so.1",
                        "x",
                        "lib/libx.so",
                        "-> libx.so.1",
                        "./bin/same",
                        "-> .././lib/libx.so.1"));
    }

    @Test
    void anArchiveThatIsCutAnywhereIsRefused() throws IOException {
        byte[] whole = sample();
        for (int length = 0; length < whole.length; length += 3) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertFails(ExitCode.INTEGRITY, () -> unpack(cut)).contains("damaged");
        }
    }

    @Test
    void pipesAndEndlessPaddingAreRefused() throws IOException {
        byte[] pipe = tarGz(files(), new TarArchiveEntry("pipe", TarArchiveEntry.LF_FIFO));

        assertFails(ExitCode.INTEGRITY, () -> unpack(pipe)).contains("'pipe' is a device or a pipe");
        assertFails(ExitCode.INTEGRITY, () -> unpack(gzip(new byte[17 << 20]))).contains("damaged");
    }

    @Test
    void damageInsideGivesFilesOrAClearError() throws IOException {
        byte[] plain = new GZIPInputStream(new ByteArrayInputStream(sample())).readAllBytes();
        Random random = new Random(13);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            byte[] damaged = plain.clone();
            random.ints(6, 0, plain.length).forEach(at -> damaged[at] = (byte) random.nextInt());
            try {
                unpack(gzip(damaged));
            } catch (BaryonException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(20, 399);
    }
}
