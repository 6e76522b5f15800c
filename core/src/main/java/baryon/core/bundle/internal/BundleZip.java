package baryon.core.bundle.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.internal.OutputFile;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The zip file of a bundle. It is not compressed, since sound makes up most of it and would hardly shrink. */
final class BundleZip {
    /** Shows that Baryon wrote the file, and so may replace it. */
    private static final String COMMENT = "A piece for SuperCollider, bundled by Baryon. See README.txt.";

    private BundleZip() {}

    static boolean isBundleOrDraft(Path file) throws IOException {
        String name = Disk.name(file).toLowerCase(Locale.ROOT);
        return OutputFile.isDraft(file) || (name.endsWith(".zip") && isBundle(file));
    }

    /** A zip file ends with its comment. */
    private static boolean isBundle(Path file) throws IOException {
        byte[] comment = COMMENT.getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - comment.length));
            return Arrays.equals(in.readAllBytes(), comment);
        }
    }

    /** Throws unless a bundle may be written here. */
    static void requireFree(Path zip) throws IOException {
        if (!Disk.name(zip).toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new BaryonException(ExitCode.USAGE, "a bundle's name ends in .zip, and " + zip + " does not");
        }
        if (!Files.isDirectory(zip.resolveSibling(""))) {
            throw new BaryonException(ExitCode.USAGE, "there is no folder " + zip.resolveSibling(""));
        }
        output(zip).check();
    }

    static void write(BundleFiles files, String top, Path zip, Reporter reporter) throws IOException {
        output(zip).write(draft -> fill(files, top, draft, reporter));
    }

    private static OutputFile output(Path zip) {
        return new OutputFile(zip, "a bundle", BundleZip::isBundle);
    }

    private static void fill(BundleFiles files, String top, Path draft, Reporter reporter) throws IOException {
        long total = 0;
        for (BundleFiles.Entry entry : files.entries().values()) {
            total += entry instanceof BundleFiles.Copied copied
                    ? copied.attributes().size()
                    : 0;
        }
        try (ZipArchiveOutputStream out =
                        new ZipArchiveOutputStream(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                Progress progress = reporter.start("Bundling " + top, total)) {
            out.setComment(COMMENT);
            out.setMethod(ZipArchiveOutputStream.STORED);
            byte[] buffer = new byte[1 << 18];
            long done = 0;
            for (Map.Entry<String, BundleFiles.Entry> file : files.entries().entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(top + "/" + file.getKey());
                out.putArchiveEntry(described(entry, file.getValue()));
                if (file.getValue() instanceof BundleFiles.Made made) {
                    out.write(made.content());
                } else if (file.getValue() instanceof BundleFiles.Copied copied && !entry.isDirectory()) {
                    try (InputStream in = Files.newInputStream(copied.file())) {
                        for (int count; (count = in.read(buffer)) > 0; progress.bytes(done += count)) {
                            out.write(buffer, 0, count);
                        }
                    }
                }
                out.closeArchiveEntry();
            }
        }
    }

    /** The size is given first, so that only a file of 4 GB gets the header that old programs cannot read. */
    private static ZipArchiveEntry described(ZipArchiveEntry entry, BundleFiles.Entry source) {
        int mode = UnixStat.FILE_FLAG | 0644;
        if (source instanceof BundleFiles.Copied copied) {
            boolean folder = entry.isDirectory();
            boolean runs = !Disk.isWindows(copied.file()) && Files.isExecutable(copied.file());
            mode = folder ? UnixStat.DIR_FLAG | 0755 : runs ? mode | 0111 : mode;
            entry.setSize(folder ? 0 : copied.attributes().size());
            entry.setTime(copied.attributes().lastModifiedTime().toMillis());
        } else {
            entry.setSize(((BundleFiles.Made) source).content().length);
        }
        entry.setUnixMode(mode);
        return entry;
    }
}
