package baryon.core.source.git;

import static baryon.core.testing.GitHttpServer.ALWAYS;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.settings.Credential;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.GitHttpServer.Fault;
import baryon.core.testing.GitHttpServer.Request;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoginsTest extends GitCase {
    private String tip;

    @BeforeEach
    void commit() {
        tip = oak.commit("a", "1");
    }

    private static String basic(String pair) {
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }

    private void logIn(GitHttpServer at, Credential credential) {
        credentials.put(URI.create(at.address()).getAuthority(), credential);
    }

    private String withLogin(String url, String login) {
        return url.replace("://", "://" + login + "@");
    }

    @Test
    void aLoginIsSentOnceTheHostAsksAndFromThenOn() throws IOException {
        logIn(server.requireLogin(basic("me:s3cret")), new Credential("me", "s3cret"));

        assertThat(online().resolve(server.gitUrl("Oak"), null).id()).isEqualTo(tip);
        assertThat(server.requests())
                .extracting(Request::authorization)
                .containsExactly("", basic("me:s3cret"), basic("me:s3cret"));
    }

    @Test
    void aTokenGoesAsABearerOrElseAsAPassword() throws IOException {
        logIn(server, new Credential(null, "s3cret"));

        assertThat(online().refs(server.requireLogin("Bearer s3cret").gitUrl("Oak"))
                        .tip())
                .isEqualTo(tip);
        assertThat(online().refs(server.requireLogin(basic("x-access-token:s3cret"))
                                .gitUrl("Oak"))
                        .tip())
                .isEqualTo(tip);
    }

    @Test
    void aLoginInAUrlReachesNoMessageAndNoFile() throws IOException {
        String url = withLogin(server.requireLogin(basic("me:s3cret@")).gitUrl("Oak"), "me:s3cret%40");
        online().resolve(url, null);
        server.requireLogin("another");

        BaryonException refused = failure(() -> online().resolve(url, null));

        assertThat(said(refused)).contains("refused the login");
        assertThat(said(refused) + refused.getCause() + messages.details).doesNotContain("s3cret");
        for (Path file : cached("")) {
            assertThat(file + Files.readString(file, StandardCharsets.ISO_8859_1))
                    .doesNotContain("s3cret");
        }
    }

    @Test
    void aLoginDoesNotFollowARedirect() throws IOException {
        GitHttpServer other = anotherServer();
        logIn(server.fail("/", ALWAYS, Fault.redirect(other)), new Credential("me", "s3cret"));

        online().resolve(server.gitUrl("Oak"), null);
        online().resolve(withLogin(server.gitUrl("Oak"), "me:s3cret"), null);
        assertThat(other.requests()).extracting(Request::authorization).containsOnly("");

        logIn(other.requireLogin(basic("you:theirs")), new Credential("you", "theirs"));
        assertThat(online().resolve(server.gitUrl("Oak"), null).id()).isEqualTo(tip);
    }

    @Test
    void aRepositoryThatWantsALoginMayJustBeGone() {
        BaryonException hidden =
                failure(() -> online().resolve(server.requireLogin("any").gitUrl("Oak"), null));

        assertThat(hidden).isInstanceOf(RepositoryNotFound.class);
        assertThat(said(hidden)).contains("credentials");
    }
}
