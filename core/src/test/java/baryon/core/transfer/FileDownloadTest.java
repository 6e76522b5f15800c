package baryon.core.transfer;

import static baryon.core.failure.ExitCode.INTEGRITY;
import static baryon.core.failure.ExitCode.UNREACHABLE;
import static baryon.core.testing.Failures.assertFails;
import static baryon.core.testing.ScriptedServer.body;
import static baryon.core.testing.ScriptedServer.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.settings.Access;
import baryon.core.testing.Messages;
import baryon.core.testing.Nginx;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import baryon.core.testing.ScriptedServer.Step;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FileDownloadTest {
    private static final byte[] DATA = new byte[100_000];

    static {
        new Random(1).nextBytes(DATA);
    }

    @TempDir
    Path root;

    private Access access;
    private Path target;
    private Path part;

    @BeforeEach
    void setUp() throws IOException {
        access = Sandbox.access(root);
        target = Files.createDirectory(root.resolve("downloads")).resolve("leaf.zip");
        part = target.resolveSibling("leaf.zip.part");
    }

    private void download(String url) throws IOException {
        download(url, DATA.length);
    }

    private void download(String url, long size) throws IOException {
        try (Transfer transfer = new Transfer(access, new Messages())) {
            transfer.download(url, target, size, Digest.of(DATA), "Leaf 1.0.0");
        }
        assertThat(target).hasBinaryContent(DATA);
        assertThat(Disk.list(target.getParent())).containsExactly(target);
    }

    /** Honours a range, and breaks off after so many bytes. */
    private static Step ranged(int most) {
        return exchange -> {
            String range = exchange.getRequestHeaders().getFirst("Range");
            int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
            if (range != null) {
                exchange.getResponseHeaders().add("Content-Range", "bytes " + from + "-99999/100000");
            }
            exchange.sendResponseHeaders(range == null ? 200 : 206, DATA.length - from);
            exchange.getResponseBody().write(DATA, from, Math.min(most, DATA.length - from));
            exchange.getResponseBody().flush();
        };
    }

    @Test
    void aLineThatKeepsBreakingIsResumedForAsLongAsItGetsFurther() throws IOException {
        try (ScriptedServer server = new ScriptedServer(ranged(15_000))) {
            download(server.url("leaf.zip"));
            assertThat(server.seen("Range")).hasSize(7).startsWith("", "bytes=15000-", "bytes=30000-");
        }
    }

    @Test
    void aServerThatKnowsNoRangesIsReadFromTheStart() throws IOException {
        try (ScriptedServer server = new ScriptedServer(status(503), ranged(50_000), body(DATA))) {
            download(server.url("leaf.zip"), -1);
        }
    }

    @Test
    void aStallIsBrokenOffAndResumed() throws IOException {
        access = new Access(access.host(), false, Map.of(), Map.of(), Duration.ofSeconds(2));
        Step stall = exchange -> {
            ranged(40_000).answer(exchange);
            Thread.sleep(60_000);
        };
        try (ScriptedServer server = new ScriptedServer(stall, ranged(DATA.length))) {
            download(server.url("leaf.zip"));
            assertThat(server.seen("Range")).containsExactly("", "bytes=40000-");
        }
    }

    @Test
    void aBodyOfUnstatedLengthThatEndsEarlyIsResumed() throws IOException {
        Step early = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(DATA, 0, 123);
        };
        try (ScriptedServer server = new ScriptedServer(early, ranged(DATA.length))) {
            download(server.url("leaf.zip"));
            assertThat(server.seen("Range")).containsExactly("", "bytes=123-");
        }
    }

    @Test
    void whatOneRunGotIsKeptAndTheNextAsksNginxForTheRest() throws Exception {
        try (ScriptedServer server = new ScriptedServer(ranged(30_000), ranged(0))) {
            assertFails(UNREACHABLE, () -> download(server.url("leaf.zip"))).contains("Leaf 1.0.0", "breaking off");
        }
        assertThat(part).hasSize(30_000);
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            Files.write(nginx.folder().resolve("leaf.zip"), DATA);
            download(nginx.plainUrl() + "leaf.zip");
            assertThat(nginx.stopAndListRequests()).containsExactly("GET /leaf.zip 206");
        }
    }

    @Test
    void aSpoiledOrOverlongPartIsDroppedAndTheDownloadStartsAgain() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"))) {
            Files.write(nginx.folder().resolve("leaf.zip"), DATA);
            for (int length : new int[] {0, 500, DATA.length, 2 * DATA.length}) {
                for (long size : new long[] {-1, DATA.length}) {
                    Files.write(part, new byte[length]);
                    download(nginx.plainUrl() + "leaf.zip", size);
                }
            }
        }
    }

    @Test
    void aPartThatIsWholeNeedsNoRequest() throws IOException {
        Files.write(part, DATA);
        try (ScriptedServer server = new ScriptedServer(status(404))) {
            download(server.url("leaf.zip"));
            assertThat(server.requests).isEmpty();
        }
    }

    @Test
    void otherContentIsRefusedAndLeavesNothing() throws IOException {
        for (int length : new int[] {0, 10, DATA.length, DATA.length + 1}) {
            byte[] other = new byte[length];
            Path file = Files.write(root.resolve("other.zip"), other);
            try (ScriptedServer server = new ScriptedServer(length == 0 ? status(200) : body(other))) {
                for (String url : List.of(server.url("leaf.zip"), file.toString())) {
                    assertFails(INTEGRITY, () -> download(url)).contains("Leaf 1.0.0", "SHA-256", url);
                    assertThat(target.getParent()).isEmptyDirectory();
                }
            }
        }
    }

    @Test
    void aBodyThatNeverEndsIsCutAtTheStatedSizeOrTheLimit() throws IOException {
        Step endless = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (!Thread.interrupted()) {
                exchange.getResponseBody().write(DATA);
            }
        };
        try (ScriptedServer server = new ScriptedServer(endless);
                Transfer transfer = new Transfer(access, new Messages())) {
            assertFails(INTEGRITY, () -> download(server.url("leaf.zip"))).contains("stated size of 100000");
            assertFails(INTEGRITY, () -> transfer.get(server.url("index.json"), 2 << 20))
                    .contains("limit of 2 MB");
        }
    }

    @Test
    void aLoginPageIsUnreachableAndNotAWrongHash() throws IOException {
        try (ScriptedServer server = new ScriptedServer(body("\n<!DOCTYPE html><title>Hotel wifi</title>"))) {
            for (long size : new long[] {5, DATA.length}) {
                assertFails(UNREACHABLE, () -> download(server.url("leaf.zip"), size))
                        .contains("login page");
            }
        }
    }

    @Test
    void gzipIsHashedAsStoredOrElseUnpackedAndCachesMayKeepIt() throws IOException {
        byte[] stored = gzip(DATA);
        try (ScriptedServer server = new ScriptedServer(exchange -> {
                    exchange.getResponseHeaders().add("Content-Encoding", "gzip");
                    body(stored).answer(exchange);
                });
                Transfer transfer = new Transfer(access, new Messages())) {
            download(server.url("leaf.zip"));
            transfer.download(server.url("leaf.gz"), target, stored.length, Digest.of(stored), "Leaf");

            assertThat(target).hasBinaryContent(stored);
            assertThat(transfer.downloadUnlocked(server.url("leaf.gz"), target, -1, "Leaf"))
                    .isEqualTo(Digest.of(stored));
            assertThat(server.seen("Cache-Control")).containsOnly("");
        }
    }

    private static Step tagged(String name, String value, Step step) {
        return exchange -> {
            exchange.getResponseHeaders().add(name, value);
            step.answer(exchange);
        };
    }

    private Digest downloadUnlocked(String url) throws IOException {
        try (Transfer transfer = new Transfer(access, new Messages())) {
            Digest found = transfer.downloadUnlocked(url, target, -1, "Leaf");
            assertThat(Disk.list(target.getParent())).containsExactly(target);
            return found;
        }
    }

    @Test
    void aFirstDownloadResumesAlsoInTheNextRun() throws IOException {
        for (List<String> version :
                List.of(List.of("ETag", "\"1\""), List.of("Last-Modified", "Fri, 14 Jul 2017 02:40:00 GMT"))) {
            AtomicInteger most = new AtomicInteger(30_000);
            Step step = exchange ->
                    ranged(most.getAndUpdate(now -> now == 30_000 ? 0 : now)).answer(exchange);
            try (ScriptedServer server = new ScriptedServer(tagged(version.get(0), version.get(1), step))) {
                assertFails(UNREACHABLE, () -> downloadUnlocked(server.url("leaf.zip")));
                most.set(40_000);
                server.requests.clear();

                assertThat(downloadUnlocked(server.url("leaf.zip"))).isEqualTo(Digest.of(DATA));
                assertThat(server.seen("Range")).containsExactly("bytes=30000-", "bytes=70000-");
                assertThat(server.seen("If-Range")).containsOnly(version.get(1));
            }
        }
    }

    @Test
    void aFirstDownloadStartsAgainWhenTheFileHasChangedOrNothingTells() throws IOException {
        Step older = exchange -> {
            exchange.sendResponseHeaders(200, DATA.length);
            exchange.getResponseBody().write(new byte[20_000]);
            exchange.getResponseBody().flush();
        };
        for (String etag : List.of("\"1\"", "W/\"2\"")) {
            try (ScriptedServer heedless =
                    new ScriptedServer(tagged("ETag", etag, older), tagged("ETag", "\"2\"", ranged(DATA.length)))) {
                assertThat(downloadUnlocked(heedless.url("leaf.zip"))).isEqualTo(Digest.of(DATA));
            }
        }
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    @Test
    void anArchiveOfUnknownHashIsTheSameFileHoweverItIsEncoded() throws IOException {
        byte[] zip = "PK\3\4 and so on".getBytes(StandardCharsets.ISO_8859_1);
        byte[] tarGz = gzip((" ".repeat(257) + "ustar" + " ".repeat(300)).getBytes(StandardCharsets.ISO_8859_1));
        for (List<byte[]> fileAndSent : List.of(
                List.of(zip, gzip(zip)), List.of(zip, zip), List.of(tarGz, tarGz), List.of(tarGz, gzip(tarGz)))) {
            try (ScriptedServer server =
                    new ScriptedServer(tagged("Content-Encoding", "gzip", body(fileAndSent.get(1))))) {
                assertThat(downloadUnlocked(server.url("latest"))).isEqualTo(Digest.of(fileAndSent.get(0)));
                assertThat(target).hasBinaryContent(fileAndSent.get(0));
            }
        }
    }

    @Test
    void aMissingFileIsUnreachable() throws IOException {
        try (ScriptedServer server = new ScriptedServer(status(404))) {
            assertFails(UNREACHABLE, () -> download(server.url("leaf.zip"))).contains("Leaf 1.0.0", "404");
        }
        assertFails(UNREACHABLE, () -> download(root.resolve("gone.zip").toString()))
                .contains("gone.zip");
    }

    @Test
    void aFullDiskIsNotBlamedOnTheServer() throws IOException {
        Path full = Path.of("/dev/full");
        try (ScriptedServer server = new ScriptedServer(exchange -> {
            Files.createSymbolicLink(part, full);
            body(DATA).answer(exchange);
        })) {
            assertThatThrownBy(() -> download(server.url("leaf.zip"))).isInstanceOf(IOException.class);
            assertThat(server.requests).hasSize(1);
        }
        Files.delete(part);
    }

    @Test
    void filesComeFromFoldersFileUrlsAndMirrorsWithOddNames() throws IOException {
        Path folder = Files.createDirectory(root.resolve("Zoë's #1 100%"));
        Path file = Files.write(folder.resolve("a b+c:音?.zip"), DATA);
        Files.write(part, Arrays.copyOf(DATA, 7));
        download(file.toString());
        download(file.toUri().toString());
        access = new Access(
                access.host(), false, Map.of("http://127.0.0.1:9/", folder + "/"), Map.of(), access.timeout());
        download("http://127.0.0.1:9/" + Urls.encode("a b+c:音?.zip"));
        assertFails(INTEGRITY, () -> download("http://127.0.0.1:9/%2e%2e/secret"))
                .contains("out of its mirror");
    }

    @Test
    void manyDownloadsShareOneTransfer() throws Exception {
        try (Nginx nginx = new Nginx(root.resolve("nginx"));
                Transfer transfer = new Transfer(nginx.access(root, Nginx.PASSWORD), new Messages())) {
            List<String> names =
                    IntStream.range(0, 30).mapToObj(n -> "größe " + n + "+.zip").toList();
            names.forEach(name -> Sandbox.write(nginx.folder(), name, name));
            List<String> contents = Parallel.map(names, Parallel.TRANSFERS, name -> {
                transfer.download(nginx.url() + name, target.resolveSibling(name), -1, Digest.of(name), name);
                return Files.readString(target.resolveSibling(name));
            });
            assertThat(contents).isEqualTo(names);
        }
    }
}
