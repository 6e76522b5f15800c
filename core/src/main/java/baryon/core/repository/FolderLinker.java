package baryon.core.repository;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Fills a new folder from the store. Where the drive has no hard links, it makes copies. */
final class FolderLinker {
    private final Path folder;
    private final Store store;
    private final boolean linksAll;
    private final Set<String> made = new HashSet<>();

    /** For a project, which shares only large files with others. */
    FolderLinker(Path folder, Store store) throws IOException {
        this(folder, store, false);
    }

    private FolderLinker(Path folder, Store store, boolean linksAll) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.store = store;
        this.linksAll = linksAll;
        made.add("");
    }

    /** For a browsable folder, which nothing is meant to write in. */
    static FolderLinker linkingAll(Path folder, Store store) throws IOException {
        return new FolderLinker(folder, store, true);
    }

    /**
     * The files as they were placed.
     *
     * @param generated the content of those that are not in the store, by path
     * @param kept the paths that are left free for the user's version
     * @param skipped is given each file whose name this drive refuses, with the reason
     */
    List<StoredFile> place(
            List<StoredFile> files, Map<String, byte[]> generated, Set<String> kept, BiConsumer<String, String> skipped)
            throws IOException {
        List<StoredFile> placed = new ArrayList<>(files.size());
        for (StoredFile file : files) {
            try {
                Path target = prepare(file.path());
                if (kept.contains(file.path())) {
                    placed.add(file.timed(StoredFile.UNSEEN));
                } else if (generated.containsKey(file.path())) {
                    Files.write(target, generated.get(file.path()), StandardOpenOption.CREATE_NEW);
                    placed.add(file.timed(Files.getLastModifiedTime(target).toMillis()));
                } else {
                    placed.add(linksAll ? store.share(file, target) : store.place(file, target));
                }
            } catch (FileAlreadyExistsException e) {
                skipped.accept(file.path(), "this drive cannot tell it from a name in another letter case");
            } catch (FileSystemException | InvalidPathException e) {
                if (!refusesName(file.path(), e)) {
                    throw e;
                }
                skipped.accept(file.path(), "this drive cannot hold its name");
            }
        }
        return placed;
    }

    /** Places the files whose names are free, and says nothing of the others. */
    void placeAbsent(List<StoredFile> files) throws IOException {
        List<StoredFile> unused = place(files, Map.of(), Set.of(), (path, reason) -> {});
    }

    /** Drives made for Windows answer a forbidden name with "invalid argument" or "no such file", never "full". */
    private static boolean refusesName(String path, Exception failure) {
        return failure instanceof InvalidPathException
                || (!PackagePaths.suitsWindows(path)
                        && (failure instanceof NoSuchFileException
                                || String.valueOf(failure.getMessage()).contains("Invalid argument")));
    }

    /** Brings over something of the user's as it is, from the folder that this one replaces. */
    void carry(UserFile file) throws IOException {
        Path target = folder.resolve(file.path());
        try {
            if (!Files.isRegularFile(file.source(), LinkOption.NOFOLLOW_LINKS)) {
                file.copyTo(folder);
                return;
            }
            Files.createDirectories(target.resolveSibling(""));
            if (file.original() != null) {
                // An earlier Baryon placed it as a read-only link that other projects have too.
                file.copyTo(folder);
                Store.allowWriting(target);
            } else if (!Disk.tryLink(file.source(), target)) {
                file.copyTo(folder);
            }
        } catch (FileSystemException e) {
            // The package has taken its place, and settling sets it aside; or the user has deleted it meanwhile.
            boolean taken = e instanceof FileAlreadyExistsException || isBelowAFile(file.path());
            if (!taken && Disk.stat(file.source()) != null) {
                throw e;
            }
        }
    }

    private boolean isBelowAFile(Path path) {
        Path above = path.getParent();
        return above != null && (Files.isRegularFile(folder.resolve(above)) || isBelowAFile(above));
    }

    private Path prepare(String path) throws IOException {
        String parent = PackagePaths.parent(path);
        if (!made.contains(parent)) {
            Path inner = prepare(parent);
            try {
                Files.createDirectory(inner);
            } catch (FileAlreadyExistsException e) {
                if (!Disk.isFolder(inner)) {
                    throw e;
                }
            }
            made.add(parent);
        }
        return folder.resolve(path);
    }
}
