package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.plugin.BinaryName;
import baryon.core.report.Reporter;
import baryon.core.source.registry.Archive;
import baryon.core.source.registry.RegistryFormat;
import baryon.core.transfer.Destination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the files that belong to a package, in an order that no file system or locale has a say in. */
final class PackageWalk {
    /** State of one machine, which may hold logins, and the litter of file browsers. */
    private static final Set<String> NEVER = Set.of(
            ".git",
            ".hg",
            ".svn",
            ".baryon",
            ".baryon_settings.yaml",
            "baryon.lock",
            "sclang_conf.yaml",
            ".ds_store",
            "__macosx",
            "thumbs.db");

    private static final Set<String> ALWAYS = Set.of(Manifest.FILE, "Assets", "Platform");

    private final Path root;
    private final boolean authored;
    private final Reporter reporter;
    private final Set<String> leftOut = new HashSet<>();
    private final TreeMap<String, PackedFile> files = new TreeMap<>();
    private final Map<String, Path> links = new TreeMap<>();

    private PackageWalk(Path folder, boolean authored, Reporter reporter) throws IOException {
        this.root = folder.toRealPath();
        this.authored = authored;
        this.reporter = reporter;
    }

    /** An author's folder, without what is ignored, what {@code assets} lists, and the place that is written to. */
    static List<PackedFile> ofAuthor(Path folder, Manifest manifest, @Nullable Path output, Reporter reporter)
            throws IOException {
        PackageWalk walk = new PackageWalk(folder, true, reporter);
        for (Asset asset : manifest.assets()) {
            walk.leftOut.add(composed(asset.path()));
        }
        if (output != null && Files.exists(output) && output.toRealPath().startsWith(walk.root)) {
            walk.leftOut.add(walk.pathOf(output.toRealPath()));
        }
        return walk.all();
    }

    static List<PackedFile> ofSnapshot(Path folder, Reporter reporter) throws IOException {
        return new PackageWalk(folder, false, reporter).all();
    }

    /** Whether a file is taken even when git ignores it. */
    static boolean isAlwaysTaken(String path) {
        return ALWAYS.contains(path.split("/", 2)[0]);
    }

    /** macOS hands out names with their accents as characters of their own. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private List<PackedFile> all() throws IOException {
        visit(root, "", authored ? GitIgnores.none() : null);
        List<PackedFile> followed = new ArrayList<>();
        for (Map.Entry<String, Path> link : links.entrySet()) {
            follow(link.getKey(), link.getValue(), followed);
        }
        followed.forEach(this::add);
        return new ArrayList<>(files.values());
    }

    private void visit(Path folder, String prefix, @Nullable GitIgnores outer) throws IOException {
        GitIgnores ignores = outer == null ? null : outer.entering(folder, prefix);
        for (Path entry : Disk.list(folder)) {
            String path = prefix + composed(Disk.name(entry));
            BasicFileAttributes found =
                    Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            GitIgnores applying = ALWAYS.contains(path) ? null : ignores;
            if ((applying != null && applying.ignores(path, found.isDirectory())) || isLeftOut(path, entry, found)) {
                reporter.detail("left out " + path);
            } else if (found.isDirectory()) {
                visit(entry, path + "/", applying);
            } else if (found.isSymbolicLink()) {
                links.put(path, entry);
            } else if (found.isRegularFile()) {
                add(file(path, entry));
            } else {
                reject(path + " is not a file, a folder or a link");
            }
        }
    }

    private boolean isLeftOut(String path, Path entry, BasicFileAttributes found) throws IOException {
        String name = Disk.name(entry).toLowerCase(Locale.ROOT);
        if (NEVER.contains(name) || name.startsWith("._") || leftOut.contains(path)) {
            return true;
        }
        if (found.isDirectory()) {
            return authored && isRegistry(entry);
        }
        return authored && found.isRegularFile() && name.endsWith(".zip") && Archive.isOwn(entry);
    }

    private static boolean isRegistry(Path folder) {
        return Files.isDirectory(folder.resolve("packages"))
                && (Files.exists(folder.resolve(RegistryFormat.INDEX))
                        || Files.exists(folder.resolve(Destination.LOCK_FILE)));
    }

    private static PackedFile file(String path, Path source) throws IOException {
        BinaryName binary = new PackedFile(path, source, false, null).binary();
        if (binary != null) {
            // Its name decides, as a binary that was packed on Windows has no run bit to keep.
            return new PackedFile(path, source, !binary.isPlugin(), null);
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(source, PosixFileAttributeView.class);
        boolean runs =
                posix != null && posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_EXECUTE);
        return new PackedFile(path, source, runs, null);
    }

    private void add(PackedFile file) {
        if (files.putIfAbsent(file.path(), file) != null) {
            reject(file.path() + " is there twice, with its accents stored in two ways");
        }
    }

    /** A link is stored as the way to what it finally leads to, which must be in the archive as well. */
    private void follow(String path, Path link, List<PackedFile> followed) throws IOException {
        if (!Files.exists(link)) {
            reject("the link " + path + " leads nowhere");
            return;
        }
        Path real = link.toRealPath();
        if (!real.startsWith(root)) {
            reject("the link " + path + " leads out of the package");
            return;
        }
        String target = pathOf(real);
        String below = files.ceilingKey(target + "/");
        PackedFile packed = files.get(target);
        if (link.startsWith(real)) {
            reject("the link " + path + " leads to a folder that holds it");
        } else if (packed == null && (below == null || !below.startsWith(target + "/"))) {
            reject("the link " + path + " leads to " + target + ", which is not packaged");
        } else if (packed != null
                && (path.equals(Manifest.FILE)
                        || packed.isPlugin()
                        || file(path, real).binary() != null)) {
            // These are read, or travel, without the rest of the archive.
            followed.add(file(path, real));
        } else {
            followed.add(new PackedFile(path, link, false, composed(Disk.below(link.resolveSibling(""), real))));
        }
    }

    private String pathOf(Path real) {
        return composed(Disk.below(root, real));
    }

    private void reject(String fault) {
        if (authored) {
            throw new BaryonException(ExitCode.FAILURE, fault)
                    .hint("put a copy of the file in its place, or list it in .gitignore");
        }
        reporter.warn(fault + ", and is left out");
    }
}
