package baryon.core.repository;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a package's folder compares with the receipt of what Baryon put there. Paths are relative to the folder.
 *
 * @param placed the receipt; empty when there is none
 * @param retimed whether a file has the right content and another time, as after a copy
 * @param foreign files, links and empty folders that someone else put there
 */
public record Survey(
        boolean present,
        List<StoredFile> placed,
        List<String> missing,
        List<String> modified,
        List<String> foreign,
        boolean retimed) {

    /** Looks at every entry of a folder; with {@code rehash}, reads every file too. */
    static Survey of(Path folder, @Nullable List<StoredFile> receipt, boolean rehash) throws IOException {
        List<StoredFile> placed = receipt == null ? List.of() : receipt;
        Map<String, BasicFileAttributes> found = new LinkedHashMap<>();
        BasicFileAttributes top = Disk.stat(folder);
        boolean present = top != null && top.isDirectory();
        if (present) {
            walk(folder, "", found);
        }
        List<String> missing = new ArrayList<>();
        List<String> modified = new ArrayList<>();
        boolean retimed = false;
        for (StoredFile file : placed) {
            BasicFileAttributes attributes = found.remove(file.path());
            if (attributes == null) {
                attributes = takeRespelled(folder, file, found);
            }
            if (attributes == null) {
                missing.add(file.path());
            } else if (!file.isAt(folder.resolve(file.path()), attributes, rehash)) {
                modified.add(file.path());
            } else {
                retimed |= !file.looksLike(attributes);
            }
        }
        return new Survey(present && receipt != null, placed, missing, modified, List.copyOf(found.keySet()), retimed);
    }

    /** A drive that folds letter case or accents lists a file under another spelling than it was given. */
    private static @Nullable BasicFileAttributes takeRespelled(
            Path folder, StoredFile file, Map<String, BasicFileAttributes> found) throws IOException {
        if (Disk.stat(folder.resolve(file.path())) == null) {
            return null;
        }
        String wanted = Normalizer.normalize(file.path(), Normalizer.Form.NFC);
        for (String path : found.keySet()) {
            if (Normalizer.normalize(path, Normalizer.Form.NFC).equalsIgnoreCase(wanted)) {
                return found.remove(path);
            }
        }
        return null;
    }

    private static boolean walk(Path folder, String prefix, Map<String, BasicFileAttributes> found) throws IOException {
        List<Path> entries = Disk.list(folder);
        for (Path entry : entries) {
            BasicFileAttributes attributes = Disk.stat(entry);
            String path = prefix + Disk.name(entry);
            if (attributes != null && (!attributes.isDirectory() || !walk(entry, path + "/", found))) {
                found.put(path, attributes);
            }
        }
        return !entries.isEmpty();
    }

    /** Without a receipt, a file whose content is in the store is Baryon's: left in place, it could be a stale class. */
    Survey withoutStored(Path folder, Store store) throws IOException {
        List<String> users = new ArrayList<>();
        for (String path : foreign) {
            if (!store.has(folder.resolve(path))) {
                users.add(path);
            }
        }
        return new Survey(present, placed, missing, modified, users, retimed);
    }

    Survey ignoringTimes() {
        return new Survey(present, placed, missing, modified, foreign, false);
    }

    /** Whether all that Baryon put there is still as it was. */
    public boolean whole() {
        return present && missing.isEmpty() && modified.isEmpty();
    }

    /** Whether the folder holds just these files of Baryon's, and needs no attention. */
    public boolean holds(List<StoredFile> wanted) {
        if (!whole() || retimed || wanted.size() != placed.size()) {
            return false;
        }
        for (int i = 0; i < wanted.size(); i++) {
            StoredFile a = wanted.get(i);
            StoredFile b = placed.get(i);
            if (!a.path().equals(b.path()) || !a.digest().equals(b.digest()) || a.executable() != b.executable()) {
                return false;
            }
        }
        return true;
    }
}
