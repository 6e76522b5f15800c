package baryon.core.release.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.internal.Excerpt;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.manifest.ManifestReader;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.report.Warnings;
import baryon.core.source.git.LfsPointer;
import baryon.core.source.registry.Archive;
import baryon.core.transfer.GitSettings;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.IndexDiff;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** What git says of an author's work, with the settings that the author's own git would use. It is only read. */
final class WorkingCopy {
    private static final int MOST_SHOWN = 10;
    /** What Baryon and file browsers leave in a folder, and no package takes in. */
    private static final Pattern LITTER = Pattern.compile(
            "(.*/)?(baryon\\.lock|sclang_conf\\.yaml|\\.baryon_settings\\.yaml|\\.baryon/.*|\\.DS_Store|\\._[^/]*|Thumbs\\.db)");

    private final AuthorRepository author;
    private final Repository repository;
    private final GitSettings settings;
    private final Host host;
    private final RevCommit head;

    WorkingCopy(AuthorRepository author, GitSettings settings, Host host) throws IOException {
        this.author = author;
        this.repository = author.repository();
        this.settings = settings;
        this.host = host;
        ObjectId id = repository.resolve(Constants.HEAD);
        if (id == null) {
            throw new BaryonException(ExitCode.FAILURE, "nothing is committed yet")
                    .hint("commit the package with `git add --all` and `git commit`");
        }
        this.head = repository.parseCommit(id);
    }

    RevCommit head() {
        return head;
    }

    Path top() {
        return repository.getWorkTree().toPath();
    }

    void requireClean() throws IOException {
        if (repository.getRepositoryState() != RepositoryState.SAFE) {
            throw new BaryonException(ExitCode.FAILURE, "git is in the middle of a merge, a rebase or the like")
                    .hint("finish that first; `git status` says how");
        }
        List<String> paths = List.copyOf(uncommitted());
        if (!paths.isEmpty()) {
            throw new BaryonException(ExitCode.FAILURE, "there is uncommitted work, which a release would lack")
                    .because(Excerpt.lines(paths, MOST_SHOWN))
                    .hint("commit what belongs to the package, and list the rest in .gitignore");
        }
    }

    private Set<String> uncommitted() throws IOException {
        // In memory only: no filter program runs, and line ends that the author's git converted are no edit.
        Config config = repository.getConfig();
        config.getSubsections("filter").forEach(filter -> config.unsetSection("filter", filter));
        config.setString("core", null, "autocrlf", "input");
        config.setString("core", null, "excludesFile", ignoreFile().toString());
        IndexDiff diff = new IndexDiff(repository, head, new FileTreeIterator(repository));
        diff.diff();
        Set<String> paths = new TreeSet<>(diff.getModified());
        for (String path : diff.getModified()) {
            if (isAsInLfs(path)) {
                paths.remove(path);
            }
        }
        List.of(diff.getAdded(), diff.getChanged(), diff.getRemoved(), diff.getMissing(), diff.getConflicting())
                .forEach(paths::addAll);
        for (String path : diff.getUntracked()) {
            if (path.startsWith(author.prefix()) && !LITTER.matcher(path).matches() && !isPacked(path)) {
                paths.add(path);
            }
        }
        return paths;
    }

    /** Whether a file is the content that the commit's Git LFS pointer stands for. */
    private boolean isAsInLfs(String path) throws IOException {
        byte[] committed = committed(Constants.HEAD, path);
        return committed != null
                && LfsPointer.is(committed)
                && Disk.isFile(top().resolve(path))
                && Text.decode(committed).content().contains("sha256:" + Digest.of(top().resolve(path)));
    }

    /** Null when the commit has no such file, or a large one. */
    private byte @Nullable [] committed(String revision, String path) throws IOException {
        ObjectId tree = repository.resolve(revision + "^{tree}");
        try (TreeWalk walk = tree == null ? null : TreeWalk.forPath(repository, path, tree)) {
            if (walk == null || walk.getFileMode().getObjectType() != Constants.OBJ_BLOB) {
                return null;
            }
            ObjectLoader blob = repository.open(walk.getObjectId(0));
            return blob.getSize() > Text.MAX_BYTES ? null : blob.getBytes(Text.MAX_BYTES);
        }
    }

    private boolean isPacked(String path) throws IOException {
        return path.endsWith(".zip") && Disk.isFile(top().resolve(path)) && Archive.isOwn(top().resolve(path));
    }

    private Path ignoreFile() {
        String named = setting("core", "excludesFile");
        String base = Objects.requireNonNullElse(host.variable("XDG_CONFIG_HOME"), "~/.config");
        return host.resolve(top(), named != null ? named : base + "/git/ignore");
    }

    private @Nullable String setting(String section, String name) {
        String own = repository.getConfig().getString(section, null, name);
        return own != null ? own : settings.value(section, name);
    }

    boolean usesLfs() throws IOException {
        for (DirCacheEntry entry : repository.readDirCache().getEntriesWithin("")) {
            byte[] rules = entry.getPathString().endsWith(Constants.DOT_GIT_ATTRIBUTES)
                    ? committed(Constants.HEAD, entry.getPathString())
                    : null;
            if (rules != null && LfsPointer.isNamedIn(rules)) {
                return true;
            }
        }
        return false;
    }

    boolean signs() {
        return "true".equalsIgnoreCase(setting("commit", "gpgSign"))
                || "true".equalsIgnoreCase(setting("tag", "gpgSign"));
    }

    /** @param role AUTHOR or COMMITTER */
    PersonIdent person(String role) {
        String name = host.variable("GIT_" + role + "_NAME");
        String email = host.variable("GIT_" + role + "_EMAIL");
        name = name != null ? name : setting("user", "name");
        email = email != null ? email : setting("user", "email");
        if (name == null || email == null || name.isBlank()) {
            throw new BaryonException(ExitCode.FAILURE, "git does not know who makes this release")
                    .hint("tell it with `git config user.name NAME` and `git config user.email ADDRESS`");
        }
        return new PersonIdent(name, email);
    }

    /** The version of each tag that stands for one, by the tag's name. */
    Map<String, Version> versionTags() throws IOException {
        Map<String, Version> tags = new HashMap<>();
        for (Ref ref : repository.getRefDatabase().getRefsByPrefix(Constants.R_TAGS)) {
            String name = Repository.shortenRefName(ref.getName());
            Version version = Version.lenient(name);
            if (version != null) {
                tags.put(name, version);
            }
        }
        return tags;
    }

    ObjectId tag(String name) throws IOException {
        return Objects.requireNonNull(repository.resolve(Constants.R_TAGS + name));
    }

    /** Whether what is checked out holds this commit. False for one that was never fetched. */
    boolean contains(@Nullable ObjectId commit) throws IOException {
        if (commit == null || !repository.getObjectDatabase().has(commit)) {
            return false;
        }
        try (RevWalk walk = new RevWalk(repository)) {
            return walk.peel(walk.parseAny(commit)) instanceof RevCommit found
                    && walk.isMergedInto(found, walk.parseCommit(head));
        }
    }

    /** The version that the package's manifest had at a commit; null when it had none that can be read. */
    @Nullable
    Version versionAt(String revision, Path manifest) throws IOException {
        byte[] content = committed(revision, author.prefix() + Disk.name(manifest));
        try {
            return content == null
                    ? null
                    : ManifestReader.parse(Text.decode(content), revision, new Warnings())
                            .version();
        } catch (BaryonException unreadable) {
            return null;
        }
    }
}
