package baryon.core.legacy;

import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.resolver.PackageName;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the way in which Quarks names a quark: {@code Name} or a git URL, and perhaps {@code @ref}. */
public final class QuarkReference {
    private static final Set<String> SCHEMES = Set.of("https", "http", "git", "ssh", "git+ssh", "file");

    private QuarkReference() {}

    /** A legacy dependency, or null for prose, a local path or an impossible name. */
    public static @Nullable Dependency parse(String text) {
        String reference = text.replace('\u00A0', ' ').strip();
        int path = startOfPath(reference);
        int at = path < 0 ? reference.indexOf('@') : startOfRef(reference, path);
        String target = at < 0 ? reference : reference.substring(0, at).strip();
        String ref = at < 0 ? "" : reference.substring(at + 1).strip();
        if (ref.contains(":")
                || !isOneWord(ref)
                || !isOneWord(target.startsWith("file:") ? target.replace(' ', '_') : target)) {
            return null;
        }
        if (path < 0 && !PackageName.isValid(target)) {
            return null;
        }
        Dependency dependency = path < 0 ? Dependency.named(PackageName.of(target)) : Dependency.ofGit(target);
        return dependency.withLegacy(true).withRef(pin(ref));
    }

    /** To Quarks, HEAD means the newest commit, which is what no pin means. */
    static @Nullable GitRef pin(String ref) {
        return ref.isEmpty() || ref.equals("HEAD") ? null : new GitRef(GitRef.Kind.REF, ref);
    }

    /** Where a URL's path starts, past any {@code @} of a login; -1 when this is no URL. */
    static int startOfPath(String reference) {
        int colon = reference.indexOf(':');
        if (colon <= 0 || reference.startsWith("-")) {
            return -1;
        }
        String head = reference.substring(0, colon).toLowerCase(Locale.ROOT);
        if (reference.startsWith(":/", colon) && SCHEMES.contains(head)) {
            return reference.indexOf('/', reference.startsWith("://", colon) ? colon + 3 : colon);
        }
        boolean scp = head.indexOf('@') > 0 && !head.contains("/") && !head.contains("@-");
        return scp && colon + 1 < reference.length() ? colon : -1;
    }

    /** Where the {@code @} before a URL's ref stands, or -1. One that starts a segment is part of the path. */
    static int startOfRef(String url, int path) {
        int at = url.indexOf('@', path + 1);
        while (at > 0 && url.charAt(at - 1) == '/' && url.indexOf('/', at) > 0 && !url.startsWith("@tags/", at)) {
            at = url.indexOf('@', at + 1);
        }
        return at;
    }

    private static boolean isOneWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isWhitespace(text.charAt(i)) || Character.isISOControl(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
