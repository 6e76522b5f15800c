package baryon.core.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.legacy.QuarksDirectory.Entry;
import baryon.core.manifest.GitRef;
import baryon.core.settings.Access;
import baryon.core.source.git.GitSource;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuarksDirectoryTest {
    private static final PackageName OAK = PackageName.of("Oak");
    private static final PackageName ELM = PackageName.of("Elm");

    @TempDir
    Path root;

    private final Messages messages = new Messages();
    private final List<AutoCloseable> opened = new ArrayList<>();
    private final AtomicInteger requests = new AtomicInteger();
    private volatile String served = "Oak=https://example.org/Oak\n";
    private String url;

    @BeforeEach
    void serve() throws IOException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/directory.txt", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(served.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        opened.add(() -> server.stop(0));
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/directory.txt";
    }

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable thing : opened) {
            thing.close();
        }
    }

    @Test
    void readsAnUntidyFile() throws IOException {
        QuarksDirectory directory = local("""
                \uFEFFOak=https://example.org/old\r
                # Ash=https://example.org/Ash\r

                no sign\r../Up=https://example.org/Up
                Yew=
                 Elm = git@example.org:a/Elm.git@tags/0.1  # pinned
                Oak=https://example.org/Oak?a=b""");
        assertThat(directory.entries())
                .containsExactly(
                        new Entry(OAK, "https://example.org/Oak?a=b", null),
                        new Entry(ELM, "git@example.org:a/Elm.git", new GitRef(GitRef.Kind.REF, "tags/0.1")));
        assertThat(messages.details).hasSize(3);
        assertThat(messages.warnings).isEmpty();
    }

    @Test
    void findsOtherSpellingsAndPrefersTheExactOne() throws IOException {
        QuarksDirectory directory =
                local("Tree=https://example.org/Oak\nOak=https://example.org/Oak\noak=https://example.org/small\n");
        assertThat(directory.find(OAK).url()).isEqualTo("https://example.org/Oak");
        assertThat(directory.find(PackageName.of("TREE")).name()).hasToString("Tree");
        assertThat(directory.findByUrl("git@example.org:oak.git").name()).hasToString("Oak");
        assertThat(directory.findByUrl("https://example.org/fork/Oak")).isNull();
    }

    @Test
    void aLocalFileIsReadInEveryRun() throws IOException {
        assertThat(local("Oak=/one").find(OAK).url()).isEqualTo("/one");
        assertThat(local("Oak=/two").find(OAK).url()).isEqualTo("/two");
    }

    @Test
    void aRemoteOneIsKeptForADay() throws IOException {
        run(url, false).find(OAK);
        served = "Oak=https://example.org/moved\n";
        assertThat(run(url, false).find(OAK).url()).endsWith("/Oak");
        ageTheCache();
        assertThat(run(url, true).find(OAK).url()).endsWith("/Oak");
        assertThat(run(url, false).find(OAK).url()).endsWith("/moved");
        assertThat(requests).hasValue(2);
    }

    @Test
    void aMissingNameFetchesItAgainOnce() throws IOException {
        run(url, false).find(OAK);
        served = "Elm=https://example.org/Elm\n";
        QuarksDirectory directory = run(url, false);
        assertThat(directory.find(ELM)).isNotNull();
        assertThat(directory.find(PackageName.of("Lost"))).isNull();
        assertThat(requests).hasValue(2);
    }

    @Test
    void anErrorPageNeverReplacesTheCopy() throws IOException {
        run(url, false).find(OAK);
        served = "Please log in";
        QuarksDirectory directory = run(url, false);
        directory.refresh();
        assertThat(directory.find(OAK)).isNotNull();
        assertThat(messages.warnings).singleElement().asString().contains("earlier copy");
        assertThat(run(url, true).find(OAK)).isNotNull();
    }

    @Test
    void withNoCopyAnUnreadableDirectoryIsAnErrorAndNotAnUnknownName() {
        for (QuarksDirectory directory :
                List.of(run(url, true), run(root.resolve("none.txt").toString(), false))) {
            assertThatThrownBy(() -> directory.find(OAK))
                    .hasMessageContaining("quarks directory")
                    .isInstanceOfSatisfying(
                            BaryonException.class, e -> assertThat(e.code()).isEqualTo(ExitCode.UNREACHABLE));
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    void readsItFromGitAndThenWithoutGit() throws Exception {
        Path folder = Sandbox.write(root.resolve("quarks"), "directory.txt", served);
        try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
            git.add().addFilepattern(".").call();
            git.commit().setMessage("List Oak").setSign(false).call();
        }
        String location = folder.toUri().toString();
        assertThat(run(location, false).find(OAK)).isNotNull();
        Disk.delete(folder);
        assertThat(run(location, false).find(OAK)).isNotNull();
    }

    private void ageTheCache() throws IOException {
        for (Path copy : Disk.list(root.resolve("cache"))) {
            Files.setLastModifiedTime(copy, FileTime.fromMillis(0));
        }
    }

    private QuarksDirectory local(String content) throws IOException {
        return run(Files.writeString(root.resolve("list"), content).toString(), false);
    }

    private QuarksDirectory run(String location, boolean offline) {
        Access access = new Access(Sandbox.host(root), offline, Map.of(), Map.of(), Duration.ofSeconds(20));
        GitSource git = new GitSource(root.resolve("clones"), access, messages);
        Transfer transfer = new Transfer(access, messages);
        opened.addAll(List.of(git, transfer));
        return new QuarksDirectory(location, git, transfer, root.resolve("cache"), access, messages);
    }
}
