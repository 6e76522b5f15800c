package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.internal.Excerpt;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.manifest.Dependency;
import baryon.core.report.Reporter;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.registry.Release;
import baryon.core.transfer.Destination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A release that is packed and ready to go up: an archive, and each plugin as a file of its own. */
record PackedRelease(CheckedPackage source, Piece archive, List<Piece> plugins, ArchiveContents contents) {
    private static final int MOST_SHOWN = 8;

    /** A file in the staging folder, and the name that it is published under. */
    record Piece(String name, Path file, Digest sha256, long size) {
        static Piece of(String name, Path file) throws IOException {
            return new Piece(name, file, Digest.of(file), Files.size(file));
        }

        RegistryFile at(String url) {
            return new RegistryFile(url, sha256, size);
        }
    }

    static PackedRelease pack(CheckedPackage source, Path staging, Reporter reporter) throws IOException {
        List<PackedFile> archived = new ArrayList<>();
        List<Piece> plugins = new ArrayList<>();
        for (PackedFile file : source.files()) {
            if (file.isPlugin()) {
                // A copy, so that a build that is still running cannot change it between its hash and its upload.
                plugins.add(Piece.of(file.name(), Files.copy(file.source(), staging.resolve(Disk.unique()))));
            } else {
                archived.add(file);
            }
        }
        Path zip = staging.resolve(Disk.unique());
        ZipWriter.write(archived, zip, source.toString(), reporter);
        return new PackedRelease(source, Piece.of(source.archiveName(), zip), plugins, ArchiveContents.of(zip));
    }

    /** Refuses to stand for an earlier release of other content. */
    void requireSame(Release earlier, ArchiveContents released, Destination registry) {
        refuse(source, differences(earlier, released), registry);
    }

    static void refuse(CheckedPackage source, List<String> differences, Object registry) {
        if (!differences.isEmpty()) {
            String message = source + " is already released with other content, in " + registry;
            throw new BaryonException(ExitCode.FAILURE, message)
                    .because(Excerpt.lines(differences, MOST_SHOWN))
                    .hint("a released version never changes: raise the version in baryon.yaml");
        }
    }

    /** How this differs from a release whose archive holds {@code released}; a sentence each. */
    List<String> differences(Release release, ArchiveContents released) {
        Map<String, Digest> before = new TreeMap<>(released.files());
        release.plugins().forEach(plugin -> before.put(PackedFile.PLUGINS + plugin.fileName(), plugin.sha256()));
        Map<String, Digest> now = new TreeMap<>(contents.files());
        plugins.forEach(plugin -> now.put(PackedFile.PLUGINS + plugin.name(), plugin.sha256()));
        List<String> differences = differences(before, now);
        if (differences.isEmpty()
                && !needs(release.dependencies()).equals(needs(source.manifest().dependencies()))) {
            differences.add("Its dependencies have changed.");
        }
        return differences;
    }

    static List<String> differences(Map<String, Digest> before, Map<String, Digest> now) {
        Set<String> paths = new TreeSet<>(before.keySet());
        paths.addAll(now.keySet());
        List<String> differences = new ArrayList<>();
        for (String path : paths) {
            Digest content = now.get(path);
            if (content == null || !content.equals(before.get(path))) {
                differences.add(path
                        + (content == null ? " is gone." : before.containsKey(path) ? " has changed." : " is new."));
            }
        }
        return differences;
    }

    private static Map<String, Object> needs(List<Dependency> dependencies) {
        Map<String, Object> needs = new TreeMap<>();
        dependencies.forEach(dependency -> needs.put(dependency.label(), PackageRecord.requirement(dependency)));
        return needs;
    }
}
