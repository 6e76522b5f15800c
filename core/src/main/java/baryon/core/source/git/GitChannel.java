package baryon.core.source.git;

import java.io.IOException;

/**
 * The way to one server's git: HTTP, ssh or git's daemon. A failure is a {@link baryon.core.transfer.ServerFault}, or
 * {@link RepositoryNotFound} when the server answers its very first request so.
 */
interface GitChannel extends AutoCloseable {
    /** Starts a talk. A server that does not know the second protocol greets in the first. */
    Greeting greet(Greeting.Protocol protocol) throws IOException;

    /** Whether a request can be sent without a new greeting. */
    boolean isReady();

    Packets send(byte[] request, Greeting.Protocol protocol) throws IOException;

    void hangUp();

    @Override
    default void close() {
        hangUp();
    }
}
