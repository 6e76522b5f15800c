package baryon.core.publish;

import baryon.resolver.PackageName;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that Linux, macOS or Windows could not hold. */
final class PortableNames {
    private static final int MAX_BYTES = 255;

    private PortableNames() {}

    /** A sentence for each fault. */
    static List<String> faults(List<PackedFile> files) {
        Set<String> faults = new LinkedHashSet<>();
        Map<String, String> spellings = new HashMap<>();
        for (PackedFile file : files) {
            String path = "";
            for (String segment : file.path().split("/", -1)) {
                path = path.isEmpty() ? segment : path + "/" + segment;
                String fault = fault(segment);
                String twin = spellings.putIfAbsent(path.toLowerCase(Locale.ROOT), path);
                if (fault != null) {
                    faults.add("The name of " + path.replaceAll("\\p{Cntrl}", "?") + " " + fault + ".");
                } else if (twin != null && !twin.equals(path)) {
                    faults.add(twin + " and " + path + " differ only in letter case, which macOS and Windows ignore.");
                    break;
                }
            }
        }
        return new ArrayList<>(faults);
    }

    private static @Nullable String fault(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isISOControl(c)) {
                return "holds a control character";
            }
            if (c == '\uFFFD') {
                return "is not UTF-8";
            }
            if ("<>:\"\\|?*".indexOf(c) >= 0) {
                return "holds '" + c + "', which Windows does not allow";
            }
        }
        if (name.endsWith(".") || name.endsWith(" ")) {
            return "ends with a dot or a space, which Windows drops";
        }
        if (name.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
            return "is longer than " + MAX_BYTES + " bytes";
        }
        return PackageName.isDevice(name) ? "is one that Windows reserves" : null;
    }
}
