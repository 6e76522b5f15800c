package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.report.Reporter;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.supercollider.Installation;
import baryon.core.transfer.Destination;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds releases to a registry in a folder, on a server that takes PUT, or in a Maven repository. */
public final class Publisher {
    private static final int ROUNDS = 4;

    private final Transfer transfer;
    private final Reporter reporter;
    private final @Nullable Installation installation;

    /** Makes its change to a revision, and says what was published. */
    private interface Change {
        List<Published> apply(RegistryUpdate revision) throws IOException;
    }

    public Publisher(Transfer transfer, Reporter reporter) {
        this(transfer, reporter, null);
    }

    /** An author's classes are also checked against those of the installation. */
    public Publisher(Transfer transfer, Reporter reporter, @Nullable Installation installation) {
        this.transfer = transfer;
        this.reporter = reporter;
        this.installation = installation;
    }

    /** Checks an author's package as {@link Packager} does, and releases it. A missing folder is created. */
    public Published publish(Path packageFolder, String registry) throws IOException {
        Destination destination = destination(registry);
        ReleasePageUpdate page = ReleasePageUpdate.at(registry, transfer);
        if (page != null) {
            return page.add(CheckedPackage.ofAuthor(packageFolder, null, installation, reporter), packageFolder);
        }
        Path folder = destination.folder();
        if (folder != null
                && Files.exists(folder)
                && (!Files.isDirectory(folder) || Files.isSameFile(folder, packageFolder))) {
            throw new BaryonException(ExitCode.USAGE, folder + " cannot be a registry")
                    .hint("name a folder of its own, or an http or https URL");
        }
        CheckedPackage source = CheckedPackage.ofAuthor(packageFolder, folder, installation, reporter);
        return release(List.of(source), destination, registry).get(0);
    }

    /** Releases many versions of any number of packages, writing each of the registry's JSON files once. */
    public List<Published> publishAll(List<Snapshot> snapshots, String registry) throws IOException {
        List<CheckedPackage> sources = new ArrayList<>();
        for (Snapshot snapshot : snapshots) {
            sources.add(CheckedPackage.ofSnapshot(snapshot, reporter));
        }
        return release(sources, destination(registry), registry);
    }

    /** Brings a package's line of the index up to date, which finishes a publish that was cut off before it. */
    public void reindex(PackageName name, String registry) throws IOException {
        if (MavenAddress.isOne(registry)) {
            return;
        }
        try (TemporaryArchives archives = new TemporaryArchives(registry, transfer)) {
            make(transfer.destination(registry), archives, revision -> {
                revision.record(name);
                return List.of();
            });
        }
    }

    /** Keeps a release from being chosen again. Its files stay, for the projects that have it locked. */
    public void yank(PackageName name, Version version, String registry) throws IOException {
        refuseMaven(
                registry,
                "yank a release",
                "publish a higher version; deleting this one breaks every lock that has it");
        Destination destination = transfer.destination(registry);
        if (ReleasePageUpdate.at(registry, transfer) != null) {
            throw new BaryonException(ExitCode.USAGE, "a release page cannot yank a release")
                    .hint("mark it as a pre-release there, which keeps its file and stops it from being chosen");
        }
        try (TemporaryArchives archives = new TemporaryArchives(registry, transfer)) {
            make(destination, archives, revision -> {
                revision.yank(name, version);
                return List.of();
            });
        }
    }

    /** Writes a registry's web pages, which every later change keeps current. Says how many packages they show. */
    public int writeSite(String registry) throws IOException {
        refuseMaven(registry, "list its packages, and so can have no site", "a forge shows them under Packages");
        return new SiteUpdate(transfer.destination(registry), reporter).writeAll();
    }

    private static void refuseMaven(String registry, String what, String hint) {
        if (MavenAddress.isOne(registry)) {
            throw new BaryonException(ExitCode.USAGE, "a Maven repository cannot " + what).hint(hint);
        }
    }

    private Destination destination(String registry) {
        MavenAddress maven = MavenAddress.of(registry);
        return transfer.destination(maven == null ? registry : maven.url());
    }

    private List<Published> release(List<CheckedPackage> sources, Destination destination, String registry)
            throws IOException {
        try (TemporaryArchives archives = new TemporaryArchives(registry, transfer)) {
            List<PackedRelease> parcels = new ArrayList<>();
            for (CheckedPackage source : sources) {
                parcels.add(archives.pack(source, reporter));
            }
            MavenAddress maven = MavenAddress.of(registry);
            if (maven != null) {
                List<Published> published = new ArrayList<>();
                for (PackedRelease parcel : parcels) {
                    published.add(new MavenUpdate(maven, transfer, archives).add(parcel));
                }
                return published;
            }
            return make(destination, archives, revision -> {
                List<Published> published = new ArrayList<>();
                for (PackedRelease parcel : parcels) {
                    published.add(revision.add(parcel));
                }
                return published;
            });
        }
    }

    /**
     * The change is worked out three times. Before the turn, so that a refusal or a repeat writes nothing at all. In the
     * turn, to write it. And once more, to see that nothing is left to do, as a writer that takes no turns may have come
     * between.
     */
    private List<Published> make(Destination destination, TemporaryArchives archives, Change change)
            throws IOException {
        RegistryUpdate revision = new RegistryUpdate(destination, archives, reporter);
        List<Published> published = change.apply(revision);
        revision.reindex();
        revision.yanked()
                .forEach(release -> reporter.warn(release + " stays yanked; raise the version to release it again"));
        reporter.beforeChanges();
        if (!revision.isEmpty()) {
            published = makeInTurn(destination, archives, change);
        }
        new SiteUpdate(destination, reporter).refresh(revision.names());
        return published;
    }

    private List<Published> makeInTurn(Destination destination, TemporaryArchives archives, Change change)
            throws IOException {
        List<Published> published = List.of();
        try (Destination.Turn turn = destination.awaitTurn()) {
            for (int round = 0; round < ROUNDS; round++) {
                RegistryUpdate revision = new RegistryUpdate(destination, archives, reporter);
                List<Published> found = change.apply(revision);
                published = round == 0 ? found : published;
                revision.reindex();
                if (revision.isEmpty()) {
                    return published;
                }
                revision.write(turn);
            }
        }
        throw destination.contended();
    }
}
