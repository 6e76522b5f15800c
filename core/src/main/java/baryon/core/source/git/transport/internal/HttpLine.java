package baryon.core.source.git.transport.internal;

import baryon.core.transfer.ServerFault;
import baryon.core.transfer.WebClient;
import baryon.core.transfer.WebResponse;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.HttpConnectionFactory;
import org.jspecify.annotations.Nullable;

/** Answers JGit's HTTP requests through Baryon's client. After a redirect, later requests go to the new address. */
final class HttpLine implements GitLine, HttpConnectionFactory {
    /** A success, decompressed. */
    record Answer(String type, InputStream body) {}

    private static final String STAND_IN = "/repository";
    private static final String REFS = "/info/refs";
    private static final String FETCH_REFS = REFS + "?service=git-upload-pack";
    private static final int LONGEST_LIST = 64 << 20;

    private final String repository;
    private final WebClient client;
    private final AnswerStart heard;
    /** JGit asks for the refs before each fetch, and one command needs them once. */
    private final Map<String, Answer> lists = new HashMap<>();

    private String base;
    private @Nullable String movedTo;
    private @Nullable WebResponse open;
    private boolean hidden;

    HttpLine(String repository, WebClient client, AnswerStart heard) {
        this.repository = repository;
        this.client = client;
        this.heard = heard;
        this.base = repository;
    }

    @Override
    public Transport open(Repository local) throws IOException {
        Transport transport = Transport.open(
                local, new URIish().setScheme("http").setHost("server.invalid").setPath(STAND_IN));
        ((TransportHttp) transport).setHttpConnectionFactory(this);
        return transport;
    }

    @Override
    public HttpConnection create(URL url) {
        return new JGitRequest(url, this);
    }

    @Override
    public HttpConnection create(URL url, Proxy unused) {
        return create(url);
    }

    /** Null for a file that a dumb server lacks. Any other failure is thrown. */
    @Nullable
    Answer answer(URL url, Map<String, String> headers, byte @Nullable [] body) throws IOException {
        String path = url.getFile().substring(STAND_IN.length());
        Answer answer = path.startsWith(REFS)
                ? list(path, headers)
                : body != null ? post(path, headers, body) : file(path, headers);
        return answer == null ? null : new Answer(answer.type(), heard.of(answer.body()));
    }

    private Answer list(String path, Map<String, String> headers) throws IOException {
        String key = path + headers.get("Git-Protocol");
        Answer known = path.equals(FETCH_REFS) ? lists.get(key) : null;
        if (known != null) {
            known.body().reset();
            return known;
        }
        WebResponse answer = request(path, headers, null);
        int end = answer.url().lastIndexOf(REFS);
        if (end < 0) {
            throw ServerFault.webPage();
        }
        // GitHub asks for a login when a repository is not there, so as not to reveal private ones.
        hidden = answer.isNotFound() || (answer.status() == 401 && !answer.hadLogin() && !answer.isBusy());
        byte[] refs = success(answer).readNBytes(LONGEST_LIST);
        if (new String(refs, 0, Math.min(refs.length, 512), StandardCharsets.UTF_8)
                .stripLeading()
                .startsWith("<")) {
            throw ServerFault.webPage();
        }
        if (answer.wasRedirected()) {
            base = answer.url().substring(0, end);
            movedTo = answer.hasMovedForGood() ? base : null;
        }
        Answer list = new Answer(answer.contentType().split(";", -1)[0].strip(), new ByteArrayInputStream(refs));
        lists.put(key, list);
        return list;
    }

    private Answer post(String path, Map<String, String> headers, byte[] body) throws IOException {
        WebResponse answer = request(path, headers, body);
        if (!answer.url().contains(path) || isPage(answer)) {
            throw ServerFault.webPage();
        }
        // JGit reads a few bytes at a time.
        return new Answer(
                "application/x-" + path.substring(1) + "-result", new BufferedInputStream(success(answer), 1 << 16));
    }

    private @Nullable Answer file(String path, Map<String, String> headers) throws IOException {
        // As in git, a repository cannot send Baryon to another server for its objects.
        if (path.endsWith("alternates")) {
            return null;
        }
        WebResponse answer = request(path, headers, null);
        if (path.matches("/objects/(..|pack)/.*") && isPage(answer)) {
            throw ServerFault.webPage();
        }
        // A bucket answers 403 for what it lacks.
        boolean absent = answer.isNotFound() || (answer.status() == 403 && !answer.isBusy());
        return absent ? null : new Answer(answer.contentType(), success(answer));
    }

    private WebResponse request(String path, Map<String, String> headers, byte @Nullable [] body) throws IOException {
        finish();
        hidden = false;
        open = client.forGit(repository, base + path, headers, body);
        return open;
    }

    private static boolean isPage(WebResponse answer) {
        return answer.isSuccess() && answer.contentType().contains("html");
    }

    private static InputStream success(WebResponse answer) {
        if (!answer.isSuccess()) {
            throw answer.fault();
        }
        return answer.body();
    }

    /** Whether the last answer was a list of refs that is absent or private. */
    boolean isHidden() {
        return hidden;
    }

    @Nullable
    String movedTo() {
        return movedTo;
    }

    /** After a list that may have been cut or refused. */
    void forgetRefs() {
        lists.clear();
    }

    /** After an answer that JGit has read to its end, so that its connection can be used again. */
    void finish() {
        if (open != null) {
            open.finish();
        }
    }

    @Override
    public void hangUp() {
        if (open != null) {
            open.close();
        }
    }
}
