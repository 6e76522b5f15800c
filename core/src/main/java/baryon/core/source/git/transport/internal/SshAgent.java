package baryon.core.source.git.transport.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.transport.sshd.agent.AbstractConnector;
import org.eclipse.jgit.transport.sshd.agent.Connector;
import org.eclipse.jgit.transport.sshd.agent.ConnectorFactory;
import org.eclipse.jgit.util.IO;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the user's ssh agent, which is how a key with a passphrase is used without a question. JGit's own connector
 * needs native code for what Java 17 can do by itself.
 */
record SshAgent(@Nullable String socket) implements ConnectorFactory, ConnectorFactory.ConnectorDescriptor {
    private static final String VARIABLE = "SSH_AUTH_SOCK";

    @Override
    public Connector create(@Nullable String identityAgent, File home) {
        boolean usual = identityAgent == null || identityAgent.isEmpty() || identityAgent.equals(VARIABLE);
        return new Socket(usual ? socket : identityAgent);
    }

    @Override
    public boolean isSupported() {
        return true;
    }

    @Override
    public String getName() {
        return "ssh-agent";
    }

    @Override
    public Collection<ConnectorDescriptor> getSupportedConnectors() {
        return List.of(this);
    }

    @Override
    public ConnectorDescriptor getDefaultConnector() {
        return this;
    }

    @Override
    public String getIdentityAgent() {
        return VARIABLE;
    }

    @Override
    public String getDisplayName() {
        return getName();
    }

    private static final class Socket extends AbstractConnector {
        private final @Nullable String path;
        private @Nullable SocketChannel channel;

        Socket(@Nullable String path) {
            this.path = path;
        }

        @Override
        public boolean connect() {
            try {
                channel = path == null ? null : SocketChannel.open(UnixDomainSocketAddress.of(path));
                return channel != null;
            } catch (IOException | UnsupportedOperationException noAgent) {
                return false;
            }
        }

        @Override
        public byte[] rpc(byte command, byte[] message) throws IOException {
            if (channel == null) {
                throw new IOException("the ssh agent is not connected");
            }
            prepareMessage(command, message);
            Channels.newOutputStream(channel).write(message);
            InputStream in = Channels.newInputStream(channel);
            byte[] length = new byte[Integer.BYTES];
            IO.readFully(in, length);
            byte[] reply = new byte[toLength(command, length)];
            IO.readFully(in, reply);
            return reply;
        }

        @Override
        public void close() throws IOException {
            if (channel != null) {
                channel.close();
            }
        }
    }
}
