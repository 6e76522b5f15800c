package baryon.core.transfer;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;
import org.eclipse.aether.spi.io.PathProcessorSupport;

/**
 * Makes Resolver write into the part file itself. Left alone, it copies what is there to a temporary file and deletes
 * that on failure, so that a broken download would keep nothing. The part is lent to it under a second name, from which
 * it takes the offset, and is renamed back before the first byte arrives.
 */
final class PartFiles extends PathProcessorSupport {
    private static final String LENT = ".lent";

    /** The name to give Resolver, under which the part now lies if there is one. */
    static Path lend(Path part) throws IOException {
        Path lent = lentName(part);
        if (Files.exists(part)) {
            Disk.rename(part, lent);
            // Resolver starts again if the server's file is not a minute older than ours. The hash is a better judge.
            long tomorrow = System.currentTimeMillis() + TimeUnit.DAYS.toMillis(1);
            Files.setLastModifiedTime(lent, FileTime.fromMillis(tomorrow));
        }
        return lent;
    }

    /** Takes back a part that a failed request or a killed process left under its second name. */
    static void reclaim(Path part) throws IOException {
        if (Files.exists(lentName(part))) {
            Disk.rename(lentName(part), part);
        }
    }

    private static Path lentName(Path part) {
        return part.resolveSibling(Disk.name(part) + LENT);
    }

    @Override
    public CollocatedTempFile newTempFile(Path lent) throws IOException {
        String name = Disk.name(lent);
        Path part = lent.resolveSibling(name.substring(0, name.length() - LENT.length()));
        reclaim(part);
        return new CollocatedTempFile() {
            @Override
            public Path getPath() {
                return part;
            }

            @Override
            public void move() {}

            @Override
            public void close() {}
        };
    }

    @Override
    public boolean setLastModified(Path path, long time) {
        return false;
    }
}
