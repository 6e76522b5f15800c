package baryon.core.source.git;

import baryon.core.transfer.ServerFault;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a server says first: what it can do and, in git's first protocol, its refs. */
final class Greeting {
    /** How a server is spoken to. */
    enum Protocol {
        /** The refs come with the greeting, so one more request brings a commit. */
        FIRST,
        /** Costs a request more, but most servers then give out any object. */
        SECOND,
        /** A web server that only has the repository's files. */
        DUMB
    }

    private static final String PEELED = "^{}";

    private final Set<String> capabilities = new HashSet<>();
    private final Map<String, String> refs = new HashMap<>();
    private final Map<String, String> wants = new HashMap<>();
    private final List<String> shallow = new ArrayList<>();
    private Protocol protocol = Protocol.FIRST;

    private Greeting() {}

    static Greeting read(Packets packets) throws IOException {
        Greeting greeting = new Greeting();
        String line = packets.line();
        if (line != null && line.startsWith("# service=")) {
            packets.line();
            line = packets.line();
        }
        for (; line != null; line = packets.line()) {
            greeting.take(line);
        }
        return greeting;
    }

    /** From the lines of {@code info/refs}, and the content of {@code HEAD}. */
    static Greeting ofFiles(String refs, String head) {
        Greeting greeting = new Greeting();
        greeting.protocol = Protocol.DUMB;
        refs.lines().filter(line -> !line.isBlank()).forEach(greeting::takeRef);
        String tip = head.startsWith("ref: ") ? greeting.refs.get(head.substring("ref: ".length())) : head;
        if (tip != null && ObjectIds.isFull(tip)) {
            greeting.refs.put(GitRefs.HEAD, tip);
        }
        return greeting;
    }

    private void take(String line) {
        int more = line.indexOf('\0');
        if (line.startsWith("version ")) {
            protocol = line.equals("version 2") ? Protocol.SECOND : protocol;
        } else if (protocol == Protocol.SECOND) {
            capabilities.addAll(List.of(line.replace('=', ' ').split(" ", -1)));
        } else if (line.startsWith("shallow ")) {
            shallow.add(line.substring("shallow ".length()));
        } else if (more >= 0) {
            capabilities.addAll(List.of(line.substring(more + 1).split(" ", -1)));
            takeRef(line.substring(0, more));
        } else {
            takeRef(line);
        }
    }

    private void takeRef(String line) {
        if (can("object-format=sha256")) {
            throw ServerFault.of(
                    ServerFault.Kind.NO_CONNECTION, "It names its commits by SHA-256, which Baryon cannot read.");
        }
        if (line.length() <= ObjectIds.LENGTH + 1 || !ObjectIds.isFull(line.substring(0, ObjectIds.LENGTH))) {
            throw Packets.notGit(line);
        }
        String id = line.substring(0, ObjectIds.LENGTH);
        String name = line.substring(ObjectIds.LENGTH + 1);
        if (!name.endsWith(PEELED)) {
            refs.put(name, id);
            wants.put(id, id);
            return;
        }
        // A server knows an annotated tag by the tag's own id. A branch on the same commit is the smaller request.
        String tag = refs.replace(name.substring(0, name.length() - PEELED.length()), id);
        if (tag != null) {
            wants.putIfAbsent(id, tag);
        }
    }

    Protocol protocol() {
        return protocol;
    }

    boolean can(String capability) {
        return capabilities.contains(capability);
    }

    GitRefs refs() {
        return new GitRefs(refs);
    }

    boolean lists(Collection<String> ids) {
        return wants.keySet().containsAll(ids);
    }

    /** The id by which to ask for an object. */
    String want(String id) {
        return wants.getOrDefault(id, id);
    }

    /** Where the history ends, when the server's own repository is shallow. */
    List<String> shallow() {
        return shallow;
    }
}
