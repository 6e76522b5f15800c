package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The servers that an sclang says it has booted. A server that is stopped by a signal leaves a recording whose header
 * says that it is empty; one that is asked to quit closes it.
 */
final class BootedServers {
    private static final String BOOTING = "Booting server '";
    private static final String SERVER = "Server '";
    private static final int CONNECT_MILLIS = 200;
    private static final long WRITE_NANOS = 200_000_000L;

    private final Map<String, Integer> ports = new ConcurrentHashMap<>();

    /** Takes each line that sclang posts, and says whether it tells of a new server. */
    boolean read(String line) {
        int booting = line.indexOf(BOOTING);
        int address = line.lastIndexOf("' on address ");
        if (booting >= 0 && address >= booting + BOOTING.length() && line.matches(".*:\\d{1,5}\\.")) {
            int port = Integer.parseInt(line.substring(line.lastIndexOf(':') + 1, line.length() - 1));
            if (port <= 0xFFFF) {
                ports.put(line.substring(booting + BOOTING.length(), address), port);
            }
        }
        int exited = line.lastIndexOf("' exited with exit code ");
        if (line.startsWith(SERVER) && exited >= SERVER.length()) {
            ports.remove(line.substring(SERVER.length(), exited));
        }
        return booting >= 0;
    }

    /** False when there is none to ask. */
    boolean askToQuit() {
        List<Integer> known = List.copyOf(ports.values());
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
    private static void send(List<Integer> ports, String message) {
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
