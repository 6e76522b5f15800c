package baryon.core.source.release;

import baryon.core.host.Host;
import baryon.core.plugin.Binaries;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.LoosePlugins;
import baryon.core.plugin.Target;
import baryon.core.plugin.internal.PluginApi;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.Store;
import baryon.core.repository.StoredFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a server makes of the plugins in one archive.
 *
 * @param load whether there is one that it loads
 * @param misfit when it loads none, why not; null also when there are none
 */
record ReleaseBinaries(boolean load, @Nullable String misfit) {
    static ReleaseBinaries in(List<StoredFile> files, Store store, Target target, PluginApi api, Host host)
            throws IOException {
        List<BinaryName> named = new ArrayList<>();
        SortedMap<String, Path> loose = new TreeMap<>();
        for (StoredFile file : files) {
            BinaryName name = PackagePaths.isWithin(file.path(), "Platform") ? BinaryName.parse(file.fileName()) : null;
            if (name != null && name.isPlugin()) {
                named.add(name);
            }
            loose.put(file.path(), store.locate(file));
        }
        if (!named.isEmpty()) {
            BinaryName nearest = named.stream()
                    .filter(name ->
                            name.os() == target.os() && name.architecture().includes(target.architecture()))
                    .findFirst()
                    .orElse(named.get(0));
            boolean load = !Binaries.choose(named, target, api).isEmpty();
            return new ReleaseBinaries(load, load ? null : Binaries.misfit(nearest, target, api));
        }
        LoosePlugins plugins = new LoosePlugins(loose, target, api, host);
        return new ReleaseBinaries(
                plugins.servesScsynth(),
                plugins.servesScsynth()
                        ? null
                        : plugins.missed().values().stream().findFirst().orElse(null));
    }
}
