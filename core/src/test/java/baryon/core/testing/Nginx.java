package baryon.core.testing;

import baryon.core.host.Host;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A real nginx on loopback that serves one folder twice: to anyone over http, and with a login and PUT over https. */
public final class Nginx implements AutoCloseable {
    public static final String USER = "author";
    public static final String PASSWORD = "s3cr@et/ä";

    private static final String CONFIGURATION = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                log_format brief '$request_method $uri $status';
                access_log access.log brief;
                client_body_temp_path temporary;
                proxy_temp_path temporary;
                fastcgi_temp_path temporary;
                uwsgi_temp_path temporary;
                scgi_temp_path temporary;
                root registry;
                server { listen 127.0.0.1:%d; }
                server {
                    listen 127.0.0.1:%d ssl;
                    ssl_certificate certificate.pem;
                    ssl_certificate_key key.pem;
                    auth_basic registry;
                    auth_basic_user_file users;
                    dav_methods PUT;
                    create_full_put_path on;
                    client_max_body_size 0;
                    %s
                }
            }
            """;

    private final Path home;
    private final Process process;
    private int plainPort;
    private int securePort;

    /** Keeps all its files in {@code home}. The directives go into the https server. */
    public Nginx(Path home, String... directives) throws IOException, InterruptedException {
        this.home = home;
        Files.createDirectories(folder());
        Sandbox.write(home, "users", USER + ":{PLAIN}" + PASSWORD + "\n");
        String request =
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=loopback"
                        + " -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out certificate.pem";
        if (start(request.split(" ")).waitFor() != 0) {
            throw new IOException(Files.readString(home.resolve("output.log")));
        }
        process = listen(String.join("\n", directives));
    }

    /** Without a master process nginx keeps the user who started it, so root and others see the same. */
    private Process listen(String directives) throws IOException, InterruptedException {
        String program = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
        // Another process may take a port between its being found free and nginx asking for it.
        for (int attempt = 0; attempt < 3; attempt++) {
            try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                    ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                plainPort = one.getLocalPort();
                securePort = other.getLocalPort();
            }
            Sandbox.write(home, "nginx.conf", CONFIGURATION.formatted(plainPort, securePort, directives));
            Process started = start(program, "-p", home + "/", "-e", "stderr", "-c", "nginx.conf");
            // It writes this file once it has its ports.
            while (!started.waitFor(10, TimeUnit.MILLISECONDS)) {
                if (Files.exists(home.resolve("nginx.pid"))) {
                    return started;
                }
            }
        }
        throw new IOException(Files.readString(home.resolve("output.log")));
    }

    private Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output.log").toFile())
                .start();
    }

    public Path folder() {
        return home.resolve("registry");
    }

    public String url() {
        return "https://" + authority() + "/";
    }

    /** The key for its login under {@code credentials}. */
    public String authority() {
        return "127.0.0.1:" + securePort;
    }

    public String plainUrl() {
        return "http://127.0.0.1:" + plainPort + "/";
    }

    /** For SSL_CERT_FILE. */
    public Path certificate() {
        return home.resolve("certificate.pem");
    }

    /** A sandbox's way to this server, which trusts its certificate and logs in with this password. */
    public Access access(Path root, String password) {
        Host host = Sandbox.host(root);
        host.environment().put("SSL_CERT_FILE", certificate().toString());
        Map<String, Credential> logins = Map.of(authority(), new Credential(USER, password));
        return new Access(host, false, Map.of(), logins, Duration.ofSeconds(20));
    }

    /** Stops the server, as it logs a request only after answering it, and gives lines such as "GET /index.json 200". */
    public List<String> stopAndListRequests() throws IOException {
        close();
        return Files.readAllLines(home.resolve("access.log"));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
