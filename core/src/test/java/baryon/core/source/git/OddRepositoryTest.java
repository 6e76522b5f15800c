package baryon.core.source.git;

import static baryon.core.testing.GitHttpServer.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.settings.Credential;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer.Answer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.GitHttpServer.Request;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Hosts that limit, and repositories that git itself would not make. None is a bug in Baryon. */
class OddRepositoryTest extends GitCase {
    private static final String DOWNLOAD = "/git-upload-pack";

    @Test
    void aLoginLiftsALimitOnAnonymousFetchesHoweverItIsWorded() throws IOException {
        oak.commit("sample", noise(200_000, 1));
        String locked = oak.commit("sample", "locked");
        oak.commit("sample", "tip");
        credentials.put(URI.create(server.address()).getAuthority(), new Credential(null, "token"));
        for (String request : List.of("/info/refs", DOWNLOAD)) {
            for (Fault limit : List.of(
                    (exchange, right) -> new Answer(200, right.type(), stream("0011ERR Too many\n")).send(exchange),
                    Fault.status(403),
                    Fault.status(429, "Retry-After", "3600"))) {
                Disk.delete(root.resolve("clones"));
                server.reset().fail(request, ALWAYS, (exchange, right) -> {
                    if (String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"))
                            .startsWith("Basic")) {
                        right.send(exchange);
                    } else {
                        limit.answer(exchange, right);
                    }
                });

                assertThat(files(online().commit(server.gitUrl("Oak"), locked))).containsValue("locked");
                assertThat(Files.size(cached(".pack").get(0))).isLessThan(1000);
            }
        }
        server.reset();
        failure(() -> online().commit(server.gitUrl("Oak"), "1".repeat(40)));
        assertThat(server.requests()).extracting(Request::authorization).containsOnly("");
    }

    private static ByteArrayInputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private void spoil(String request, UnaryOperator<String> change) throws IOException {
        Disk.delete(root.resolve("clones"));
        server.reset().fail(request, ALWAYS, (exchange, right) -> {
            String whole = new String(right.body().readAllBytes(), StandardCharsets.ISO_8859_1);
            new Answer(200, right.type(), stream(change.apply(whole))).send(exchange);
        });
    }

    private Throwable outcome(String url) {
        return catchThrowable(() -> {
            try (GitSource git = online()) {
                files(git.resolve(url, null));
            }
        });
    }

    @Test
    void anOddPackIsTheRepositorysFault() throws IOException {
        oak.commit("a", "1");
        for (String head : List.of(
                "PACK\0\0\0\7\0\0\0\3.",
                "PACK\0\0\0\2\377\0\0\0.",
                "PACK\0\0\0\2\177\0\0\0.",
                "PACK\0\0\0\2\0\0\0\3P")) {
            spoil(DOWNLOAD, answer -> answer.replaceFirst("(?s)PACK.{9}", head));

            assertThat(said((BaryonException) outcome(server.gitUrl("Oak")))).contains("/Oak", "is damaged");
        }
    }

    @Test
    void damagedAnswersAreReadOrAreTheServersFault() throws IOException {
        oak.commit("a", "1");
        oak.tag("v1");
        for (int seed = 0; seed < 40; seed++) {
            long chosen = seed;
            spoil(seed % 2 == 0 ? DOWNLOAD : "/info/refs", answer -> {
                Random random = new Random(chosen * 7919);
                char[] copy = answer.toCharArray();
                copy[random.nextInt(copy.length)] = (char) (random.nextBoolean() ? random.nextInt(256) : '9');
                return new String(copy);
            });

            assertThat(outcome(server.gitUrl("Oak")))
                    .as("seed " + seed)
                    .satisfiesAnyOf(
                            thrown -> assertThat(thrown).isNull(),
                            thrown -> assertThat(thrown).isInstanceOf(BaryonException.class));
        }
    }

    @Test
    void aSha256RepositoryIsNamedHoweverItIsReached() throws IOException {
        oak.git("init", "--template=", "--object-format=sha256", "-b", "trunk", "../Long");
        GitFixture longIds = repository("Long");
        longIds.commit("a", "1");
        longIds.git("update-server-info");

        for (String url : List.of(longIds.url(), server.gitUrl("Long"), server.filesUrl("Long/.git"))) {
            assertThat(said(failure(() -> online().resolve(url, null)))).contains("/Long", "SHA-256");
        }
    }

    private String literal(String type, String content) throws IOException {
        Path file = Files.writeString(root.resolve("object"), content, StandardCharsets.ISO_8859_1);
        return oak.git("hash-object", "-w", "--literally", "-t", type, file.toString());
    }

    private static String entry(String modeAndName, String id) {
        return modeAndName + "\0" + new String(HexFormat.of().parseHex(id), StandardCharsets.ISO_8859_1);
    }

    private String tip(String tree) throws IOException {
        String id = literal("commit", "tree " + tree + "\nauthor A <a> 1 +0000\ncommitter A <a> 1 +0000\n\nOdd\n");
        Files.writeString(oak.folder().resolve(".git/refs/heads/trunk"), id + "\n");
        return id;
    }

    @Test
    void aFolderCalledDotGitIsNeverCheckedOut() throws IOException {
        String inner = literal("tree", entry("100644 config", literal("blob", "[core]\nfsmonitor = x")));
        for (String name : List.of(".git", ".GIT", "..")) {
            String id = tip(literal("tree", entry("40000 " + name, inner)));
            Path copy = root.resolve("copy" + id);

            BaryonException refusal =
                    failure(() -> online().commit(oak.url(), id).checkOut(copy));

            assertThat(refusal.code()).isEqualTo(ExitCode.INTEGRITY);
            assertThat(said(refusal)).contains("/Oak", name);
        }
    }

    @Test
    void objectsOfTheWrongKindAreTheRepositorysFault() throws IOException {
        String blob = literal("blob", "not a tree");
        String tree = literal("tree", entry("100644 a", blob));
        for (String odd : List.of(
                blob,
                literal("tree", entry("40000 a", blob)),
                literal("tree", entry("100644 a", tree)),
                literal("tree", entry("70000 a", blob)),
                literal("tree", "100644 cut\0short"))) {
            tip(odd);
            oak.git("update-server-info");
            for (String url : List.of(oak.url(), server.gitUrl("Oak"), server.filesUrl("Oak/.git"))) {
                assertThat(outcome(url))
                        .as(url + " " + odd)
                        .satisfiesAnyOf(
                                thrown -> assertThat(thrown).isNull(),
                                thrown -> assertThat(thrown)
                                        .isInstanceOf(BaryonException.class)
                                        .hasMessageContaining("/Oak"));
            }
        }
    }
}
