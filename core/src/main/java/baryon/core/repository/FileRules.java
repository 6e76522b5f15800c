package baryon.core.repository;

import java.util.Locale;
import java.util.Set;

/** What a package's file is to a project, going by its name and size: shared or its own, and code or data. */
final class FileRules {
    /** A smaller sound takes one block of the disk, so a copy costs next to nothing. */
    private static final long SMALLEST_SHARED_SOUND = 4 << 10;

    private static final long SMALLEST_SHARED = 128 << 10;

    private static final Set<String> SOUNDS = Set.of(
            "wav", "wave", "w64", "rf64", "aif", "aiff", "aifc", "caf", "flac", "ogg", "opus", "mp3", "m4a", "au",
            "snd", "raw", "sf2");

    /** What a quark may well rewrite, however large it is. */
    private static final Set<String> TEXTS = Set.of(
            "scd", "txt", "log", "json", "yaml", "yml", "xml", "csv", "tsv", "archive", "txarch", "sctxar", "scar",
            "preset", "presets", "db", "sqlite");

    private static final Set<String> SOURCES = Set.of("sc", "rtf", "quark", "schelp", "html", "md");
    private static final Set<String> BINARIES = Set.of("so", "scx", "dylib", "dll", "exe");

    private FileRules() {}

    /** Whether projects share a file through a read-only hard link. Each has a writable copy of any other. */
    static boolean isShared(StoredFile file, boolean onWindows) {
        if (file.size() < SMALLEST_SHARED_SOUND) {
            return false;
        }
        String ending = ending(file.path());
        // While a server has a binary loaded, Windows lets none of its names be deleted, in any project.
        if (TEXTS.contains(ending) || SOURCES.contains(ending) || (onWindows && BINARIES.contains(ending))) {
            return false;
        }
        return SOUNDS.contains(ending) || file.size() >= SMALLEST_SHARED;
    }

    /** Whether saving over a file makes it the user's, like a preset. A change to any other file is damage. */
    static boolean isData(StoredFile file) {
        return !file.executable()
                && !isCode(file.path())
                && !SOUNDS.contains(ending(file.path()))
                && !isShared(file, false);
    }

    /** Classes, help, binaries and the files that describe a package: what its version stands for. */
    static boolean isCode(String path) {
        String ending = ending(path);
        return SOURCES.contains(ending) || BINARIES.contains(ending) || path.equalsIgnoreCase("baryon.yaml");
    }

    private static String ending(String path) {
        int dot = path.lastIndexOf('.');
        return dot < 0 ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
