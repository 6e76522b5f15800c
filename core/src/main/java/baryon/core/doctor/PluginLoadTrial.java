package baryon.core.doctor;

import baryon.core.doctor.Finding.Subject;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.supercollider.Launch;
import baryon.core.supercollider.Scratch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Has scsynth load plugins and render nothing, as only the system's loader knows which libraries and symbols exist. */
final class PluginLoadTrial {
    private static final Pattern NOT_INSTALLED = Pattern.compile("UGen '(\\w+)' not installed");

    private final Host host;
    private final Path scsynth;
    private final Duration patience;
    private final Scratch scratch;
    private final Map<Path, PluginLoadFault> obstacles = new TreeMap<>();

    PluginLoadTrial(Host host, Path scsynth, Duration patience, Scratch scratch) {
        this.host = host;
        this.scsynth = scsynth;
        this.patience = patience;
        this.scratch = scratch;
    }

    /** Null when the server runs with no plugin at all. */
    @Nullable
    Finding serverFault() throws IOException {
        BoundedProcess bare =
                load(List.of(Files.createDirectories(scratch.folder().resolve("none"))), List.of(), List.of());
        return bare.succeeded()
                ? null
                : Finding.error(Subject.PLUGINS, scsynth + " does not start", "install SuperCollider again")
                        .showing(bare.lastWords());
    }

    /** @param folders where the server finds those plugins */
    Map<Path, PluginLoadFault> run(List<Path> plugins, List<Path> folders) throws IOException {
        BoundedProcess inPlace = load(folders, List.of(), List.of());
        if (!inPlace.succeeded() || inPlace.find("ERROR") >= 0) {
            isolate(plugins);
        }
        return obstacles;
    }

    /** The server crashes at the first plugin that the loader refuses, so it is started again without that one. */
    private void isolate(List<Path> plugins) throws IOException {
        if (plugins.isEmpty()) {
            return;
        }
        Path stage = scratch.folder().resolve(Disk.unique());
        Map<Path, Path> staged = copy(plugins, stage);
        BoundedProcess trial = load(List.of(stage), foldersOf(plugins), List.of());
        Deletion.ofNamed(stage);
        List<Path> rest = new ArrayList<>();
        staged.forEach((plugin, copy) -> {
            int line = trial.find(copy.toString());
            if (line < 0) {
                rest.add(plugin);
            } else {
                explain(plugin, trial.lines().get(line).replace(copy.toString(), Disk.name(plugin)));
            }
        });
        if (trial.succeeded()) {
            return;
        }
        if (rest.size() < plugins.size()) {
            isolate(rest);
        } else if (rest.size() == 1) {
            obstacles.put(
                    rest.get(0),
                    PluginLoadFault.of(trial.status() == null ? "it hangs the server" : "it crashes the server"));
        } else {
            isolate(rest.subList(0, rest.size() / 2));
            isolate(rest.subList(rest.size() / 2, rest.size()));
        }
    }

    private static Map<Path, Path> copy(List<Path> plugins, Path stage) throws IOException {
        Files.createDirectory(stage);
        Map<Path, Path> staged = new LinkedHashMap<>();
        for (Path plugin : plugins) {
            staged.put(plugin, Files.copy(plugin, stage.resolve(staged.size() + "-" + Disk.name(plugin))));
        }
        return staged;
    }

    private static List<Path> foldersOf(List<Path> plugins) {
        return plugins.stream()
                .map(plugin -> plugin.resolveSibling(""))
                .distinct()
                .toList();
    }

    /**
     * Those of some UGens that the server does not have; none when it cannot be asked.
     *
     * @param sound the plugins in {@code folders} that load, for when another one there stops the server
     */
    Set<String> absent(Set<String> ugens, Path core, List<Path> folders, List<Path> sound) throws IOException {
        List<Path> all = new ArrayList<>(List.of(core));
        all.addAll(folders);
        BoundedProcess trial = load(all, List.of(), ugens);
        if (!trial.succeeded()) {
            Path stage = scratch.folder().resolve(Disk.unique());
            copy(sound, stage);
            trial = load(List.of(core, stage), foldersOf(sound), ugens);
        }
        return NOT_INSTALLED
                .matcher(trial.succeeded() ? String.join("\n", trial.lines()) : "")
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    private void explain(Path plugin, String line) {
        int quote = line.indexOf(" err '");
        String cause = quote < 0
                ? line.strip()
                : line.substring(quote + " err '".length()).replaceAll("'$", "");
        int absent = cause.indexOf(": cannot open shared object file");
        if (line.contains("API version mismatch")) {
            obstacles.put(plugin, PluginLoadFault.of("it is built for another plugin API than this SuperCollider's"));
        } else if (absent >= 0) {
            String library = cause.substring(0, absent);
            obstacles.put(
                    plugin,
                    new PluginLoadFault(
                            "it needs the shared library " + library + ", which is missing",
                            "install the system package that has " + library));
        } else if (!line.contains("API version not found")) {
            obstacles.put(plugin, PluginLoadFault.of("the system refuses it: " + cause));
        } else if (!Disk.name(plugin).startsWith("lib")) {
            // A library that a plugin brings along is none itself, and need not be.
            obstacles.put(plugin, PluginLoadFault.of("it names no plugin API, so it is no plugin or a very old one"));
        }
    }

    /** @param libraries where the copies' own libraries are */
    private BoundedProcess load(List<Path> folders, List<Path> libraries, Collection<String> ugens) throws IOException {
        ProcessBuilder command = new Launch(host, scsynth)
                .headless(List.of(
                        "-U",
                        joined(folders),
                        "-D",
                        "0",
                        "-o",
                        "1",
                        "-N",
                        Files.write(scratch.folder().resolve("score.osc"), TrialScore.asking(ugens))
                                .toString(),
                        "_",
                        scratch.folder().resolve("silence.wav").toString(),
                        "48000",
                        "WAV",
                        "int16"))
                .directory(scratch.folder().toFile());
        if (!libraries.isEmpty()) {
            command.environment()
                    .merge("LD_LIBRARY_PATH", joined(libraries), (users, own) -> own + File.pathSeparator + users);
        }
        return BoundedProcess.of(command, patience, null);
    }

    private static String joined(List<Path> folders) {
        return folders.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
