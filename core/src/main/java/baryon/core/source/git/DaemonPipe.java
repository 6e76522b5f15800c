package baryon.core.source.git;

import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Sockets;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.URIish;

/** A connection to git's daemon, for a {@code git://} URL. */
record DaemonPipe(Socket socket) implements PipeChannel.Pipe {
    private static final int USUAL_PORT = 9418;

    static DaemonPipe open(URIish uri, Greeting.Protocol protocol, Duration timeout) {
        int port = uri.getPort() > 0 ? uri.getPort() : USUAL_PORT;
        DaemonPipe pipe = new DaemonPipe(Sockets.connect(uri.getHost(), port, timeout));
        String host = uri.getHost() + (port == USUAL_PORT ? "" : ":" + port);
        try {
            new PacketLineOut(pipe.output())
                    .writeString("git-upload-pack " + GitConnection.pathOnServer(uri) + "\0host=" + host + "\0"
                            + (protocol == Greeting.Protocol.SECOND ? "\0version=2\0" : ""));
            return pipe;
        } catch (IOException e) {
            pipe.close();
            throw ServerFault.of(e, timeout);
        }
    }

    @Override
    public InputStream input() throws IOException {
        return socket.getInputStream();
    }

    @Override
    public OutputStream output() throws IOException {
        return socket.getOutputStream();
    }

    @Override
    public ServerFault ending() {
        return ServerFault.broken();
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException ignored) {
            // It is closed already.
        }
    }
}
