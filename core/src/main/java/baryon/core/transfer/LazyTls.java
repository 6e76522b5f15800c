package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLContextSpi;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLServerSocketFactory;
import javax.net.ssl.SSLSessionContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * TLS that trusts Java's authorities and those in SSL_CERT_FILE, set up when the first socket needs it. The HTTP client
 * asks for its socket factory even for plain http, and a real one takes longer to make than a small install.
 */
final class LazyTls extends SSLContextSpi {
    private final Host host;
    private @Nullable SSLContext real;

    private LazyTls(Host host) {
        this.host = host;
    }

    static SSLContext context(Host host) {
        return new SSLContext(new LazyTls(host), null, "TLS") {};
    }

    private synchronized SSLContext real() {
        if (real == null) {
            String file = host.variable("SSL_CERT_FILE");
            try {
                real = file == null
                        ? SSLContext.getDefault()
                        : trusting(host.workingDirectory().resolve(file));
            } catch (GeneralSecurityException | IOException e) {
                String what = file == null ? "Java's certificates" : "the certificates in " + file + " (SSL_CERT_FILE)";
                throw new BaryonException(ExitCode.UNREACHABLE, "cannot read " + what, e)
                        .hint("set SSL_CERT_FILE to a readable file of PEM certificates");
            }
        }
        return real;
    }

    private static SSLContext trusting(Path file) throws GeneralSecurityException, IOException {
        List<Certificate> authorities = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            authorities.addAll(CertificateFactory.getInstance("X.509").generateCertificates(in));
        }
        for (TrustManager usual : managers(null)) {
            if (usual instanceof X509TrustManager manager) {
                authorities.addAll(List.of(manager.getAcceptedIssuers()));
            }
        }
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (int i = 0; i < authorities.size(); i++) {
            store.setCertificateEntry("authority" + i, authorities.get(i));
        }
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers(store), null);
        return context;
    }

    private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }

    @Override
    protected void engineInit(KeyManager[] keys, TrustManager[] trust, SecureRandom random) {
        throw new UnsupportedOperationException("the environment decides what is trusted");
    }

    @Override
    protected SSLSocketFactory engineGetSocketFactory() {
        return new Sockets();
    }

    @Override
    protected SSLServerSocketFactory engineGetServerSocketFactory() {
        return real().getServerSocketFactory();
    }

    @Override
    protected SSLEngine engineCreateSSLEngine() {
        return real().createSSLEngine();
    }

    @Override
    protected SSLEngine engineCreateSSLEngine(String peer, int port) {
        return real().createSSLEngine(peer, port);
    }

    @Override
    protected SSLSessionContext engineGetServerSessionContext() {
        return real().getServerSessionContext();
    }

    @Override
    protected SSLSessionContext engineGetClientSessionContext() {
        return real().getClientSessionContext();
    }

    private final class Sockets extends SSLSocketFactory {
        @Override
        public String[] getDefaultCipherSuites() {
            return real().getSocketFactory().getDefaultCipherSuites();
        }

        @Override
        public String[] getSupportedCipherSuites() {
            return real().getSocketFactory().getSupportedCipherSuites();
        }

        @Override
        public Socket createSocket(Socket plain, String peer, int port, boolean autoClose) throws IOException {
            return real().getSocketFactory().createSocket(plain, peer, port, autoClose);
        }

        @Override
        public Socket createSocket(String peer, int port) throws IOException {
            return real().getSocketFactory().createSocket(peer, port);
        }

        @Override
        public Socket createSocket(String peer, int port, InetAddress local, int localPort) throws IOException {
            return real().getSocketFactory().createSocket(peer, port, local, localPort);
        }

        @Override
        public Socket createSocket(InetAddress peer, int port) throws IOException {
            return real().getSocketFactory().createSocket(peer, port);
        }

        @Override
        public Socket createSocket(InetAddress peer, int port, InetAddress local, int localPort) throws IOException {
            return real().getSocketFactory().createSocket(peer, port, local, localPort);
        }
    }
}
