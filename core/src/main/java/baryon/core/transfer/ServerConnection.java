package baryon.core.transfer;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketException;
import java.time.Duration;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.impl.io.DefaultManagedHttpClientConnection;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParser;
import org.apache.hc.core5.http.io.HttpMessageParser;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.Timeout;

/** HttpClient's connection, which is patient with fewer things: a cut head, and interim answers without end. */
final class ServerConnection extends DefaultManagedHttpClientConnection {
    private static final int MOST_INTERIM_ANSWERS = 100;
    private static final Http1Config LIMITS = Http1Config.custom()
            .setBufferSize(1 << 14)
            .setMaxLineLength(1 << 16)
            .setMaxHeaderCount(500)
            .build();

    private final Duration timeout;

    ServerConnection(Duration timeout) {
        super("baryon", null, null, LIMITS, null, null, null, config -> wholeHeads());
        this.timeout = timeout;
    }

    /** Left alone, the parser takes the end of the stream for the end of the head. */
    private static HttpMessageParser<ClassicHttpResponse> wholeHeads() {
        DefaultHttpResponseParser parser = new DefaultHttpResponseParser(LIMITS);
        return (buffer, in) -> parser.parse(buffer, unending(in));
    }

    private static InputStream unending(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                if (count < 0) {
                    throw new ConnectionClosedException();
                }
                return count;
            }
        };
    }

    @Override
    public ClassicHttpResponse receiveResponseHeader() throws HttpException, IOException {
        long start = System.nanoTime();
        for (int interim = 0; interim < MOST_INTERIM_ANSWERS; interim++) {
            ClassicHttpResponse answer = super.receiveResponseHeader();
            if (answer.getCode() >= 200) {
                return answer;
            }
            if (System.nanoTime() - start > timeout.toNanos()) {
                break;
            }
        }
        throw ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The server keeps promising an answer, and sends none.")
                .hint("try again later");
    }

    @Override
    public void sendRequestEntity(ClassicHttpRequest request) throws HttpException, IOException {
        try {
            super.sendRequestEntity(request);
        } catch (SocketException | SSLException ignored) {
            // A server that refuses an upload hangs up early, and its answer says why.
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            super.flush();
        } catch (SocketException | SSLException ignored) {
            // As above.
        }
    }

    @Override
    public void close(CloseMode mode) {
        // Closing TLS would otherwise wait for the server's last word.
        setSocketTimeout(Timeout.ONE_MILLISECOND);
        super.close(mode);
    }
}
