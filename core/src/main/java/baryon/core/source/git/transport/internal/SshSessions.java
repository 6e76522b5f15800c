package baryon.core.source.git.transport.internal;

import baryon.core.host.Host;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.sshd.SshdSession;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;
import org.eclipse.jgit.util.FS;

/** Ssh for a machine that has none: uses the keys, known hosts and plain settings in {@code ~/.ssh}, and never asks. */
final class SshSessions implements Pipe.Opener {
    private final URIish uri;
    private final Duration timeout;
    private final SshdSessionFactory factory;

    SshSessions(URIish uri, Host host, Duration timeout) {
        this.uri = uri;
        this.timeout = timeout;
        this.factory = new SshdSessionFactoryBuilder()
                .setHomeDirectory(host.home().toFile())
                .setSshDirectory(host.home().resolve(".ssh").toFile())
                .setPreferredAuthentications("publickey")
                .setConnectorFactory(new SshAgent(host.variable("SSH_AUTH_SOCK")))
                .build(null);
    }

    @Override
    public Pipe open(String command, Map<String, String> variables) {
        int seconds = (int) Math.max(1, Math.min(timeout.toSeconds(), Integer.MAX_VALUE / 1000));
        try {
            SshdSession session = factory.getSession(uri, null, FS.DETECTED, seconds * 1000);
            try {
                Process process = session.exec(command, variables, seconds);
                return new SshPipe(process, session::disconnect, true, timeout);
            } catch (IOException e) {
                session.disconnect();
                throw e;
            }
        } catch (IOException e) {
            throw SshPipe.failure(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() {
        factory.close();
    }
}
