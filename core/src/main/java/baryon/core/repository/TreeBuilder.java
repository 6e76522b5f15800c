package baryon.core.repository;

import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.FileSink;
import baryon.core.host.Os;
import baryon.core.report.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts the files of an archive or a commit into the store. Nothing is written under a name that the package chose, and
 * a symbolic link becomes the files that it leads to, so no package can reach outside its folder.
 */
final class TreeBuilder implements FileSink {
    private static final int MAX_LINK_HOPS = 16;

    private final Store store;
    private final StoreWriters writers;
    private final Limits limits;
    private final Progress progress;
    private final NavigableMap<String, StoredFile> files = new TreeMap<>();
    private final Map<String, String> links = new TreeMap<>();
    private long bytes;
    private long count;

    TreeBuilder(Store store, Limits limits, Progress progress) {
        this.progress = progress;
        this.store = store;
        this.limits = limits;
        this.writers = new StoreWriters(store, this::stored);
    }

    @Override
    public void file(String given, boolean executable, InputStream content) throws IOException {
        String path = admit(given);
        InputStream metered = new Metered(content);
        if (path == null) {
            metered.transferTo(OutputStream.nullOutputStream());
            return;
        }
        byte[] head = metered.readNBytes(Store.SMALL);
        if (head.length < Store.SMALL) {
            writers.add(path, executable, head);
        } else {
            stored(store.add(path, executable, head, metered));
        }
    }

    @Override
    public void file(String given, boolean executable, byte[] content) throws IOException {
        String path = admit(given);
        count(0, content.length);
        if (path != null) {
            writers.add(path, executable, content);
        }
    }

    @Override
    public boolean knownFile(String given, boolean executable, Digest sha256, long size) throws IOException {
        StoredFile present = store.verified(new StoredFile(given, sha256, executable, size, StoredFile.UNTIMED), true);
        if (present != null) {
            list(present);
        }
        return present != null;
    }

    @Override
    public void movedFile(String given, boolean executable, Digest sha256, Path download) throws IOException {
        list(store.adopt(given, executable, sha256, download));
    }

    private void list(StoredFile file) {
        String path = admit(file.path());
        count(0, file.size());
        if (path != null) {
            stored(file.at(path));
        }
    }

    /** The plain form of a file's path; null for one that is dropped. */
    private @Nullable String admit(String given) {
        String path = PackagePaths.checked(given);
        count(1, 0);
        // Quarks runs git in a folder that has a .git, and git runs the programs that its configuration names.
        return PackagePaths.isGits(path) ? null : path;
    }

    private synchronized void stored(StoredFile file) {
        StoredFile earlier = files.put(file.path(), file);
        if (earlier != null && !earlier.digest().equals(file.digest())) {
            throw PackagePaths.unsafe(file.path(), "is there twice, with different content");
        }
    }

    @Override
    public synchronized void symbolicLink(String path, String target) {
        count(1, 0);
        links.put(PackagePaths.checked(path), target);
    }

    /** Stores all of some content. No thread is still writing when this returns or throws. */
    void take(Repository.Content content) throws IOException {
        try (writers) {
            content.writeTo(this);
            writers.finish();
        }
    }

    /** The files in order of path. A link that leaves the package is passed to {@code escaping} with its target. */
    List<StoredFile> finish(BiConsumer<String, String> escaping) {
        for (String path : files.keySet()) {
            requireFolders(path);
        }
        List<StoredFile> linked = new ArrayList<>();
        for (Map.Entry<String, String> link : links.entrySet()) {
            requireFolders(link.getKey());
            String target = follow(link.getKey());
            if (target == null) {
                escaping.accept(link.getKey(), link.getValue());
            } else {
                copy(target, link.getKey(), linked);
            }
        }
        for (StoredFile file : linked) {
            files.putIfAbsent(file.path(), file);
        }
        return List.copyOf(files.values());
    }

    private void requireFolders(String path) {
        for (String above = PackagePaths.parent(path); !above.isEmpty(); above = PackagePaths.parent(above)) {
            if (files.containsKey(above) || links.containsKey(above)) {
                throw PackagePaths.unsafe(path, "would be written through '" + above + "', which is not a folder");
            }
        }
    }

    private @Nullable String follow(String link) {
        String path = link;
        for (int hop = 0; hop < MAX_LINK_HOPS && path != null; hop++) {
            String target = links.get(path);
            if (target == null) {
                return path;
            }
            path = PackagePaths.resolve(PackagePaths.parent(path), target);
        }
        return null;
    }

    private void copy(String target, String link, List<StoredFile> linked) {
        StoredFile single = files.get(target);
        if (single != null) {
            linked.add(single.at(link));
            return;
        }
        for (StoredFile file : files.subMap(target + "/", target + "0").values()) {
            // sclang compiles a linked folder once, where a copy would define its classes twice.
            if (!file.path().endsWith(".sc") || !CompileRules.isCompiled(file.path(), Os.LINUX)) {
                count(1, 0);
                linked.add(file.at(link + file.path().substring(target.length())));
            }
        }
    }

    private synchronized void count(long moreFiles, long moreBytes) {
        count += moreFiles;
        bytes += moreBytes;
        expect(count, bytes);
        progress.bytes(bytes);
    }

    @Override
    public void expect(long allFiles, long allBytes) {
        if (allFiles > limits.files()) {
            throw overLimit(limits.files() + " files", "max_unpacked_files");
        }
        if (allBytes > limits.bytes()) {
            throw overLimit(limits.bytes() + " bytes", "max_unpacked_size");
        }
    }

    private static BaryonException overLimit(String limit, String setting) {
        return new BaryonException(ExitCode.INTEGRITY, "it unpacks to more than the limit of " + limit)
                .hint("if you trust the package, raise the setting " + setting);
    }

    private final class Metered extends InputStream {
        private final InputStream source;

        Metered(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            int next = source.read();
            count(0, next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = source.read(buffer, offset, length);
            count(0, Math.max(0, read));
            return read;
        }
    }
}
