package baryon.core.transfer;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Connects to a host by whichever of its addresses answers. */
public final class Sockets {
    /** How long an address may keep the next one waiting. */
    private static final int HEAD_START_MILLIS = 1500;

    private static final String HINT = "check the network, or use what is already here with --offline";

    private Sockets() {}

    /** A socket on which a read waits for {@code timeout}. */
    public static Socket connect(String host, int port, Duration timeout) {
        try {
            return connect(List.of(InetAddress.getAllByName(host)), port, timeout);
        } catch (UnknownHostException e) {
            throw ServerFault.of(ServerFault.Kind.NO_CONNECTION, "No host called " + host + " was found.")
                    .hint(HINT);
        } catch (IOException e) {
            throw failed(host + ":" + port, e, timeout);
        }
    }

    static Socket connect(List<InetAddress> addresses, int port, Duration timeout) throws IOException {
        Deque<InetAddress> waiting = new ArrayDeque<>(addresses);
        for (int turn = 0; ; turn++) {
            InetAddress address = waiting.pop();
            boolean hurried = turn < addresses.size() && !waiting.isEmpty();
            int wait = hurried ? Math.min(HEAD_START_MILLIS, millis(timeout)) : millis(timeout);
            try {
                return open(Proxy.NO_PROXY, new InetSocketAddress(address, port), wait, timeout);
            } catch (IOException e) {
                if (e instanceof SocketTimeoutException && wait < millis(timeout)) {
                    waiting.add(address);
                }
                if (waiting.isEmpty()) {
                    throw e;
                }
            }
        }
    }

    /** The proxy looks the host up. */
    static Socket throughSocks(ProxyServer socks, String host, int port, Duration timeout) {
        Proxy proxy = new Proxy(Proxy.Type.SOCKS, new InetSocketAddress(socks.host(), socks.port()));
        try {
            return open(proxy, InetSocketAddress.createUnresolved(host, port), millis(timeout), timeout);
        } catch (IOException e) {
            throw failed(host + ":" + port + " through the proxy " + socks, e, timeout);
        }
    }

    private static Socket open(Proxy proxy, InetSocketAddress address, int wait, Duration timeout) throws IOException {
        Socket socket = new Socket(proxy);
        try {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(millis(timeout));
            socket.connect(address, wait);
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private static ServerFault failed(String server, IOException cause, Duration timeout) {
        if (String.valueOf(cause.getMessage()).contains("reset")) {
            return ServerFault.broken();
        }
        return cause instanceof SocketTimeoutException
                ? ServerFault.silent(timeout)
                : ServerFault.of(
                                ServerFault.Kind.NO_CONNECTION,
                                "No connection to " + server + " could be made: " + cause.getMessage() + ".")
                        .hint(HINT);
    }

    private static int millis(Duration timeout) {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(1, timeout.toMillis()));
    }
}
