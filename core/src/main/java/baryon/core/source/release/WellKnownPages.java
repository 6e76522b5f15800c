package baryon.core.source.release;

import baryon.core.manifest.Download;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The collections of plugins that people know by name. */
public final class WellKnownPages {
    private static final PackageName SC3_PLUGINS = PackageName.of("sc3-plugins");
    private static final PackageName MI_UGENS = PackageName.of("mi-UGens");
    private static final PackageName FLUCOMA = PackageName.of("FluCoMa");

    private WellKnownPages() {}

    /** Each one's release page, which is also its git repository. */
    public static Map<PackageName, String> all() {
        Map<PackageName, String> pages = new LinkedHashMap<>();
        pages.put(SC3_PLUGINS, "https://github.com/supercollider/sc3-plugins");
        pages.put(MI_UGENS, "https://github.com/v7b1/mi-UGens");
        pages.put(PackageName.of("PortedPlugins"), "https://github.com/madskjeldgaard/portedplugins");
        pages.put(FLUCOMA, "https://github.com/flucoma/flucoma-sc");
        return pages;
    }

    static @Nullable DownloadLink named(PackageName name) {
        PackageName wanted = name.equals(Components.SC3_PLUGINS) ? SC3_PLUGINS : name;
        for (Map.Entry<PackageName, String> page : all().entrySet()) {
            if (page.getKey().equals(wanted)) {
                return new DownloadLink(page.getKey(), new Download.ReleasePage(page.getValue()), null);
            }
        }
        return null;
    }

    /** The collection that a folder such as SC3plugins or mi-UGens-main is named after; null for any other. */
    public static @Nullable PackageName inFolder(String folderName) {
        String folder = letters(folderName).replace("fluidcorpusmanipulation", FLUCOMA.key());
        for (PackageName name : all().keySet()) {
            if (folder.startsWith(letters(name.key()))) {
                return name;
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
            return FLUCOMA;
        }
        return !ugen ? null : className.matches("Mi[A-Z].*") ? MI_UGENS : SC3_PLUGINS;
    }

    static @Nullable PackageName nameOf(String url) {
        for (Map.Entry<PackageName, String> page : all().entrySet()) {
            if (page.getValue().equalsIgnoreCase(url)) {
                return page.getKey();
            }
        }
        return null;
    }
}
