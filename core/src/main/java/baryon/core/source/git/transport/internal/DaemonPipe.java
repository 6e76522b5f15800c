package baryon.core.source.git.transport.internal;

import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Sockets;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.URIish;

/** A connection to git's daemon, for a {@code git://} URL. JGit's own would wait for a silent server for ever. */
record DaemonPipe(Socket socket) implements Pipe {
    private static final int USUAL_PORT = 9418;

    static DaemonPipe open(URIish uri, String command, Map<String, String> variables, Duration timeout) {
        int port = uri.getPort() > 0 ? uri.getPort() : USUAL_PORT;
        DaemonPipe pipe = new DaemonPipe(Sockets.connect(uri.getHost(), port, timeout));
        String host = uri.getHost() + (port == USUAL_PORT ? "" : ":" + port);
        try {
            String version = variables.containsValue("version=2") ? "\0version=2\0" : "";
            new PacketLineOut(pipe.output()).writeString(command + "\0host=" + host + "\0" + version);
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
