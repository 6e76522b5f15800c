package baryon.core.source.git;

import baryon.core.source.git.Greeting.Protocol;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.ServerStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Git over ssh or from its daemon, where a connection carries one greeting and one request. */
final class PipeChannel implements GitChannel {
    /** A connection to a server's upload-pack. A read that waits too long throws a SocketTimeoutException. */
    interface Pipe {
        InputStream input() throws IOException;

        OutputStream output() throws IOException;

        /** Why it ended before a greeting: a refusal when the server's git ran and gave up. */
        ServerFault ending() throws IOException;

        void close();
    }

    /** Opens connections. */
    interface Opener extends AutoCloseable {
        Pipe open(Protocol protocol) throws IOException;

        @Override
        default void close() {}
    }

    private final RemoteAddress address;
    private final Opener opener;
    private final Duration timeout;
    private @Nullable Pipe pipe;
    private @Nullable Packets awaitingRequest;
    private boolean greeted;

    PipeChannel(RemoteAddress address, Opener opener, Duration timeout) {
        this.address = address;
        this.opener = opener;
        this.timeout = timeout;
    }

    @Override
    public Greeting greet(Protocol protocol) throws IOException {
        hangUp();
        pipe = opener.open(protocol);
        Packets packets = new Packets(new BufferedInputStream(new ServerStream(pipe.input(), timeout)));
        try {
            if (packets.atEnd()) {
                throw pipe.ending();
            }
            Greeting greeting = Greeting.read(packets);
            greeted = true;
            awaitingRequest = packets;
            return greeting;
        } catch (ServerFault fault) {
            boolean absent = !greeted && fault.kind() == ServerFault.Kind.REFUSED;
            throw absent ? new RepositoryNotFound(address.described(), fault) : fault;
        }
    }

    @Override
    public boolean isReady() {
        return awaitingRequest != null;
    }

    @Override
    public Packets send(byte[] request, Protocol protocol) {
        Packets answer = Objects.requireNonNull(awaitingRequest);
        awaitingRequest = null;
        write(request);
        return answer;
    }

    private void write(byte[] bytes) {
        try {
            OutputStream out = Objects.requireNonNull(pipe).output();
            out.write(bytes);
            out.flush();
        } catch (IOException ignored) {
            // A server that refuses hangs up early, and its answer says why.
        }
    }

    @Override
    public void hangUp() {
        if (awaitingRequest != null) {
            write("0000".getBytes(StandardCharsets.US_ASCII));
            awaitingRequest = null;
        }
        if (pipe != null) {
            pipe.close();
            pipe = null;
        }
    }

    @Override
    public void close() {
        hangUp();
        opener.close();
    }
}
