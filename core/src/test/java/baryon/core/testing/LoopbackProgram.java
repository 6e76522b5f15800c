package baryon.core.testing;

import baryon.core.files.Parallel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** A real server program, listening on a free port of loopback. */
public record LoopbackProgram(Process process, int port) implements AutoCloseable {
    /** Git's daemon, serving every repository below a folder. */
    public static LoopbackProgram gitDaemon(Path served, Path home) throws IOException {
        return start(
                home,
                port -> GitFixture.program(List.of(
                        "daemon", "--listen=127.0.0.1", "--port=" + port, "--export-all", "--base-path=" + served)));
    }

    /** Tinyproxy, with more lines for its configuration. */
    public static LoopbackProgram proxy(Path home, String... lines) throws IOException {
        return start(home, port -> {
            Sandbox.write(
                    home, "proxy.conf", "Listen 127.0.0.1\nPort " + port + "\n" + String.join("\n", lines) + "\n");
            return new ProcessBuilder("tinyproxy", "-d", "-c", home + "/proxy.conf");
        });
    }

    /** OpenSSH's server, with the keys {@code host_key} and {@code authorized} of its folder. */
    public static LoopbackProgram sshServer(Path home) throws IOException {
        if (System.getProperty("user.name").equals("root")) {
            // Run by root, it wants this empty folder, which its package leaves to the service to make.
            Files.createDirectories(Path.of("/run/sshd"));
        }
        Sandbox.write(home, "sshd_config", """
                ListenAddress 127.0.0.1
                HostKey %1$s/host_key
                AuthorizedKeysFile %1$s/authorized
                PidFile none
                StrictModes no
                PasswordAuthentication no
                KbdInteractiveAuthentication no
                PermitUserRC no
                KexAlgorithms curve25519-sha256,ecdh-sha2-nistp256
                AcceptEnv GIT_PROTOCOL
                SetEnv HOME=%1$s GIT_CONFIG_NOSYSTEM=1
                """.formatted(home));
        return start(
                home,
                port -> new ProcessBuilder("/usr/sbin/sshd", "-De", "-f", home + "/sshd_config", "-p", "" + port));
    }

    static LoopbackProgram start(Path home, IntFunction<ProcessBuilder> program) throws IOException {
        Path log = Files.createDirectories(home).resolve("server.log");
        // Another process may take a port between its being found free and the program asking for it.
        for (int attempt = 0; attempt < 3; attempt++) {
            int port = freePort();
            Process process = program.apply(port)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            while (process.isAlive()) {
                try (Socket unused = new Socket(InetAddress.getLoopbackAddress(), port)) {
                    return new LoopbackProgram(process, port);
                } catch (IOException notYet) {
                    Parallel.pause(10);
                }
            }
        }
        throw new IOException(Files.readString(log));
    }

    public static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    public String authority() {
        return "127.0.0.1:" + port;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
