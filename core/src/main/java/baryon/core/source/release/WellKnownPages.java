package baryon.core.source.release;

import baryon.core.manifest.Download;
import baryon.resolver.PackageName;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The collections of plugins that people know by name. */
public final class WellKnownPages {
    /** What quarks call sc3-plugins when they depend on it. */
    private static final String SC3_PLUGINS_IN_QUARKS = "sc3plugins";

    private static final List<List<String>> PAGES = List.of(
            List.of("sc3-plugins", "https://github.com/supercollider/sc3-plugins"),
            List.of("mi-UGens", "https://github.com/v7b1/mi-UGens"),
            List.of("PortedPlugins", "https://github.com/madskjeldgaard/portedplugins"),
            List.of("FluCoMa", "https://github.com/flucoma/flucoma-sc"));

    private WellKnownPages() {}

    /** Null for any other name. */
    static @Nullable DownloadLink named(PackageName name) {
        String wanted = name.key().equals(SC3_PLUGINS_IN_QUARKS) ? PAGES.get(0).get(0) : name.key();
        for (List<String> page : PAGES) {
            if (page.get(0).equalsIgnoreCase(wanted)) {
                return new DownloadLink(PackageName.of(page.get(0)), new Download.ReleasePage(page.get(1)), null);
            }
        }
        return null;
    }

    /** The collection that a folder such as SC3plugins or mi-UGens-main is named after; null for any other. */
    public static @Nullable PackageName inFolder(String folderName) {
        String folder = letters(folderName).replace("fluidcorpusmanipulation", "flucoma");
        for (List<String> page : PAGES) {
            if (folder.startsWith(letters(page.get(0)))) {
                return PackageName.of(page.get(0));
            }
        }
        return null;
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "");
    }

    /**
     * A guess at where a class comes from that no index knows; null when there is none.
     *
     * @param ugen whether the code plays it, as with {@code .ar}. Most UGens outside the core are in sc3-plugins.
     */
    public static @Nullable PackageName likelyToDefine(String className, boolean ugen) {
        if (className.matches("Fluid[A-Z].*")) {
            return PackageName.of("FluCoMa");
        }
        return ugen ? PackageName.of(className.matches("Mi[A-Z].*") ? "mi-UGens" : "sc3-plugins") : null;
    }

    static @Nullable PackageName nameOf(String url) {
        for (List<String> page : PAGES) {
            if (page.get(1).equalsIgnoreCase(url)) {
                return PackageName.of(page.get(0));
            }
        }
        return null;
    }
}
