package baryon.resolver;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A package's name: equal in any letter case, shown as it was spelled, and a legal folder name everywhere. */
public final class PackageName implements Comparable<PackageName> {
    private static final int MAX_LENGTH = 100;
    private static final String FORBIDDEN = "/\\:*?\"<>|@";
    private static final Set<String> DEVICES = Set.of("con", "prn", "aux", "nul");

    private final String spelling;
    private final String key;

    private PackageName(String spelling) {
        this.spelling = spelling;
        this.key = spelling.toLowerCase(Locale.ROOT);
    }

    /** Reads a name, or throws an IllegalArgumentException that says in the user's words what is wrong with it. */
    public static PackageName of(String text) {
        String fault = fault(text);
        if (fault != null) {
            throw new IllegalArgumentException("'" + text + "' is not a package name: " + fault);
        }
        return new PackageName(isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    public static boolean isValid(String text) {
        return fault(text) == null;
    }

    private static @Nullable String fault(String text) {
        if (text.isEmpty()) {
            return "it is empty";
        }
        if (text.length() > MAX_LENGTH) {
            return "it is longer than " + MAX_LENGTH + " characters";
        }
        char[] characters = text.toCharArray();
        for (char c : characters) {
            // Letters and digits pass without a call, since a search reads thousands of names in a cold JVM.
            if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9')) {
                continue;
            }
            if (Character.isISOControl(c)) {
                return "it holds a control character";
            }
            if (FORBIDDEN.indexOf(c) >= 0) {
                return "it holds '" + c + "'";
            }
        }
        if (text.startsWith(".") || text.endsWith(".") || !text.equals(text.strip())) {
            return "it starts or ends with a dot or a space";
        }
        return isDevice(text) ? "Windows reserves it" : null;
    }

    /** Whether Windows takes a file of this name for a device. */
    public static boolean isDevice(String fileName) {
        int dot = fileName.indexOf('.');
        int length = dot < 0 ? fileName.length() : dot;
        if (length > 4) {
            return false;
        }
        String stem = fileName.substring(0, length).toLowerCase(Locale.ROOT);
        boolean port = stem.length() == 4 && (stem.startsWith("com") || stem.startsWith("lpt"));
        return DEVICES.contains(stem) || (port && stem.charAt(3) >= '1' && stem.charAt(3) <= '9');
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** The name in lower case, as registries file it. */
    public String key() {
        return key;
    }

    @Override
    public int compareTo(PackageName other) {
        return key.compareTo(other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PackageName name && key.equals(name.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
