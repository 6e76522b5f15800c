package baryon.core.install;

import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.plugin.Binaries;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.Target;
import baryon.core.project.Workspace;
import baryon.core.repository.PackagePaths;
import baryon.core.source.Once;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Targets;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Picks, from the paths of a package, the binaries that run on this machine. Safe for several threads. */
final class BinarySelector {
    static final String PLUGINS = "Platform/Plugins";

    private final Workspace workspace;
    private final Once<Target> target;

    BinarySelector(Workspace workspace, Lock lock) {
        this.workspace = workspace;
        this.target = new Once<>(() -> {
            Target host = Targets.of(workspace.host(), workspace.supercollider().installation());
            LockedPackage server = lock.find(Components.SERVER);
            Version version = server != null ? server.version() : host.supercollider();
            return new Target(
                    host.os(),
                    host.osVersion(),
                    host.architecture(),
                    version != null ? version : workspace.settings().scVersion());
        });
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
        for (BinaryName binary : Binaries.choose(List.copyOf(offered.keySet()), target.get())) {
            chosen.put(offered.get(binary), binary);
            served.add(binary.name());
        }
        StringBuilder unserved = new StringBuilder();
        for (BinaryName binary : offered.keySet()) {
            if (!served.contains(binary.name())) {
                unserved.append('\n').append(binary).append(": ").append(Binaries.misfit(binary, target.get()));
            }
        }
        if (!unserved.isEmpty()) {
            workspace.reporter().warn(owner + " has no binary that fits this machine. It has:" + unserved);
        }
        return chosen;
    }
}
