package baryon.core.testing;

import baryon.core.files.Disk;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** An account of its own on a real Gitea, which has git, LFS, release pages and Maven. One server serves a whole JVM. */
public final class Gitea {
    public static final String USER = "author";
    public static final String PASSWORD = "a-long-password";

    private static final String CONFIGURATION = """
            WORK_PATH = %1$s
            [server]
            HTTP_ADDR = 127.0.0.1
            HTTP_PORT = %2$d
            ROOT_URL = http://127.0.0.1:%2$d/
            DISABLE_SSH = true
            OFFLINE_MODE = true
            LFS_START_SERVER = true
            [database]
            DB_TYPE = sqlite3
            ; On a busy machine, Gitea's work after a push would otherwise make the next request fail.
            SQLITE_TIMEOUT = 60000
            [queue.push_update]
            TYPE = immediate
            [security]
            INSTALL_LOCK = true
            PASSWORD_HASH_ALGO = pbkdf2_v1
            [cron.update_checker]
            ENABLED = false
            [actions]
            ENABLED = false
            [log]
            LEVEL = Error
            """;
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static String server;

    private final String owner = "band" + UUID.randomUUID().toString().substring(0, 8);
    private final String token;

    /** An organisation that anyone may see. */
    public Gitea() {
        this(false);
    }

    /** A private organisation shows its packages only to those who log in. */
    public Gitea(boolean isPrivate) {
        api("POST", "/orgs", Map.of("username", owner, "visibility", isPrivate ? "private" : "public"));
        token = api("POST", "/users/" + USER + "/tokens", Map.of("name", owner, "scopes", List.of("all")))
                .getAsJsonObject()
                .get("sha1")
                .getAsString();
    }

    /** The server, with no slash at the end. */
    public static synchronized String url() {
        if (server == null) {
            try {
                server = start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server;
    }

    public String owner() {
        return owner;
    }

    public String token() {
        return token;
    }

    /** The line of the settings that logs in with the token. */
    public String credentials() {
        return "credentials: {\"" + url() + "\": {token: " + token + "}}";
    }

    /** The account's Maven repository. */
    public String maven() {
        return url() + "/api/packages/" + owner + "/maven";
    }

    /** Makes an empty repository, and gives its address. */
    public String create(String name, boolean isPrivate) {
        api("POST", "/orgs/" + owner + "/repos", Map.of("name", name, "private", isPrivate, "default_branch", "trunk"));
        return url() + "/" + owner + "/" + name;
    }

    /** Makes a repository with this one's branch and tags, and gives its address. */
    public String host(String name, GitFixture repository, boolean isPrivate) {
        String address = create(name, isPrivate);
        push(name, repository);
        return address;
    }

    public void push(String name, GitFixture repository) {
        repository.git("push", "--tags", remote(name), "trunk");
        // Gitea learns of a push a moment later.
        while (api("GET", "/repos/" + owner + "/" + name, null)
                .getAsJsonObject()
                .get("empty")
                .getAsBoolean()) {
            LockSupport.parkNanos(50_000_000);
        }
    }

    /** A repository's address with the login in it, for the git program. */
    public String remote(String name) {
        return url().replace("//", "//" + USER + ":" + PASSWORD + "@") + "/" + owner + "/" + name + ".git";
    }

    /** Makes a release of the branch's tip, with these files. */
    public void release(String name, String tag, Map<String, byte[]> assets) {
        String releases = "/repos/" + owner + "/" + name + "/releases";
        JsonElement id = api("POST", releases, Map.of("tag_name", tag, "target_commitish", "trunk"))
                .getAsJsonObject()
                .get("id");
        assets.forEach((file, bytes) -> request(
                "POST", "/api/v1" + releases + "/" + id + "/assets?name=" + file, "application/octet-stream", bytes));
    }

    /** Calls a path below {@code /api/v1}. The body may be null. */
    public static JsonElement api(String method, String path, Object body) {
        byte[] json = (body == null ? "" : new Gson().toJson(body)).getBytes(StandardCharsets.UTF_8);
        return JsonParser.parseString(
                new String(request(method, "/api/v1" + path, "application/json", json), StandardCharsets.UTF_8));
    }

    /** A request with the user's password, which must succeed. */
    public static byte[] request(String method, String path, String type, byte[] body) {
        String login = Base64.getEncoder().encodeToString((USER + ":" + PASSWORD).getBytes(StandardCharsets.UTF_8));
        HttpRequest request = HttpRequest.newBuilder(URI.create(url() + path))
                .header("Authorization", "Basic " + login)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        HttpResponse<byte[]> answer = CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                .join();
        if (answer.statusCode() >= 300) {
            throw new IllegalStateException(request + " gave " + answer.statusCode() + ": "
                    + new String(answer.body(), StandardCharsets.UTF_8));
        }
        return answer.body();
    }

    private static String start() throws IOException {
        Path home = Files.createTempDirectory("gitea-");
        String installed = run(new ProcessBuilder(System.getProperty("baryon.checkout") + "/scripts/gitea"));
        // Gitea refuses root, and nobody may not look into root's cache.
        Files.copy(Path.of(installed), home.resolve("gitea"));
        configure(home, 0);
        if (isRoot()) {
            run(new ProcessBuilder("chown", "-R", "nobody", home.toString()));
        }
        run(gitea(home, "migrate"));
        run(gitea(
                home,
                "admin user create --must-change-password=false --email author@example.org --username " + USER
                        + " --password " + PASSWORD));
        LoopbackProgram program = LoopbackProgram.start(home, port -> {
            configure(home, port);
            return gitea(home, "web");
        });
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            program.close();
            try {
                Disk.delete(home);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        return "http://" + program.authority();
    }

    private static void configure(Path home, int port) {
        Sandbox.write(home, "app.ini", CONFIGURATION.formatted(home, port));
    }

    private static ProcessBuilder gitea(Path home, String words) {
        List<String> command = new ArrayList<>();
        if (isRoot()) {
            command.addAll(List.of("setpriv", "--reuid", "nobody", "--regid", "nogroup", "--clear-groups"));
        }
        command.addAll(List.of(home + "/gitea", "--config", home + "/app.ini", "--work-path", home.toString()));
        command.addAll(List.of(words.split(" ", -1)));
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("HOME", home.toString());
        return builder;
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** Gives the last line that a program prints. */
    private static String run(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(builder.command() + " failed: " + output);
        }
        return output.substring(output.lastIndexOf('\n') + 1);
    }
}
