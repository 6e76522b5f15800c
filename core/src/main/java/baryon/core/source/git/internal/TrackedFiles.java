package baryon.core.source.git.internal;

import baryon.core.files.Disk;
import baryon.core.source.git.IsolatedJGit;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.jspecify.annotations.Nullable;

/** The files that git has put into a working copy and its submodules, as its index lists them. */
public final class TrackedFiles {
    private final Path folder;
    private final Map<String, DirCacheEntry> entries = new HashMap<>();

    private TrackedFiles(Path folder) {
        this.folder = folder;
    }

    /** Null when the folder has no index that can be read. */
    public static @Nullable TrackedFiles in(Path folder) {
        IsolatedJGit.install();
        TrackedFiles files = new TrackedFiles(folder);
        try {
            return files.read("") ? files : null;
        } catch (IOException | IllegalArgumentException e) {
            return null;
        }
    }

    private boolean read(String prefix) throws IOException {
        File top = new File(folder.toString(), prefix);
        if (!new File(top, Constants.DOT_GIT).exists()) {
            return false;
        }
        try (Repository repository =
                new FileRepositoryBuilder().setWorkTree(top).build()) {
            DirCache index = repository.readDirCache();
            for (int i = 0; i < index.getEntryCount(); i++) {
                DirCacheEntry entry = index.getEntry(i);
                if (!FileMode.GITLINK.equals(entry.getRawMode()) || !read(prefix + entry.getPathString() + "/")) {
                    entries.put(key(prefix + entry.getPathString()), entry);
                }
            }
            return index.getEntryCount() > 0;
        }
    }

    /** A drive may list a name in another letter case, or with its accents apart. */
    private static String key(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    public boolean has(String path) {
        return entries.containsKey(key(path));
    }

    /** Whether git put this content at a path, and someone else has since changed more than its line ends. */
    public boolean isSavedOver(String path, byte[] content) throws IOException {
        DirCacheEntry entry = entries.get(key(path));
        Path file = folder.resolve(path);
        if (entry == null || entry.getStage() != DirCacheEntry.STAGE_0 || !Disk.isFile(file)) {
            return false;
        }
        try (ObjectInserter hasher = new ObjectInserter.Formatter()) {
            if (!hasher.idFor(Constants.OBJ_BLOB, content).equals(entry.getObjectId())) {
                return false;
            }
        }
        // A filter, as of Git LFS, can make any content of a blob, so git's own record of the file counts too.
        boolean asGitLeftIt = entry.getLength() == Files.size(file)
                && entry.getLength() != content.length
                && entry.getLastModifiedInstant().getEpochSecond()
                        == Files.getLastModifiedTime(file).toInstant().getEpochSecond();
        return !asGitLeftIt
                && (Files.size(file) > 2L * content.length
                        || !withoutReturns(Files.readAllBytes(file)).equals(withoutReturns(content)));
    }

    private static String withoutReturns(byte[] content) {
        return new String(content, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
    }
}
