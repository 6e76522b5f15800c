package baryon.core.source.registry;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.settings.Access;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.transfer.Document;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A registry in a folder, on a server or in a Maven repository. Any thread may ask, and it reads each file once. */
public final class Registry {
    private final String location;
    private final @Nullable MavenAddress maven;
    private final Transfer transfer;
    private final @Nullable AnswerCache cache;
    private final RegistryFormat format = new RegistryFormat();
    private final Map<PackageName, Answer> answers = new ConcurrentHashMap<>();
    private @Nullable List<IndexEntry> index;
    private volatile boolean provenToExist;
    private boolean doubted;

    private interface Request {
        @Nullable
        Document ask(@Nullable Document known) throws IOException;
    }

    private static final class Answer {
        boolean known;

        @Nullable
        RegistryPackage found;
    }

    /** Registries may share a {@code cacheFolder}. */
    public Registry(String location, Transfer transfer, Path cacheFolder) {
        this(location, transfer, new AnswerCache(cacheFolder, Access.redacted(location)));
    }

    private Registry(String location, Transfer transfer, @Nullable AnswerCache cache) {
        this.location = location;
        this.maven = MavenAddress.of(location);
        this.transfer = transfer;
        this.cache = cache;
    }

    /** The registry that came with Baryon, which is read offline too. */
    public static Registry bundled(Path folder, Transfer transfer) {
        return new Registry(folder.toString(), transfer.direct(), (AnswerCache) null);
    }

    /** Without any login. */
    public String location() {
        return Access.redacted(location);
    }

    /** False for a Maven repository, which answers only for a package that is asked for by name. */
    public boolean hasIndex() {
        return maven == null;
    }

    /** Null when the registry answers that it has no such package. */
    public @Nullable RegistryPackage find(PackageName name) throws IOException {
        Answer fresh = new Answer();
        Answer earlier = answers.putIfAbsent(name, fresh);
        Answer answer = earlier != null ? earlier : fresh;
        synchronized (answer) {
            if (!answer.known) {
                String path = RegistryFormat.path(name);
                byte[] bytes = readPackage(name, path);
                answer.found = bytes == null ? null : format.readPackage(name, bytes, Urls.below(location(), path));
                answer.known = true;
            }
            return answer.found;
        }
    }

    /** A package as far as it is known without asking a server. */
    public @Nullable RegistryPackage kept(PackageName name) throws IOException {
        if (cache == null || isOnDisk() || answers.containsKey(name)) {
            return find(name);
        }
        String path = RegistryFormat.path(name);
        Document kept = AnswerCache.document(cache.entry(path));
        return kept == null ? null : format.readPackage(name, kept.bytes(), Urls.below(location(), path));
    }

    /** The file on this machine that {@link #kept} goes by, which need not exist. */
    public Path keptFile(PackageName name) {
        String path = RegistryFormat.path(name);
        Path own = transfer.onDisk(resolve(location, path));
        return own != null ? own : Objects.requireNonNull(cache).file(path);
    }

    private byte @Nullable [] readPackage(PackageName name, String path) throws IOException {
        if (maven != null) {
            MavenPackages packages = new MavenPackages(maven, transfer);
            return read(path, name.toString(), known -> packages.read(name, known));
        }
        try {
            byte[] bytes = read(path, name.toString());
            if (bytes == null) {
                warnIfMistyped();
            }
            return bytes;
        } catch (ServerFault fault) {
            // A bucket that may not be listed answers 403 for a file that it lacks.
            if (fault.status() != 403 || fault.isThrottle() || !indexLacks(name)) {
                throw fault;
            }
            if (cache != null) {
                cache.keep(path, null, cache.entry(path));
            }
            return null;
        }
    }

    private boolean indexLacks(PackageName name) throws IOException {
        try {
            return index().stream().noneMatch(entry -> entry.name().equals(name)) && provenToExist;
        } catch (ServerFault e) {
            return false;
        }
    }

    /** A wrong URL lacks every package, and the name would go to the next registry or the directory unnoticed. */
    private synchronized void warnIfMistyped() throws IOException {
        String url = Urls.below(location, RegistryFormat.INDEX);
        if (provenToExist || doubted || transfer.isOffline() || transfer.onDisk(url) != null) {
            return;
        }
        doubted = true;
        if (!hasFile(url)) {
            transfer.reporter()
                    .warn("there seems to be no registry at " + location() + ", as it has no " + RegistryFormat.INDEX
                            + "\ncheck the address; `baryon config` shows where `registries` is set");
        }
    }

    private boolean hasFile(String url) throws IOException {
        try {
            return transfer.exists(url);
        } catch (ServerFault e) {
            return false;
        }
    }

    public synchronized List<IndexEntry> index() throws IOException {
        if (index == null) {
            byte[] bytes = hasIndex() ? read(RegistryFormat.INDEX, "its index") : null;
            index = bytes == null
                    ? List.of()
                    : RegistryFormat.readIndex(bytes, Urls.below(location(), RegistryFormat.INDEX));
        }
        return index;
    }

    /** The index as far as it is known without asking a server. */
    public List<IndexEntry> keptIndex() throws IOException {
        if (cache == null || !hasIndex() || transfer.onDisk(Urls.below(location, RegistryFormat.INDEX)) != null) {
            return index();
        }
        Document kept = AnswerCache.document(cache.entry(RegistryFormat.INDEX));
        return kept == null
                ? List.of()
                : RegistryFormat.readIndex(kept.bytes(), Urls.below(location(), RegistryFormat.INDEX));
    }

    private byte @Nullable [] read(String path, String subject) throws IOException {
        return read(path, subject, known -> transfer.get(Urls.below(location, path), RegistryFormat.MAX_BYTES, known));
    }

    private byte @Nullable [] read(String path, String subject, Request request) throws IOException {
        byte[] entry = cache == null ? null : cache.entry(path);
        Document answer = AnswerCache.document(entry);
        if (!transfer.isOffline() || isOnDisk()) {
            answer = request.ask(answer);
            if (answer == null) {
                requireFolder();
            }
            provenToExist |= answer != null;
            if (cache != null) {
                cache.keep(path, answer, entry);
            }
        } else if (entry == null) {
            throw new BaryonException(
                            ExitCode.UNREACHABLE, "cannot ask " + location() + " for " + subject + " while offline")
                    .because("No earlier answer is in the repository.")
                    .hint("run this once without `offline`");
        }
        return answer == null ? null : answer.bytes();
    }

    /** Whether it is a folder that is there, and so needs no network. */
    private boolean isOnDisk() {
        Path folder = transfer.onDisk(resolve(location, ""));
        return folder != null && Files.isDirectory(folder);
    }

    /** A drive that is not mounted must not read as a registry that knows nothing, or the next one would be asked. */
    private void requireFolder() {
        Path folder = transfer.onDisk(resolve(location, ""));
        if (folder == null) {
            return;
        }
        Path packages = folder.resolve("packages");
        boolean closed = !Files.isExecutable(folder) || (Files.exists(packages) && !Files.isExecutable(packages));
        if (!Files.isDirectory(folder) || closed) {
            throw new BaryonException(ExitCode.UNREACHABLE, "cannot reach the registry " + location())
                    .because(Files.isDirectory(folder) ? "It may not be read." : "There is no folder " + folder + ".")
                    .hint("mend `registries` in the settings, or use what is already here with --offline");
        }
    }

    public void download(RegistryFile file, Path target, String label) throws IOException {
        transfer.download(resolve(location, file.url()), target, file.size(), file.sha256(), label);
    }

    /** Where a URL that is written in the registry at {@code location} leads. */
    public static String resolve(String location, String url) {
        if (MavenAddress.isOne(location)) {
            return resolve(MavenAddress.withoutMarks(location), url.split("#", -1)[0]);
        }
        boolean absolute = Urls.hasScheme(url);
        if (!Urls.isHttp(location)) {
            return absolute || url.startsWith("/") ? url : Urls.below(location, url);
        }
        String origin = Urls.origin(location);
        if (url.startsWith("//")) {
            return resolve(location, origin.substring(0, origin.indexOf("//")) + url);
        }
        if (!absolute) {
            return url.startsWith("/") ? origin + url : Urls.below(location, url);
        }
        if (!Urls.isHttp(url)) {
            throw new BaryonException(
                            ExitCode.INTEGRITY,
                            "the registry " + Access.redacted(location) + " names " + Access.redacted(url))
                    .because("A registry on a server may name only http and https URLs, and never a local file.");
        }
        // A login in the registry's URL also opens the files that it names on the same server.
        String other = Urls.origin(url);
        return other.equalsIgnoreCase(Access.redacted(origin)) ? origin + url.substring(other.length()) : url;
    }
}
