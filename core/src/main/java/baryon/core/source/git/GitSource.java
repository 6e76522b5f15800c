package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Parallel;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.source.git.RemoteRepository.Extent;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;

/**
 * Git repositories by URL or folder, for the length of one command. Each is asked for its refs once, and what is
 * fetched is kept for later commands. Any thread may use it.
 */
public final class GitSource implements AutoCloseable {
    private static final int LONGEST_NAME = 40;

    private final Path clonesFolder;
    private final Transfer transfer;
    private final Access access;
    private final Map<Digest, Object> turns = new ConcurrentHashMap<>();
    private final Map<String, RemoteRepository> remotes = new HashMap<>();
    private Consumer<String> beforeFirstUse = name -> {};

    public GitSource(Path clonesFolder, Access access, Reporter reporter) {
        this(clonesFolder, new Transfer(access, reporter));
    }

    /** Shares the connections, certificates and logins of {@code transfer}. */
    public GitSource(Path clonesFolder, Transfer transfer) {
        this.clonesFolder = clonesFolder;
        this.transfer = transfer;
        this.access = transfer.access();
    }

    /** The commit that a ref names now, or the tip of the default branch, without its history. */
    public GitCommit resolve(String url, @Nullable GitRef ref) throws IOException {
        RemoteRepository remote = remote(url);
        return new GitCommit(this, url, remote, remote.resolve(ref, Extent.FILES), Extent.FILES);
    }

    /** The same, but where the host allows it only the files that are read are fetched. */
    public GitCommit browse(String url, @Nullable GitRef ref) throws IOException {
        RemoteRepository remote = remote(url);
        return new GitCommit(this, url, remote, remote.resolve(ref, Extent.FOLDERS), Extent.FOLDERS);
    }

    /** The id that a ref or the default branch names now. Asks for no more than {@link #refs}. */
    public String tip(String url, @Nullable GitRef ref) throws IOException {
        return remote(url).lookUp(ref);
    }

    /** {@link GitCommit#readAll} of a commit that is browsed, after which the repository holds no file open. */
    public Map<String, byte[]> files(String url, String commit, Predicate<String> wanted) throws IOException {
        try {
            return browse(url, new GitRef(GitRef.Kind.COMMIT, commit)).readAll(wanted);
        } finally {
            remote(url).close();
        }
    }

    /** The first commit before an instant, from this one along first parents; null when there is none. */
    public @Nullable String lastBefore(String url, String commit, Instant instant) throws IOException {
        return remote(url).requireAncestry(commit).before(commit, instant);
    }

    /** Whether a branch or tag of the host still leads to a commit, whatever is cached. Fetches none of its files. */
    public boolean serves(String url, String id) throws IOException {
        return remote(url).serves(id);
    }

    /** The URL that the host says a repository has been renamed to, or null. Asks for no more than {@link #refs}. */
    public @Nullable String movedTo(String url) throws IOException {
        String moved = remote(url).movedTo();
        return moved == null ? null : GitFolder.of(url).at(moved);
    }

    /** A commit that is known to have existed, as in a lock. When it is cached, no source is contacted. */
    public GitCommit commit(String url, String id) throws IOException {
        if (!ObjectIds.isFull(id)) {
            return resolve(url, new GitRef(GitRef.Kind.COMMIT, id));
        }
        RemoteRepository remote = remote(url);
        String plain = id.toLowerCase(Locale.ROOT);
        if (!remote.fetch(plain)) {
            throw new BaryonException(ExitCode.UNREACHABLE, remote.shown() + " no longer has commit " + plain)
                    .because("Its history may have been rewritten.")
                    .hint("move to a commit that it has with `baryon update`");
        }
        return new GitCommit(this, url, remote, plain, Extent.FILES);
    }

    /** The branches and tags as they are now, or offline as they were last seen. Fetches no commit. */
    public GitRefs refs(String url) throws IOException {
        return remote(url).refs();
    }

    /** Everything that leads to these ids, which come from {@link #refs}. Fetches only what is new. */
    public GitHistory history(String url, Collection<String> ids) throws IOException {
        return new GitHistory(remote(url), ids);
    }

    /**
     * Takes in the objects of a working copy of that repository, so that they need not be fetched.
     *
     * @param withRefs whether this command takes the working copy's word for the branches and tags, and so asks no host
     */
    public void adopt(String url, Checkout checkout, boolean withRefs) throws IOException {
        remote(url).adopt(checkout, withRefs);
    }

    /** Tells of each clone, by its {@link #cacheName}, before it is opened. */
    public void beforeFirstUse(Consumer<String> listener) {
        beforeFirstUse = listener;
    }

    public boolean isOffline() {
        return access.offline();
    }

    /** A commit's .lfsconfig may name another host than its own. */
    LfsHost lfsHost(GitCommit commit) throws IOException {
        String url = null;
        try {
            Config config = commit.settings(".lfsconfig");
            url = config.getString("lfs", null, "url");
            url = url != null ? url : config.getString("remote", "origin", "lfsurl");
        } catch (ConfigInvalidException e) {
            reporter().warn("cannot read .lfsconfig in " + commit.shown());
        }
        url = url == null ? "" : transfer.gitSettings().rewritten(access.mirrored(url));
        return commit.remote().lfsHost(Urls.isHttp(url) ? url : null, transfer);
    }

    /** The monitor for a file in Git LFS, which several paths and packages may have. */
    Object turn(Digest file) {
        return turns.computeIfAbsent(file, unused -> new Object());
    }

    /** What an address that was copied from a browser stands for: the repository, and any branch, tag or commit. */
    public Dependency pasted(String url) throws IOException {
        BrowserAddress page = BrowserAddress.of(url, this);
        return Dependency.ofGit(page.repository()).withRef(page.ref());
    }

    Reporter reporter() {
        return transfer.reporter();
    }

    private synchronized RemoteRepository remote(String location) {
        String url = GitFolder.of(location).repository();
        if (remotes.isEmpty()) {
            // JGit takes a tenth of a second to load, which can pass while the first server answers.
            Parallel.inBackground(() -> IsolatedJGit.install());
        }
        RemoteAddress address = RemoteAddress.of(url, access, transfer.gitSettings());
        String name = cacheName(url);
        // Spellings share a clone but not a fate: ssh may be refused where https works.
        String key = name + " " + address.target();
        RemoteRepository remote = remotes.get(key);
        if (remote == null) {
            beforeFirstUse.accept(name);
            CachedClone clone = new CachedClone(clonesFolder.resolve(name));
            remote = new RemoteRepository(address, clone, access.offline() ? null : origin(address, clone), reporter());
            remotes.put(key, remote);
        }
        return remote;
    }

    private FetchSource origin(RemoteAddress address, CachedClone clone) {
        String path = GitUrl.localPath(address.target());
        if (path == null) {
            return new NetworkFetchSource(address, clone, transfer);
        }
        File folder = new File(path);
        return new LocalFetchSource(
                address,
                folder.isAbsolute()
                        ? folder
                        : new File(access.host().workingDirectory().toFile(), path),
                clone);
    }

    /** A file name for what is cached about a repository, the same for its other spellings and whatever the mirrors. */
    public static String cacheName(String url) {
        String identity = GitUrl.identity(url);
        StringBuilder name = new StringBuilder();
        for (int i = identity.lastIndexOf('/') + 1; i < identity.length() && name.length() < LONGEST_NAME; i++) {
            char letter = identity.charAt(i);
            name.append(letter < 128 && Character.isLetterOrDigit(letter) ? letter : '-');
        }
        // On a disk, Tool, tool and Tool.git can be three repositories.
        String path = GitUrl.localPath(url.strip());
        return name + "-"
                + Digest.of(path == null ? identity : GitUrl.withoutSlashes(path))
                        .brief();
    }

    @Override
    public synchronized void close() {
        for (RemoteRepository remote : remotes.values()) {
            remote.close();
        }
        remotes.clear();
        transfer.close();
    }
}
