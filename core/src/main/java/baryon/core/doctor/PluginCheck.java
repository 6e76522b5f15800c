package baryon.core.doctor;

import baryon.core.doctor.Finding.Subject;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.lockfile.Origin;
import baryon.core.plugin.Binaries;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.PluginFile;
import baryon.core.plugin.PluginFolders;
import baryon.core.plugin.Target;
import baryon.core.plugin.internal.PluginApi;
import baryon.core.query.Inventory;
import baryon.core.repository.ProjectFolder;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Launch;
import baryon.core.supercollider.Scratch;
import baryon.core.supercollider.Targets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Names each plugin that the servers will not load, and why. */
final class PluginCheck {
    private static final String QUARANTINE = "com.apple.quarantine";

    private final ExaminedSetup setup;
    private final MissingParts missing;
    private final Host host;
    private final Target target;
    private final PluginApi api;
    private final Duration patience;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Path, PluginLoadFault> obstacles = new TreeMap<>();

    PluginCheck(ExaminedSetup setup, MissingParts missing, Duration patience) throws IOException {
        this.setup = setup;
        this.missing = missing;
        this.host = setup.host();
        this.target = Targets.of(host, setup.installation());
        Installation installation = setup.installation();
        this.api = PluginFile.apiOf(installation == null ? null : installation.corePlugins(), target);
        this.patience = patience;
    }

    List<Finding> run(SearchPath search) throws IOException {
        List<Path> folders = searchedFolders();
        List<Path> plugins = pluginsIn(folders);
        for (Path plugin : plugins) {
            PluginLoadFault obstacle = isSpare(plugin) ? null : PluginLoadFault.in(plugin, target, api);
            if (obstacle != null) {
                obstacles.put(plugin, obstacle);
            }
        }
        findQuarantined(remaining(plugins));
        tryLoading(remaining(plugins), folders);
        report();
        findDuplicates(remaining(plugins), search.excluded());
        for (Inventory.Item item : setup.packages()) {
            findUnserved(item);
        }
        findUnsearched(search.roots(), folders);
        return findings;
    }

    private List<Path> searchedFolders() {
        List<Path> folders = new ArrayList<>(setup.extensions());
        if (setup.folder() != null) {
            folders.add(setup.folder().resolve(ProjectFolder.GENERATED).resolve("plugins"));
        }
        String variable = Objects.requireNonNullElse(host.variable("SC_PLUGIN_PATH"), "");
        for (String entry : variable.split(host.os() == Os.WINDOWS ? ";" : ":", -1)) {
            if (new File(entry).isDirectory()) {
                folders.add(host.workingDirectory().resolve(entry));
            } else if (!entry.isEmpty()) {
                findings.add(Finding.note(
                        Subject.PLUGINS,
                        "SC_PLUGIN_PATH names " + entry + ", which is not a folder",
                        "take it out of the variable"));
            }
        }
        return folders.stream().filter(Files::isDirectory).distinct().toList();
    }

    private List<Path> pluginsIn(List<Path> folders) throws IOException {
        return PluginFolders.pluginsIn(folders, host.os());
    }

    /** Whether it is another platform's build beside this one's, which the server never looks at. */
    private boolean isSpare(Path plugin) {
        String ending = api.ending();
        return !Disk.name(plugin).endsWith(ending) && Files.exists(plugin.resolveSibling(stem(plugin) + ending));
    }

    private static String stem(Path plugin) {
        return Disk.name(plugin).substring(0, Disk.name(plugin).lastIndexOf('.'));
    }

    private List<Path> remaining(List<Path> plugins) {
        return plugins.stream()
                .filter(plugin -> !obstacles.containsKey(plugin) && !isSpare(plugin))
                .toList();
    }

    private void findQuarantined(List<Path> plugins) throws IOException {
        if (host.os() != Os.OSX || plugins.isEmpty()) {
            return;
        }
        Launch xattr = new Launch(host, host.root().resolve("usr/bin/xattr"));
        List<String> marks = BoundedProcess.of(
                        xattr.headless(plugins.stream().map(Path::toString).toList()), patience, null)
                .lines();
        for (Path plugin : plugins) {
            // xattr names the file only when it is given several.
            if (marks.contains(plugin + ": " + QUARANTINE) || marks.contains(QUARANTINE)) {
                obstacles.put(
                        plugin,
                        new PluginLoadFault(
                                "macOS holds it in quarantine",
                                ExaminedSetup.isLinked(plugin)
                                        ? "run " + setup.command("install -v")
                                        : "if you trust it, run `xattr -dr " + QUARANTINE + " "
                                                + Shell.quote(plugin.resolveSibling("")) + "`"));
            }
        }
    }

    private void tryLoading(List<Path> plugins, List<Path> folders) throws IOException {
        Path scsynth =
                setup.installation() == null ? null : setup.installation().scsynth();
        if (scsynth == null) {
            return;
        }
        try (Scratch scratch = Scratch.create(host)) {
            PluginLoadTrial trial = new PluginLoadTrial(host, scsynth, patience, scratch);
            Finding broken = trial.serverFault();
            if (broken != null) {
                findings.add(broken);
                return;
            }
            if (!plugins.isEmpty()) {
                obstacles.putAll(trial.run(plugins, folders));
            }
            Path core = Objects.requireNonNull(setup.installation()).corePlugins();
            if (core != null) {
                List<Path> sound = remaining(plugins);
                findings.addAll(missing.binaries(ugens -> trial.absent(ugens, core, folders, sound)));
            }
        }
    }

    /** A whole collection that is built for another machine is one finding. */
    private void report() {
        Map<List<Object>, List<Path>> groups = new LinkedHashMap<>();
        obstacles.forEach((plugin, obstacle) -> groups.computeIfAbsent(
                        List.of(plugin.resolveSibling(""), obstacle), key -> new ArrayList<>())
                .add(plugin));
        for (List<Path> group : groups.values()) {
            Path first = group.get(0);
            PluginLoadFault obstacle = Objects.requireNonNull(obstacles.get(first));
            String subject =
                    group.size() == 1 ? "the plugin " + Disk.name(first) : "each of " + group.size() + " plugins";
            String usual = ExaminedSetup.isLinked(first)
                    ? "run " + setup.command("verify --repair")
                            + "; if the fault stays, ask the package's author for another build"
                    : "replace it with a build for " + target.os() + " " + target.architecture()
                            + " and this SuperCollider, or move it away";
            findings.add(Finding.error(
                            Subject.PLUGINS,
                            subject + " cannot load: " + obstacle.reason(),
                            Objects.requireNonNullElse(obstacle.remedy(), usual))
                    .showing(group.stream().map(Path::toString).toList()));
        }
    }

    private void findDuplicates(List<Path> plugins, List<Path> excluded) throws IOException {
        Path core = setup.installation() == null ? null : setup.installation().corePlugins();
        Map<String, Map<Path, Path>> byName = new TreeMap<>();
        List<Path> all = new ArrayList<>(core == null ? List.of() : pluginsIn(List.of(core)));
        all.addAll(plugins);
        for (Path plugin : all) {
            BinaryName name = BinaryName.parse(Disk.name(plugin));
            String key = name == null
                    ? stem(plugin)
                    : name.name() + (name.runtime().equals("supernova") ? "_supernova" : "");
            byName.computeIfAbsent(key.toLowerCase(Locale.ROOT), unused -> new LinkedHashMap<>())
                    .putIfAbsent(Disk.real(plugin), plugin);
        }
        boolean hasTwin = excluded.stream().anyMatch(this::isExtension);
        byName.forEach((name, copies) -> {
            // The project's copy is loaded first then, by design. Debian keeps sc3-plugins among the core plugins.
            List<Path> linked =
                    copies.values().stream().filter(ExaminedSetup::isLinked).toList();
            copies.values()
                    .removeIf(copy -> linked.stream()
                            .anyMatch(own -> !own.equals(copy)
                                    && !ExaminedSetup.isLinked(copy)
                                    && (hasTwin
                                            || (isExtension(copy)
                                                    && Disk.name(copy).equals(Disk.name(own))))));
            if (copies.size() > 1 && !name.startsWith("lib")) {
                findings.add(Finding.error(
                                Subject.PLUGINS,
                                "the plugin " + name + " is there " + copies.size()
                                        + " times, and only one copy counts",
                                "keep one, and move the others away or remove their package")
                        .showing(copies.values().stream().map(Path::toString).toList()));
            }
        });
    }

    private boolean isExtension(Path path) {
        return setup.extensions().stream().anyMatch(path::startsWith);
    }

    /** A package's plugins of which no build fits. */
    private void findUnserved(Inventory.Item item) throws IOException {
        List<String> files = new ArrayList<>();
        if (Objects.requireNonNull(item.locked()).origin() instanceof Origin.Registry release) {
            release.plugins().forEach(file -> files.add(file.fileName()));
        }
        if (item.path() != null) {
            Disk.list(item.path().resolve("Platform/Plugins")).forEach(file -> files.add(Disk.name(file)));
        }
        Map<String, List<BinaryName>> builds = files.stream()
                .distinct()
                .map(BinaryName::parse)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(BinaryName::name, TreeMap::new, Collectors.toList()));
        builds.forEach((name, offered) -> {
            if (Binaries.choose(offered, target, api).isEmpty()) {
                findings.add(Finding.error(
                                Subject.PLUGINS,
                                item.name() + " has no build of " + name + " that fits this machine",
                                "try " + setup.command("update " + Shell.quote(item.name()))
                                        + ", or ask its author for one for " + target.os() + "-"
                                        + target.architecture())
                        .showing(offered.stream()
                                .map(build -> build + ": " + Binaries.misfit(build, target, api))
                                .toList()));
            }
        });
    }

    /** Quarks ship plugins beside their classes, where no server looks unless Baryon installed them. */
    private void findUnsearched(List<Path> included, List<Path> searched) throws IOException {
        for (Path folder : included) {
            if (setup.packageOf(folder) != null || folder.equals(setup.project().folder())) {
                continue;
            }
            List<String> strays = pluginsIn(List.of(folder)).stream()
                    .filter(plugin -> searched.stream().noneMatch(plugin::startsWith))
                    .filter(plugin -> BinaryName.parse(Disk.name(plugin)) == null && !ExaminedSetup.isLinked(plugin))
                    .map(Path::toString)
                    .toList();
            if (!strays.isEmpty()) {
                findings.add(Finding.note(
                                Subject.PLUGINS,
                                "the servers do not look for plugins in " + folder,
                                "make it a package: " + setup.command("add " + Shell.quote(folder)))
                        .showing(strays));
            }
        }
    }
}
