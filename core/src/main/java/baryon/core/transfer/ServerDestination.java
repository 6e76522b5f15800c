package baryon.core.transfer;

import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.jspecify.annotations.Nullable;

/** A place on a server that takes PUT. */
record ServerDestination(ServerAddress.Remote base, ServerFiles http, Reporter reporter) implements Destination {
    @Override
    public Turn awaitTurn() throws IOException {
        return PublishLock.take(this, PublishLock.TERM, PATIENCE);
    }

    @Override
    public @Nullable Document read(String path, long maxBytes) throws IOException {
        return http.get(below(path), maxBytes, null, ServerFiles.UNCOMPRESSED);
    }

    @Override
    public boolean has(String path) throws IOException {
        return http.exists(below(path));
    }

    @Override
    public void upload(String path, Path file) throws IOException {
        try (Progress progress = reporter.start(Urls.decode(path), Files.size(file))) {
            write(path, ServerFiles.upload(file, progress));
        }
    }

    /** Writes whatever is there. */
    void write(String path, HttpEntity content) throws IOException {
        if (!http.put(below(path), Map.of(), content)) {
            throw contended();
        }
    }

    @Override
    public boolean replace(String path, @Nullable Document seen, byte[] content) throws IOException {
        Map<String, String> headers = new HashMap<>(
                Map.of("Content-Type", path.endsWith(".html") ? "text/html; charset=utf-8" : "application/json"));
        String etag = seen == null ? null : seen.etag();
        if (seen == null) {
            headers.put("If-None-Match", "*");
        } else if (etag != null && !etag.startsWith("W/")) {
            headers.put("If-Match", etag);
        }
        return http.put(below(path), headers, new ByteArrayEntity(content, null));
    }

    private ServerAddress.Remote below(String path) {
        String prefix = base.path().isEmpty() || base.path().endsWith("/") ? base.path() : base.path() + "/";
        return new ServerAddress.Remote(base.origin(), prefix + Urls.legal(path), base.login());
    }

    @Override
    public @Nullable Path folder() {
        return null;
    }

    @Override
    public String toString() {
        return base.toString();
    }
}
