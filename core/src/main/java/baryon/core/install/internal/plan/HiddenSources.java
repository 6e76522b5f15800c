package baryon.core.install.internal.plan;

import baryon.core.classes.ClassFile;
import baryon.core.classes.internal.Scripts;
import baryon.core.files.Disk;
import baryon.core.guard.Library;
import baryon.core.host.Os;
import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.outside.internal.ExtensionTwins;
import baryon.core.plugin.PluginFolders;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a piece's configuration leaves out so that its class library compiles: the twins of its packages in Extensions,
 * its scripts that were saved as {@code .sc}, and the stand-alone applications in its folder. The files themselves stay as they are.
 *
 * @param twins each with the package that takes its place
 * @param plugins the binaries in Extensions that the packages have too
 */
public record HiddenSources(Map<Path, PackageName> twins, List<Path> scripts, List<Path> plugins) {
    public static final HiddenSources NONE = new HiddenSources(Map.of(), List.of(), List.of());

    /** Among the files that sclang would otherwise compile. The global project hides no classes. */
    public static HiddenSources in(Library library, InstallPlan plan, List<Path> extensions, Os os) throws IOException {
        List<Path> plugins = copiesOfPlugins(plan, extensions, os);
        if (plan.own() == null) {
            return new HiddenSources(Map.of(), List.of(), plugins);
        }
        List<Path> scripts = new ArrayList<>();
        Set<Path> applications = new TreeSet<>();
        Path own = plan.ownClasses();
        for (ClassFile file : library.files()) {
            if (file.flaw() != null
                    && own != null
                    && file.path().startsWith(own)
                    && !file.path().startsWith(plan.folder().repository().root())
                    && Scripts.isMisnamed(file)) {
                scripts.add(file.path());
            }
            Path application =
                    own == null || !file.path().startsWith(own) ? null : Scripts.applicationOf(file.path(), own);
            if (application != null) {
                applications.add(application);
            }
        }
        scripts.removeIf(script -> applications.stream().anyMatch(script::startsWith));
        scripts.addAll(applications);
        return new HiddenSources(ExtensionTwins.in(library, extensions), scripts, plugins);
    }

    private static List<Path> copiesOfPlugins(InstallPlan plan, List<Path> extensions, Os os) throws IOException {
        Set<String> names = new HashSet<>();
        List<FetchedPackage> packages = new ArrayList<>(plan.inPlace());
        plan.placements().forEach(placement -> packages.add(placement.parcel()));
        for (FetchedPackage parcel : packages) {
            parcel.plugins()
                    .forEach(file -> names.add(file.path().substring(file.path().lastIndexOf('/') + 1)));
        }
        if (names.isEmpty()) {
            return List.of();
        }
        return PluginFolders.pluginsIn(extensions, os).stream()
                .filter(plugin -> names.contains(Disk.name(plugin))
                        && plan.sourceFolders().stream().noneMatch(plugin::startsWith))
                .toList();
    }

    /** A server takes the first copy of a UGen, and finds the one in Extensions first unless it is given every folder. */
    public boolean needsPluginsFirst() {
        return !twins.isEmpty() || !plugins.isEmpty();
    }

    public List<Path> all() {
        List<Path> all = new ArrayList<>(twins.keySet());
        all.addAll(scripts);
        return all;
    }

    /** What to tell the user, of those that are not left out already. */
    public List<String> news(List<Path> excluded) {
        List<String> news = new ArrayList<>();
        twins.forEach((folder, name) -> {
            if (!excluded.contains(folder)) {
                news.add("This piece uses its own " + name + " in place of " + folder + ", which stays for all others");
            }
        });
        for (Path script : scripts) {
            if (!excluded.contains(script)) {
                news.add(
                        script
                                + (Files.isDirectory(script)
                                        ? " is an application with classes of its own, so sclang is told to pass over it"
                                        : " is a piece and no class, so sclang is told to pass over it. Its ending should be .scd"));
            }
        }
        return news;
    }
}
