package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.testing.GitHttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpsTest extends GitCase {
    private static SSLContext tls;

    private final AtomicInteger tunnels = new AtomicInteger();
    private String url;
    private String tip;

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws IOException, GeneralSecurityException {
        Path file = folder.resolve("keys");
        char[] password = "password".toCharArray();
        new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/keytool",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=tests",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "password",
                        "-keystore",
                        file.toString())
                .start()
                .onExit()
                .join();
        KeyStore store = KeyStore.getInstance(file.toFile(), password);
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, password);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    }

    @BeforeEach
    void serve() throws IOException {
        HttpsServer secure = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        url = closedLater(new GitHttpServer(root.resolve("host"), secure)).gitUrl("Oak");
        tip = oak.commit("a", "1");
    }

    private void trustTheCertificate() {
        SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
        closedLater(() -> HttpsURLConnection.setDefaultSSLSocketFactory(usual));
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
    }

    @Test
    void fetchesOnlyFromAServerThatItTrusts() throws IOException {
        assertThat(said(failure(() -> online().resolve(url, null)))).contains("certificate");

        trustTheCertificate();
        assertThat(online().resolve(url, null).id()).isEqualTo(tip);
    }

    @Test
    void tunnelsThroughAProxyThatWantsALogin() throws IOException {
        trustTheCertificate();
        ServerSocket proxy = closedLater(new ServerSocket(0, 0, InetAddress.getLoopbackAddress()));
        inBackground(() -> {
            while (true) {
                Socket client = proxy.accept();
                inBackground(() -> tunnel(client));
            }
        });
        environment.put("HTTPS_PROXY", "127.0.0.1:" + proxy.getLocalPort());
        assertThat(said(failure(() -> online().resolve(url, null)))).contains("proxy wants a login");

        environment.put("HTTPS_PROXY", "http://me:pass@127.0.0.1:" + proxy.getLocalPort());
        assertThat(online().resolve(url, null).id()).isEqualTo(tip);
        assertThat(tunnels).hasPositiveValue();
    }

    private long tunnel(Socket client) throws IOException {
        try (client) {
            List<String> head = new BufferedReader(
                            new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            boolean known = head.stream().anyMatch("Proxy-Authorization: Basic bWU6cGFzcw=="::equalsIgnoreCase);
            String answer =
                    known ? "200 OK" : "407 No\r\nProxy-Authenticate: Basic realm=\"tests\"\r\nConnection: close";
            client.getOutputStream().write(("HTTP/1.1 " + answer + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            if (!known) {
                return 0;
            }
            tunnels.incrementAndGet();
            try (Socket host =
                    new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort())) {
                inBackground(() -> client.getInputStream().transferTo(host.getOutputStream()));
                return host.getInputStream().transferTo(client.getOutputStream());
            }
        }
    }

    private static void inBackground(Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }
}
