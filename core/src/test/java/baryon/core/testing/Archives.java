package baryon.core.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Archives as the authors of plugins pack them. */
public final class Archives {
    private Archives() {}

    /** Files given as path, content, where the content is text or bytes. */
    public static Map<String, byte[]> files(Object... pathsAndContents) {
        Map<String, byte[]> files = new TreeMap<>();
        for (int i = 0; i < pathsAndContents.length; i += 2) {
            files.put(
                    (String) pathsAndContents[i],
                    pathsAndContents[i + 1] instanceof String text
                            ? text.getBytes(StandardCharsets.UTF_8)
                            : (byte[]) pathsAndContents[i + 1]);
        }
        return files;
    }

    public static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** The other entries have no content, as links have none. */
    public static byte[] tarGz(Map<String, byte[]> files, TarArchiveEntry... others) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
            for (TarArchiveEntry other : others) {
                tar.putArchiveEntry(other);
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    /** A link of one of tar's kinds, such as {@link TarArchiveEntry#LF_SYMLINK}. */
    public static TarArchiveEntry link(String path, byte kind, String target) {
        TarArchiveEntry entry = new TarArchiveEntry(path, kind);
        entry.setLinkName(target);
        return entry;
    }
}
