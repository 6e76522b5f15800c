package baryon.core.source.git.transport.internal;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The start of what a server last sent. JGit drops the reason for a refusal where it expects something else. */
final class AnswerStart {
    private static final int LONGEST = 1 << 13;

    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();

    void restart() {
        heard.reset();
    }

    InputStream of(InputStream answer) {
        restart();
        return new FilterInputStream(answer) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                heard.write(buffer, offset, Math.max(0, Math.min(count, LONGEST - heard.size())));
                return count;
            }
        };
    }

    @Override
    public String toString() {
        return heard.toString(StandardCharsets.UTF_8);
    }
}
