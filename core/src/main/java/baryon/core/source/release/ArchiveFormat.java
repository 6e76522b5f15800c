package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.FileSink;
import baryon.core.host.Host;
import baryon.core.source.registry.Archive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats that Baryon opens, told by a file's content. Only some disk images show nothing but their name. */
enum ArchiveFormat {
    ZIP,
    TAR_GZ,
    DISK_IMAGE;

    private static final int BLOCK = 512;
    private static final long MOST_CHECKED = 16L << 30;
    /** How bzip2, xz, Zstandard, 7-Zip, RAR and Apple's installers start. */
    private static final List<String> OTHERS =
            List.of("BZh", "\u00fd7zXZ", "(\u00b5/\u00fd", "7z\u00bc", "Rar!", "xar!");

    /** Throws for any other file, and says what it is. */
    static ArchiveFormat of(Path file, String name) throws IOException {
        String start = block(file, 0);
        boolean page =
                start.replaceAll("[\\x00\\s\u00ef\u00bb\u00bf\u00fe\u00ff]", "").startsWith("<");
        if (block(file, Math.max(0, Files.size(file) - BLOCK)).startsWith("koly")
                || (isImageName(name) && !page && !start.isEmpty())) {
            return DISK_IMAGE;
        }
        if (start.startsWith("PK")) {
            return ZIP;
        }
        if (start.startsWith("\u001f\u008b")) {
            return TAR_GZ;
        }
        if (OTHERS.stream().anyMatch(start::startsWith) || start.startsWith("ustar", 257)) {
            throw unsupported(name);
        }
        if (page) {
            throw new BaryonException(ExitCode.INTEGRITY, name + " is a web page, not an archive")
                    .hint("open the address in a browser, and use the link that starts the download");
        }
        throw new BaryonException(ExitCode.INTEGRITY, name + " is not a zip or tar.gz archive")
                .because(start.isEmpty() ? "It is empty." : "It may be damaged, or a Git LFS pointer.");
    }

    private static String block(Path file, long at) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
            channel.position(at).read(bytes);
            return new String(bytes.array(), 0, bytes.position(), StandardCharsets.ISO_8859_1);
        }
    }

    static boolean isImageName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".dmg");
    }

    void unpack(Path file, Host host, FileSink sink) throws IOException {
        switch (this) {
            case ZIP -> Archive.unpack(file, sink);
            case TAR_GZ -> TarArchive.unpack(file, sink);
            case DISK_IMAGE -> DiskImage.unpack(file, host, sink);
        }
    }

    /** Throws when the file is cut short, and stores nothing. A zip shows that without being unpacked, and an image only to a Mac. */
    void requireWhole(Path file, Host host) throws IOException {
        if (this == DISK_IMAGE) {
            return;
        }
        unpack(file, host, new FileSink() {
            @Override
            public void expect(long files, long bytes) {
                if (ArchiveFormat.this == TAR_GZ && bytes > MOST_CHECKED) {
                    throw new BaryonException(
                            ExitCode.INTEGRITY, "it unpacks to more than the limit of 16 GiB for a tar.gz file");
                }
            }

            @Override
            public void file(String path, boolean executable, InputStream content) throws IOException {
                if (ArchiveFormat.this == TAR_GZ) {
                    content.transferTo(OutputStream.nullOutputStream());
                }
            }

            @Override
            public void symbolicLink(String path, String target) {}
        });
    }

    static BaryonException unsupported(String name) {
        return new BaryonException(
                        ExitCode.USAGE,
                        "cannot open " + name + ": Baryon reads zip and tar.gz archives, and disk images")
                .hint("unpack it yourself, and run `baryon add` with the folder");
    }
}
