package baryon.core.supercollider;

import baryon.core.files.Disk;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The parts of SuperCollider that a package can depend on by name. */
public final class Components {
    public static final PackageName RUNTIME = PackageName.of("sclang-runtime");
    public static final PackageName CLASS_LIBRARY = PackageName.of("SCClassLibrary");
    public static final PackageName CORE_UGENS = PackageName.of("SCCoreUGens");
    public static final PackageName SERVER = PackageName.of("SCServer");
    public static final PackageName SC3_PLUGINS = PackageName.of("SC3Plugins");

    /** The page of SuperCollider's official releases, which has none for Linux. */
    public static final String RELEASES = "https://github.com/supercollider/supercollider";

    private static final List<PackageName> ALL = List.of(RUNTIME, CLASS_LIBRARY, CORE_UGENS, SERVER, SC3_PLUGINS);

    private Components() {}

    public static boolean isComponent(PackageName name) {
        return ALL.contains(name);
    }

    /** Whether it is one of those that come together, and have SuperCollider's version. */
    public static boolean isCore(PackageName name) {
        return isComponent(name) && !name.equals(SC3_PLUGINS);
    }

    public static boolean hostHas(PackageName name, Installation installation, Places places) {
        if (name.equals(SC3_PLUGINS)) {
            return holdsSc3Plugins(installation.systemExtensions(), 2) || holdsSc3Plugins(places.userExtensions(), 2);
        }
        if (name.equals(SERVER)) {
            return installation.scsynth() != null || installation.supernova() != null;
        }
        if (name.equals(CORE_UGENS)) {
            return installation.corePlugins() != null;
        }
        // Every sclang comes with its class library, also where a wrapper script hides it from us.
        return name.equals(RUNTIME) || name.equals(CLASS_LIBRARY);
    }

    private static boolean holdsSc3Plugins(Path folder, int depth) {
        try {
            for (Path entry : Disk.list(folder)) {
                String name = Disk.name(entry).toLowerCase(Locale.ROOT).replace("-", "");
                if (Files.isDirectory(entry)
                        && (name.startsWith("sc3plugins") || (depth > 1 && holdsSc3Plugins(entry, depth - 1)))) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            // What cannot be listed here cannot be compiled by sclang either.
            return false;
        }
    }
}
