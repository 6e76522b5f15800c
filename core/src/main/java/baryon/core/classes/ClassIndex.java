package baryon.core.classes;

import baryon.core.files.Digest;
import baryon.core.host.Os;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scans source files, each only once as long as it stays the same. Thread-safe, and cheap until used. */
public final class ClassIndex {
    /** Coarse clocks give a second edit within this time the same stamp as the first. */
    private static final long SETTLING_MILLIS = 2000;

    /** Far beyond any source file, and small enough for a small heap. */
    private static final long MAX_BYTES = 32 << 20;

    private static final int LAST_KNOWN_MINOR = 14;

    private final ScanCache cache;
    private final @Nullable Path coreLibrary;
    private final boolean knownGrammar;
    private final Map<Os, List<ClassFile>> core = new EnumMap<>(Os.class);

    public ClassIndex(Path cacheFile) {
        this(cacheFile, null, null);
    }

    /**
     * An index for one SuperCollider.
     *
     * @param coreLibrary SuperCollider's own classes, whose methods are taken on trust
     * @param supercollider no method is judged for a version whose grammar may have grown since
     */
    public ClassIndex(Path cacheFile, @Nullable Path coreLibrary, @Nullable Version supercollider) {
        this.coreLibrary = coreLibrary;
        this.knownGrammar =
                supercollider == null || (supercollider.major() <= 3 && supercollider.minor() <= LAST_KNOWN_MINOR);
        this.cache = new ScanCache(cacheFile);
    }

    /** The classes in a file whose content is known by its hash. */
    public List<ClassDefinition> of(Digest content, Path file) throws IOException {
        return file(content, file, file).classes();
    }

    /** A file whose content is known by its hash, under the path at which sclang will meet it. */
    public ClassFile file(Digest content, Path readFrom, Path shownAs) throws IOException {
        String key = content + " " + knownGrammar;
        ScanResult outline = cache.get(key);
        if (outline == null) {
            outline = scan(readFrom, Files.size(readFrom), knownGrammar);
            cache.put(key, outline);
        }
        return outline.at(shownAs);
    }

    /** The files that sclang would compile with these include and exclude paths. Missing roots hold none. */
    public List<ClassFile> below(List<Path> roots, Collection<Path> excluded, Os os) throws IOException {
        if (coreLibrary == null
                || roots.indexOf(coreLibrary) != 0
                || overlaps(roots.subList(1, roots.size()), coreLibrary)
                || overlaps(excluded, coreLibrary)) {
            return walk(roots, excluded, os);
        }
        List<ClassFile> files = new ArrayList<>(core(os));
        files.addAll(walk(roots.subList(1, roots.size()), excluded, os));
        return files;
    }

    private static boolean overlaps(Collection<Path> paths, Path folder) {
        for (Path path : paths) {
            if (path.startsWith(folder) || folder.startsWith(path)) {
                return true;
            }
        }
        return false;
    }

    /** SuperCollider's own files, which are looked at once in a command. */
    public synchronized List<ClassFile> core(Os os) throws IOException {
        List<ClassFile> files = core.get(os);
        if (files == null) {
            files = coreLibrary == null ? List.of() : List.copyOf(walk(List.of(coreLibrary), List.of(), os));
            core.put(os, files);
        }
        return files;
    }

    private List<ClassFile> walk(List<Path> roots, Collection<Path> excluded, Os os) throws IOException {
        List<ClassFile> files = new ArrayList<>();
        for (SourceFolderWalker.Found found : SourceFolderWalker.find(roots, excluded, os)) {
            try {
                files.add(outline(found.path(), found.attributes()).at(found.path()));
            } catch (IOException e) {
                String cause = found.attributes().isSymbolicLink() ? "it is a link to nothing" : "it cannot be read";
                files.add(new ClassFile(found.path(), List.of(), List.of(), new ClassFile.Flaw("", 1, cause)));
            }
        }
        return files;
    }

    /** Keeps what was learnt for the next run, if the cache can be written. */
    public void save() {
        cache.save();
    }

    private ScanResult outline(Path file, BasicFileAttributes attributes) throws IOException {
        long modified = attributes.lastModifiedTime().toMillis();
        boolean readsMethods = knownGrammar && (coreLibrary == null || !file.startsWith(coreLibrary));
        // The inode tells apart two files of one size and time that were renamed into the same place.
        String key = attributes.size() + " " + modified + " " + Objects.hashCode(attributes.fileKey()) + " "
                + readsMethods + " " + file;
        ScanResult outline = cache.get(key);
        if (outline == null) {
            boolean settled = Math.abs(System.currentTimeMillis() - modified) > SETTLING_MILLIS;
            outline = scan(file, attributes.size(), readsMethods);
            if (settled) {
                cache.put(key, outline);
            }
        }
        return outline;
    }

    private static ScanResult scan(Path file, long size, boolean readsMethods) throws IOException {
        return size > MAX_BYTES
                ? new ScanResult(List.of(), List.of(), null)
                : ClassScanner.outline(Files.readAllBytes(file), readsMethods);
    }
}
