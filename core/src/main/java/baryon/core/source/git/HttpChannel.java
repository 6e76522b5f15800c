package baryon.core.source.git;

import baryon.core.source.git.Greeting.Protocol;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.WebClient;
import baryon.core.transfer.WebResponse;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Git over HTTP, where each request stands alone. After a redirect, later requests go to the new address. */
final class HttpChannel implements GitChannel {
    private static final String SERVICE = "git-upload-pack";
    private static final String REFS = "/info/refs";
    private static final int LONGEST_LIST = 64 << 20;

    private final RemoteAddress address;
    private final WebClient client;
    private String base;
    private @Nullable String movedTo;
    private @Nullable WebResponse open;
    private boolean greeted;

    HttpChannel(RemoteAddress address, WebClient client) {
        this.address = address;
        this.client = client;
        this.base = address.withLogin();
    }

    @Override
    public Greeting greet(Protocol protocol) throws IOException {
        WebResponse answer = request(REFS + "?service=" + SERVICE, headers(protocol), null);
        int end = answer.url().lastIndexOf(REFS);
        if (end < 0) {
            throw ServerFault.webPage();
        }
        // GitHub asks for a login when a repository is not there, so as not to reveal private ones.
        boolean hidden = answer.status() == 401 && !answer.hadLogin() && !answer.isBusy();
        if (!greeted && (hidden || answer.isNotFound())) {
            throw new RepositoryNotFound(address.described(), answer.fault());
        }
        require(answer);
        greeted = true;
        if (answer.wasRedirected()) {
            base = answer.url().substring(0, end);
            movedTo = answer.hasMovedForGood() ? address.renamed(base) : null;
        }
        if (answer.contentType().startsWith("application/x-" + SERVICE)) {
            Packets packets = new Packets(new BufferedInputStream(answer.body()));
            Greeting greeting = Greeting.read(packets);
            packets.atEnd();
            return greeting;
        }
        String refs = text(answer);
        if (refs.stripLeading().startsWith("<")) {
            throw ServerFault.webPage();
        }
        WebResponse head = file("HEAD");
        return Greeting.ofFiles(refs, head == null ? "" : text(head).strip());
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public Packets send(byte[] request, Protocol protocol) throws IOException {
        Map<String, String> headers = headers(protocol);
        headers.put("Content-Type", "application/x-" + SERVICE + "-request");
        headers.put("Accept", "application/x-" + SERVICE + "-result");
        WebResponse answer = request("/" + SERVICE, headers, request);
        if (!answer.url().contains(SERVICE)
                || (answer.isSuccess() && answer.contentType().contains("html"))) {
            throw ServerFault.webPage();
        }
        return new Packets(require(answer).body());
    }

    /** A file of a dumb server's repository, open until the next request; null when there is none. */
    @Nullable
    WebResponse file(String path) throws IOException {
        WebResponse answer = request("/" + path, Map.of(), null);
        // A bucket answers 403 for what it lacks.
        return answer.isNotFound() || (answer.status() == 403 && !answer.isBusy()) ? null : require(answer);
    }

    static String text(WebResponse answer) throws IOException {
        return new String(answer.body().readNBytes(LONGEST_LIST), StandardCharsets.UTF_8);
    }

    @Nullable
    String movedTo() {
        return movedTo;
    }

    private WebResponse request(String path, Map<String, String> headers, byte @Nullable [] body) throws IOException {
        hangUp();
        open = client.forGit(address.withLogin(), base + path, headers, body);
        return open;
    }

    private static WebResponse require(WebResponse answer) {
        if (!answer.isSuccess()) {
            throw answer.fault();
        }
        return answer;
    }

    private static Map<String, String> headers(Protocol protocol) {
        Map<String, String> headers =
                new HashMap<>(Map.of("Accept", "*/*", "Accept-Encoding", "gzip", "Pragma", "no-cache"));
        if (protocol == Protocol.SECOND) {
            headers.put("Git-Protocol", "version=2");
        }
        return headers;
    }

    @Override
    public void hangUp() {
        if (open != null) {
            open.close();
            open = null;
        }
    }
}
