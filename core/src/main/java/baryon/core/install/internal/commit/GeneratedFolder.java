package baryon.core.install.internal.commit;

import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.install.internal.plan.InstallPlan;
import baryon.core.install.internal.plan.PackagePlacement;
import baryon.core.lockfile.LockedPackage;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.StartupClass;
import baryon.core.supercollider.StartupClassForQuarks;
import baryon.core.supercollider.internal.PieceClass;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sibling of the packages that holds the start-up class, and the plugins that the servers are to load. */
final class GeneratedFolder {
    private static final String CLASS_NAME = "BaryonProjectStartup";
    private static final String PLUGINS = "plugins";
    private static final String CORE_PLUGINS = "core-plugins";

    private final Map<String, StoredFile> files = new TreeMap<>();
    private final Map<String, byte[]> classes = new TreeMap<>();

    /** @param serversOwnPlugins the machine's core UGens, when the project's plugins must be loaded before all others */
    GeneratedFolder(InstallPlan plan, @Nullable String pieceClass, @Nullable Path serversOwnPlugins)
            throws IOException {
        for (PackagePlacement placement : plan.placements()) {
            PackageName name = placement.locked().name();
            // A server skips folders such as `help` and `osx`, so no folder here has a package's plain name.
            String folder = name.equals(Components.CORE_UGENS) ? CORE_PLUGINS : PLUGINS + "/from-" + name;
            gather(placement.parcel(), folder, files);
        }
        if (plan.own() != null) {
            gather(plan.own(), PLUGINS + "/own", files);
        }
        Path path = plan.folder().path().resolve(ProjectFolder.GENERATED);
        String source = StartupClass.source(
                CLASS_NAME,
                plan.folder().path(),
                has(files, PLUGINS) ? path.resolve(PLUGINS) : null,
                plan.program(Components.SERVER, "scsynth"),
                has(files, CORE_PLUGINS) ? path.resolve(CORE_PLUGINS) : has(files, PLUGINS) ? serversOwnPlugins : null);
        addClass(CLASS_NAME + ".sc", source);
        addClass(StartupClassForQuarks.FILE, forQuarks(plan, path).source());
        if (pieceClass != null) {
            addClass(PieceClass.FILE, pieceClass);
        }
    }

    List<StoredFile> files() {
        return List.copyOf(files.values());
    }

    /** The content of the class files. They change with every install, so they are kept out of the store. */
    Map<String, byte[]> classes() {
        return classes;
    }

    private void addClass(String path, String source) {
        byte[] content = source.getBytes(StandardCharsets.UTF_8);
        classes.put(path, content);
        files.put(path, StoredFile.of(path, content));
    }

    private static StartupClassForQuarks forQuarks(InstallPlan plan, Path generated) {
        List<StartupClassForQuarks.Installed> installed = new ArrayList<>();
        for (PackagePlacement placement : plan.placements()) {
            LockedPackage locked = placement.locked();
            installed.add(
                    new StartupClassForQuarks.Installed(placement.folder(), locked.version() + " " + locked.commit()));
        }
        Path project = plan.own() == null ? null : plan.own().place();
        return new StartupClassForQuarks(plan.folder().id(), project, generated, installed);
    }

    private static void gather(FetchedPackage parcel, String folder, Map<String, StoredFile> files) {
        for (StoredFile plugin : parcel.plugins()) {
            String path = folder + "/" + plugin.path();
            files.put(path, plugin.at(path));
        }
    }

    private static boolean has(Map<String, StoredFile> files, String folder) {
        for (String path : files.keySet()) {
            if (PackagePaths.isWithin(path, folder)) {
                return true;
            }
        }
        return false;
    }
}
