package baryon.core.source.maven.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.settings.Access;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.maven.artifact.repository.metadata.Versioning;
import org.apache.maven.artifact.repository.metadata.io.xpp3.MetadataXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.deployment.DeployRequest;
import org.eclipse.aether.metadata.DefaultMetadata;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.spi.connector.ArtifactDownload;
import org.eclipse.aether.spi.connector.MetadataDownload;
import org.eclipse.aether.spi.connector.RepositoryConnector;
import org.eclipse.aether.spi.connector.transport.TransporterFactory;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.jspecify.annotations.Nullable;

/** One package in a Maven repository. Resolver works in a temporary folder, and never in the user's own of Maven. */
public final class MavenRepository implements AutoCloseable {
    /** A file of a release. The package's archive and its POM have no classifier. */
    public record Part(String classifier, String extension) {}

    public static final Part ARCHIVE = new Part("", "zip");
    public static final Part POM = new Part("", "pom");

    /** What the solver needs: a registry's file for the package, with this one release. */
    public static final Part DESCRIPTION = new Part("baryon", "json");

    static final String METADATA = "maven-metadata.xml";

    /** Each version costs a request. */
    private static final int MOST_VERSIONS = 5000;

    private final MavenAddress address;
    private final String artifactId;
    private final Path scratch = Files.createTempDirectory("baryon-maven-" + Disk.unique());
    private final MavenTransporter transporter;
    private final RepositorySystemSupplier resolver;
    private final DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(onClose -> false);
    private final RemoteRepository remote;

    public MavenRepository(MavenAddress address, PackageName name, Transfer transfer) throws IOException {
        this.address = address;
        this.artifactId = name.key();
        this.transporter = new MavenTransporter(address.url(), transfer, scratch);
        this.remote = new RemoteRepository.Builder("registry", "default", Access.redacted(address.url())).build();
        this.resolver = new RepositorySystemSupplier() {
            @Override
            protected Map<String, TransporterFactory> createTransporterFactories() {
                return Map.of("baryon", transporter);
            }
        };
        // What counts is the SHA-256 in the description and the lock, so checksum files are written and never read.
        session.setChecksumPolicy(RepositoryPolicy.CHECKSUM_POLICY_IGNORE);
        session.setConfigProperties(Map.of(
                "aether.checksums.checksumAlgorithms", "SHA-1,SHA-256",
                "aether.connector.basic.parallelPut", false,
                "aether.remoteRepositoryFilter.prefixes", false,
                "aether.remoteRepositoryFilter.groupId", false));
    }

    /** Whether Maven takes this as an artifact's name. */
    public static boolean canHold(PackageName name) {
        return name.key().matches("[\\w.-]+");
    }

    /** Maven lets a snapshot change, and keeps it under other names. */
    public static boolean canHold(Version version) {
        return !new DefaultArtifact("group:artifact:" + version).isSnapshot();
    }

    /** Those that the repository lists and that could be Baryon's, in order. Null when it has no such artifact. */
    public @Nullable NavigableSet<Version> versions() throws IOException {
        Metadata metadata = new DefaultMetadata(address.group(), artifactId, METADATA, Metadata.Nature.RELEASE);
        MetadataDownload download =
                new MetadataDownload(metadata, "", scratch.resolve(Disk.unique()), session.getChecksumPolicy());
        get(List.of(), List.of(download));
        if (download.getException() != null) {
            return null;
        }
        NavigableSet<Version> versions = new TreeSet<>();
        for (String listed : listedIn(download.getPath())) {
            Version version = Version.lenient(listed);
            if (version != null && version.toString().equals(listed) && canHold(version)) {
                versions.add(version);
            }
        }
        if (versions.size() > MOST_VERSIONS) {
            throw damaged("It has more than " + MOST_VERSIONS + " versions.");
        }
        return versions;
    }

    /** Maven's parser knows no entities but XML's own five, and so neither expands nor fetches any. */
    private List<String> listedIn(Path metadata) throws IOException {
        String text = Text.decode(Files.readAllBytes(metadata)).content().strip();
        try {
            Versioning versioning =
                    new MetadataXpp3Reader().read(new StringReader(text), false).getVersioning();
            if (versioning == null) {
                throw damaged("It has no list of versions.");
            }
            return versioning.getVersions();
        } catch (XmlPullParserException | IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw damaged(
                    text.contains("<!ENTITY")
                            ? "It declares XML entities, which are never expanded."
                            : "It is not Maven's XML, or it is cut short.");
        }
    }

    private BaryonException damaged(String reason) {
        return new BaryonException(
                        ExitCode.UNREACHABLE, "cannot read " + METADATA + " of " + this + " in " + remote.getUrl())
                .because(reason)
                .hint("tell whoever keeps that registry");
    }

    /** Of those versions that have one. */
    public Map<Version, byte[]> descriptions(Collection<Version> versions) throws IOException {
        Map<Version, ArtifactDownload> downloads = new HashMap<>();
        for (Version version : versions) {
            Path file = scratch.resolve(Disk.unique());
            downloads.put(
                    version,
                    new ArtifactDownload(artifact(version, DESCRIPTION), "", file, session.getChecksumPolicy()));
        }
        get(downloads.values(), List.of());
        Map<Version, byte[]> found = new HashMap<>();
        for (Map.Entry<Version, ArtifactDownload> download : downloads.entrySet()) {
            if (download.getValue().getException() == null) {
                found.put(
                        download.getKey(),
                        Files.readAllBytes(download.getValue().getPath()));
            }
        }
        return found;
    }

    /** Straight from the connector: a local repository would only remember what Baryon remembers itself. */
    private void get(Collection<ArtifactDownload> artifacts, Collection<MetadataDownload> metadata) throws IOException {
        try (RepositoryConnector connector =
                resolver.getBasicRepositoryConnectorFactory().newInstance(session, remote)) {
            connector.get(artifacts, metadata);
        } catch (RepositoryException e) {
            throw new IOException(e);
        }
        transporter.throwFailure();
    }

    /** Where a part lies, as a URL relative to the repository. */
    public String url(Version version, Part part) throws IOException {
        try {
            return Urls.encode(resolver.getRepositoryLayoutProvider()
                    .newRepositoryLayout(session, remote)
                    .getLocation(artifact(version, part), false)
                    .getPath());
        } catch (RepositoryException e) {
            throw new IOException(e);
        }
    }

    /** Uploads, in the map's order, the parts that the repository lacks, and then lists the version. */
    public void deploy(Version version, Map<Part, Path> parts) throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        parts.forEach((part, file) -> artifacts.add(artifact(version, part).setPath(file)));
        RepositorySystem system = resolver.get();
        session.setLocalRepositoryManager(system.newLocalRepositoryManager(
                session, new LocalRepository(scratch.resolve(Disk.unique()), "simple")));
        try {
            system.deploy(session, new DeployRequest().setRepository(remote).setArtifacts(artifacts));
        } catch (RepositoryException e) {
            transporter.throwFailure();
            throw new BaryonException(ExitCode.FAILURE, "cannot deploy " + this + " to " + remote.getUrl(), e)
                    .because(String.valueOf(e.getMessage()));
        }
    }

    private Artifact artifact(Version version, Part part) {
        return new DefaultArtifact(
                address.group(), artifactId, part.classifier(), part.extension(), version.toString());
    }

    @Override
    public String toString() {
        return address.group() + ":" + artifactId;
    }

    @Override
    public void close() throws IOException {
        resolver.getRepositorySystemLifecycle().systemEnded();
        Deletion.ofNamed(scratch);
    }
}
