package baryon.core.repository;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * How a package's folder compares with the receipt of what Baryon put there. Paths are relative to the folder.
 *
 * @param placed the receipt; empty when there is none
 * @param retimed whether the folder is whole and still has to be made again, as after a copy that changed its times
 * @param foreign files, links and empty folders that someone else put there
 * @param saved those, and the data files that someone has saved over
 */
public record Survey(
        boolean present,
        List<StoredFile> placed,
        List<String> missing,
        List<String> modified,
        List<String> foreign,
        boolean retimed,
        List<UserFile> saved) {

    public Survey(
            boolean present,
            List<StoredFile> placed,
            List<String> missing,
            List<String> modified,
            List<String> foreign,
            boolean retimed) {
        this(present, placed, missing, modified, foreign, retimed, List.of());
    }

    /** The data files of the package that someone has saved over. */
    public Set<String> rewritten() {
        Set<String> paths = new TreeSet<>();
        for (UserFile file : saved) {
            if (file.original() != null) {
                paths.add(file.name());
            }
        }
        return paths;
    }

    Survey ignoringTimes() {
        return new Survey(present, placed, missing, modified, foreign, false, saved);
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
