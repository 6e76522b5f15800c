package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.report.Reporter;
import baryon.core.source.registry.Archive;
import baryon.core.supercollider.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks a package and writes it, plugins included, into one reproducible zip file. */
public final class Packager {
    private final Reporter reporter;
    private final @Nullable Installation installation;

    public Packager(Reporter reporter) {
        this(reporter, null);
    }

    /** The package's classes are also checked against those of the installation. */
    public Packager(Reporter reporter, @Nullable Installation installation) {
        this.reporter = reporter;
        this.installation = installation;
    }

    /** When {@code output} is a folder, the file in it is named after the package and its version. */
    public PackageArchive build(Path folder, Path output) throws IOException {
        boolean isFolder = Files.isDirectory(output);
        boolean isZip = Disk.name(output).toLowerCase(Locale.ROOT).endsWith(".zip");
        if (!isFolder && !isZip && Files.exists(output) && !Archive.isOwn(output)) {
            throw new BaryonException(ExitCode.USAGE, output + " is already there, and is not a zip file")
                    .hint("name an output that ends in .zip");
        }
        CheckedPackage source = CheckedPackage.ofAuthor(folder, isFolder ? null : output, installation, reporter);
        reporter.beforeChanges();
        Path file = isFolder ? output.resolve(source.archiveName()) : output;
        // What a killed run leaves has a name that no later archive takes in.
        Path draft = file.toAbsolutePath().resolveSibling("._" + Disk.unique() + ".tmp");
        Files.createDirectories(draft.resolveSibling(""));
        try {
            ZipWriter.write(source.files(), draft, source.toString(), reporter);
            Disk.rename(draft, file);
        } finally {
            Deletion.ofNamed(draft);
        }
        return new PackageArchive(
                source.manifest(),
                file,
                Digest.of(file),
                Files.size(file),
                source.files().size());
    }
}
