package baryon.core.source.git;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import baryon.core.failure.BaryonException;
import baryon.core.files.FileSink;
import baryon.core.host.Host;
import baryon.core.manifest.GitRef;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A repository called Oak, a server for it, and the settings of a user who fetches from them. */
abstract class GitCase {
    @TempDir
    Path root;

    final Messages messages = new Messages();
    final Map<String, String> mirrors = new HashMap<>();
    final Map<String, Credential> credentials = new HashMap<>();
    final Map<String, String> environment = new HashMap<>();
    final List<AutoCloseable> opened = new ArrayList<>();
    Duration timeout = Duration.ofSeconds(20);
    GitFixture oak;
    GitHttpServer server;

    @BeforeEach
    void startHost() {
        oak = repository("Oak");
        server = anotherServer();
    }

    @AfterEach
    void stopHost() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    GitFixture repository(String name) {
        return new GitFixture(root.resolve("host").resolve(name));
    }

    GitHttpServer anotherServer() {
        return closedLater(new GitHttpServer(root.resolve("host")));
    }

    <T extends AutoCloseable> T closedLater(T thing) {
        opened.add(0, thing);
        return thing;
    }

    /** The source of the next command. */
    GitSource online() {
        return source(false);
    }

    GitSource offline() {
        return source(true);
    }

    private GitSource source(boolean offline) {
        return closedLater(new GitSource(root.resolve("clones"), access(offline), messages));
    }

    Access access(boolean offline) {
        Host host = Sandbox.host(root);
        host.environment().putAll(environment);
        host = new Host(
                host.os(),
                host.osVersion(),
                host.javaArchitecture(),
                host.environment(),
                root,
                root.resolve("machine"));
        return new Access(host, offline, mirrors, credentials, timeout);
    }

    List<Path> cached(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(root.resolve("clones"))) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }

    static GitRef ref(String name) {
        return new GitRef(GitRef.Kind.REF, name);
    }

    static BaryonException failure(ThrowingCallable action) {
        return catchThrowableOfType(BaryonException.class, action);
    }

    static String said(BaryonException failure) {
        return failure.getMessage() + failure.reasons() + failure.hints();
    }

    /** Text that compresses to no less than this many bytes. */
    static String noise(int bytes, long seed) {
        byte[] random = new byte[bytes];
        new Random(seed).nextBytes(random);
        return Base64.getEncoder().encodeToString(random);
    }

    /** Contents by path; an executable's path ends in {@code *}, and a link's in {@code @}. */
    static Map<String, String> files(GitCommit commit) throws IOException {
        Map<String, String> files = new TreeMap<>();
        commit.export(collector(files));
        return files;
    }

    static FileSink collector(Map<String, String> files) {
        return new FileSink() {
            @Override
            public void file(String path, boolean executable, InputStream content) throws IOException {
                files.put(path + (executable ? "*" : ""), new String(content.readAllBytes(), StandardCharsets.UTF_8));
            }

            @Override
            public void symbolicLink(String path, String target) {
                files.put(path + "@", target);
            }
        };
    }
}
