package baryon.cli;

import static baryon.core.testing.GitHttpServer.ALWAYS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.repository.ContentId;
import baryon.core.repository.Limits;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.Gitea;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sounds in Git LFS: from a real forge, from a folder, and from a host that misbehaves. */
class LfsTest extends World {
    private static final String KICK = "boom ".repeat(1000);
    private static final String BATCH = "/objects/batch";
    private static final Fault QUOTA = Fault.text(403, "{\"message\": \"This repository is over its data quota.\"}");

    private GitHttpServer host;

    @BeforeEach
    void serve() {
        host = new GitHttpServer(root.resolve("git"));
    }

    @AfterEach
    void stop() {
        host.close();
    }

    /** Commits with the real git-lfs. */
    private GitFixture tracked(String name, String... pathsAndContents) {
        quark(name, "1", "");
        git(name).git("lfs", "install", "--local");
        git(name).git("lfs", "track", "*.wav");
        git(name).commit(pathsAndContents);
        return git(name);
    }

    /** Has the host offer these contents, under their own hashes. */
    private Fault offer(String... contents) {
        StringBuilder objects = new StringBuilder();
        for (String content : contents) {
            Sandbox.write(root, "git/store/" + Digest.of(content), content);
            objects.append(objects.isEmpty() ? "" : ",")
                    .append("{\"oid\": \"%s\", \"actions\": {\"download\": {\"href\": \"%s\"}}}"
                            .formatted(Digest.of(content), host.filesUrl("store/" + Digest.of(content))));
        }
        Fault answer = Fault.text(200, "{\"objects\": [" + objects + "]}");
        host.reset().fail(BATCH, ALWAYS, answer);
        return answer;
    }

    private Path kick() {
        return folderOf("Kit").resolve("bd/1.wav");
    }

    @Test
    void aPrivateQuarkAndItsPublicSubmoduleGetTheirSoundsFromAForgeAndKeepThemOffline() throws IOException {
        Gitea forge = new Gitea();
        String hall = forge.host("Hall", tracked("Hall", "ir.wav", "echo"), false);
        GitFixture kit = tracked("Kit", "bd/1.wav", KICK, "bd/same.wav", KICK);
        kit.submodule("hall", hall, git("Hall").head()).commit();
        String url = forge.host("Kit", kit, true);
        assertThat(refused(ExitCode.UNREACHABLE, "add", url)).contains("credentials");

        settings(forge.credentials());
        assertThat(baryon("add", url).err()).doesNotContain("warning");
        assertThat(kick()).hasContent(KICK);
        assertThat(folderOf("Kit").resolve("hall/ir.wav")).hasContent("echo");
        assertThat(read(project.resolve("baryon.lock"))).contains("lock_version: 1");

        newMachine(forge.credentials());
        baryon("install", "--locked");
        Disk.delete(repository().resolve(".projects"));
        Disk.delete(repository().resolve(".cache"));
        baryon("install", "--locked", "--offline");
        baryon("verify");
        assertThat(folderOf("Kit").resolve("bd/same.wav")).hasContent(KICK);
    }

    @Test
    void aFolderGivesItsOwnObjectsAndACheckoutHasTheSoundsUnchanged() {
        tracked("Kit", "bd/1.wav", KICK);
        baryon("add", "Kit");
        assertThat(kick()).hasContent(KICK);

        baryon("edit", "Kit");
        GitFixture checkout = new GitFixture(folderOf("Kit"));
        checkout.git("lfs", "install", "--local");
        assertThat(kick()).hasContent(KICK);
        assertThat(checkout.git("status", "--short")).isEmpty();
    }

    @Test
    void whatASpentQuotaWithholdsIsLeftOutOnEveryMachineUntilAnUpdate() throws IOException {
        tracked("Kit", "bd/1.wav", KICK, "bd/2.wav", "other");
        host.fail(BATCH, ALWAYS, QUOTA);
        assertThat(baryon("add", host.gitUrl("Kit")).err()).contains("data quota", "without bd/1.wav and 1 more");
        assertThat(kick()).doesNotExist();

        offer(KICK);
        newMachine();
        assertThat(baryon("install", "--locked").err()).contains("Git LFS", "baryon update Kit");
        assertThat(kick()).doesNotExist();

        assertThat(baryon("update").err()).contains("without bd/2.wav,");
        assertThat(kick()).hasContent(KICK);
    }

    @Test
    void whatTheLockHasIsNeverDroppedButCanBeExcluded() throws IOException {
        tracked("Kit", "bd/1.wav", KICK, "bd/2.wav", "other");
        offer(KICK, "other");
        baryon("add", host.gitUrl("Kit"));

        host.reset().fail(BATCH, ALWAYS, QUOTA);
        quark("Kit", "2", "");
        baryon("update");
        assertThat(which("Kit")).isEqualTo("2");
        git("Kit").commit("bd/1.wav", "louder");
        assertThat(baryon("update").err()).contains("cannot be had from Git LFS");
        assertThat(kick()).hasContent(KICK);

        newMachine();
        String refusal = refused(ExitCode.UNREACHABLE, "install", "--locked");
        assertThat(refusal).contains("data quota", "--exclude bd`");
        baryon(offered(refusal));
        assertThat(which("Kit")).isEqualTo("2");
    }

    @Test
    void aLoginLiftsALimitOnAnonymousDownloads() {
        tracked("Kit", "bd/1.wav", KICK);
        Fault offered = offer(KICK);
        host.reset()
                .fail(
                        BATCH,
                        ALWAYS,
                        (exchange, right) -> (exchange.getRequestHeaders().containsKey("Authorization")
                                        ? offered
                                        : QUOTA)
                                .answer(exchange, right));
        settings("credentials: {\"" + host.address() + "\": {token: token}}");

        baryon("add", host.gitUrl("Kit"));

        assertThat(kick()).hasContent(KICK);
    }

    @Test
    void aWrongHashChangesNothingAndAnOddAnswerIsNoBug() throws IOException {
        tracked("Kit", "bd/1.wav", KICK);
        offer(KICK);
        Sandbox.write(root, "git/store/" + Digest.of(KICK), KICK.replace('b', 'd'));
        assertThat(refused(ExitCode.INTEGRITY, "add", host.gitUrl("Kit"))).contains("bd/1.wav", "SHA-256");

        String link = "{\"objects\": [null, {\"oid\": \"" + Digest.of(KICK) + "\", \"actions\": {\"download\": %s}}]}";
        for (String answer : List.of(
                "<html>",
                "[]",
                "{}",
                link.formatted("{}"),
                link.formatted(
                        "{\"href\": \"" + root.resolve("git/Kit/bd/1.wav").toUri() + "\"}"))) {
            newMachine();
            Files.deleteIfExists(project.resolve("baryon.lock"));
            host.reset().fail(BATCH, ALWAYS, Fault.text(200, answer));
            assertThat(baryon("add", host.gitUrl("Kit")).err()).as(answer).contains("without bd/1.wav");
        }
    }

    @Test
    void aRepositoryThatAnEarlierReleaseFilledWithPointersGetsTheRealFiles() throws IOException {
        GitFixture kit = tracked("Kit", "bd/1.wav", KICK);
        Repository earlier = new Repository(repository(), new Limits(1 << 20, 100), new Messages());
        try (RepositoryLock unused = earlier.lock()) {
            earlier.add(ContentId.commit(kit.head()), "Kit", sink -> {
                for (String path : kit.git("ls-files").split("\n", -1)) {
                    sink.file(path, false, (kit.git("show", "HEAD:" + path) + "\n").getBytes(UTF_8));
                }
            });
        }
        host.fail(BATCH, ALWAYS, QUOTA);
        assertThat(baryon("add", host.gitUrl("Kit")).err()).contains("data quota", "placeholder");
        assertThat(baryon("install", "--offline").err()).contains("placeholder");
        Map<String, String> before = state();

        offer(KICK);
        assertThat(baryon("install").err()).doesNotContain("warning");

        assertThat(kick()).hasContent(KICK);
        assertThat(state()).isEqualTo(before);
        assertThat(repository().resolve(".set-aside")).doesNotExist();
    }

    @Test
    void overSshTheHostNamesItsApiAndALoginAndAnLfsconfigNamesAnother() throws IOException {
        tracked("Kit", "bd/1.wav", KICK);
        offer(KICK);
        Sandbox.write(root, "ssh", """
                for command; do :; done
                case $command in
                git-lfs-authenticate*download) echo '{"href": "%s", "header": {"Authorization": "Bearer once"}}';;
                *) eval "$command";;
                esac
                """.formatted(host.filesUrl("api")));
        environment.put("GIT_SSH_COMMAND", "sh " + root.resolve("ssh"));
        baryon("add", "git@127.0.0.1:" + git("Kit").folder());
        assertThat(kick()).hasContent(KICK);
        assertThat(host.requests().get(0).authorization()).isEqualTo("Bearer once");

        git("Kit").commit(".lfsconfig", "[lfs]\r\nurl = " + host.filesUrl("elsewhere"), "bd/1.wav", "louder");
        offer("louder");
        baryon("update");
        assertThat(kick()).hasContent("louder");
        assertThat(host.requests().get(0).path()).isEqualTo("/files/elsewhere" + BATCH);
    }
}
