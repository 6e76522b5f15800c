package baryon.dist;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.plugin.Architecture;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A zip file for any Java 17 or newer, and a tar file with a Java of its own for the platform that builds it. */
final class DistributionArchives {
    /** What jdeps finds in the jars, and the providers that TLS, SSH and old encodings load by name. */
    private static final String MODULES =
            "java.base,java.logging,java.management,java.naming,java.rmi,java.security.jgss,"
                    + "java.sql,jdk.charsets,jdk.crypto.ec,jdk.net,jdk.unsupported";

    private static final int REGULAR_FILE = 0100000;

    private final Path folder;
    private final String name;

    DistributionArchives(Path folder, String version) {
        this.folder = folder;
        this.name = "baryon-" + version;
    }

    void make(Path app) throws IOException {
        zip(app, folder.resolve(name + ".zip"));
        Host host = Host.current();
        Architecture known = Architecture.parse(host.javaArchitecture());
        Path runtime = app.resolve("runtime");
        link(runtime);
        tar(
                app,
                folder.resolve(
                        name + "-" + host.os() + "-" + (known != null ? known : host.javaArchitecture()) + ".tar.gz"));
        Disk.delete(runtime);
    }

    private static void link(Path runtime) throws IOException {
        ToolProvider jlink =
                ToolProvider.findFirst("jlink").orElseThrow(() -> new IOException("this JDK has no jlink"));
        String[] options = {
            "--add-modules",
            MODULES,
            "--strip-java-debug-attributes",
            "--no-header-files",
            "--no-man-pages",
            "--output",
            runtime.toString()
        };
        if (jlink.run(System.out, System.err, options) != 0) {
            throw new IOException("jlink failed; -Dbaryon.archives=false builds without the archives");
        }
    }

    private void zip(Path app, Path archive) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive)) {
            for (Path file : files(app)) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file, name + "/" + Disk.below(app, file));
                entry.setUnixMode(mode(file));
                zip.putArchiveEntry(entry);
                Files.copy(file, zip);
                zip.closeArchiveEntry();
            }
        }
    }

    private void tar(Path app, Path archive) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(
                new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(archive), 1 << 16)))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Path file : files(app)) {
                TarArchiveEntry entry = new TarArchiveEntry(name + "/" + Disk.below(app, file));
                entry.setSize(Files.size(file));
                entry.setMode(mode(file));
                tar.putArchiveEntry(entry);
                Files.copy(file, tar);
                tar.closeArchiveEntry();
            }
        }
    }

    private static int mode(Path file) {
        return REGULAR_FILE | (Files.isExecutable(file) ? 0755 : 0644);
    }

    private static List<Path> files(Path app) throws IOException {
        try (Stream<Path> all = Files.walk(app)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
