package baryon.core.source.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.transport.PacketLineOut;

/**
 * A request for a pack. It names at once all that is here, so there is no negotiation and one round trip is enough.
 *
 * @param held commits whose content the server may leave out
 * @param shallow those commits here whose parents are not
 */
record PackRequest(Scope scope, Collection<String> wanted, Collection<String> held, Collection<String> shallow) {
    /** The answer to each must fit in a pipe while the request is still being written. */
    private static final int MOST_HELD = 256;

    /** What is to come with the wanted objects. */
    enum Scope {
        /** All that they lead to. */
        EVERYTHING("", ""),
        SNAPSHOT("deepen 1", ""),
        FOLDERS("deepen 1", "filter blob:none"),
        COMMITS("", "filter tree:0");

        private final String depth;
        private final String filter;

        Scope(String depth, String filter) {
            this.depth = depth;
            this.filter = filter;
        }

        boolean isFiltered() {
            return !filter.isEmpty();
        }

        boolean isOfferedBy(Greeting server) {
            return server.protocol() != Greeting.Protocol.DUMB
                    && (depth.isEmpty() || server.can("shallow"))
                    && (filter.isEmpty() || server.can("filter"));
        }
    }

    PackRequest(Scope scope, Collection<String> wanted) {
        this(scope, wanted, List.of(), List.of());
    }

    byte[] encode(Greeting server) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PacketLineOut out = new PacketLineOut(bytes);
        boolean second = server.protocol() == Greeting.Protocol.SECOND;
        List<String> lines = new ArrayList<>();
        for (String id : wanted) {
            lines.add("want " + server.want(id) + (lines.isEmpty() && !second ? capabilities(server) : ""));
        }
        for (String id : server.can("shallow") ? shallow : List.<String>of()) {
            lines.add("shallow " + id);
        }
        lines.addAll(List.of(scope.depth, scope.filter));
        if (second) {
            write(List.of("command=fetch"), out);
            out.writeDelim();
            write(List.of("thin-pack", "ofs-delta", "no-progress"), out);
        }
        write(lines, out);
        if (!second) {
            out.end();
        }
        List<String> haves = new ArrayList<>(held);
        for (String id : haves.subList(Math.max(0, haves.size() - MOST_HELD), haves.size())) {
            write(List.of("have " + id), out);
        }
        write(List.of("done"), out);
        if (second) {
            out.end();
        }
        return bytes.toByteArray();
    }

    private String capabilities(Greeting server) {
        StringBuilder chosen = new StringBuilder();
        for (String name : List.of("multi_ack_detailed", "side-band-64k", "thin-pack", "ofs-delta", "no-progress")) {
            chosen.append(server.can(name) ? " " + name : "");
        }
        return chosen + (scope.isFiltered() ? " filter" : "");
    }

    private static void write(List<String> lines, PacketLineOut out) throws IOException {
        for (String line : lines) {
            if (!line.isEmpty()) {
                out.writeString(line + "\n");
            }
        }
    }
}
