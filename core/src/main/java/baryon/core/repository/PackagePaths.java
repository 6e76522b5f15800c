package baryon.core.repository;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Segments;
import baryon.core.host.Os;
import baryon.resolver.PackageName;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The rules for a path inside a package. */
public final class PackagePaths {
    private static final int MAX_NAME_BYTES = 255;

    private PackagePaths() {}

    /** The path without empty or {@code .} segments. Throws when it could lead out of the package. */
    static String checked(String path) {
        if (isPlain(path)) {
            return path;
        }
        boolean drive = path.length() > 2 && path.charAt(1) == ':' && (path.charAt(2) == '/' || path.charAt(2) == '\\');
        String framed = "/" + path.replace('\\', '/') + "/";
        if (drive || framed.startsWith("//") || framed.contains("/../") || path.indexOf(0) >= 0) {
            throw unsafe(path, "leads out of the package's folder");
        }
        if (!framed.contains("/./") && !framed.contains("//")) {
            return path;
        }
        String plain = resolve("", path);
        if (plain == null || plain.isEmpty()) {
            throw unsafe(path, "names no file");
        }
        return plain;
    }

    /** Nearly every path, told in one pass: no segment is empty or starts with a dot, and nothing names a drive. */
    private static boolean isPlain(String path) {
        byte last = '/';
        for (byte c : path.getBytes(StandardCharsets.UTF_8)) {
            if (c == '\\' || c == ':' || c == 0 || (last == '/' && (c == '/' || c == '.'))) {
                return false;
            }
            last = c;
        }
        return last != '/';
    }

    static BaryonException unsafe(String path, String fault) {
        return new BaryonException(ExitCode.INTEGRITY, "unsafe content: '" + path + "' " + fault);
    }

    /** Where {@code target} leads from {@code folder}; null when that is outside the package. */
    static @Nullable String resolve(String folder, String target) {
        return target.startsWith("/") ? null : Segments.follow(List.of(), folder + "/" + target);
    }

    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** A path as a drive sees it that tells neither letter case nor the two ways of writing an accent apart. */
    static String folded(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Whether a path is a {@code .git} file or folder, or lies in one. */
    static boolean isGits(String path) {
        return ("/" + path + "/").toLowerCase(Locale.ROOT).contains("/.git/");
    }

    /** Whether {@code path} is {@code other} or lies below it, in any letter case. */
    public static boolean isWithin(String path, String other) {
        return path.regionMatches(true, 0, other, 0, other.length())
                && (path.length() == other.length() || path.charAt(other.length()) == '/');
    }

    /** The files that a platform can hold. Each of the others is passed to {@code skipped} with the reason. */
    public static List<StoredFile> holdable(List<StoredFile> files, Os os, BiConsumer<String, String> skipped) {
        List<StoredFile> kept = new ArrayList<>(files.size());
        Map<String, String> folded = new HashMap<>();
        for (StoredFile file : files) {
            String fault = os == Os.WINDOWS && !suitsWindows(file.path()) ? "Windows forbids its name" : null;
            if (hasLongName(file.path())) {
                fault = "its name is longer than " + MAX_NAME_BYTES + " bytes";
            }
            if (fault == null && os != Os.LINUX) {
                String twin = folded.putIfAbsent(folded(file.path()), file.path());
                fault = twin == null ? null : "it differs from " + twin + " only by letter case";
            }
            if (fault == null) {
                kept.add(file);
            } else {
                skipped.accept(file.path(), fault);
            }
        }
        return kept;
    }

    private static boolean hasLongName(String path) {
        if (path.length() <= MAX_NAME_BYTES / 3) {
            return false;
        }
        for (String segment : path.split("/", -1)) {
            if (segment.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
                return true;
            }
        }
        return false;
    }

    static boolean suitsWindows(String path) {
        for (int i = 0; i < path.length(); i++) {
            if (path.charAt(i) < ' ' || "\\:*?\"<>|".indexOf(path.charAt(i)) >= 0) {
                return false;
            }
        }
        for (String segment : path.split("/", -1)) {
            if (segment.endsWith(".") || segment.endsWith(" ") || PackageName.isDevice(segment)) {
                return false;
            }
        }
        return true;
    }
}
