package baryon.core.source.git;

import java.io.File;
import java.io.IOException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.storage.file.WindowCacheConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Opens repositories with a JGit that knows nothing of the user's git. Left alone, JGit runs {@code git} to find the
 * system's configuration, obeys the user's, times the file system for seconds and saves the result in the home folder.
 * It offers only process-wide switches for these, so every repository is opened here, after they are set.
 */
public final class IsolatedJGit extends SystemReader.Delegate {
    private static final int KIB = 1 << 10;
    private static final int MIB = 1 << 20;

    static {
        SystemReader.setInstance(new IsolatedJGit(SystemReader.getInstance()));
        WindowCacheConfig cache = new WindowCacheConfig();
        // Eight exports run at once in a small heap, so anything larger is streamed.
        cache.setStreamFileThreshold(2 * MIB);
        cache.setDeltaBaseCacheLimit(4 * MIB);
        cache.setPackedGitWindowSize(64 * KIB);
        cache.setPackedGitUseStrongRefs(true);
        cache.setExposeStatsViaJmx(false);
        cache.install();
        // Most of JGit's loading, so that it is done by whichever thread comes first.
        var unused = new Fixed(FS.DETECTED);
    }

    private IsolatedJGit(SystemReader usual) {
        super(usual);
    }

    /** A folder of objects, with or without refs. */
    static Repository bare(File folder) throws IOException {
        return new FileRepositoryBuilder().setGitDir(folder).setBare().build();
    }

    /** A new repository whose working copy is this folder. */
    static Repository create(File folder) throws IOException {
        Repository repository = new FileRepositoryBuilder().setWorkTree(folder).build();
        repository.create();
        return repository;
    }

    /** The repository whose working copy or bare folder is exactly this one. */
    static @Nullable Repository existing(File folder) throws IOException {
        FileRepositoryBuilder builder = new FileRepositoryBuilder();
        File inner = new File(folder, ".git");
        if (inner.isFile() || new File(inner, "HEAD").isFile()) {
            return readable(builder.setWorkTree(folder).build());
        }
        boolean bare = new File(folder, "HEAD").isFile() && new File(folder, "objects").isDirectory();
        return bare ? readable(builder.setGitDir(folder).build()) : null;
    }

    private static Repository readable(Repository repository) throws IOException {
        if ("sha256".equalsIgnoreCase(repository.getConfig().getString("extensions", null, "objectFormat"))) {
            repository.close();
            throw new IOException("It names its commits by SHA-256, which Baryon cannot read");
        }
        return repository;
    }

    @Override
    public @Nullable String getenv(String variable) {
        return null;
    }

    @Override
    public String getHostname() {
        return "localhost";
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
        return new Fixed(fs);
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
        return new Fixed(fs);
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
        return new Fixed(fs);
    }

    /** A configuration that is in no file. */
    private static final class Fixed extends FileBasedConfig {
        Fixed(FS fs) {
            super(null, null, fs);
            // JGit's own SHA-1 is several times slower than the JDK's.
            setString("core", null, "sha1Implementation", "jdkNative");
        }

        @Override
        public @Nullable String getString(String section, @Nullable String subsection, String name) {
            // With an answer for every file system, none is measured. Two seconds is the coarsest there is.
            return section.equals("filesystem") ? "2 seconds" : super.getString(section, subsection, name);
        }

        @Override
        public void load() {}

        @Override
        public void save() {}

        @Override
        public boolean isOutdated() {
            return false;
        }

        @Override
        public String toString() {
            return "Baryon's git configuration";
        }
    }

    /** Sets the switches, for a caller that is about to use JGit by itself. */
    public static void install() {
        // Loading this class has set them.
    }
}
