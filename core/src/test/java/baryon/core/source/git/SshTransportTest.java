package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.GitFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.sshd.common.keyprovider.FileKeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.apache.sshd.server.config.keys.AuthorizedKeysAuthenticator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SshTransportTest extends TransportContract {
    private Path ssh;
    private int port;

    @BeforeEach
    void startSshServer() throws IOException {
        ssh = Files.createDirectories(root.resolve("home/.ssh"));
        String hostKey = key(root.resolve("host_key"), "ed25519");
        Files.writeString(root.resolve("authorized"), key(ssh.resolve("id_ed25519"), "ed25519"));
        SshServer daemon = closedLater(SshServer.setUpDefaultServer());
        daemon.setHost("127.0.0.1");
        daemon.setKeyPairProvider(new FileKeyPairProvider(root.resolve("host_key")));
        daemon.setPublickeyAuthenticator(new AuthorizedKeysAuthenticator(root.resolve("authorized")));
        daemon.setCommandFactory((channel, command) -> new UploadPack(command));
        daemon.start();
        port = daemon.getPort();
        environment.put("PATH", "");
        Files.writeString(ssh.resolve("known_hosts"), "[127.0.0.1]:" + port + " " + hostKey);
    }

    @Override
    String url(String name) {
        return "ssh://git@127.0.0.1:" + port + root.resolve("host").resolve(name);
    }

    @Test
    void readsAliasesAndKeysFromTheSshConfiguration() throws IOException {
        String tip = oak.commit("a", "1");
        Files.writeString(root.resolve("authorized"), key(ssh.resolve("other"), "ecdsa"));
        Sandbox.write(
                ssh, "config", "Host localhost\n HostName 127.0.0.1\n Port " + port + "\n IdentityFile ~/.ssh/other\n");

        assertThat(online().resolve("git@localhost:" + oak.folder(), null).id()).isEqualTo(tip);
    }

    @Test
    void usesAKeyWithAPassphraseOnlyThroughTheAgent() throws IOException {
        String tip = oak.commit("a", "1");
        Path socket = root.resolve("agent");
        Process agent = new ProcessBuilder("ssh-agent", "-D", "-a", socket.toString()).start();
        closedLater(agent::destroy);
        assertThat(agent.getInputStream().read())
                .as("it prints once it listens")
                .isPositive();
        run("env", "SSH_AUTH_SOCK=" + socket, "ssh-add", ssh + "/id_ed25519");
        run("ssh-keygen", "-p", "-a", "1", "-P", "", "-N", "open sesame", "-f", ssh + "/id_ed25519");

        assertThat(said(failure(() -> online().resolve(url(), null)))).contains("ssh-add");
        environment.put("SSH_AUTH_SOCK", socket.toString());
        assertThat(online().resolve(url(), null).id()).isEqualTo(tip);
    }

    @Test
    void refusesAHostWhoseKeyIsUnknownOrChanged() throws IOException {
        oak.commit("a", "1");
        for (String known : List.of("", "[127.0.0.1]:" + port + " " + key(root.resolve("old"), "ed25519"))) {
            Files.writeString(ssh.resolve("known_hosts"), known);

            assertThat(failure(() -> online().resolve(url(), null))).satisfies(refused -> {
                assertThat(refused.code()).isEqualTo(ExitCode.UNREACHABLE);
                assertThat(said(refused)).contains("known_hosts");
            });
        }
    }

    private static String key(Path file, String type) throws IOException {
        run("ssh-keygen", "-q", "-t", type, "-N", "", "-f", file.toString());
        return Files.readString(Path.of(file + ".pub"));
    }

    private static void run(String... command) throws IOException {
        assertThat(new ProcessBuilder(command).start().onExit().join().exitValue())
                .isZero();
    }

    /** Hands a session to the real git program. */
    private static final class UploadPack extends AbstractCommandSupport {
        UploadPack(String command) {
            super(command, null);
        }

        @Override
        public void run() {
            try {
                Process git = GitFixture.program(
                                List.of("upload-pack", getCommand().split("'", -1)[1]))
                        .start();
                Thread input = new Thread(() -> {
                    pump(getInputStream(), git.getOutputStream());
                    git.destroy();
                });
                input.start();
                pump(git.getInputStream(), getOutputStream());
                pump(git.getErrorStream(), getErrorStream());
                onExit(git.onExit().join().exitValue());
            } catch (IOException e) {
                onExit(1, e.toString());
            }
        }

        private void pump(InputStream from, OutputStream to) {
            byte[] buffer = new byte[8192];
            try {
                for (int count; (count = from.read(buffer)) >= 0; to.flush()) {
                    to.write(buffer, 0, count);
                }
            } catch (IOException hungUp) {
                log.debug("the other side has gone", hungUp);
            }
        }
    }
}
