package baryon.dist;

import baryon.cli.Baryon;
import baryon.cli.terminal.Streams;
import baryon.core.failure.DiskFaults;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes the downloads into {@code target/}: one for any Java 17 or newer, and those with a Java of their own. */
public final class DistributionArchives implements AutoCloseable {
    private static final int REGULAR_FILE = 0100000;

    private final Path app;
    private final Path target;
    private final Path draft;
    private final String name;

    /** By their paths in an archive. */
    private final Map<String, Path> common = new TreeMap<>();

    /** @param app a Baryon as {@link Assembly} lays it out */
    DistributionArchives(Path checkout, Path app, String version) throws IOException {
        this.app = app;
        this.target = checkout.resolve("target");
        this.draft = target.resolve("archive-" + Disk.unique());
        this.name = "baryon-" + version;
        for (String path : List.of("baryon", "baryon.cmd", "README.md", "LICENSE", "docs")) {
            add(common, path, checkout.resolve(path));
        }
        add(common, "Install.scd", checkout.resolve("quarks/Install.scd"));
        for (String path : List.of("baryon.exe", "lib", "licenses", "registry")) {
            add(common, path, app.resolve(path));
        }
        // A launcher that has run there has left its class-data archive.
        common.keySet().removeIf(path -> path.matches("lib/classes.*(?<!\\.txt)"));
        generate("share/man/man1/baryon.1", ManPage.of(version));
        for (String shell : List.of("bash", "zsh", "fish")) {
            generate("share/completions/baryon." + shell, completion(shell));
        }
    }

    /** Takes a built checkout, a platform, and a runtime or JDK for it, by default an installed JDK 25. */
    public static void main(String[] arguments) {
        try {
            Path checkout = Path.of(arguments[0]).toRealPath();
            ArchivePlatform platform = ArchivePlatform.named(arguments[1]);
            Path java = arguments.length > 2 ? Path.of(arguments[2]) : JavaRuntime.installed();
            String version = Baryon.class.getPackage().getImplementationVersion();
            try (DistributionArchives archives =
                    new DistributionArchives(checkout, checkout.resolve("target/baryon"), version)) {
                System.out.println(archives.selfContained(platform, java));
            }
        } catch (IOException e) {
            System.err.println("error: " + DiskFaults.describe(e));
            System.exit(1);
        }
    }

    void portable() throws IOException {
        write(common, name + ".zip");
    }

    Path selfContained(ArchivePlatform platform, Path java) throws IOException {
        Map<String, Path> files = new TreeMap<>(common);
        add(files, "runtime", JavaRuntime.prepare(java, platform, draft.resolve("runtime")));
        Path jdk = JavaRuntime.home(java);
        if (JavaRuntime.linksItself(jdk)) {
            List<String> classes = ClassList.rehearse(app, jdk, draft.resolve("rehearsal"), false);
            files.put("lib/classes.txt", Files.write(draft.resolve("classes.txt"), classes));
        }
        return write(files, name + "-" + platform + (platform.os == Os.WINDOWS ? ".zip" : ".tar.gz"));
    }

    private static void add(Map<String, Path> files, String path, Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            files.put(path, source.toRealPath());
            return;
        }
        try (Stream<Path> all = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            all.filter(Files::isRegularFile).forEach(file -> files.put(path + "/" + Disk.below(source, file), file));
        }
    }

    private void generate(String path, String text) throws IOException {
        Disk.replace(draft.resolve(path), text.getBytes(StandardCharsets.UTF_8));
        common.put(path, draft.resolve(path));
    }

    private static String completion(String shell) throws IOException {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        Streams streams = new Streams(new PrintStream(script, true, StandardCharsets.UTF_8), System.err, false, false);
        if (new Baryon(Host.current(), streams, null).run(List.of("completion", shell)) != 0) {
            throw new IOException("cannot make the completion for " + shell);
        }
        return script.toString(StandardCharsets.UTF_8);
    }

    /** With its checksum beside it, as {@code sha256sum -c} reads it. */
    private Path write(Map<String, Path> files, String fileName) throws IOException {
        Path unfinished = draft.resolve(fileName);
        if (fileName.endsWith(".zip")) {
            zip(files, unfinished);
        } else {
            tar(files, unfinished);
        }
        Files.writeString(target.resolve(fileName + ".sha256"), Digest.of(unfinished) + "  " + fileName + "\n");
        Disk.rename(unfinished, target.resolve(fileName));
        return target.resolve(fileName);
    }

    private void zip(Map<String, Path> files, Path archive) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive)) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getValue(), name + "/" + file.getKey());
                entry.setUnixMode(mode(file.getKey()));
                zip.putArchiveEntry(entry);
                Files.copy(file.getValue(), zip);
                zip.closeArchiveEntry();
            }
        }
    }

    private void tar(Map<String, Path> files, Path archive) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(
                new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(archive), 1 << 16)))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(name + "/" + file.getKey());
                entry.setSize(Files.size(file.getValue()));
                entry.setMode(mode(file.getKey()));
                tar.putArchiveEntry(entry);
                Files.copy(file.getValue(), tar);
                tar.closeArchiveEntry();
            }
        }
    }

    /** By the path, since the system that assembles an archive may have lost the modes or have none. */
    private static int mode(String path) {
        return REGULAR_FILE | (path.matches("baryon|runtime/(bin/.*|lib/jspawnhelper|lib/jexec)") ? 0755 : 0644);
    }

    @Override
    public void close() throws IOException {
        Disk.delete(draft);
    }
}
