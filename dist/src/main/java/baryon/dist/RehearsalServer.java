package baryon.dist;

import baryon.core.files.Digest;
import baryon.core.source.git.IsolatedJGit;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;

/** A folder served on loopback as files and as git repositories, for the {@link Rehearsal}. */
final class RehearsalServer implements AutoCloseable {
    private static final String SOUND = "boom";
    private static final String SERVICE = "git-upload-pack";

    private final Path folder;
    private final HttpServer server;

    RehearsalServer(Path folder) throws IOException {
        this.folder = folder;
        IsolatedJGit.install();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    /** Makes a quark of one class, with a tag and a sound in Git LFS. */
    void commit(String name, String quarkFile) throws IOException, GitAPIException {
        Path work = Files.createDirectories(folder.resolve(name));
        Files.writeString(work.resolve(name + ".quark"), quarkFile);
        Files.writeString(work.resolve(name + ".sc"), "Rehearsed" + name + " : Object { *new { ^super.new } }");
        Files.writeString(folder.resolve("sound"), SOUND);
        Files.writeString(work.resolve(".gitattributes"), "*.wav filter=lfs");
        Files.writeString(
                work.resolve("a.wav"),
                "version https://git-lfs.github.com/spec/v1\noid sha256:" + Digest.of(SOUND) + "\nsize "
                        + SOUND.length() + "\n");
        PersonIdent nobody = new PersonIdent("Baryon", "baryon@example.invalid");
        try (Git git = Git.init().setDirectory(work.toFile()).call()) {
            git.add().addFilepattern(".").call();
            git.commit()
                    .setMessage(name)
                    .setAuthor(nobody)
                    .setCommitter(nobody)
                    .setSign(false)
                    .setNoVerify(true)
                    .call();
            git.tag().setName("v1.0").setTagger(nobody).setSigned(false).call();
            git.gc().call();
        }
    }

    /** Makes a checkout, as Quarks does. */
    void cloneInto(String name, Path checkout) throws GitAPIException {
        Git.cloneRepository()
                .setURI(url() + name)
                .setDirectory(checkout.toFile())
                .call()
                .close();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath().substring(1);
            Path file = folder.resolve(path).normalize();
            if (path.endsWith("/info/refs") || path.endsWith(SERVICE)) {
                upload(folder.resolve(path.substring(0, path.indexOf('/'))), exchange);
            } else if (path.endsWith("/objects/batch")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(
                                "{\"objects\": [{\"oid\": \"%s\", \"actions\": {\"download\": {\"href\": \"%ssound\"}}}]}"
                                        .formatted(Digest.of(SOUND), url())
                                        .getBytes(StandardCharsets.UTF_8));
            } else if (file.startsWith(folder) && Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(200, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    private static void upload(Path repository, HttpExchange exchange) throws IOException {
        boolean greeting = exchange.getRequestMethod().equals("GET");
        exchange.getResponseHeaders()
                .set("Content-Type", "application/x-" + SERVICE + (greeting ? "-advertisement" : "-result"));
        exchange.sendResponseHeaders(200, 0);
        try (Git git = Git.open(repository.toFile());
                UploadPack upload = new UploadPack(git.getRepository())) {
            upload.setBiDirectionalPipe(false);
            String protocol = exchange.getRequestHeaders().getFirst("Git-Protocol");
            upload.setExtraParameters(protocol == null ? List.of() : List.of(protocol));
            if (greeting) {
                upload.sendAdvertisedRefs(
                        new RefAdvertiser.PacketLineOutRefAdvertiser(new PacketLineOut(exchange.getResponseBody())),
                        SERVICE);
                return;
            }
            InputStream body = exchange.getRequestBody();
            boolean packed = "gzip".equals(exchange.getRequestHeaders().getFirst("Content-Encoding"));
            upload.upload(packed ? new GZIPInputStream(body) : body, exchange.getResponseBody(), null);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
