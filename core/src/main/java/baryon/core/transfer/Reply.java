package baryon.core.transfer;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A server's whole answer, whatever its status. */
public final class Reply {
    private final int status;
    private final Function<String, @Nullable String> headers;
    private final byte[] body;

    Reply(int status, Function<String, @Nullable String> headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public int status() {
        return status;
    }

    /** By its name in any letter case. */
    public @Nullable String header(String name) {
        return headers.apply(name);
    }

    public byte[] body() {
        return body;
    }
}
