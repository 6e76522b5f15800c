package baryon.core.classes;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Outlines by key, kept between runs in one file: a checksum, then keys and values that each end in a zero. A value is
 * decoded only when asked for.
 */
final class ScanCache {
    /** Seeds the checksum. Raise it whenever the format or the scanner's verdicts change. */
    private static final int EDITION = 2;

    /** Enough for a user's other projects, and little enough to load at once. */
    private static final int MOST_UNUSED = 5000;

    private final Path file;
    private final Map<String, String> used = new LinkedHashMap<>(2048);
    private final Map<String, String> unused = new LinkedHashMap<>(2048);
    private boolean loaded;
    private boolean changed;

    ScanCache(Path file) {
        this.file = file;
    }

    synchronized @Nullable ScanResult get(String key) {
        if (!loaded) {
            loaded = true;
            load();
        }
        String value = unused.remove(key);
        if (value != null) {
            used.put(key, value);
        } else {
            value = used.get(key);
        }
        return value == null ? null : ScanResultFormat.decode(value);
    }

    synchronized void put(String key, ScanResult outline) {
        used.put(key, ScanResultFormat.encode(outline));
        changed = true;
    }

    synchronized void save() {
        if (!changed) {
            return;
        }
        StringBuilder text = new StringBuilder();
        append(text, used, used.size());
        append(text, unused, MOST_UNUSED);
        byte[] body = text.toString().getBytes(StandardCharsets.UTF_8);
        ByteBuffer whole = ByteBuffer.allocate(Integer.BYTES + body.length);
        try {
            Disk.replace(file, whole.putInt(checksum(body, 0)).put(body).array());
            changed = false;
        } catch (IOException ignored) {
            // A repository that cannot be written costs only another scan.
        }
    }

    private static void append(StringBuilder text, Map<String, String> entries, int most) {
        int count = 0;
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            if (count++ == most) {
                return;
            }
            text.append(entry.getKey()).append('\0').append(entry.getValue()).append('\0');
        }
    }

    private void load() {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            return;
        }
        if (bytes.length < Integer.BYTES || ByteBuffer.wrap(bytes).getInt() != checksum(bytes, Integer.BYTES)) {
            return;
        }
        String text = new String(bytes, Integer.BYTES, bytes.length - Integer.BYTES, StandardCharsets.UTF_8);
        for (int start = 0, middle; (middle = text.indexOf(0, start)) >= 0; ) {
            int end = text.indexOf(0, middle + 1);
            unused.put(text.substring(start, middle), text.substring(middle + 1, end));
            start = end + 1;
        }
    }

    private static int checksum(byte[] bytes, int start) {
        CRC32 sum = new CRC32();
        sum.update(EDITION);
        sum.update(bytes, start, bytes.length - start);
        return (int) sum.getValue();
    }
}
