package baryon.core.source.git;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.IndexDiff;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** A working copy, such as Quarks makes. It is only read. */
public final class Checkout {
    /** What file browsers leave behind, and users ignore in a git configuration that is not read here. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private final Path folder;
    private final String head;
    private final @Nullable String originUrl;
    private @Nullable Differences fixed;

    private Checkout(Path folder, String head, @Nullable String originUrl) {
        this.folder = folder;
        this.head = head;
        this.originUrl = originUrl;
    }

    /** Null unless this very folder is the top of a working copy with a commit. */
    public static @Nullable Checkout open(Path folder) throws IOException {
        if (!Files.exists(folder.resolve(".git"))) {
            return null;
        }
        try (Repository repository = IsolatedJGit.existing(folder.toFile())) {
            ObjectId head = repository == null ? null : repository.resolve(Constants.HEAD);
            return repository == null || head == null
                    ? null
                    : new Checkout(folder, head.name(), origin(repository.getConfig()));
        } catch (IllegalArgumentException e) {
            throw new IOException("cannot read the git repository in " + folder + ": " + e.getMessage(), e);
        }
    }

    private static @Nullable String origin(Config config) {
        return config.getString("remote", remoteName(config), "url");
    }

    static String remoteName(Config config) {
        Set<String> remotes = config.getSubsections("remote");
        return remotes.size() == 1 ? remotes.iterator().next() : "origin";
    }

    public String head() {
        return head;
    }

    /** The address of {@code origin}, or of the only remote whatever its name. */
    public @Nullable String originUrl() {
        return originUrl;
    }

    /** The files that are here, and that git ignores; in order, with forward slashes. */
    public List<String> ignoredFiles() throws IOException {
        return filesBelow(differences().ignored());
    }

    /** The files that git neither has nor ignores, likewise. */
    public List<String> newFiles() throws IOException {
        return filesBelow(differences().untracked());
    }

    private List<String> filesBelow(Set<String> paths) throws IOException {
        List<String> files = new ArrayList<>();
        for (String path : new TreeSet<>(paths)) {
            gather(folder.resolve(path), files);
        }
        return files;
    }

    /** Whether one of the remote's branches led to the commit when this copy last fetched. */
    public boolean isPushed() throws IOException {
        return CheckoutObjects.isPushed(this);
    }

    Path folder() {
        return folder;
    }

    private void gather(Path entry, List<String> files) throws IOException {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            for (Path inner : Disk.list(entry)) {
                gather(inner, files);
            }
        } else if (!LITTER.contains(Disk.name(entry))) {
            files.add(Disk.below(folder, entry));
        }
    }

    /** The files that the commit holds as Git LFS pointers, and whose real content is here; in order. */
    public List<String> lfsFiles() throws IOException {
        try (Repository repository = IsolatedJGit.existing(folder.toFile())) {
            return repository == null
                    ? List.of()
                    : List.copyOf(lfsPointers(repository).keySet());
        }
    }

    private Map<String, String> lfsPointers(Repository repository) throws IOException {
        Map<String, String> pointers = new TreeMap<>();
        if (!new File(repository.getCommonDirectory(), "lfs").exists()
                && !Files.exists(folder.resolve(LfsPointer.ATTRIBUTES))) {
            // Git LFS has never run here, so the thousands of sounds need no look.
            return pointers;
        }
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(repository.parseCommit(ObjectId.fromString(head)).getTree());
            walk.setRecursive(true);
            ObjectReader reader = walk.getObjectReader();
            while (walk.next()) {
                ObjectId id = walk.getObjectId(0);
                if (walk.getFileMode(0).getObjectType() == Constants.OBJ_BLOB
                        && reader.has(id)
                        && LfsPointer.mayBe(reader.getObjectSize(id, Constants.OBJ_BLOB))) {
                    byte[] content = reader.open(id).getCachedBytes();
                    Path file = folder.resolve(walk.getPathString());
                    if (LfsPointer.is(content) && Files.isRegularFile(file) && !LfsPointer.is(file)) {
                        pointers.put(walk.getPathString(), new String(content, StandardCharsets.ISO_8859_1));
                    }
                }
            }
        }
        return pointers;
    }

    /** Whether a changed file is more than the content that its Git LFS pointer stands for. */
    private boolean hasOwnChanges(Repository repository, Set<String> changed) throws IOException {
        Map<String, String> pointers = changed.isEmpty() ? Map.of() : lfsPointers(repository);
        for (String path : changed) {
            String pointer = pointers.get(path);
            if (pointer == null || !pointer.contains("sha256:" + Digest.of(folder.resolve(path)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether any file differs from the commit, or is new and not ignored. */
    public boolean hasEdits() throws IOException {
        return hasChangedFiles() || !newFiles().isEmpty();
    }

    /** Whether a file of the commit is changed or gone, or another is staged. */
    public boolean hasChangedFiles() throws IOException {
        return differences().changed();
    }

    private record Differences(Set<String> ignored, Set<String> untracked, boolean changed) {}

    /** The same checkout with its files compared once, for several questions. One of samples has thousands. */
    public Checkout asItIsNow() throws IOException {
        Checkout now = new Checkout(folder, head, originUrl);
        now.fixed = differences();
        return now;
    }

    private Differences differences() throws IOException {
        if (fixed != null) {
            return fixed;
        }
        try (Repository repository = IsolatedJGit.existing(folder.toFile())) {
            if (repository == null) {
                return new Differences(Set.of(), Set.of(), true);
            }
            IndexDiff diff = changes(repository);
            return new Differences(
                    diff.getIgnoredNotInIndex(),
                    diff.getUntracked(),
                    !(diff.getAdded().isEmpty()
                            && diff.getChanged().isEmpty()
                            && diff.getRemoved().isEmpty()
                            && diff.getMissing().isEmpty()
                            && !hasOwnChanges(repository, diff.getModified())
                            && diff.getConflicting().isEmpty()));
        }
    }

    private static IndexDiff changes(Repository repository) throws IOException {
        Config config = repository.getConfig();
        // In memory only: no filter program runs, and line ends that the user's git converted are no edit.
        for (String filter : config.getSubsections("filter")) {
            config.unsetSection("filter", filter);
        }
        config.setString("core", null, "autocrlf", "input");
        IndexDiff diff = new IndexDiff(repository, Constants.HEAD, new FileTreeIterator(repository));
        diff.diff();
        return diff;
    }
}
