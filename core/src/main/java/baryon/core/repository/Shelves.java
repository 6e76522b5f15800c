package baryon.core.repository;

import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.host.Os;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The repository as people browse it: {@code <name>/<version or commit>/}. Baryon itself reads only the store. */
public final class Shelves {
    private final Path root;
    private final Path scratch;
    private final Store store;
    private final Os os;

    Shelves(Path root, Path scratch, Store store, Os os) {
        this.root = root;
        this.scratch = scratch;
        this.store = store;
        this.os = os;
    }

    /** The folder for some content. Other content of the same name and version gets its hash after the version. */
    public Path locate(PackageName name, String version, ContentId id) throws IOException {
        Path plain = root.resolve(name.toString()).resolve(version);
        List<String> holder = Lines.read(label(plain));
        // A folder without a label is not Baryon's, and so not Baryon's to replace.
        boolean taken = holder.isEmpty()
                ? Disk.stat(plain) != null && Disk.stat(label(plain)) == null
                : !holder.get(0).equals(id.toString());
        return taken ? plain.resolveSibling(version + "-" + id.hash().substring(0, 12)) : plain;
    }

    /** Shows a package, unless it is shown already with the same files, or has to be {@code renewed} regardless. */
    public void show(PackageName name, String version, ContentId id, List<StoredFile> files, boolean renewed)
            throws IOException {
        Path folder = locate(name, version, id);
        // Content that was fetched again after damage is in new files, with later times.
        long newest = 0;
        for (StoredFile file : files) {
            newest = Math.max(newest, file.modified());
        }
        List<String> label = List.of(id.toString(), Long.toString(newest));
        if (!renewed && Files.isDirectory(folder) && Lines.read(label(folder)).equals(label)) {
            return;
        }
        Path draft = scratch.resolve(Disk.unique());
        new FolderLinker(draft).place(store, PackagePaths.holdable(files, os, Shelves::ignore), Shelves::ignore);
        Disk.delete(folder);
        Disk.replace(label(folder), Lines.bytes(label));
        Disk.rename(draft, folder);
    }

    /** Shows the files that are fetched apart from a package's archive. */
    public void showBeside(PackageName name, String version, ContentId id, List<StoredFile> files) throws IOException {
        Path folder = locate(name, version, id);
        List<StoredFile> absent = new ArrayList<>();
        for (StoredFile file : PackagePaths.holdable(files, os, Shelves::ignore)) {
            if (!Files.exists(folder.resolve(file.path()))) {
                absent.add(file);
            }
        }
        new FolderLinker(folder).place(store, absent, Shelves::ignore);
    }

    /** Every folder of every package, each package's in the order in which they were fetched. */
    public Map<PackageName, List<Path>> all() throws IOException {
        Map<PackageName, List<Path>> all = new TreeMap<>();
        for (Path shelf : Disk.list(root)) {
            for (Path folder : PackageName.isValid(Disk.name(shelf)) ? Disk.list(shelf) : List.<Path>of()) {
                if (Files.isRegularFile(label(folder))) {
                    all.computeIfAbsent(PackageName.of(Disk.name(shelf)), name -> new ArrayList<>())
                            .add(folder);
                }
            }
        }
        for (List<Path> folders : all.values()) {
            folders.sort(Comparator.comparing(folder -> label(folder).toFile().lastModified()));
        }
        return all;
    }

    /** The file that says which content a folder shows. */
    static Path label(Path folder) {
        return folder.resolveSibling("." + Disk.name(folder));
    }

    /** What a platform cannot hold is reported where it matters, when a project links it. */
    private static void ignore(String path, String reason) {}
}
