package baryon.core.source.git;

import baryon.core.host.Host;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;

/** Logs in with the keys, known hosts and configuration in the user's {@code ~/.ssh}. Never asks a question. */
final class SshSessions implements AutoCloseable {
    private final SshdSessionFactory factory;

    SshSessions(Host host) {
        factory = new SshdSessionFactoryBuilder()
                .setHomeDirectory(host.home().toFile())
                .setSshDirectory(host.home().resolve(".ssh").toFile())
                .setPreferredAuthentications("publickey")
                .setConnectorFactory(new SshAgent(host.variable("SSH_AUTH_SOCK")))
                .build(null);
    }

    void serve(SshTransport transport) {
        transport.setSshSessionFactory(factory);
    }

    @Override
    public void close() {
        factory.close();
    }
}
