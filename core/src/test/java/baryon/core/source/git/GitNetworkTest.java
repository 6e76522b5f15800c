package baryon.core.source.git;

import static baryon.core.testing.GitHttpServer.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.settings.Credential;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.GitHttpServer.Request;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class GitNetworkTest extends NetworkContract {
    private static final String DOWNLOAD = "/git-upload-pack";

    @Override
    String read(String origin) throws IOException {
        try (GitSource git = online()) {
            return files(git.resolve(origin + "/git/Oak", null)).get("sample");
        }
    }

    @Test
    void aRefusalMeansAbsenceOnlyOnTheFirstRequest() throws IOException {
        for (int status : new int[] {401, 404}) {
            server.reset().fail("/", ALWAYS, Fault.status(status));
            assertThat(refusal(server.address())).isInstanceOf(RepositoryNotFound.class);

            server.reset().fail(DOWNLOAD, ALWAYS, Fault.status(status));
            assertThat(fault().status()).isEqualTo(status);
        }
        server.reset().fail("/", ALWAYS, Fault.status(401, "Retry-After", "3600"));
        assertThat(fault().isThrottle()).isTrue();

        server.reset().fail("/git/", ALWAYS, Fault.status(302, "Location", "/login"));
        assertThat(said(fault())).contains("web page");
    }

    @Test
    void showsTheReasonThatGitGivesBeforeOrDuringAPack() throws IOException {
        for (String answer : List.of("0011ERR Too many\n", "0008NAK\n000e\u0003Too many\n")) {
            server.reset().fail(DOWNLOAD, ALWAYS, Fault.text(200, answer));

            assertThat(fault().reasons()).contains("It said: Too many");
        }
    }

    @Test
    void aLoginIsSentOnceTheHostAsksAndIsWrittenNowhere() throws IOException {
        credentials.put(authority(server), new Credential("me", "s3cret"));
        assertReads(server.address());
        assertThat(server.requests()).extracting(Request::authorization).containsOnly("");
        assertThat(server.requests()).extracting(Request::agent).allMatch(agent -> agent.startsWith("git/"));

        String login = basic("me:s3cret");
        server.reset().requireLogin(login);
        assertReads("http://me:s3cret@" + authority(server));
        assertThat(server.requests()).extracting(Request::authorization).containsExactly("", login, login);
        for (Path file : cached("")) {
            assertThat(file + Files.readString(file, StandardCharsets.ISO_8859_1))
                    .doesNotContain("s3cret");
        }
    }

    @Test
    void aCutDoesNotStartADownloadOfAllHistory() throws IOException {
        String locked = oak.commit("sample", noise(5000, 2));
        oak.commit("sample", "tip");
        server.fail(DOWNLOAD, ALWAYS, Fault.truncate());
        assertThat(said(failure(() -> online().commit(server.gitUrl("Oak"), locked))))
                .contains("breaking off");
        assertThat(cached("")).noneMatch(file -> file.toString().contains("objects"));

        server.reset().fail(DOWNLOAD, 2, Fault.truncate());
        assertThat(files(online().commit(server.gitUrl("Oak"), locked))).containsValue(noise(5000, 2));
        assertThat(server.bytesSent()).isLessThan(10_000);
    }

    @Test
    void aRefusingServerIsAskedOnlyOnceInACommand() {
        server.fail("/", ALWAYS, Fault.status(403));
        GitSource git = online();

        assertThat(said(failure(() -> git.resolve(server.gitUrl("Oak"), null)))).contains("403");
        assertThat(said(failure(() -> git.commit(server.gitUrl("Oak"), oak.head()))))
                .contains("403");
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void followsInsteadOfExtraHeadersAndTheSwitchForCertificates() throws Exception {
        GitHttpServer closed = anotherServer();
        server.requireLogin("Bearer s3cret");
        inHome(".config/git/config", """
                [url "%s/"]
                    insteadOf = %s/
                [url "%2$s/elsewhere/"]
                    insteadOf = http://127.0.0.1
                [http]
                    sslVerify = false
                    extraHeader = Authorization: Bearer s3cret
                """.formatted(behindNginx(), closed.address()));

        assertReads(closed.address());
        assertThat(closed.requests()).isEmpty();
    }

    @Test
    void aPermanentRedirectIsARenameAlsoBehindAMirror() throws IOException {
        String renamed = "/git/Oak/info/refs?service=git-upload-pack";
        server.fail("/Acorn/", ALWAYS, Fault.status(301, "Location", renamed))
                .fail("/Busy/", ALWAYS, Fault.status(302, "Location", renamed));
        mirrors.put("https://forge.invalid/trees/", server.gitUrl(""));

        assertThat(online().resolve(server.gitUrl("Acorn"), null).id()).isEqualTo(oak.head());
        assertThat(offline().movedTo(server.gitUrl("Acorn"))).isEqualTo(server.gitUrl("Oak"));
        assertThat(online().movedTo("https://forge.invalid/trees/Acorn")).isEqualTo("https://forge.invalid/trees/Oak");
        assertThat(online().movedTo(server.gitUrl("Busy"))).isNull();
        assertThat(online().movedTo(server.gitUrl("Oak"))).isNull();
    }

    @Test
    void refusesOtherProtocolsAndWhatSshWouldTakeForAnOption() {
        environment.put("GIT_SSH_COMMAND", "false");
        for (String url : List.of(
                "ftp://127.0.0.1/Oak",
                "ssh://-oProxyCommand=x/Oak",
                "ssh://-F@127.0.0.1/Oak",
                "ssh://a$(b)/Oak",
                "me@127.0.0.1:-Oak")) {
            assertThat(failure(() -> online().resolve(url, null)))
                    .as(url)
                    .hasMessageContaining("is not an address that git can be fetched from");
        }
    }
}
