package baryon.core.publish;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassScanner;
import baryon.core.classes.CompileRules;
import baryon.core.files.Digest;
import baryon.core.files.FileSink;
import baryon.core.files.Text;
import baryon.core.host.Os;
import baryon.core.source.registry.Archive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What an archive holds. Two versions of zlib may pack it into different bytes, so this is what is compared. */
final class ArchiveContents implements FileSink {
    /** Run bits are left out, as a checkout on Windows has none. */
    private final Map<String, Digest> files = new TreeMap<>();

    private final Set<String> classes = new TreeSet<>();

    static ArchiveContents of(Path zip) throws IOException {
        ArchiveContents contents = new ArchiveContents();
        Archive.unpack(zip, contents);
        return contents;
    }

    @Override
    public void file(String path, boolean executable, InputStream content) throws IOException {
        MessageDigest hasher = Digest.hasher();
        InputStream hashed = new DigestInputStream(content, hasher);
        if (!path.startsWith("Tests/")
                && List.of(Os.values()).stream().anyMatch(os -> CompileRules.isCompiled(path, os))) {
            for (ClassDefinition definition : ClassScanner.scan(hashed.readNBytes(Text.MAX_BYTES))) {
                classes.add(definition.name());
            }
        }
        hashed.transferTo(OutputStream.nullOutputStream());
        files.put(path, Digest.of(hasher));
    }

    @Override
    public void symbolicLink(String path, String target) {
        files.put(path, Digest.of("link to " + target));
    }

    Map<String, Digest> files() {
        return files;
    }

    /** The classes that its users get, in order of name. */
    List<String> classes() {
        return List.copyOf(classes);
    }
}
