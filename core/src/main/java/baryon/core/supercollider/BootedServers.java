package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The servers that an sclang says it has booted. A server that is stopped by a signal leaves a recording whose header
 * says that it is empty; one that is asked to quit closes it.
 */
final class BootedServers {
    private static final int CONNECT_MILLIS = 200;
    private static final long WRITE_NANOS = 200_000_000L;

    private final Map<String, Integer> ports = new ConcurrentHashMap<>();
    private volatile Set<Integer> signalled = Set.of();

    /** Takes the ports that run.scd signals, between spaces. */
    void signalled(String running) {
        Set<Integer> now = new HashSet<>();
        for (String port : running.split(" ", -1)) {
            if (port.matches("\\d{1,5}") && Integer.parseInt(port) <= 0xFFFF) {
                now.add(Integer.parseInt(port));
            }
        }
        signalled = now;
    }

    /** Takes each line that sclang posts, as a prompt sends no signals, and says whether it tells of a new server. */
    boolean read(String line) {
        int open = line.indexOf('\'');
        int close = line.lastIndexOf('\'');
        String before = open == close ? "" : line.substring(0, open).toLowerCase(Locale.ROOT);
        if (!before.contains("server")) {
            return false;
        }
        String name = line.substring(open + 1, close);
        String after = line.substring(close + 1).strip().toLowerCase(Locale.ROOT);
        boolean booting = before.contains("booting");
        if (booting && after.matches(".*:\\d{1,5}\\.*")) {
            int port =
                    Integer.parseInt(after.substring(after.lastIndexOf(':') + 1).replace(".", ""));
            if (port <= 0xFFFF) {
                ports.put(name, port);
            }
        } else if (after.contains("exited")) {
            ports.remove(name);
        }
        return booting;
    }

    /** False when there is none to ask. */
    boolean askToQuit() {
        Set<Integer> known = new HashSet<>(ports.values());
        known.addAll(signalled);
        if (known.isEmpty()) {
            return false;
        }
        // A recorder writes the last of its sound when it is freed.
        send(known, "/g_freeAll\0\0,i\0\0\0\0\0\0");
        LockSupport.parkNanos(WRITE_NANOS);
        send(known, "/quit\0\0\0,\0\0\0");
        return true;
    }

    /** By both protocols, as sclang does not say which one a server listens to. */
    private static void send(Set<Integer> ports, String message) {
        byte[] packet = message.getBytes(US_ASCII);
        for (int port : ports) {
            try (DatagramSocket udp = new DatagramSocket();
                    Socket tcp = new Socket()) {
                InetSocketAddress server =
                        new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
                udp.send(new DatagramPacket(packet, packet.length, server));
                tcp.connect(server, CONNECT_MILLIS);
                DataOutputStream stream = new DataOutputStream(tcp.getOutputStream());
                stream.writeInt(packet.length);
                stream.write(packet);
            } catch (IOException ignored) {
                // Most servers take no TCP, and one that takes nothing is stopped afterwards.
            }
        }
    }
}
