package baryon.core.plugin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where a binary's entry points for a server lie in its file, and what it needs. Each format's reader fills it. */
final class Exports {
    static final String LOAD = "load";
    static final String API_VERSION = "api_version";
    static final String SERVER_TYPE = "server_type";
    private static final List<String> WANTED = List.of(LOAD, API_VERSION, SERVER_TYPE);

    private record Segment(long address, long offset, long length) {}

    private final List<Segment> segments = new ArrayList<>();
    private final Map<String, Long> addresses = new HashMap<>();

    /** The table of names, which on Linux also names the versions of glibc that it needs. Empty when none was found. */
    String names = "";

    /** The libraries that a Linux binary needs, and the folders that it names for them. */
    final List<String> libraries = new ArrayList<>();

    final List<String> libraryFolders = new ArrayList<>();

    String name(int at) {
        return names.substring(at, names.indexOf(0, at));
    }

    void segment(long address, long offset, long length) {
        segments.add(new Segment(address, offset, length));
    }

    /** Notes an exported symbol by the place of its name in {@link #names}. */
    void symbol(int name, long address) {
        for (String wanted : WANTED) {
            if (names.startsWith(wanted, name) && names.startsWith("\0", name + wanted.length())) {
                addresses.put(wanted, address);
            }
        }
    }

    boolean has(String symbol) {
        return addresses.containsKey(symbol);
    }

    /** -1 when it is not exported. */
    long offsetOf(String symbol) {
        Long address = addresses.get(symbol);
        return address == null ? -1 : offsetOf(address);
    }

    /** -1 for an address whose bytes are not in the file. */
    long offsetOf(long address) {
        for (Segment segment : segments) {
            if (address >= segment.address() && address - segment.address() < segment.length()) {
                return segment.offset() + address - segment.address();
            }
        }
        return -1;
    }
}
