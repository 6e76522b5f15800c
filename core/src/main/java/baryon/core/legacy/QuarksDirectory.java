package baryon.core.legacy;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.manifest.GitRef;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.source.git.GitSource;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The list that says where each quark lives, read when first needed. A local file is read in every run. A remote one is
 * kept for a day, and fetched again once when it lacks a name. Thread-safe.
 */
public final class QuarksDirectory {
    private static final String FILE = "directory.txt";
    private static final Duration FRESH = Duration.ofDays(1);
    private static final long MAX_BYTES = 64 << 20;

    /** A line of the directory. Its pin is what Quarks installs in place of the newest commit. */
    public record Entry(
            PackageName name, String url, @Nullable GitRef pin) {}

    private final String location;
    private final GitSource git;
    private final Transfer transfer;
    private final Path cacheFolder;
    private final Access access;
    private final Reporter reporter;
    private @Nullable DirectoryListing listing;
    private @Nullable BaryonException failure;
    private boolean skipCache;
    private boolean sourceAsked;

    /** The location is a git URL, or a directory.txt by URL or absolute path, or a folder that holds one. */
    public QuarksDirectory(
            String location, GitSource git, Transfer transfer, Path cacheFolder, Access access, Reporter reporter) {
        this.location = location;
        this.git = git;
        this.transfer = transfer;
        this.cacheFolder = cacheFolder;
        this.access = access;
        this.reporter = reporter;
    }

    public synchronized @Nullable Entry find(PackageName name) throws IOException {
        Entry entry = listing().find(name);
        if (entry != null || sourceAsked || access.offline()) {
            return entry;
        }
        refresh();
        return listing().find(name);
    }

    /** For an entry that leads nowhere: what a fresh copy of the directory says in its place, or null if the same. */
    public synchronized @Nullable Entry replacement(Entry dead) throws IOException {
        if (!sourceAsked && !access.offline()) {
            refresh();
        }
        Entry now = listing().find(dead.name());
        return dead.equals(now) ? null : now;
    }

    /** The entry for a repository, under any spelling of its URL. */
    public synchronized @Nullable Entry findByUrl(String url) throws IOException {
        return listing().findByUrl(url);
    }

    public synchronized List<Entry> entries() throws IOException {
        return listing().entries();
    }

    /** Makes the next read skip the cache. */
    public synchronized void refresh() {
        listing = null;
        failure = null;
        skipCache = true;
    }

    private DirectoryListing listing() throws IOException {
        if (failure != null) {
            // Every further name would wait for the same time-out.
            throw failure;
        }
        if (listing == null) {
            try {
                Path local = localFile();
                listing = local != null ? readLocal(local) : readRemote();
            } catch (BaryonException e) {
                failure = e.within("cannot read the quarks directory " + shown())
                        .hint("see where quarks_directory is set with `baryon config`");
                throw failure;
            }
            for (int line : listing.brokenLines()) {
                reporter.detail(shown() + ":" + line + ": skipped a line that is not Name=url");
            }
        }
        return listing;
    }

    private @Nullable Path localFile() {
        Path path = transfer.onDisk(location);
        if (path == null || !Files.isDirectory(path)) {
            return path != null && (namesText() || Files.exists(path)) ? path : null;
        }
        boolean repository = Files.exists(path.resolve(".git")) || Files.exists(path.resolve("HEAD"));
        return repository ? null : path.resolve(FILE);
    }

    private boolean namesText() {
        int query = location.indexOf('?');
        String path = query < 0 ? location : location.substring(0, query);
        return path.toLowerCase(Locale.ROOT).endsWith(".txt") || path.endsWith(FILE + "/raw");
    }

    private DirectoryListing readLocal(Path file) throws IOException {
        sourceAsked = true;
        if (!Files.isRegularFile(file)) {
            throw new BaryonException(ExitCode.UNREACHABLE, "there is no file " + file);
        }
        if (Files.size(file) > MAX_BYTES) {
            throw new BaryonException(ExitCode.USAGE, "it is larger than the limit of 64 MB");
        }
        DirectoryListing local = new DirectoryListing(Files.readAllBytes(file));
        if (local.isForeign()) {
            reporter.warn("the quarks directory " + shown() + " has no line of the form Name=url");
        }
        return local;
    }

    private DirectoryListing readRemote() throws IOException {
        Path copy = cacheFolder.resolve("directory-" + Digest.of(shown()).brief() + ".txt");
        DirectoryListing kept = Files.isRegularFile(copy) ? new DirectoryListing(Files.readAllBytes(copy)) : null;
        if (kept == null || kept.entries().isEmpty()) {
            return fetch(copy);
        }
        long age = System.currentTimeMillis() - Files.getLastModifiedTime(copy).toMillis();
        if (access.offline() || (!skipCache && Math.abs(age) < FRESH.toMillis())) {
            return kept;
        }
        try {
            return fetch(copy);
        } catch (BaryonException e) {
            reporter.warn("using an earlier copy of the quarks directory: " + e.getMessage());
            return kept;
        }
    }

    private DirectoryListing fetch(Path copy) throws IOException {
        sourceAsked = true;
        byte[] content = namesText()
                ? transfer.get(location, MAX_BYTES)
                : git.resolve(location, null).read(FILE);
        if (content == null) {
            throw new BaryonException(ExitCode.UNREACHABLE, "no " + FILE + " was found at " + shown());
        }
        DirectoryListing fetched = new DirectoryListing(content);
        if (fetched.isForeign()) {
            throw new BaryonException(ExitCode.UNREACHABLE, shown() + " has no line of the form Name=url");
        }
        try {
            Disk.replace(copy, content);
        } catch (IOException e) {
            reporter.detail("cannot keep a copy of the quarks directory at " + copy);
        }
        return fetched;
    }

    private String shown() {
        return Access.redacted(location);
    }
}
