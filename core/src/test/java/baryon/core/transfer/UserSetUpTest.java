package baryon.core.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.host.Host;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the user's files and a server's words are read, without a request. */
class UserSetUpTest {
    private static final String NETRC = """
            # machine a.example login commented password out
            machine a.example login me password "two \\"words\\""
            macdef upload
            machine b.example login in password macro

            machine B.example
                password machine
                login you
            default login guest password any
            """;

    @TempDir
    Path root;

    private ServerAddress.Remote address(String url) {
        return (ServerAddress.Remote) ServerAddress.of(url, Sandbox.access(root));
    }

    @Test
    void netrcIsReadAsCurlReadsIt() {
        assertThat(Netrc.find(NETRC, "a.example")).isEqualTo(new Credential("me", "two \"words\""));
        assertThat(Netrc.find(NETRC, "b.example")).isEqualTo(new Credential("you", "machine"));
        assertThat(Netrc.find(NETRC, "c.example")).isEqualTo(new Credential("guest", "any"));
    }

    @Test
    void aDamagedNetrcGivesNoLoginToAHostThatItDoesNotName() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            char[] text = NETRC.substring(0, NETRC.indexOf("default")).toCharArray();
            text[random.nextInt(text.length)] = "\"\\ \n#\0".charAt(random.nextInt(6));

            assertThat(Netrc.find(new String(text, 0, random.nextInt(text.length)), "other.example"))
                    .isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "https://git.example.org/team/Oak, team",
        "https://git.example.org:443/teams/Oak, host",
        "https://web.example.org/team/Oak, any",
        "https://git.example.org:8443/team/Oak, general",
        "http://git.example.org/team/Oak, general",
        "https://git.example.org.invalid/team/Oak, general"
    })
    void gitsSettingsGoByTheUrlThatFitsBest(String url, String expected) {
        Host host = Sandbox.host(root);
        host.environment()
                .putAll(Map.of(
                        "GIT_CONFIG_COUNT", "1", "GIT_CONFIG_KEY_0", "http.proxy", "GIT_CONFIG_VALUE_0", "general"));
        Sandbox.write(host.home(), ".gitconfig", """
                [http "https://GIT.example.org/team/"]
                    proxy = team
                [http "https://git.example.org"]
                    proxy = host
                [http "https://*.example.org"]
                    proxy = any
                [include]
                    path = .gitconfig
                """);

        assertThat(new GitSettings(host, new Messages()).forUrl("http", address(url), "proxy"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "/a%2Bb//c?sig=%2F%3D, http://h.example/a%2Bb//c?sig=%2F%3D",
        "../d e%2Cf#part, http://h.example/d%20e%2Cf",
        "?page=2, http://h.example/x/y?page=2",
        "//cdn.example/%40, http://cdn.example/%40",
        "HTTPS://My_Host:8443/Z%c3%B6, https://my_host:8443/Z%c3%B6"
    })
    void aRedirectKeepsItsEscapes(String location, String expected) {
        assertThat(address("http://h.example/x/y?page=1").follow(location)).hasToString(expected);
    }

    @Test
    void onlyGitHubsOwnApiGetsItsToken() {
        Access access = Sandbox.access(root);
        access.host().environment().put("GH_TOKEN", "token");
        Logins logins = new Logins(access, new GitSettings(access.host(), new Messages()), new Messages());

        assertThat(List.of("https://api.github.com/a", "http://api.github.com/a", "https://mirror.example/a"))
                .map(url -> logins.first(WebRequest.get(address(url), Map.of())))
                .containsExactly("Bearer token", "", "");
    }

    @Test
    void aHostIsReachedByItsSecondAddress() throws IOException {
        InetAddress first = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
        InetAddress second = InetAddress.getLoopbackAddress();
        try (ServerSocket server = new ServerSocket(0, 1, second);
                Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(first, server.getLocalPort()));
            try (Socket socket =
                    Sockets.connect(List.of(first, second), server.getLocalPort(), Duration.ofSeconds(20))) {
                assertThat(socket.getInetAddress()).isEqualTo(second);
            }
        }
    }
}
