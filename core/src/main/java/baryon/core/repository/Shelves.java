package baryon.core.repository;

import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.files.Transaction;
import baryon.core.host.Os;
import baryon.core.report.Reporter;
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
    private final Repository repository;
    private final Path root;
    private final Os os;
    private final Reporter reporter;

    Shelves(Repository repository, Os os, Reporter reporter) {
        this.repository = repository;
        this.root = repository.view();
        this.os = os;
        this.reporter = reporter;
    }

    /** The folder for some content. Other content of the same name and version gets its hash after the version. */
    public Path locate(PackageName name, String version, ContentId id) throws IOException {
        Path plain = root.resolve(name.toString()).resolve(version);
        List<String> holder = Lines.read(label(plain));
        // A folder without a label is not Baryon's, and so not Baryon's to replace.
        boolean taken = holder.isEmpty()
                ? Disk.stat(plain) != null && Disk.stat(label(plain)) == null
                : !holder.get(0).equals(id.toString());
        return taken ? plain.resolveSibling(version + "-" + id.brief()) : plain;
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
        Path draft = repository.draft();
        link(files, draft);
        Path former = Transaction.formerOf(folder);
        clear(former, folder, id, files);
        if (Disk.stat(folder) != null) {
            // Until the user's files have come over, the label says that the folder has to be made again.
            Disk.replace(label(folder), Lines.bytes(List.of(id.toString(), "0")));
            Disk.rename(folder, former);
            Disk.rename(draft, folder);
            clear(former, folder, id, files);
        }
        Disk.replace(label(folder), Lines.bytes(label));
        if (Disk.stat(draft) != null) {
            Disk.rename(draft, folder);
        }
    }

    private void clear(Path former, Path folder, ContentId id, List<StoredFile> files) throws IOException {
        if (Disk.stat(former) == null) {
            return;
        }
        Path aside = new Holdings(repository).attic(folder);
        if (Disk.isFolder(former)) {
            new ReplacedFolder(scan(repository, former, id), folder, files, aside)
                    .empty(Disk.below(root, folder), reporter);
        } else {
            ReplacedFolder.move(former, aside);
            reporter.announce("Set aside what was in the place of " + Disk.below(root, folder) + ": " + aside);
        }
    }

    /** Plugins and assets are shown beside the files that the listing names. */
    static FolderScan scan(Repository repository, Path folder, ContentId id) throws IOException {
        Receipt listing = StoredFileList.receipt(repository.listing(id));
        return new FolderScan(folder, listing, FolderScan.Reading.WRITABLE)
                .accepting(file -> listing == null
                        ? repository.store().has(file.source())
                        : repository.fetchedApart(file.source()));
    }

    /** Shows the files that are fetched apart from a package's archive. */
    public void showBeside(PackageName name, String version, ContentId id, List<StoredFile> files) throws IOException {
        link(files, locate(name, version, id));
    }

    /** What a platform cannot hold is reported where it matters, when a project gets it. */
    private void link(List<StoredFile> files, Path folder) throws IOException {
        FolderLinker.linkingAll(folder, repository.store())
                .placeAbsent(PackagePaths.holdable(files, os, (path, reason) -> {}));
    }

    /** The browsable folders in one entry of the repository, going by their labels. */
    static List<Holdings.Shelf> in(Path name) throws IOException {
        List<Holdings.Shelf> shelves = new ArrayList<>();
        boolean own = PackageName.isValid(Disk.name(name)) && Disk.isFolder(name) && Files.isReadable(name);
        for (Path label : own ? Disk.list(name) : List.<Path>of()) {
            String version = Disk.name(label).substring(1);
            boolean likely = Disk.name(label).startsWith(".")
                    && !version.startsWith(".")
                    && Files.isRegularFile(label)
                    && Files.size(label) < 200;
            List<String> lines = likely ? Lines.read(label) : List.of();
            ContentId content = lines.size() == 2 ? Holdings.contentOf(lines.get(0)) : null;
            if (content != null) {
                shelves.add(new Holdings.Shelf(name.resolve(version), label, content));
            }
        }
        return shelves;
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
}
