package baryon.core.install.internal.fetch;

import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.StoredFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Each platform's archive may hold the same things in other folders, and one manifest has to serve them all. */
final class ArchivePaths {
    /** Names that many parts of one archive have, and that so tell none of them apart. */
    private static final Set<String> COMMON =
            Set.of("classes", "helpsource", "help", "plugins", "resources", "sc", "lib", "share", "examples");

    private ArchivePaths() {}

    /** The exclusions as this archive spells them. One that means nothing in it stays as it is. */
    static List<String> spelled(LockedPackage locked, List<String> excluded, Collection<StoredFile> files) {
        if (!(locked.origin() instanceof Origin.Archive)) {
            return excluded;
        }
        List<String> spelled = new ArrayList<>();
        for (String exclusion : excluded) {
            boolean exact = files.stream().anyMatch(file -> PackagePaths.isWithin(file.path(), exclusion));
            Set<String> same = exact ? Set.of() : endingAlike(exclusion, files);
            spelled.addAll(same.isEmpty() ? List.of(exclusion) : same);
        }
        return spelled;
    }

    /** The files and folders that end in all of a path, or else the only one that ends in the most of it. */
    private static Set<String> endingAlike(String exclusion, Collection<StoredFile> files) {
        List<String> wanted = parts(exclusion);
        Set<String> best = new TreeSet<>();
        int most = COMMON.contains(wanted.get(wanted.size() - 1)) ? 2 : 1;
        for (StoredFile file : files) {
            String[] spelling = file.path().split("/", -1);
            List<String> parts = parts(file.path());
            for (int end = 1; end <= parts.size(); end++) {
                int shared = 0;
                while (shared < Math.min(end, wanted.size())
                        && parts.get(end - 1 - shared).equals(wanted.get(wanted.size() - 1 - shared))) {
                    shared++;
                }
                if (shared > most) {
                    best.clear();
                    most = shared;
                }
                if (shared == most) {
                    best.add(String.join("/", List.of(spelling).subList(0, end)));
                }
            }
        }
        return best.size() == 1 || most == wanted.size() ? best : Set.of();
    }

    /** In lower case, and with one ending for every platform's plugins. */
    private static List<String> parts(String path) {
        String lower = path.toLowerCase(Locale.ROOT);
        return List.of((lower.endsWith(".scx") ? lower.substring(0, lower.length() - 3) + "so" : lower).split("/", -1));
    }
}
