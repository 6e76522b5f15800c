package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.report.Reporter;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.registry.Release;
import baryon.core.transfer.Destination;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A change to a registry. It is worked out in full from what the registry holds now, and only then written. */
final class RegistryUpdate {
    private static final int MOST_SHOWN = 8;

    private final Destination registry;
    private final TemporaryArchives archives;
    private final Reporter reporter;
    private final IndexRecord index;
    private final Map<PackageName, PackageRecord> packages = new TreeMap<>();
    private final Map<String, Path> uploads = new LinkedHashMap<>();
    private final List<String> yanked = new ArrayList<>();
    /** URLs in lower case, as a registry's disk may not tell cases apart. */
    private final Set<String> placed = new HashSet<>();

    RegistryUpdate(Destination registry, TemporaryArchives archives, Reporter reporter) throws IOException {
        this.registry = registry;
        this.archives = archives;
        this.reporter = reporter;
        this.index = new IndexRecord(registry);
    }

    Published add(PackedRelease parcel) throws IOException {
        CheckedPackage source = parcel.source();
        PackageRecord known = record(source.name());
        Release earlier = known.release(source.version());
        if (earlier != null) {
            parcel.requireSame(earlier, archives.contents(earlier.archive()), registry);
            restore(parcel.archive(), earlier.archive());
            for (PackedRelease.Piece plugin : parcel.plugins()) {
                for (RegistryFile released : earlier.plugins()) {
                    restore(plugin, released);
                }
            }
            if (earlier.yanked()) {
                yanked.add(source.toString());
            }
            return new Published(source.name(), source.version(), true);
        }
        RegistryFile archive = place(parcel.archive(), known);
        List<RegistryFile> plugins = new ArrayList<>();
        for (PackedRelease.Piece plugin : parcel.plugins()) {
            plugins.add(place(plugin, known));
        }
        known.add(
                new Release(source.version(), archive, false, source.manifest().dependencies(), plugins), source);
        return new Published(source.name(), source.version(), false);
    }

    /** Puts back a released file that the registry has lost. */
    private void restore(PackedRelease.Piece piece, RegistryFile released) throws IOException {
        boolean own = released.url().startsWith("files/")
                && !Urls.decode(released.url()).contains("..");
        if (own && released.sha256().equals(piece.sha256()) && !registry.has(released.url())) {
            uploads.put(released.url(), piece.file());
        }
    }

    /** The releases that were offered again after being yanked. */
    List<String> yanked() {
        return yanked;
    }

    /** Finds a file a place where it overwrites nothing that another release may name. */
    private RegistryFile place(PackedRelease.Piece piece, PackageRecord known) throws IOException {
        for (Release release : known.releases()) {
            for (RegistryFile plugin : release.plugins()) {
                if (plugin.sha256().equals(piece.sha256()) && plugin.fileName().equals(piece.name())) {
                    return piece.at(plugin.url());
                }
            }
        }
        String url = "files/" + Urls.encode(piece.name());
        if (!placed.add(url.toLowerCase(Locale.ROOT)) || registry.has(url)) {
            url = "files/" + piece.sha256().brief() + "/" + Urls.encode(piece.name());
        }
        uploads.put(url, piece.file());
        return piece.at(url);
    }

    void yank(PackageName name, Version version) throws IOException {
        PackageRecord known = record(name);
        Release release = known.release(version);
        if (release == null) {
            String released = known.releases().stream()
                    .limit(MOST_SHOWN)
                    .map(other -> other.version().toString())
                    .collect(Collectors.joining(", "));
            throw new BaryonException(ExitCode.NO_SOLUTION, registry + " has no " + name + " " + version)
                    .because(released.isEmpty() ? "It has no such package." : "Its newest are " + released + ".");
        }
        known.yank(release);
    }

    PackageRecord record(PackageName name) throws IOException {
        PackageRecord known = packages.get(name);
        if (known == null) {
            known = new PackageRecord(registry, name);
            packages.put(name, known);
        }
        return known;
    }

    /** The packages that it has looked at. */
    Set<PackageName> names() {
        return packages.keySet();
    }

    /** Brings the index in line with the packages, which also finishes a publish that was cut off before it. */
    void reindex() throws IOException {
        for (Map.Entry<PackageName, PackageRecord> known : packages.entrySet()) {
            Release current = known.getValue().current();
            if (current == null) {
                index.remove(known.getKey());
            } else if (!index.lists(known.getKey(), current.version())) {
                index.put(known.getKey(), known.getValue().document().root(), current.version(), classes(current));
            }
        }
    }

    private List<String> classes(Release release) throws IOException {
        try {
            return archives.contents(release.archive()).classes();
        } catch (BaryonException e) {
            // A lost archive must not stand in the way of yanking or replacing its neighbours.
            reporter.detail("the index will list no classes: " + e.getMessage());
            return List.of();
        }
    }

    boolean isEmpty() {
        return uploads.isEmpty()
                && !index.document().isChanged()
                && packages.values().stream()
                        .noneMatch(known -> known.document().isChanged());
    }

    /** Writes nothing that names a file before that file. Stops when the server saw a rival's write in between. */
    void write(Destination.Turn turn) throws IOException {
        for (Map.Entry<String, Path> upload : uploads.entrySet()) {
            turn.confirm();
            registry.upload(upload.getKey(), upload.getValue());
        }
        for (PackageRecord known : packages.values()) {
            if (!known.document().save(turn)) {
                return;
            }
        }
        index.document().save(turn);
    }
}
