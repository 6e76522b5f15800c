package baryon.core.publish;

import baryon.core.files.Digest;
import baryon.core.files.internal.OutputFile;
import baryon.core.manifest.Manifest;
import baryon.core.report.Reporter;
import baryon.core.source.registry.Archive;
import baryon.core.supercollider.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Checks a package's files as they would be packed with this manifest, and writes nothing. */
    public void check(Path folder, Manifest manifest) throws IOException {
        var unused = CheckedPackage.ofFiles(folder, manifest, null, installation, reporter);
    }

    /** When {@code output} is a folder, the file in it is named after the package and its version. */
    public PackageArchive build(Path folder, Path output) throws IOException {
        boolean isFolder = Files.isDirectory(output);

        CheckedPackage source = CheckedPackage.ofAuthor(folder, isFolder ? null : output, installation, reporter);
        reporter.beforeChanges();
        Path file = isFolder ? output.resolve(source.archiveName()) : output;
        new OutputFile(file, "a package", Archive::isOwn)
                .write(draft -> ZipWriter.write(source.files(), draft, source.toString(), reporter));
        return new PackageArchive(
                source.manifest(),
                file,
                Digest.of(file),
                Files.size(file),
                source.files().size());
    }
}
