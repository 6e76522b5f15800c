package baryon.core.manifest;

import baryon.core.files.Digest;
import baryon.core.report.Reporter;
import baryon.core.yaml.YamlValue;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Reads {@code assets}: each goes to a place of its own inside the package, which every platform can make. */
final class AssetReader {
    private static final List<String> KEYS = List.of("path", "url", "sha256");

    private AssetReader() {}

    static List<Asset> read(YamlValue list, Reporter reporter) {
        List<Asset> assets = new ArrayList<>();
        NavigableMap<String, YamlValue> taken = new TreeMap<>();
        for (YamlValue entry : list.items()) {
            for (String key : entry.entries().keySet()) {
                if (!KEYS.contains(key)) {
                    reporter.warn(entry.unknownKey(key, KEYS));
                }
            }
            YamlValue place = entry.require("path");
            String path = path(place);
            claim(path, place, taken);
            assets.add(new Asset(path, entry.require("url").word(), digest(entry.require("sha256"))));
        }
        return List.copyOf(assets);
    }

    private static String path(YamlValue place) {
        String path;
        try {
            path = InnerPath.of(place.word());
        } catch (IllegalArgumentException e) {
            throw place.fault(String.valueOf(e.getMessage()));
        }
        for (String segment : path.split("/", -1)) {
            boolean illegal = PackageName.isDevice(segment) || segment.endsWith(".") || segment.endsWith(" ");
            for (int i = 0; i < segment.length(); i++) {
                illegal |= ":*?\"<>|".indexOf(segment.charAt(i)) >= 0;
            }
            if (illegal) {
                throw place.fault("'" + segment + "' is not a file name that every platform allows");
            }
            if (segment.equalsIgnoreCase(".git") || path.equalsIgnoreCase(Manifest.FILE)) {
                throw place.fault("an asset cannot take the place of " + segment);
            }
        }
        return path;
    }

    /** Keys end with a slash, so that the paths below one sort straight after it. */
    private static void claim(String path, YamlValue place, NavigableMap<String, YamlValue> taken) {
        String key = path.toLowerCase(Locale.ROOT) + "/";
        Map.Entry<String, YamlValue> above = taken.floorEntry(key);
        Map.Entry<String, YamlValue> below = taken.higherEntry(key);
        YamlValue other = above != null && key.startsWith(above.getKey())
                ? above.getValue()
                : below != null && below.getKey().startsWith(key) ? below.getValue() : null;
        if (other != null) {
            throw place.fault("'" + path + "' collides with the asset on line "
                    + other.location().line());
        }
        taken.put(key, place);
    }

    private static Digest digest(YamlValue value) {
        try {
            return Digest.parse(value.word());
        } catch (IllegalArgumentException e) {
            throw value.fault(String.valueOf(e.getMessage())).hint("`shasum -a 256 FILE` prints it");
        }
    }
}
