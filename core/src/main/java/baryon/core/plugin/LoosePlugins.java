package baryon.core.plugin;

import baryon.core.host.Host;
import baryon.core.plugin.internal.PluginApi;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The plugins that lie anywhere in a package, under any names, and what they need beside them. */
public final class LoosePlugins {
    /** Only sclang and people read these. A class must never be copied, or it would be compiled twice. */
    private static final List<String> NOT_FOR_SERVERS = List.of(
            ".sc", ".scd", ".schelp", ".quark", ".rtf", ".html", ".htm", ".md", ".pdf", ".cpp", ".hpp", ".h", ".c",
            ".o");

    private static final Set<String> HELP_FOLDERS = Set.of("help", "helpsource");
    private static final Set<String> RESOURCE_FOLDERS = Set.of("resources", "data", "share");
    /** scsynth never enters these, or only on one system. */
    private static final Set<String> SKIPPED_FOLDERS = Set.of("help", "iphone", "linux", "osx", "windows");

    private static final int MOST_READ = 64 << 20;

    private final SortedMap<String, Path> files;
    private final Target target;
    private final PluginApi api;
    private final SystemLibraries system;
    private final Map<String, String> plugins = new HashMap<>();
    private final SortedMap<String, String> misfits = new TreeMap<>();
    private final SortedMap<String, String> faults = new TreeMap<>();
    private final Set<String> libraries = new TreeSet<>();

    /** @param files where each file of the package can be read, by its path in the package */
    public LoosePlugins(SortedMap<String, Path> files, Target target, Host host) throws IOException {
        this(files, target, PluginApi.of(target.os(), target.supercollider()), host);
    }

    /** For a server whose plugin API is known. */
    public LoosePlugins(SortedMap<String, Path> files, Target target, PluginApi api, Host host) throws IOException {
        this.api = api;
        this.files = files;
        this.target = target;
        this.system = new SystemLibraries(host);
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (isBinary(file.getKey())) {
                sort(file.getKey(), PluginFile.read(file.getValue(), target, api));
            }
        }
    }

    /** Whether a path is hidden, or in a folder called ignore. */
    public static boolean isPassedOver(String path) {
        String framed = "/" + path.toLowerCase(Locale.ROOT) + "/";
        return framed.contains("/.") || framed.contains("/ignore/");
    }

    private static boolean isBinary(String path) {
        String name = fileName(path).toLowerCase(Locale.ROOT);
        return BinaryName.hasPluginEnding(name)
                || name.endsWith(".dylib")
                || name.endsWith(".dll")
                || name.contains(".so.");
    }

    private void sort(String path, PluginFile file) {
        String misfit = misfit(file);
        if (file.isLibrary() || !BinaryName.hasPluginEnding(path) || isPassedOver(path)) {
            if (!file.isForAnotherMachine()) {
                libraries.add(path);
            }
        } else if (misfit == null) {
            plugins.merge(key(path, file.isForSupernova(fileName(path))), path, this::likelier);
        } else {
            misfits.put(path, misfit);
            if (!file.isForAnotherMachine()) {
                faults.put(path, misfit);
            }
        }
    }

    private @Nullable String misfit(PluginFile file) {
        String misfit = file.misfit();
        for (String library : misfit == null ? file.absentLibraries(system) : List.<String>of()) {
            if (files.keySet().stream().noneMatch(path -> fileName(path).equals(library))) {
                return "it needs the shared library " + library + ", which this system does not have";
            }
        }
        return misfit;
    }

    /** Builds of one name for one server are copies of one plugin. */
    private static String key(String path, boolean supernova) {
        return (supernova ? "supernova " : "scsynth ") + stem(fileName(path)).toLowerCase(Locale.ROOT);
    }

    /** Of two copies, the one that a server would have loaded where it lies, then the one nearer the top. */
    private String likelier(String first, String second) {
        boolean loaded = first.endsWith(api.ending());
        if (loaded != second.endsWith(api.ending())) {
            return loaded ? first : second;
        }
        return second.split("/", -1).length < first.split("/", -1).length ? second : first;
    }

    /** The paths of the plugins that fit. */
    public List<String> plugins() {
        return List.copyOf(new TreeSet<>(plugins.values()));
    }

    /**
     * Why each plugin that the user would miss is left out, by path: all of them when none fits scsynth, else those
     * that were meant for this machine and have no copy that fits.
     */
    public SortedMap<String, String> missed() {
        SortedMap<String, String> missed = new TreeMap<>(faults);
        missed.keySet().removeIf(path -> plugins.containsKey(key(path, false)) || plugins.containsKey(key(path, true)));
        if (!servesScsynth()) {
            missed.putAll(misfits);
            plugins.values().forEach(path -> missed.put(path, "it is only for supernova"));
        }
        return missed;
    }

    public boolean servesScsynth() {
        return plugins.keySet().stream().anyMatch(key -> key.startsWith("scsynth"));
    }

    /**
     * The package's path of each file that the servers get, by its path in their folder. Files keep their places
     * relative to each other, since a plugin finds its libraries and resources from where it lies.
     */
    public SortedMap<String, String> forServers() throws IOException {
        SortedMap<String, String> placed = new TreeMap<>();
        Set<String> folders = new HashSet<>();
        for (String plugin : plugins.values()) {
            folders.add(folder(plugin));
        }
        for (String path : files.keySet()) {
            if ((!isBinary(path) && isResource(path, folders)) || isIgnoredFramework(path, folders)) {
                placed.put(searchable(path), path);
            }
        }
        for (String library : neededLibraries(folders)) {
            placed.put(searchable(library), library);
        }
        for (String plugin : plugins()) {
            placed.put(stem(searchable(plugin)) + api.ending(), plugin);
        }
        return placed;
    }

    /** What lies in or below a plugin's folder, or in a folder such as Resources beside it or further up. */
    private static boolean isResource(String path, Set<String> pluginFolders) {
        String lower = path.toLowerCase(Locale.ROOT);
        if (isPassedOver(path) || NOT_FOR_SERVERS.contains(lower.substring(Math.max(0, lower.lastIndexOf('.'))))) {
            return false;
        }
        boolean near = pluginFolders.contains("");
        for (int start = 0, end; (end = path.indexOf('/', start)) >= 0; start = end + 1) {
            String name = path.substring(start, end).toLowerCase(Locale.ROOT);
            String above = path.substring(0, start);
            if (HELP_FOLDERS.contains(name)) {
                return false;
            }
            near |= pluginFolders.contains(path.substring(0, end + 1))
                    || (RESOURCE_FOLDERS.contains(name)
                            && pluginFolders.stream().anyMatch(each -> each.startsWith(above)));
        }
        return near;
    }

    /** Authors keep a plugin's libraries in a folder named ignore, so that the servers do not take them for plugins. */
    private static boolean isIgnoredBeside(String path, Set<String> pluginFolders) {
        int ignore = ("/" + path.toLowerCase(Locale.ROOT)).indexOf("/ignore/");
        return ignore >= 0 && pluginFolders.contains(path.substring(0, ignore));
    }

    private static boolean isIgnoredFramework(String path, Set<String> pluginFolders) {
        return path.contains(".framework/") && isIgnoredBeside(path, pluginFolders);
    }

    /** A server complains of each library that it meets under a plugin's ending, so those must be asked for by name. */
    private List<String> neededLibraries(Set<String> pluginFolders) throws IOException {
        List<String> needed = new ArrayList<>();
        Set<String> others = new TreeSet<>();
        for (String library : libraries) {
            boolean harmless = isIgnoredBeside(library, pluginFolders)
                    || (!BinaryName.hasPluginEnding(library) && pluginFolders.contains(folder(library)));
            (harmless ? needed : others).add(library);
        }
        Deque<String> unread = new ArrayDeque<>(plugins.values());
        unread.addAll(needed);
        while (!unread.isEmpty() && !others.isEmpty()) {
            String content = namesIn(Objects.requireNonNull(files.get(unread.pop())));
            for (String library : List.copyOf(others)) {
                if (content.contains(fileName(library) + "\0")) {
                    others.remove(library);
                    needed.add(library);
                    unread.add(library);
                }
            }
        }
        return needed;
    }

    /** A library such as Torch has hundreds of megabytes, and Linux and macOS name what it needs near its start. */
    private static String namesIn(Path binary) throws IOException {
        try (InputStream content = Files.newInputStream(binary)) {
            return new String(content.readNBytes(MOST_READ), StandardCharsets.ISO_8859_1);
        }
    }

    /** The path with each folder renamed that this system's scsynth would not enter. */
    private String searchable(String path) {
        StringBuilder renamed = new StringBuilder();
        for (int start = 0, end; (end = path.indexOf('/', start)) >= 0; start = end + 1) {
            String name = path.substring(start, end).toLowerCase(Locale.ROOT);
            boolean skipped =
                    (SKIPPED_FOLDERS.contains(name) && !name.equals(target.os().toString()))
                            || name.startsWith("scide_");
            renamed.append(skipped ? "_" : "").append(path, start, end + 1);
        }
        return renamed + fileName(path);
    }

    /** With its slash; empty at the top. */
    private static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String stem(String path) {
        return path.substring(0, path.lastIndexOf('.'));
    }
}
