package baryon.core.source.registry;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.FileSink;
import baryon.core.manifest.Manifest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads a package's zip archive, whichever program made it. */
public final class Archive {
    /** The comment that ends each archive that Baryon writes. Such an archive has its package at its root. */
    public static final String COMMENT = "Baryon package";

    private static final Set<String> PACKAGE_FOLDERS =
            Set.of("classes/", "helpsource/", "examples/", "tests/", "assets/", "platform/");
    private static final int LONGEST_LINK = 4096;

    // The record that ends a large archive's directory, looked for behind a comment of up to a kilobyte.
    private static final int LONGEST_ENDING = 1200;
    private static final int LARGE_END = 0x06064b50;
    private static final int LARGE_END_SIZE = 56;
    private static final int LARGE_END_ENTRIES = 32;
    private static final int LARGE_END_LOCATOR = 0x07064b50;

    private record Item(String path, ZipArchiveEntry entry) {}

    private Archive() {}

    public static void unpack(Path zip, FileSink sink) throws IOException {
        try (FileChannel channel = FileChannel.open(zip);
                ZipFile archive = open(channel, sink)) {
            List<Item> items = items(archive);
            long bytes = 0;
            for (Item item : items) {
                sink.expect(items.size(), item.entry().getSize());
                bytes += item.entry().getSize();
                sink.expect(items.size(), bytes);
            }
            int top = isOwn(channel) ? 0 : topFolder(items).length();
            for (Item item : items) {
                String path = item.path().substring(top);
                try (InputStream content = new Checked(archive, item)) {
                    if (item.entry().isUnixSymlink()) {
                        sink.symbolicLink(path, linkTarget(content, path));
                    } else {
                        sink.file(path, (item.entry().getUnixMode() & 0x40) != 0, content);
                    }
                }
            }
        }
    }

    /** Whether Baryon wrote this file. */
    public static boolean isOwn(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return isOwn(channel);
        }
    }

    private static boolean isOwn(FileChannel channel) throws IOException {
        // The comment's length stands before it, which no text file would have there.
        byte[] ending = ((char) COMMENT.length() + "\0" + COMMENT).getBytes(StandardCharsets.US_ASCII);
        ByteBuffer found = ByteBuffer.allocate(ending.length);
        channel.read(found, Math.max(0, channel.size() - ending.length));
        return Arrays.equals(found.array(), ending);
    }

    /** The number of entries that an archive in the format for large ones declares; zero for any other. */
    private static long declaredEntries(FileChannel channel) throws IOException {
        ByteBuffer tail = ByteBuffer.allocate((int) Math.min(channel.size(), LONGEST_ENDING));
        channel.read(tail.order(ByteOrder.LITTLE_ENDIAN), channel.size() - tail.capacity());
        for (int at = tail.capacity() - LARGE_END_SIZE - Integer.BYTES; at >= 0; at--) {
            if (tail.getInt(at) == LARGE_END && tail.getInt(at + LARGE_END_SIZE) == LARGE_END_LOCATOR) {
                return tail.getLong(at + LARGE_END_ENTRIES);
            }
        }
        return 0;
    }

    /** The directory is read into memory, so one that is far too long is refused first. */
    private static ZipFile open(FileChannel channel, FileSink sink) throws IOException {
        sink.expect(declaredEntries(channel), 0);
        try {
            return ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | RuntimeException e) {
            throw damaged("It is not a zip file, or it is cut short.", e);
        }
    }

    private static List<Item> items(ZipFile archive) {
        List<Item> items = new ArrayList<>();
        for (Enumeration<ZipArchiveEntry> entries = archive.getEntries(); entries.hasMoreElements(); ) {
            ZipArchiveEntry entry = entries.nextElement();
            String path = name(entry).replace('\\', '/');
            while (path.startsWith("./")) {
                path = path.substring(2);
            }
            String rooted = "/" + path;
            if (!rooted.endsWith("/") && !rooted.contains("/__MACOSX/") && !rooted.endsWith("/.DS_Store")) {
                items.add(new Item(path, entry));
            }
        }
        return items;
    }

    /** Many programs write UTF-8 without saying so, and old ones write the code page of DOS. */
    private static String name(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode) {
            CRC32 crc = new CRC32();
            crc.update(raw);
            if (crc.getValue() == unicode.getNameCRC32() && unicode.getUnicodeName() != null) {
                raw = unicode.getUnicodeName();
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(raw))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(raw, Charset.forName("IBM437"));
        }
    }

    /** The one folder that holds everything, with its slash, unless it is a part of the package such as Classes. */
    private static String topFolder(List<Item> items) {
        String first = items.isEmpty() ? "" : items.get(0).path();
        String top = first.substring(0, first.indexOf('/') + 1);
        boolean described = false;
        for (Item item : items) {
            if (!item.path().startsWith(top)) {
                return "";
            }
            described |= item.path().equals(top + Manifest.FILE);
        }
        // An unsafe start is kept for the sink to refuse.
        boolean unsafe = top.equals("/") || top.equals("../") || top.contains(":");
        return unsafe || (!described && PACKAGE_FOLDERS.contains(top.toLowerCase(Locale.ROOT))) ? "" : top;
    }

    private static String linkTarget(InputStream content, String path) throws IOException {
        byte[] target = content.readNBytes(LONGEST_LINK + 1);
        if (target.length > LONGEST_LINK) {
            throw new BaryonException(ExitCode.INTEGRITY, "the archive's link " + path + " is too long to be one");
        }
        return new String(target, StandardCharsets.UTF_8);
    }

    private static BaryonException damaged(String reason, Exception cause) {
        return new BaryonException(ExitCode.INTEGRITY, "the archive is damaged", cause).because(reason);
    }

    /** An entry's content, whose faults are the archive's and cannot be taken for the disk's that it is written to. */
    private static final class Checked extends InputStream {
        private final Item item;
        private final InputStream in;
        private final CRC32 crc = new CRC32();
        private long count;

        Checked(ZipFile archive, Item item) {
            this.item = item;
            try {
                this.in = archive.getInputStream(item.entry());
            } catch (IOException | RuntimeException | LinkageError e) {
                throw new BaryonException(ExitCode.INTEGRITY, "the archive cannot be read", e)
                        .because(item.path() + " is damaged, encrypted, or compressed in an unusual way.");
            }
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            try {
                int read = in.read(buffer, offset, length);
                if (read > 0) {
                    crc.update(buffer, offset, read);
                    count += read;
                }
                if (count > item.entry().getSize()
                        || (read < 0 && crc.getValue() != item.entry().getCrc())) {
                    throw new IOException("wrong size or checksum");
                }
                return read;
            } catch (IOException | RuntimeException e) {
                throw damaged(item.path() + " is not what the archive's directory says.", e);
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
