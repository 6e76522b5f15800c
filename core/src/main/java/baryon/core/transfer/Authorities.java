package baryon.core.transfer;

import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.host.Os;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Trusts the certificates that the user names, Java's own, and the system's, which is read only when those fail. */
final class Authorities implements X509TrustManager {
    /** No authority vouches for a certificate. Any other fault of a certificate is in its names. */
    static final class Untrusted extends CertificateException {
        private static final long serialVersionUID = 1L;

        Untrusted(@Nullable Throwable cause) {
            super(cause);
        }
    }

    private static final List<String> LINUX_STORES = List.of(
            "etc/ssl/certs/ca-certificates.crt",
            "etc/pki/tls/certs/ca-bundle.crt",
            "etc/ssl/ca-bundle.pem",
            "etc/ssl/cert.pem");
    private static final Pattern PEM = Pattern.compile("-----BEGIN (?:TRUSTED )?CERTIFICATE-----([^-]+)-----END");

    private final Host host;
    private final @Nullable X509TrustManager named;
    private @Nullable X509TrustManager java;
    private @Nullable X509TrustManager system;

    /** Takes files of certificates, and folders of them. One that cannot be read is named and passed over. */
    Authorities(Host host, List<Path> places, Consumer<String> unreadable)
            throws GeneralSecurityException, IOException {
        this.host = host;
        KeyStore store = empty();
        for (Path place : places) {
            try {
                if (add(place, store) == 0 && !Files.isDirectory(place)) {
                    unreadable.accept(place.toString());
                }
            } catch (IOException e) {
                unreadable.accept(place.toString());
            }
        }
        named = store.size() == 0 ? null : manager(store);
    }

    @Override
    public synchronized void checkServerTrusted(X509Certificate[] chain, String kind) throws CertificateException {
        try {
            if (named != null && vouches(named, chain, kind)) {
                return;
            }
            java = java != null ? java : manager(null);
            if (vouches(java, chain, kind)) {
                return;
            }
            system = system != null ? system : manager(systemStore());
        } catch (GeneralSecurityException | IOException e) {
            throw new Untrusted(e);
        }
        if (!vouches(system, chain, kind)) {
            throw new Untrusted(null);
        }
    }

    private static boolean vouches(X509TrustManager manager, X509Certificate[] chain, String kind) {
        try {
            // One that knows no authority throws a RuntimeException.
            if (manager.getAcceptedIssuers().length == 0) {
                return false;
            }
            manager.checkServerTrusted(chain, kind);
            return true;
        } catch (CertificateException e) {
            return false;
        }
    }

    private KeyStore systemStore() throws GeneralSecurityException, IOException {
        if (host.os() == Os.LINUX) {
            KeyStore store = empty();
            for (String file : LINUX_STORES) {
                if (add(host.root().resolve(file), store) > 0) {
                    break;
                }
            }
            return store;
        }
        KeyStore store = KeyStore.getInstance(host.os() == Os.WINDOWS ? "Windows-ROOT" : "KeychainStore");
        store.load(null, null);
        return store;
    }

    /** Reads PEM with any text around it, or one certificate in DER as Windows exports it. Gives how many it found. */
    private static int add(Path place, KeyStore store) throws GeneralSecurityException, IOException {
        int before = store.size();
        for (Path file : Files.isDirectory(place) ? Disk.list(place) : List.of(place)) {
            if (Files.isRegularFile(file) && Files.isReadable(file)) {
                byte[] bytes = Files.readAllBytes(file);
                add(bytes, store);
                for (Matcher pem = PEM.matcher(Text.decode(bytes).content()); pem.find(); ) {
                    add(
                            ("-----BEGIN CERTIFICATE-----" + pem.group(1) + "-----END CERTIFICATE-----")
                                    .getBytes(StandardCharsets.US_ASCII),
                            store);
                }
            }
        }
        return store.size() - before;
    }

    private static void add(byte[] encoded, KeyStore store) throws GeneralSecurityException {
        CertificateFactory factory = CertificateFactory.getInstance("X.509");
        try {
            store.setCertificateEntry(
                    "authority" + store.size(), factory.generateCertificate(new ByteArrayInputStream(encoded)));
        } catch (CertificateException ignored) {
            // A bundle's other certificates are still good.
        }
    }

    private static KeyStore empty() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        return store;
    }

    private static X509TrustManager manager(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509TrustManager) factory.getTrustManagers()[0];
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String kind) throws CertificateException {
        throw new Untrusted(null);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }
}
