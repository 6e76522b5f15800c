package baryon.core.repository;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Fills a new folder with hard links, or with copies where the file system has no links. */
final class FolderLinker {
    private final Path folder;
    private final Set<String> made = new HashSet<>();

    FolderLinker(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        made.add("");
    }

    /** The files as they were placed. One whose name this drive refuses is passed to {@code skipped} with the reason. */
    List<StoredFile> place(Store store, List<StoredFile> files, BiConsumer<String, String> skipped) throws IOException {
        List<StoredFile> placed = new ArrayList<>(files.size());
        for (StoredFile file : files) {
            try {
                Path target = prepare(file.path());
                if (link(store.locate(file), target)) {
                    placed.add(file);
                } else {
                    Store.protect(target, file.executable());
                    placed.add(file.seenAs(Files.readAttributes(target, BasicFileAttributes.class)));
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

    /** Drives made for Windows answer a forbidden name with "invalid argument" or "no such file", never "full". */
    private static boolean refusesName(String path, Exception failure) {
        return failure instanceof InvalidPathException
                || (!PackagePaths.suitsWindows(path)
                        && (failure instanceof NoSuchFileException
                                || String.valueOf(failure.getMessage()).contains("Invalid argument")));
    }

    /** Brings over something of the user's as it is: a file, a link or an empty folder. */
    void carry(Path source, String path) throws IOException {
        Path target = prepare(path);
        if (Files.isRegularFile(source, LinkOption.NOFOLLOW_LINKS)) {
            link(source, target);
        } else if (Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(target);
        } else {
            Files.copy(source, target, LinkOption.NOFOLLOW_LINKS);
        }
    }

    private Path prepare(String path) throws IOException {
        String parent = PackagePaths.parent(path);
        if (!made.contains(parent)) {
            Files.createDirectories(folder.resolve(parent));
            made.add(parent);
        }
        return folder.resolve(path);
    }

    /** True for a hard link, false for a copy. */
    static boolean link(Path source, Path target) throws IOException {
        try {
            Files.createLink(target, source);
            return true;
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (FileSystemException | UnsupportedOperationException e) {
            Files.copy(source, target);
            return false;
        }
    }
}
