package baryon.core.source.git;

import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.eclipse.jgit.internal.storage.pack.PackWriter;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.storage.pack.PackConfig;

/** Adds packs to a repository, each with its index and by rename. */
final class PackFiles {
    private PackFiles() {}

    /** For a copy on this machine, which is not worth compressing well. */
    static PackConfig quickly() {
        PackConfig config = new PackConfig();
        config.setDeltaCompress(false);
        config.setCompressionLevel(Deflater.BEST_SPEED);
        config.setDeltaBaseAsOffset(true);
        return config;
    }

    /** Puts what the writer has prepared into a repository's folder of objects. */
    static void write(PackWriter writer, Path objects) throws IOException {
        Path pack = draft(objects);
        Path index = draft(objects);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(pack), 1 << 16);
                    OutputStream indexOut = Files.newOutputStream(index)) {
                writer.writePack(NullProgressMonitor.INSTANCE, NullProgressMonitor.INSTANCE, out);
                writer.writeIndex(indexOut);
            }
            String name = "pack/pack-" + writer.computeName().name();
            Disk.rename(pack, objects.resolve(name + ".pack"));
            Disk.rename(index, objects.resolve(name + ".idx"));
        } catch (IOException | RuntimeException e) {
            Deletion.ofNamed(pack);
            Deletion.ofNamed(index);
            throw e;
        }
    }

    /** A name for a file being written, which a clone's next change deletes if it is still there. */
    static Path draft(Path objects) {
        return objects.resolve("incoming_" + Disk.unique());
    }
}
