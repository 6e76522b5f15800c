package baryon.core.source.git.transport.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.KeyManager;
import javax.net.ssl.TrustManager;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.jspecify.annotations.Nullable;

/** One request as JGit makes it. Logins, redirects, trust and time-outs are the client's, so JGit sees none of them. */
final class JGitRequest implements HttpConnection {
    private final URL url;
    private final HttpLine line;
    private final Map<String, String> headers = new HashMap<>();
    private @Nullable ByteArrayOutputStream body;
    private HttpLine.@Nullable Answer answer;
    private boolean sent;

    JGitRequest(URL url, HttpLine line) {
        this.url = url;
        this.line = line;
    }

    @Override
    public void setRequestProperty(String key, String value) {
        headers.put(key, value);
    }

    @Override
    public OutputStream getOutputStream() {
        body = new ByteArrayOutputStream();
        return body;
    }

    @Override
    public void connect() throws IOException {
        if (!sent) {
            sent = true;
            answer = line.answer(url, headers, body == null ? null : body.toByteArray());
        }
    }

    @Override
    public int getResponseCode() throws IOException {
        connect();
        return answer == null ? HTTP_NOT_FOUND : HTTP_OK;
    }

    @Override
    public String getContentType() {
        return Objects.requireNonNull(answer).type();
    }

    @Override
    public InputStream getInputStream() {
        return Objects.requireNonNull(answer).body();
    }

    @Override
    public URL getURL() {
        return url;
    }

    @Override
    public String getRequestMethod() {
        return body == null ? "GET" : "POST";
    }

    @Override
    public String getResponseMessage() {
        return "";
    }

    @Override
    public int getContentLength() {
        return -1;
    }

    @Override
    public @Nullable String getHeaderField(String name) {
        return null;
    }

    @Override
    public List<String> getHeaderFields(String name) {
        return List.of();
    }

    @Override
    public Map<String, List<String>> getHeaderFields() {
        return Map.of();
    }

    @Override
    public boolean usingProxy() {
        return false;
    }

    @Override
    public void setRequestMethod(String method) {}

    @Override
    public void setUseCaches(boolean use) {}

    @Override
    public void setConnectTimeout(int millis) {}

    @Override
    public void setReadTimeout(int millis) {}

    @Override
    public void setInstanceFollowRedirects(boolean follow) {}

    @Override
    public void setDoOutput(boolean output) {}

    @Override
    public void setFixedLengthStreamingMode(int length) {}

    @Override
    public void setChunkedStreamingMode(int length) {}

    @Override
    public void configure(KeyManager[] keys, TrustManager[] trust, SecureRandom random) {}

    @Override
    public void setHostnameVerifier(HostnameVerifier verifier) {}
}
