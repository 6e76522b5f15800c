package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.host.Host;
import baryon.core.report.Reporter;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.apache.hc.core5.http.HttpHost;
import org.jspecify.annotations.Nullable;

/** Secures connections. Setting it up takes longer than a small install, so plain http never loads this class. */
final class Tls {
    private final Host host;
    private final GitSettings git;
    private final Reporter reporter;
    private final Set<String> warned = new HashSet<>();
    private final Map<List<Path>, SSLSocketFactory> factories = new HashMap<>();

    Tls(Host host, GitSettings git, Reporter reporter) {
        this.reporter = reporter;
        this.host = host;
        this.git = git;
    }

    /** Shakes hands with the server of a request, or with its proxy, which no repository's switch exempts. */
    SSLSocket secure(Socket plain, HttpHost peer, WebRequest request, boolean proxy) throws IOException {
        boolean checked = proxy || request.checksCertificate(host, git);
        try {
            SSLSocketFactory factory = checked ? factory(places(request.subject(), proxy)) : factory(new TrustingAll());
            SSLSocket socket = (SSLSocket) factory.createSocket(plain, peer.getHostName(), peer.getPort(), true);
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm(checked ? "HTTPS" : null);
            socket.setSSLParameters(parameters);
            socket.startHandshake();
            return socket;
        } catch (GeneralSecurityException e) {
            throw failed(e, proxy);
        } catch (SSLException e) {
            if (e.getCause() instanceof IOException brokenLine && !(brokenLine instanceof SSLException)) {
                throw brokenLine;
            }
            throw failed(e, proxy);
        }
    }

    private static ServerFault failed(Exception failure, boolean proxy) {
        String certificate = proxy ? "The proxy's certificate" : "The server's certificate";
        if (failure.getCause() instanceof Authorities.Untrusted) {
            return ServerFault.of(
                            ServerFault.Kind.NO_CONNECTION,
                            certificate + " has expired or is not from a trusted authority.")
                    .hint("for a private authority, add its certificate to the system's, or name it in SSL_CERT_FILE");
        }
        return ServerFault.of(
                        ServerFault.Kind.NO_CONNECTION,
                        failure.getCause() instanceof CertificateException
                                ? certificate + " is for another host, or is too weak."
                                : "No secure connection could be made.")
                .quoting("Java", String.valueOf(failure.getMessage()));
    }

    private List<Path> places(ServerAddress.Remote url, boolean proxy) {
        List<Path> places = new ArrayList<>();
        for (String variable : List.of("SSL_CERT_FILE", "GIT_SSL_CAINFO")) {
            add(host.variable(variable), host.workingDirectory(), places);
        }
        add(git.forUrl("http", url, "sslCAInfo"), git.home(), places);
        if (proxy) {
            add(host.variable("GIT_PROXY_SSL_CAINFO"), host.workingDirectory(), places);
            add(git.forUrl("http", url, "proxySSLCAInfo"), git.home(), places);
        }
        List<Path> folders = new ArrayList<>();
        for (String variable : List.of("SSL_CERT_DIR", "GIT_SSL_CAPATH")) {
            for (String folder :
                    Objects.requireNonNullElse(host.variable(variable), "").split(File.pathSeparator, -1)) {
                add(folder, host.workingDirectory(), folders);
            }
        }
        add(git.forUrl("http", url, "sslCAPath"), git.home(), folders);
        folders.removeIf(folder -> !Files.isDirectory(folder));
        places.addAll(folders);
        return places;
    }

    private void add(@Nullable String written, Path base, List<Path> places) {
        try {
            if (written != null && !written.isEmpty()) {
                places.add(host.resolve(base, written));
            }
        } catch (InvalidPathException | BaryonException e) {
            unreadable(String.valueOf(written));
        }
    }

    private synchronized void unreadable(String place) {
        if (warned.add(place)) {
            reporter.warn("cannot read any certificate in " + place + ", which the environment or git's settings"
                    + " name; going on with the system's");
        }
    }

    private synchronized SSLSocketFactory factory(List<Path> places) throws GeneralSecurityException, IOException {
        SSLSocketFactory factory = factories.get(places);
        if (factory == null) {
            factory = factory(new Authorities(host, places, this::unreadable));
            factories.put(places, factory);
        }
        return factory;
    }

    private static SSLSocketFactory factory(TrustManager trust) throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, new TrustManager[] {trust}, null);
        return context.getSocketFactory();
    }

    /** For a repository whose certificate the user's git is told not to check. */
    private static final class TrustingAll implements X509TrustManager {
        @Override
        public void checkClientTrusted(X509Certificate[] chain, String kind) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String kind) {}

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
