package baryon.core.install.internal.fetch;

import baryon.core.host.Host;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.plugin.Binaries;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.LoosePlugins;
import baryon.core.plugin.PlatformChoice;
import baryon.core.plugin.PluginFile;
import baryon.core.plugin.Target;
import baryon.core.plugin.internal.PluginApi;
import baryon.core.project.LocalSuperCollider;
import baryon.core.report.Reporter;
import baryon.core.repository.PackagePaths;
import baryon.core.source.Once;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Targets;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Picks, from the paths of a package, the binaries that run on this machine. Safe for several threads. */
public final class BinarySelector {
    static final String PLUGINS = "Platform/Plugins";

    private static final int MOST_SHOWN = 6;

    private @Nullable Target aim;

    private final Host host;

    private final Reporter reporter;
    private final Once<Target> target;
    private final Once<PluginApi> api;

    /** @param assumed the version of SuperCollider when neither the lock nor this machine has one */
    public BinarySelector(
            Host host, LocalSuperCollider supercollider, Lock lock, @Nullable Version assumed, Reporter reporter) {
        this.host = host;

        this.reporter = reporter;
        LockedPackage locked = lock.find(Components.SERVER);
        LockedPackage server = locked == null || LocalSuperCollider.isOfficial(locked) ? null : locked;
        this.target = new Once<>(() -> {
            Target here = aim != null ? aim : Targets.of(host, supercollider.installation());
            Version version = server != null ? server.version() : here.supercollider();
            return new Target(here.os(), here.osVersion(), here.architecture(), version != null ? version : assumed);
        });
        this.api = new Once<>(() -> {
            Installation found = server != null || aim != null ? null : supercollider.installation();
            return PluginFile.apiOf(found == null ? null : found.corePlugins(), target.get());
        });
    }

    /** That of this machine's servers. */
    PlatformChoice platform() throws IOException {
        return new PlatformChoice(target.get().os(), target.get().architecture());
    }

    /** Has it pick for another machine. To be called before anything is picked. */
    public void aimAt(Target machine) {
        aim = machine;
    }

    /** What the name of a file under Platform/ says; null for any other file. */
    static @Nullable BinaryName nameOf(String path) {
        return PackagePaths.isWithin(path, "Platform")
                ? BinaryName.parse(path.substring(path.lastIndexOf('/') + 1))
                : null;
    }

    /** The best for each name and runtime, by path. Warns of a name that has none. */
    Map<String, BinaryName> among(String owner, Collection<String> paths) throws IOException {
        Map<BinaryName, String> offered = new LinkedHashMap<>();
        for (String path : paths) {
            BinaryName name = nameOf(path);
            if (name != null) {
                offered.put(name, path);
            }
        }
        Map<String, BinaryName> chosen = new TreeMap<>();
        if (offered.isEmpty()) {
            return chosen;
        }
        Set<String> served = new HashSet<>();
        for (BinaryName binary : Binaries.choose(List.copyOf(offered.keySet()), target.get(), api.get())) {
            chosen.put(offered.get(binary), binary);
            served.add(binary.name());
        }
        StringBuilder unserved = new StringBuilder();
        for (BinaryName binary : offered.keySet()) {
            if (!served.contains(binary.name())) {
                unserved.append('\n')
                        .append(binary)
                        .append(": ")
                        .append(Binaries.misfit(binary, target.get(), api.get()));
            }
        }
        if (!unserved.isEmpty()) {
            reporter.warn(owner + " has no binary that fits this machine. It has:" + unserved);
        }
        return chosen;
    }

    /** The path of each plugin among those that were chosen, by its name in the servers' folder. */
    static Map<String, String> plugins(Map<String, BinaryName> chosen) {
        Map<String, String> plugins = new TreeMap<>();
        for (Map.Entry<String, BinaryName> binary : chosen.entrySet()) {
            if (binary.getValue().isPlugin()) {
                plugins.put(binary.getValue().fileName(), binary.getKey());
            }
        }
        return plugins;
    }

    /** The path of each executable among them, by its name. */
    static Map<String, String> programs(Map<String, BinaryName> chosen) {
        Map<String, String> programs = new HashMap<>();
        for (Map.Entry<String, BinaryName> binary : chosen.entrySet()) {
            if (!binary.getValue().isPlugin()) {
                programs.put(binary.getValue().name().toLowerCase(Locale.ROOT), binary.getKey());
            }
        }
        return programs;
    }

    /** A package that has Platform/Plugins/ says by their names which of its files are plugins. */
    static boolean hasLoosePlugins(Collection<String> paths) {
        boolean found = false;
        for (String path : paths) {
            if (PackagePaths.isWithin(path, PLUGINS)) {
                return false;
            }
            found |= BinaryName.hasPluginEnding(path) && nameOf(path) == null;
        }
        return found;
    }

    /**
     * What the servers get from a package without Platform/Plugins/: each file's path in the package, by its path in
     * the servers' folder.
     *
     * @param files where each file can be read, by its path in the package
     */
    Map<String, String> loose(String owner, SortedMap<String, Path> files) throws IOException {
        LoosePlugins plugins = new LoosePlugins(files, target.get(), api.get(), host);
        List<String> missed = new ArrayList<>();
        plugins.missed().forEach((path, reason) -> missed.add(path + ": " + reason));
        if (!missed.isEmpty()) {
            reporter.warn(owner
                    + (plugins.servesScsynth()
                            ? " has plugins that this machine cannot load:"
                            : " has no binary that fits this machine. It has:")
                    + firstOf(missed));
        }
        return plugins.forServers();
    }

    private static String firstOf(List<String> lines) {
        int more = lines.size() - MOST_SHOWN;
        return "\n" + String.join("\n", more > 0 ? lines.subList(0, MOST_SHOWN) : lines)
                + (more > 0 ? "\nand " + more + " more" : "");
    }
}
