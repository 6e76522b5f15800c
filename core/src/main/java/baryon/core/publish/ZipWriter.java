package baryon.core.publish;

import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import baryon.core.source.registry.Archive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a zip file that depends on nothing but the files' paths, contents and run bits. */
final class ZipWriter {
    /** A zip file holds times without a zone, so this must be the same on the clock in every zone. */
    private static final LocalDateTime TIME = LocalDateTime.of(2001, 2, 1, 12, 0);

    private ZipWriter() {}

    static void write(List<PackedFile> files, Path zip, String label, Reporter reporter) throws IOException {
        long time = TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
        long total = 0;
        for (PackedFile file : files) {
            total += file.linkTarget() == null ? Files.size(file.source()) : 0;
        }
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip);
                Progress progress = reporter.start("Packing " + label, total)) {
            out.setComment(Archive.COMMENT);
            byte[] buffer = new byte[1 << 16];
            long done = 0;
            for (PackedFile file : files) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.path());
                entry.setTime(time);
                String link = file.linkTarget();
                if (link != null) {
                    addLink(link, entry, out);
                    continue;
                }
                entry.setUnixMode(UnixStat.FILE_FLAG | (file.executable() ? 0755 : 0644));
                entry.setSize(Files.size(file.source()));
                out.putArchiveEntry(entry);
                try (InputStream in = Files.newInputStream(file.source())) {
                    for (int count; (count = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
                        out.write(buffer, 0, count);
                        done += count;
                        progress.bytes(done);
                    }
                }
                out.closeArchiveEntry();
            }
        }
    }

    private static void addLink(String link, ZipArchiveEntry entry, ZipArchiveOutputStream out) throws IOException {
        byte[] target = link.getBytes(StandardCharsets.UTF_8);
        entry.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
        entry.setSize(target.length);
        out.putArchiveEntry(entry);
        out.write(target);
        out.closeArchiveEntry();
    }
}
