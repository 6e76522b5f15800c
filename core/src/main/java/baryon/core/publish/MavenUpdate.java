package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.manifest.Manifest;
import baryon.core.settings.Access;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.source.maven.internal.MavenRepository;
import baryon.core.source.maven.internal.MavenRepository.Part;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.registry.RegistryFormat;
import baryon.core.source.registry.Release;
import baryon.core.transfer.Destination;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.apache.maven.model.License;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;

/** Adds a release to a Maven repository. Its description goes up last, and until then readers pass the version over. */
record MavenUpdate(MavenAddress address, Transfer transfer, TemporaryArchives archives) {
    private static final int ROUNDS = 4;

    Published add(PackedRelease parcel) throws IOException {
        CheckedPackage source = parcel.source();
        requireHoldable(source);
        Destination destination = transfer.destination(address.url());
        try (Transfer direct = transfer.direct();
                MavenRepository repository = new MavenRepository(address, source.name(), direct)) {
            if (isReleased(parcel, repository, destination)) {
                return new Published(source.name(), source.version(), true);
            }
            transfer.reporter().beforeChanges();
            // A forge takes no lock file. There a rival's list of versions may replace ours, so we look again.
            try (Destination.Turn turn = destination.folder() == null ? () -> {} : destination.awaitTurn()) {
                for (int round = 0; round < ROUNDS; round++) {
                    turn.confirm();
                    repository.deploy(source.version(), parts(parcel, repository, destination));
                    if (isReleased(parcel, repository, destination)) {
                        return new Published(source.name(), source.version(), false);
                    }
                }
            }
            throw destination.contended();
        }
    }

    private static void requireHoldable(CheckedPackage source) {
        if (!MavenRepository.canHold(source.name())) {
            throw new BaryonException(ExitCode.USAGE, "a Maven repository cannot hold the name '" + source.name() + "'")
                    .because("It takes only the letters a to z, digits, dots, - and _.")
                    .hint("change `name` in baryon.yaml, or publish to a folder or a release page");
        }
        if (!MavenRepository.canHold(source.version())) {
            throw new BaryonException(ExitCode.USAGE, "Maven takes " + source.version() + " for a snapshot")
                    .because("A snapshot may change, and a release never does.")
                    .hint("change `version` in baryon.yaml; a pre-release can be 1.0.0-rc.1");
        }
    }

    /** Whether it is there and listed. Throws when the version is there with other content. */
    private boolean isReleased(PackedRelease parcel, MavenRepository repository, Destination destination)
            throws IOException {
        Version wanted = parcel.source().version();
        NavigableSet<Version> listed = repository.versions();
        boolean isListed = listed != null && listed.contains(wanted);
        // Versions that differ only after a + are one release, under the spelling that came first.
        Version version = listed != null && isListed ? listed.tailSet(wanted).first() : wanted;
        byte[] description = repository.descriptions(List.of(version)).get(version);
        if (description == null) {
            return false;
        }
        String label = Urls.below(destination.toString(), repository.url(version, MavenRepository.DESCRIPTION));
        for (Release earlier : new RegistryFormat()
                .readPackage(parcel.source().name(), description, label)
                .releases()) {
            parcel.requireSame(earlier, archives.contents(earlier.archive()), destination);
        }
        return isListed;
    }

    private Map<Part, Path> parts(PackedRelease parcel, MavenRepository repository, Destination destination)
            throws IOException {
        CheckedPackage source = parcel.source();
        Map<Part, Path> parts = new LinkedHashMap<>();
        List<RegistryFile> files = new ArrayList<>();
        List<PackedRelease.Piece> pieces = new ArrayList<>(List.of(parcel.archive()));
        pieces.addAll(parcel.plugins());
        for (PackedRelease.Piece piece : pieces) {
            Part part = files.isEmpty() ? MavenRepository.ARCHIVE : attached(piece.name());
            String url = repository.url(source.version(), part);
            if (destination.has(url)) {
                requireOwn(piece.at(url), source);
            }
            files.add(piece.at(files.isEmpty() ? url : url + "#name=" + Urls.encode(piece.name())));
            parts.put(part, piece.file());
        }
        Release release = new Release(
                source.version(),
                files.get(0),
                false,
                source.manifest().dependencies(),
                files.subList(1, files.size()));
        Path staging = parcel.archive().file().resolveSibling(Disk.unique());
        parts.put(
                MavenRepository.POM,
                writePom(source, Files.createDirectory(staging).resolve("pom")));
        parts.put(
                MavenRepository.DESCRIPTION,
                Files.writeString(staging.resolve("description"), PackageRecord.alone(release, source) + "\n"));
        return parts;
    }

    /** Maven names a file after its artifact, so a plugin's own name is its classifier. */
    private static Part attached(String name) {
        int dot = name.lastIndexOf('.');
        return new Part(Urls.encode(name.substring(0, dot)).replace('%', '_'), name.substring(dot + 1));
    }

    /** A publish that was cut off has left this file, and it is kept only if it is what would go up now. */
    private void requireOwn(RegistryFile file, CheckedPackage source) throws IOException {
        try {
            archives.download(file);
        } catch (BaryonException e) {
            throw e.code() != ExitCode.INTEGRITY
                    ? e
                    : new BaryonException(
                                    ExitCode.FAILURE,
                                    Access.redacted(address.url()) + " already has another " + file.fileName(),
                                    e)
                            .because("It is from a publish that was cut off, or that was not Baryon's.")
                            .hint("raise the version in baryon.yaml, or delete " + source + " there");
        }
    }

    /** For Maven and the forge's own pages. It names no dependencies, as most of a package's are not in Maven. */
    private Path writePom(CheckedPackage source, Path file) throws IOException {
        Manifest manifest = source.manifest();
        Model pom = new Model();
        pom.setModelVersion("4.0.0");
        pom.setGroupId(address.group());
        pom.setArtifactId(source.name().key());
        pom.setVersion(source.version().toString());
        pom.setPackaging(MavenRepository.ARCHIVE.extension());
        pom.setName(source.name().toString());
        pom.setDescription(xmlText(manifest.description()));
        pom.setUrl(xmlText(Access.redacted(manifest.url().isEmpty() ? manifest.repo() : manifest.url())));
        if (!manifest.license().isEmpty()) {
            License license = new License();
            license.setName(xmlText(manifest.license()));
            pom.addLicense(license);
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            new MavenXpp3Writer().write(out, pom);
        }
        return file;
    }

    /** XML has no way to write most control characters. */
    private static String xmlText(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
