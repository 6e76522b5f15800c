package baryon.core.publish;

import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.report.Reporter;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryFile;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The archives that one publish deals with, in a temporary folder: those it has packed, and those it has to read. */
final class TemporaryArchives implements AutoCloseable {
    private final String registry;
    private final Transfer transfer;
    private final Path folder = Files.createTempDirectory("baryon-publish-" + Disk.unique());
    private final Map<Digest, ArchiveContents> known = new HashMap<>();

    TemporaryArchives(String registry, Transfer transfer) throws IOException {
        this.registry = registry;
        this.transfer = transfer.direct();
    }

    PackedRelease pack(CheckedPackage source, Reporter reporter) throws IOException {
        PackedRelease parcel = PackedRelease.pack(source, folder, reporter);
        known.put(parcel.archive().sha256(), parcel.contents());
        return parcel;
    }

    ArchiveContents contents(RegistryFile archive) throws IOException {
        ArchiveContents contents = known.get(archive.sha256());
        if (contents == null) {
            contents = ArchiveContents.of(download(archive));
            known.put(archive.sha256(), contents);
        }
        return contents;
    }

    Path download(RegistryFile file) throws IOException {
        Path copy = folder.resolve(Disk.unique());
        transfer.download(Registry.resolve(registry, file.url()), copy, file.size(), file.sha256(), file.fileName());
        return copy;
    }

    @Override
    public void close() throws IOException {
        transfer.close();
        Deletion.ofNamed(folder);
    }
}
