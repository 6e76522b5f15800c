package baryon.core.publish.internal;

import baryon.core.files.Disk;
import baryon.core.settings.Access;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.IsolatedJGit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The git working copy that holds a package.
 *
 * @param prefix the package's folder inside it: empty, or ending in a slash
 */
public record AuthorRepository(Repository repository, String prefix) implements AutoCloseable {
    private static final Pattern SSH = Pattern.compile(
            "(?:(?:git\\+)?ssh://(?:[^@/]+@)?([^:/]+)(?::\\d+)?/|(?:[^@/:]+@)?([^:/]{2,}):(?!//)/?)(.+)");

    /** Null when there is none, or when one further up, such as a home folder's, tracks nothing of the package. */
    public static @Nullable AuthorRepository around(Path folder) throws IOException {
        Path real = Disk.real(folder);
        Path top = real;
        while (top != null && !Files.isRegularFile(top.resolve(".git")) && !Files.exists(top.resolve(".git/HEAD"))) {
            top = top.getParent();
        }
        if (top == null) {
            return null;
        }
        IsolatedJGit.install();
        try {
            AuthorRepository found = new AuthorRepository(
                    new FileRepositoryBuilder().setWorkTree(top.toFile()).build(),
                    top.equals(real) ? "" : Disk.below(top, real) + "/");
            if (found.isAtTop() || !found.tracked().isEmpty()) {
                return found;
            }
            found.close();
            return null;
        } catch (IllegalArgumentException e) {
            throw new IOException("cannot read the git repository in " + top + ": " + e.getMessage(), e);
        }
    }

    public boolean isAtTop() {
        return prefix.isEmpty();
    }

    /** The package's files and submodules that git tracks, by their paths inside the package. */
    public List<String> tracked() throws IOException {
        DirCache index = repository.readDirCache();
        List<String> paths = new ArrayList<>();
        for (DirCacheEntry entry : index.getEntriesWithin(prefix)) {
            paths.add(entry.getPathString().substring(prefix.length()));
        }
        return paths;
    }

    /** Those of these paths that git neither tracks nor leaves to a submodule. */
    public List<String> untracked(List<String> paths) throws IOException {
        Set<String> tracked = new HashSet<>();
        tracked().forEach(path -> tracked.add(Normalizer.normalize(path, Normalizer.Form.NFC)));
        List<String> untracked = new ArrayList<>();
        for (String path : paths) {
            int end = path.length();
            while (end > 0 && !tracked.contains(path.substring(0, end))) {
                end = path.lastIndexOf('/', end - 1);
            }
            if (end <= 0) {
                untracked.add(path);
            }
        }
        return untracked;
    }

    /** The full name of the branch that is checked out; null when none is. */
    public @Nullable String branch() throws IOException {
        String name = repository.getFullBranch();
        return name != null && name.startsWith(Constants.R_HEADS) ? name : null;
    }

    /** The id of the commit that a tag, a branch or HEAD leads to; null when there is none. */
    public @Nullable String commit(String ref) throws IOException {
        ObjectId id = repository.resolve(ref + "^{commit}");
        return id == null ? null : id.name();
    }

    /** The name of the remote that git would push to; null when there is none, or several and no choice. */
    public @Nullable String remote() throws IOException {
        Config config = repository.getConfig();
        Set<String> remotes = repository.getRemoteNames();
        String branch = repository.getBranch();
        for (String name : new String[] {
            config.getString("branch", branch, "pushRemote"),
            config.getString("remote", null, "pushDefault"),
            config.getString("branch", branch, "remote"),
            "origin"
        }) {
            if (name != null && remotes.contains(name)) {
                return name;
            }
        }
        return remotes.size() == 1 ? remotes.iterator().next() : null;
    }

    /** Where a stranger would clone it, without any login; empty when the remote is no server. */
    public String publicUrl() throws IOException {
        String remote = remote();
        String url = remote == null ? null : repository.getConfig().getString("remote", remote, "url");
        return url == null || !GitUrl.looksLikeUrl(url) || url.startsWith("file:") ? "" : forStrangers(url);
    }

    /** An address for ssh is of use only to those with an account, and forges serve the same path over https. */
    public static String forStrangers(String url) {
        Matcher ssh = SSH.matcher(url);
        return !url.startsWith("file:") && GitUrl.looksLikeUrl(url) && ssh.matches()
                ? "https://" + (ssh.group(1) != null ? ssh.group(1) : ssh.group(2)) + "/" + ssh.group(3)
                : Access.redacted(url).replaceFirst("^(https?://)[^/]*@", "$1");
    }

    @Override
    public void close() {
        repository.close();
    }
}
