package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.testing.LoopbackProgram;
import baryon.core.testing.Sandbox;
import baryon.core.transfer.ServerFault;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against OpenSSH's server, with the system's ssh and with the one that is built in. */
class SshTransportTest extends TransportContract {
    private static final String USER = System.getProperty("user.name");

    private Path ssh;
    private LoopbackProgram daemon;

    @BeforeEach
    void startSshServer() throws IOException {
        ssh = Files.createDirectories(root.resolve("home/.ssh"));
        String hostKey = key(root.resolve("host_key"));
        Files.writeString(root.resolve("authorized"), key(ssh.resolve("id_ed25519")));
        daemon = closedLater(LoopbackProgram.sshServer(root));
        Files.writeString(ssh.resolve("known_hosts"), "[127.0.0.1]:" + daemon.port() + " " + hostKey);
        // OpenSSH takes the home from the account, so it is pointed at the test's.
        configure("");
        Sandbox.write(root, "home/.gitconfig", "[core]\nsshCommand = ssh -F '" + ssh + "/config'");
    }

    private void configure(String lines) {
        Sandbox.write(
                ssh,
                "config",
                lines + "\nHost *\n IdentityFile " + ssh + "/id_ed25519\n UserKnownHostsFile " + ssh
                        + "/known_hosts\n");
    }

    private void withoutSystemSsh() {
        Sandbox.write(root, "home/.gitconfig", "");
        environment.put("PATH", "");
    }

    @Override
    String url(String name) {
        return "ssh://" + USER + "@" + daemon.authority() + root.resolve("host").resolve(name);
    }

    @Test
    void followsIncludeAliasesProxyCommandAndIdentityAgent() throws IOException {
        String tip = oak.commit("a", "1");
        Path agent = moveKeyIntoAgent();
        assertThat(said(unreachable())).contains("Permission denied", "ssh-add");
        Sandbox.write(ssh, "more", """
                Host forge
                    HostName 127.0.0.1
                    Port %d
                    IdentityAgent %s
                    ProxyCommand /usr/sbin/sshd -ie -f %s/sshd_config
                """.formatted(daemon.port(), agent, root));
        configure("Include " + ssh + "/more");
        daemon.close();
        Sandbox.write(
                root,
                "home/.gitconfig",
                "",
                "bin/ssh",
                "#!/bin/sh\nexec /usr/bin/ssh -F '" + ssh + "/config' \"$@\"\n");
        assertThat(root.resolve("bin/ssh").toFile().setExecutable(true)).isTrue();
        environment.put("PATH", root + "/bin:/usr/bin:/bin");

        assertThat(online().resolve(USER + "@forge:" + oak.folder(), null).id()).isEqualTo(tip);
    }

    @Test
    void worksOnAMachineWithoutSsh() throws IOException {
        withoutSystemSsh();
        String old = oak.commit("a", "1");
        String tip = oak.commit("a", "2");
        configure("Host localhost\n HostName 127.0.0.1\n Port " + daemon.port());

        assertThat(online().commit(USER + "@localhost:" + oak.folder(), old).id())
                .isEqualTo(old);
        assertThat(failure(() -> online().refs(url("Nothing")))).isInstanceOf(RepositoryNotFound.class);
        Path agent = moveKeyIntoAgent();
        assertThat(said(unreachable())).contains("ssh-add");
        environment.put("SSH_AUTH_SOCK", agent.toString());
        assertThat(online().resolve(url(), null).id()).isEqualTo(tip);
    }

    @Test
    void refusesAHostWhoseKeyHasChanged() throws IOException {
        oak.commit("a", "1");
        Files.writeString(ssh.resolve("known_hosts"), "[127.0.0.1]:" + daemon.port() + " " + key(root.resolve("old")));

        assertThat(said(unreachable())).contains("Host key verification failed", "known_hosts");
        withoutSystemSsh();
        assertThat(said(unreachable())).contains("known_hosts");
    }

    @Test
    void givesUpOnAServerThatSaysNothing() throws IOException {
        ServerSocket mute = closedLater(new ServerSocket(0, 5, InetAddress.getLoopbackAddress()));
        timeout = Duration.ofMillis(300);

        assertThat(failure(() -> online().refs("ssh://127.0.0.1:" + mute.getLocalPort() + "/Oak")))
                .isInstanceOfSatisfying(
                        ServerFault.class, fault -> assertThat(fault.kind()).isEqualTo(ServerFault.Kind.SILENT));
    }

    private BaryonException unreachable() {
        BaryonException failure = failure(() -> online().resolve(url(), null));
        assertThat(failure).isInstanceOf(ServerFault.class);
        return failure;
    }

    /** Gives the key a passphrase, and returns the socket of an agent that holds it. */
    private Path moveKeyIntoAgent() throws IOException {
        Path socket = root.resolve("agent");
        Process agent = new ProcessBuilder("ssh-agent", "-D", "-a", socket.toString()).start();
        closedLater(agent::destroy);
        assertThat(agent.getInputStream().read())
                .as("it prints once it listens")
                .isPositive();
        run("env", "SSH_AUTH_SOCK=" + socket, "ssh-add", ssh + "/id_ed25519");
        run("ssh-keygen", "-p", "-a", "1", "-P", "", "-N", "open sesame", "-f", ssh + "/id_ed25519");
        return socket;
    }

    private static String key(Path file) throws IOException {
        run("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", file.toString());
        return Files.readString(Path.of(file + ".pub"));
    }

    private static void run(String... command) throws IOException {
        assertThat(new ProcessBuilder(command).start().onExit().join().exitValue())
                .isZero();
    }
}
