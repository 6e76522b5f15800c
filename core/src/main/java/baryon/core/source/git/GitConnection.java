package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.settings.Access;
import baryon.core.source.git.Greeting.Protocol;
import baryon.core.transfer.Retries;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.QuotedString;
import org.jspecify.annotations.Nullable;

/** The talks with one server, each tried again when it fails in a way that may pass. */
final class GitConnection implements AutoCloseable {
    /** Reads a pack. It may be run again after a failure. */
    interface PackReader {
        /** Says whether it read to the end. */
        boolean read(InputStream pack) throws IOException;
    }

    /** The empty one is {@code user@host:path}. */
    private static final Set<String> SSH_SCHEMES = Set.of("ssh", "git+ssh", "ssh+git", "");

    /** Nothing that ssh could take for an option, or that a ProxyCommand's shell could take for a command. */
    private static final String SSH_NAME = "[\\p{L}\\p{N}_\\[][\\p{L}\\p{N}_.+:@\\]-]*";

    private final RemoteAddress address;
    private final GitChannel channel;
    private final Map<Protocol, Greeting> greetings = new EnumMap<>(Protocol.class);

    GitConnection(RemoteAddress address, Transfer transfer) {
        this.address = address;
        this.channel = Urls.isHttp(address.target())
                ? new HttpChannel(address, transfer.client())
                : new PipeChannel(address, opener(transfer), transfer.access().timeout());
    }

    private PipeChannel.Opener opener(Transfer transfer) {
        Access access = transfer.access();
        String scheme = GitUrl.scheme(address.target());
        URIish uri = parse(scheme + address.target().substring(scheme.length()));
        if (uri != null && scheme.equals("git")) {
            return protocol -> DaemonPipe.open(uri, protocol, access.timeout());
        }
        if (uri != null
                && SSH_SCHEMES.contains(scheme)
                && uri.getHost().matches(SSH_NAME)
                && (uri.getUser() == null || uri.getUser().matches(SSH_NAME))) {
            SystemSsh system = SystemSsh.find(uri, access.host(), transfer.gitSettings(), access.timeout());
            return system != null ? system : new SshSessions(uri, access.host(), access.timeout());
        }
        throw new BaryonException(
                        ExitCode.UNREACHABLE, address.described() + " is not an address that git can be fetched from")
                .hint("use an https, ssh or file URL");
    }

    private static @Nullable URIish parse(String url) {
        try {
            URIish uri = new URIish(url);
            boolean whole = uri.getHost() != null && uri.getPort() <= 0xFFFF && uri.getPath() != null;
            return whole && uri.getPath().matches("[^-\\p{Cc}]\\P{Cc}*") ? uri : null;
        } catch (URISyntaxException | NumberFormatException e) {
            return null;
        }
    }

    static String pathOnServer(URIish uri) {
        return uri.getScheme() != null && uri.getPath().startsWith("/~")
                ? uri.getPath().substring(1)
                : uri.getPath();
    }

    /** The command for the server's shell. */
    static String uploadPack(URIish uri) {
        return "git-upload-pack " + QuotedString.BOURNE.quote(pathOnServer(uri));
    }

    static Map<String, String> variables(Protocol protocol) {
        return Map.of("GIT_PROTOCOL", protocol == Protocol.SECOND ? "version=2" : "version=0");
    }

    /** Asks once, and then remembers. */
    Greeting greeting() throws IOException {
        Greeting known = greetings.get(Protocol.FIRST);
        return known != null ? known : talk(() -> greet(Protocol.FIRST));
    }

    private Greeting greet(Protocol protocol) throws IOException {
        Greeting greeting = channel.greet(protocol);
        greetings.put(protocol, greeting);
        return greeting;
    }

    /** False when the server declines what it never offered: an object that it did not list, or a way to leave things out. */
    boolean fetch(PackRequest request, PackReader reader) throws IOException {
        if (!request.scope().isOfferedBy(greeting())) {
            return false;
        }
        boolean listed = greeting().lists(request.wanted());
        boolean owed = listed && !request.scope().isFiltered();
        return talk(() -> fetch(Protocol.FIRST, request, owed, reader))
                || (!listed && talk(() -> fetch(Protocol.SECOND, request, false, reader)));
    }

    private boolean fetch(Protocol protocol, PackRequest request, boolean owed, PackReader reader) throws IOException {
        Greeting known = channel.isReady() ? greetings.get(protocol) : null;
        Greeting server = known != null ? known : greet(protocol);
        try {
            if (server.protocol() != protocol || !request.scope().isOfferedBy(server)) {
                return false;
            }
            InputStream pack;
            Packets answer;
            try {
                answer = channel.send(request.encode(server), protocol);
                // Older servers decline by saying nothing.
                if (!owed && answer.atEnd()) {
                    return false;
                }
                pack = answer.pack();
            } catch (ServerFault fault) {
                if (!owed
                        && fault.kind() == ServerFault.Kind.REFUSED
                        && (fault.status() == 0 || fault.status() == 400)) {
                    return false;
                }
                throw fault;
            }
            if (reader.read(pack) && channel.isReady()) {
                finish(pack, answer);
            }
            return true;
        } finally {
            channel.hangUp();
        }
    }

    /** Reads the end of an answer, so that its connection can be used again. */
    private static void finish(InputStream pack, Packets answer) throws IOException {
        try {
            if (pack.read() < 0) {
                answer.atEnd();
            }
        } catch (ServerFault ignored) {
            // The pack is whole, which its own checksum has shown.
        }
    }

    /** Tries as often as a fault is worth, and then throws what the user should hear. */
    <T> T talk(Retries.Attempt<T> attempt) throws IOException {
        try {
            return Retries.of(attempt);
        } catch (ServerFault fault) {
            channel.hangUp();
            throw fault.about("cannot fetch " + address.described());
        }
    }

    /** Null for ssh and git's daemon. */
    @Nullable
    HttpChannel web() {
        return channel instanceof HttpChannel web ? web : null;
    }

    void hangUp() {
        channel.hangUp();
    }

    @Override
    public void close() {
        channel.close();
    }
}
