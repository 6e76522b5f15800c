package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.FileSink;
import baryon.core.files.Text;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.source.git.log.internal.CommitSummary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** A commit and its files, as committed: no line ends are converted, and no filter runs but that of Git LFS. */
public final class GitCommit {
    private static final int MOST_LINKS = 8;

    private final GitSource source;
    private final String url;
    private final RemoteRepository remote;
    private final String id;
    private final RemoteRepository.Extent extent;
    private final String subdir;
    private final List<TreeEntry> top;
    private final List<TreeEntry> root;

    GitCommit(GitSource source, String url, RemoteRepository remote, String id, RemoteRepository.Extent extent)
            throws IOException {
        this.source = source;
        this.url = url;
        this.remote = remote;
        this.id = id;
        this.extent = extent;
        this.subdir = GitFolder.of(url).subdir();
        try (CommitObjects objects = objects()) {
            top = objects.top();
            root = subdir.isEmpty() ? top : objects.root();
        }
    }

    public String id() {
        return id;
    }

    /** The folder of the repository that its paths start from; empty for the top. */
    public String subdir() {
        return subdir;
    }

    /** Whether the repository has a list of submodules. */
    public boolean mayHaveSubmodules() {
        return top.stream().anyMatch(entry -> entry.name().equals(".gitmodules"));
    }

    /** The tags that were on it when the repository was last asked, in order of name. */
    public List<String> tags() throws IOException {
        return remote.lastSeen().tagsOn(id);
    }

    /**
     * The first of these tags that it descends from, or null. Where the host gives no commits without their files, the
     * default branch's tip is taken to descend from every tag, and any other commit from none.
     */
    public @Nullable String firstTagBehind(List<String> tags) throws IOException {
        if (tags.isEmpty()) {
            return null;
        }
        GitRefs refs = remote.lastSeen();
        Ancestry ancestry = null;
        try {
            ancestry = remote.ancestry(id);
        } catch (BaryonException e) {
            source.reporter().detail(e.getMessage());
        }
        if (ancestry == null) {
            return id.equals(refs.tip()) ? tags.get(0) : null;
        }
        Set<String> behind = ancestry.behind(List.of(id));
        Map<String, String> ids = refs.tags();
        for (String tag : tags) {
            if (behind.contains(ids.get(tag))) {
                return tag;
            }
        }
        return null;
    }

    /** Fetches its history, with the files where the host gives no commits without them. */
    public boolean descendsFrom(String ancestor) throws IOException {
        return remote.requireAncestry(id).behind(List.of(id)).contains(ancestor);
    }

    /** The commits that lead to it and not to an earlier one, newest first. */
    public List<CommitSummary> since(String earlier) throws IOException {
        return remote.between(earlier, id);
    }

    /** When it was committed. */
    public Instant time() throws IOException {
        try (CommitObjects objects = objects()) {
            byte[] raw = objects.open(ObjectId.fromString(id)).getCachedBytes(TreeEntry.MAX_BYTES);
            return Instant.ofEpochSecond(GitHistory.Commit.parse(id, raw).time());
        }
    }

    /** All of the repository's tags when it was last asked, in order of name. */
    public List<String> repositoryTags() throws IOException {
        return List.copyOf(remote.lastSeen().tags().keySet());
    }

    /** The names of the files, not the folders, at its top. */
    public List<String> rootFiles() {
        List<String> names = new ArrayList<>();
        for (TreeEntry entry : root) {
            if (entry.hasContent()) {
                names.add(entry.name());
            }
        }
        return names;
    }

    /** A file of at most 8 MB, or null when there is none. A link is followed within the commit. */
    public byte @Nullable [] read(String path) throws IOException {
        return read(root, path);
    }

    private byte @Nullable [] read(List<TreeEntry> start, String path) throws IOException {
        try (CommitObjects objects = objects()) {
            String current = path;
            for (int links = 0; links <= MOST_LINKS; links++) {
                TreeEntry entry = find(objects, start, current);
                if (entry == null || !entry.hasContent()) {
                    return null;
                }
                objects.need(List.of(entry.id()));
                ObjectLoader content = objects.open(entry.id());
                if (content.getSize() > Text.MAX_BYTES) {
                    throw new BaryonException(
                            ExitCode.USAGE, path + " in " + remote.shown() + " is larger than the limit of 8 MB");
                }
                byte[] bytes = content.getBytes(Text.MAX_BYTES);
                if (!entry.isLink()) {
                    return bytes;
                }
                current =
                        current.substring(0, current.lastIndexOf('/') + 1) + new String(bytes, StandardCharsets.UTF_8);
            }
            return null;
        }
    }

    /** The files whose paths pass a test, fetched in one request. Links, submodules and files over 8 MB are skipped. */
    public Map<String, byte[]> readAll(Predicate<String> wanted) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (CommitObjects objects = objects()) {
            Map<String, TreeEntry> entries =
                    objects.select((path, entry) -> entry.hasContent() && !entry.isLink() && wanted.test(path));
            objects.need(entries.values().stream().map(TreeEntry::id).toList());
            for (Map.Entry<String, TreeEntry> entry : entries.entrySet()) {
                ObjectLoader content = objects.open(entry.getValue().id());
                if (content.getSize() <= Text.MAX_BYTES) {
                    files.put(entry.getKey(), content.getBytes(Text.MAX_BYTES));
                }
            }
        }
        return files;
    }

    private static @Nullable TreeEntry find(CommitObjects objects, List<TreeEntry> start, String path)
            throws IOException {
        TreeEntry found = null;
        for (String name : path.split("/", -1)) {
            if (name.equals(".")) {
                continue;
            }
            List<TreeEntry> folder = found == null ? start : found.isFolder() ? objects.folder(found.id()) : List.of();
            found = null;
            for (TreeEntry entry : folder) {
                found = entry.name().equals(name) ? entry : found;
            }
            if (found == null) {
                return null;
            }
        }
        return found;
    }

    /**
     * Fetches the submodules at any depth, but for those whose paths are excluded, and lists the ones that cannot be
     * had. Quarks fetches none, so a quark can do without them; for a Baryon package a failed fetch is thrown.
     */
    public List<MissingSubmodule> missingSubmodules(Predicate<String> excluded) throws IOException {
        return new Submodules(source, this).missing("", excluded, ManifestFile.among(rootFiles()) != null);
    }

    /** The hashes of the files in Git LFS by path, with those of submodules, but for the paths that pass a test. */
    public Map<String, Digest> lfsFiles(Predicate<String> leftOut) throws IOException {
        Map<String, Digest> hashes = new HashMap<>();
        for (LfsFiles part : LfsFiles.atAnyDepth(source, whole(), "", leftOut)) {
            part.files().forEach(file -> hashes.put(file.path(), file.sha256()));
        }
        return hashes;
    }

    /** The paths among {@link #lfsFiles} that their hosts will not give. A warning says why. */
    public List<String> missingLfsFiles(Predicate<String> leftOut) throws IOException {
        List<String> missing = new ArrayList<>();
        for (LfsFiles part : LfsFiles.atAnyDepth(source, whole(), "", leftOut)) {
            missing.addAll(part.missing());
        }
        return missing;
    }

    /** Streams every file into a sink, with those of submodules. One that is gone is left out with a warning. */
    public void export(FileSink sink) throws IOException {
        Set<String> gone = new HashSet<>();
        for (MissingSubmodule missing : missingSubmodules(path -> false)) {
            if (!missing.mayReturn()) {
                gone.add(missing.path());
                source.reporter().warn(new Submodules(source, this).warning(missing));
            }
        }
        gone.addAll(missingLfsFiles(gone::contains));
        export(sink, gone::contains);
    }

    /** Leaves out the submodules and Git LFS files whose paths pass a test, and throws if it lacks another. */
    public void export(FileSink sink, Predicate<String> leftOut) throws IOException {
        new CommitExport(source, sink, leftOut).of(whole(), "", 0);
    }

    /** Makes a git working copy at this commit, with history and {@code origin}, in a folder that is absent or empty. */
    public void checkOut(Path folder) throws IOException {
        checkOut(folder, Map.of());
    }

    /** The same, with copies of these files, by their hashes, in the place of Git LFS pointers. */
    public void checkOut(Path folder, Map<Digest, Path> atHand) throws IOException {
        if (!subdir.isEmpty()) {
            throw new BaryonException(
                            ExitCode.USAGE, "git cannot check out " + subdir + " without the rest of " + shown())
                    .hint("clone that repository, and name the folder as a `path` under `overrides:`");
        }
        new WorkingCopyWriter(source, whole(), atHand).write(folder);
    }

    /** A file at the repository's top in the format of git's settings, which may be absent. */
    Config settings(String path) throws IOException, ConfigInvalidException {
        byte[] file = read(top, path);
        Config config = new Config();
        config.fromText(file == null ? "" : Text.decode(file).content().replace("\r\n", "\n"));
        return config;
    }

    private GitCommit whole() throws IOException {
        return extent == RemoteRepository.Extent.FILES ? this : source.commit(url, id);
    }

    String url() {
        return GitFolder.of(url).repository();
    }

    RemoteRepository remote() {
        return remote;
    }

    String shown() {
        return remote.shown();
    }

    List<TreeEntry> top() {
        return top;
    }

    List<TreeEntry> root() {
        return root;
    }

    CommitObjects objects() throws IOException {
        return new CommitObjects(remote, id, subdir, extent);
    }
}
