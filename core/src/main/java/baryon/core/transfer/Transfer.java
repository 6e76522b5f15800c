package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads from servers, folders and file URLs, as the settings allow. Any thread may use it, and it is cheap until used. */
public final class Transfer implements AutoCloseable {
    private static final long LONGEST_REPLY = 8 << 20;

    private final Access access;
    private final Reporter reporter;
    private @Nullable GitSettings gitSettings;
    private @Nullable WebClient client;

    public Transfer(Access access, Reporter reporter) {
        this.access = access;
        this.reporter = reporter;
    }

    /** Another one, which knows no mirrors and is never offline: for Baryon's own files and a publisher's. */
    public Transfer direct() {
        return new Transfer(
                new Access(access.host(), false, Map.of(), access.credentials(), access.timeout(), access.trust()),
                reporter);
    }

    public boolean isOffline() {
        return access.offline();
    }

    /** The place on this machine that a URL is read from; null when it is read from a server. */
    public @Nullable Path onDisk(String url) {
        return ServerAddress.mirrored(url, access) instanceof ServerAddress.Local local ? local.path() : null;
    }

    /** A file of data; null when there is none. A server that sends a web page instead counts as unreachable. */
    public byte @Nullable [] get(String url, long maxBytes) throws IOException {
        Document document = get(url, maxBytes, null);
        return document == null ? null : document.bytes();
    }

    /** The same, and {@code known} itself when the server says that its ETag still holds. */
    public @Nullable Document get(String url, long maxBytes, @Nullable Document known) throws IOException {
        ServerAddress address = source(url, Access.redacted(url));
        return address instanceof ServerAddress.Remote remote
                ? files().get(remote, maxBytes, known, ServerFiles.COMPRESSED)
                : read((ServerAddress.Local) address, maxBytes);
    }

    /** Whether there is such a file. */
    public boolean exists(String url) throws IOException {
        ServerAddress address = source(url, Access.redacted(url));
        return address instanceof ServerAddress.Remote remote
                ? files().exists(remote)
                : Files.isRegularFile(((ServerAddress.Local) address).path());
    }

    /** A GET that gives the answer whatever its status. A folder that mirrors the server answers 200 or 404. */
    public Reply ask(String url, long maxBytes, Map<String, String> headers) throws IOException {
        if (source(url, Access.redacted(url)) instanceof ServerAddress.Remote remote) {
            return files().ask(remote, maxBytes, headers);
        }
        Path file = onDisk(url.split("\\?", -1)[0]);
        Document found = file == null || Files.isDirectory(file) ? null : read(new ServerAddress.Local(file), maxBytes);
        return new Reply(
                found == null ? 404 : 200, Map.<String, String>of()::get, found == null ? new byte[0] : found.bytes());
    }

    /** A request of any method, sent once and to no mirror, that gives the answer whatever its status. */
    public Reply send(String method, String url, Map<String, String> headers, byte @Nullable [] body)
            throws IOException {
        return files().send(
                        new WebRequest(
                                method, server(url), headers, body == null ? null : ServerFiles.upload(body), null),
                        LONGEST_REPLY);
    }

    /** The same with a file for its body. */
    public Reply send(String method, String url, Map<String, String> headers, Path file) throws IOException {
        try (Progress progress = reporter.start(Disk.name(file), Files.size(file))) {
            return files().send(
                            new WebRequest(method, server(url), headers, ServerFiles.upload(file, progress), null),
                            LONGEST_REPLY);
        }
    }

    private ServerAddress.Remote server(String url) {
        if (destination(url) instanceof ServerDestination server) {
            return server.base();
        }
        throw new BaryonException(ExitCode.USAGE, url + " is not the address of a server");
    }

    static @Nullable Document read(ServerAddress.Local file, long maxBytes) {
        if (!Files.isRegularFile(file.path()) && !Files.exists(file.path())) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file.path())) {
            if (Files.size(file.path()) > maxBytes && !Files.isDirectory(file.path())) {
                throw tooLarge(file, maxBytes);
            }
            return new Document(in.readNBytes((int) Math.min(maxBytes, Integer.MAX_VALUE)), null, false);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static BaryonException unreadable(ServerAddress.Local file, IOException cause) {
        String reason = Files.isDirectory(file.path())
                ? "It is a folder."
                : Files.isReadable(file.path()) ? cause.getMessage() + "." : "It may not be read.";
        return new BaryonException(ExitCode.UNREACHABLE, "cannot read " + file, cause).because(reason);
    }

    static BaryonException tooLarge(ServerAddress address, long maxBytes) {
        String limit = maxBytes >= 1 << 20 ? (maxBytes >> 20) + " MB" : maxBytes + " bytes";
        return new BaryonException(ExitCode.INTEGRITY, address + " is larger than the limit of " + limit);
    }

    /**
     * Puts a file at {@code target} once its hash is right. What arrived of a broken download stays in {@code
     * target.part}, and the next one goes on from there.
     *
     * @param size negative when it is not known
     */
    public void download(String url, Path target, long size, Digest sha256, String label) throws IOException {
        fetch(url, target, size, sha256, label);
    }

    /** The same for a file whose hash is not known yet, which resumes while its server shows it unchanged. Gives its hash. */
    public Digest downloadUnlocked(String url, Path target, long size, String label) throws IOException {
        return fetch(url, target, size, null, label);
    }

    private Digest fetch(String url, Path target, long size, @Nullable Digest sha256, String label) throws IOException {
        ServerAddress address = source(url, label);
        if (access.offline() && address instanceof ServerAddress.Local local && !Files.exists(local.path())) {
            throw notHere(label);
        }
        try (Progress progress = reporter.start(label, size)) {
            FileDownload download = new FileDownload(address, target, size, sha256, label, progress);
            return address instanceof ServerAddress.Remote remote
                    ? download.fetch(WebRequest.get(remote, Map.of()), client())
                    : download.copy(((ServerAddress.Local) address).path());
        }
    }

    /** A {@link #download} on behalf of a git repository, whose logins and settings apply. It takes no mirror. */
    public void downloadForGit(
            String repository,
            String url,
            Map<String, String> headers,
            Path target,
            long size,
            Digest sha256,
            String label,
            Progress progress)
            throws IOException {
        ServerAddress address =
                Urls.isHttp(url) ? ServerAddress.of(url, access) : new ServerAddress.Local(Path.of(url));
        FileDownload download = new FileDownload(address, target, size, sha256, label, progress);
        if (address instanceof ServerAddress.Local local) {
            download.copy(local.path());
        } else {
            download.fetch(client().gitRequest(repository, url, headers, null), client());
        }
    }

    /** A folder or a URL to write below. Mirrors play no part, and a folder can be written offline. */
    public Destination destination(String location) {
        ServerAddress address = ServerAddress.of(location, access);
        if (address instanceof ServerAddress.Local local) {
            return new FolderDestination(local.path());
        }
        if (access.offline()) {
            throw new BaryonException(ExitCode.UNREACHABLE, "cannot write to " + address + " while offline")
                    .hint("run this without `offline`");
        }
        return new ServerDestination((ServerAddress.Remote) address, files(), reporter);
    }

    private ServerAddress source(String url, String label) {
        ServerAddress address = ServerAddress.mirrored(url, access);
        if (access.offline() && address instanceof ServerAddress.Remote) {
            throw notHere(label);
        }
        return address;
    }

    private static BaryonException notHere(String label) {
        return new BaryonException(ExitCode.UNREACHABLE, label + " is not in the repository, and Baryon is offline")
                .hint("run this once without `offline`");
    }

    public Access access() {
        return access;
    }

    public Reporter reporter() {
        return reporter;
    }

    public synchronized GitSettings gitSettings() {
        if (gitSettings == null) {
            gitSettings = new GitSettings(access.host(), reporter);
        }
        return gitSettings;
    }

    /** For git, which applies mirrors and {@code offline} by itself. */
    public synchronized WebClient client() {
        if (client == null) {
            client = new WebClient(access, gitSettings(), reporter);
        }
        return client;
    }

    private ServerFiles files() {
        return new ServerFiles(client());
    }

    @Override
    public synchronized void close() {
        if (client != null) {
            client.close();
        }
    }
}
