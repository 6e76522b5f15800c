package baryon.core.doctor;

import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassUses;
import baryon.core.doctor.Finding.Subject;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.index.internal.OtherPlugins;
import baryon.core.plugin.PluginFolders;
import baryon.core.query.Inventory;
import baryon.core.source.release.WellKnownPages;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what compiles and then fails when it is played: a UGen without its plugin, and a class that nothing defines. */
final class MissingParts {
    /** Asks a server which of some UGens it lacks. */
    interface Server {
        Set<String> lacks(Set<String> ugens) throws IOException;
    }

    /** A class's name as a symbol or a string, which is how code asks whether the class is there. */
    private static final Pattern OPTIONAL = Pattern.compile("[\\\\'\"]([A-Z]\\w*)['\"]?\\s*\\.\\s*as(?:Class|Symbol)");

    private static final Pattern PLAYED = Pattern.compile("\\b([A-Z]\\w*)\\s*\\.\\s*[ak]r\\b|\\b(PV_\\w+)");
    private static final int MOST_NAMED = 4;

    private final ExaminedSetup setup;
    private final ClassCheck library;
    private final ClassSources providers;
    private final List<String> usedByPiece;

    MissingParts(ExaminedSetup setup, ClassCheck library, ClassSources providers, List<String> usedByPiece) {
        this.usedByPiece = usedByPiece;
        this.setup = setup;
        this.library = library;
        this.providers = providers;
    }

    /** A finding for each package or folder that has UGens which the server lacks. */
    List<Finding> binaries(Server server) throws IOException {
        if (library.files().stream().allMatch(file -> library.isCore(file.path()))) {
            return List.of();
        }
        UGenClasses classes = new UGenClasses(library.files());
        SortedMap<String, Path> ugens = classes.withUnits();
        ugens.values().removeIf(library::isCore);
        Set<String> units = ugens.keySet().stream().map(classes::unitName).collect(Collectors.toSet());
        Set<String> lacking = units.isEmpty() ? units : server.lacks(units);
        Set<String> absent = new HashSet<>(ugens.keySet());
        absent.removeIf(name -> !lacking.contains(classes.unitName(name)));
        Set<String> concrete = classes.withoutAbstract(absent);
        Map<Path, List<String>> byUnit = new TreeMap<>();
        Set<Path> served = new HashSet<>();
        ugens.forEach((name, file) -> {
            if (concrete.contains(name)) {
                byUnit.computeIfAbsent(library.unitOf(file), unit -> new ArrayList<>())
                        .add(name);
            } else if (!absent.contains(name) && classes.unitName(name).equals(name)) {
                served.add(library.unitOf(file));
            }
        });
        List<Finding> findings = new ArrayList<>();
        for (Map.Entry<Path, List<String>> unit : byUnit.entrySet()) {
            findings.add(withoutBinary(unit.getKey(), unit.getValue(), served.contains(unit.getKey())));
        }
        return findings;
    }

    /** @param partly whether the others work: collections do ship a few classes that no plugin defines */
    private Finding withoutBinary(Path unit, List<String> names, boolean partly) throws IOException {
        String problem = "the server has no plugin for " + some(names, "UGens") + ", in " + label(unit);
        PackageName known = WellKnownPages.inFolder(Disk.name(unit));
        PackageName guess = WellKnownPages.likelyToDefine(names.get(0), true);
        boolean managed = setup.packageOf(unit) != null;
        String remedy = "ask its author for a build for this machine";
        if (known != null && partly) {
            // Another copy of the collection would lack them too.
            remedy = "the rest of " + known + " works; use other UGens in their place";
        } else if (known != null && !managed) {
            remedy = "move " + unit + " away, and run " + setup.command("add " + known);
        } else if (PluginFolders.pluginsIn(List.of(unit), setup.host().os()).isEmpty()) {
            remedy = "it has only classes, so add the release that has the binaries"
                    + (guess == null || isInstalled(guess) ? "" : ", which may be " + setup.command("add " + guess));
        } else if (managed) {
            remedy = "run " + setup.command("install") + " to see whether a plugin was left out, and why; else "
                    + remedy;
        }
        return (partly && Collections.disjoint(names, usedByPiece)
                        ? Finding.note(Subject.PLUGINS, problem, remedy)
                        : Finding.error(Subject.PLUGINS, problem, remedy))
                .showing(names.size() > MOST_NAMED ? inLines(names) : List.of());
    }

    /** A note for each package or folder that uses classes which nothing defines. The rest of it may work well. */
    List<Finding> classes() throws IOException {
        Set<String> defined = new HashSet<>();
        Map<Path, List<Path>> units = new TreeMap<>();
        for (ClassFile file : library.files()) {
            file.classes()
                    .forEach(definition -> defined.addAll(List.of(definition.name(), "Meta_" + definition.name())));
            if (!library.isCore(file.path()) && Files.isReadable(file.path())) {
                units.computeIfAbsent(library.unitOf(file.path()), unit -> new ArrayList<>())
                        .add(file.path());
            }
        }
        if (!defined.contains("Object")) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        for (Map.Entry<Path, List<Path>> unit : units.entrySet()) {
            SortedMap<String, String> places = new TreeMap<>();
            Set<String> optional = new HashSet<>();
            Set<String> played = new HashSet<>();
            for (Path file : unit.getValue()) {
                byte[] source = Files.readAllBytes(file);
                ClassUses.of(source)
                        .forEach((name, line) -> places.putIfAbsent(name, Disk.name(file) + ", line " + line));
                String text = new String(source, StandardCharsets.ISO_8859_1);
                OPTIONAL.matcher(text).results().forEach(found -> optional.add(found.group(1)));
                PLAYED.matcher(text)
                        .results()
                        .forEach(found -> played.add(found.group(found.group(1) != null ? 1 : 2)));
            }
            places.keySet().removeIf(name -> defined.contains(name) || optional.contains(name));
            // The large collections ship some dead code, about which their users can do nothing.
            if (!places.isEmpty() && WellKnownPages.inFolder(Disk.name(unit.getKey())) == null) {
                findings.add(undefined(unit.getKey(), places, played));
            }
        }
        return findings;
    }

    private Finding undefined(Path unit, SortedMap<String, String> places, Set<String> played) {
        Map<String, List<PackageName>> known = providers.of(places.keySet());
        Set<String> sure = new TreeSet<>();
        Set<PackageName> likely = new LinkedHashSet<>();
        List<String> details = new ArrayList<>();
        places.forEach((name, place) -> {
            List<PackageName> packages = known.getOrDefault(name, List.of());
            PackageName guess = WellKnownPages.likelyToDefine(name, played.contains(name));
            if (packages.size() == 1) {
                sure.add(Shell.quote(packages.get(0)));
            } else if (packages.isEmpty() && guess != null && !isInstalled(guess) && !OtherPlugins.isKnown(name)) {
                likely.add(guess);
            }
            String in = packages.stream().map(PackageName::toString).collect(Collectors.joining(" and in "));
            details.add(name + " (" + place + ")" + (in.isEmpty() ? "" : " is in " + in));
        });
        List<String> steps = new ArrayList<>();
        if (!sure.isEmpty()) {
            steps.add("run " + setup.command("add " + String.join(" ", sure)));
        }
        likely.forEach(name -> steps.add("such UGens usually come with " + setup.command("add " + name)));
        steps.addAll(OtherPlugins.hints(places.keySet()));
        if (steps.isEmpty()) {
            steps.add("if you need those parts, look for their packages: "
                    + setup.command("add --for " + Shell.quote(unit)));
        }
        String problem =
                label(unit) + " uses " + some(List.copyOf(places.keySet()), "classes") + ", which nothing defines";
        return Finding.note(Subject.CLASSES, problem, String.join("; ", steps)).showing(details);
    }

    private boolean isInstalled(PackageName collection) {
        return library.files().stream()
                .map(file -> library.unitOf(file.path()))
                .distinct()
                .anyMatch(unit -> collection.equals(WellKnownPages.inFolder(Disk.name(unit))));
    }

    private String label(Path unit) {
        Inventory.Item item = setup.packageOf(unit);
        return item != null ? item.name() : unit.toString();
    }

    static String some(List<String> names, String plural) {
        return names.size() > MOST_NAMED ? names.size() + " " + plural : String.join(", ", names);
    }

    private static List<String> inLines(List<String> names) {
        return List.of(
                String.join(", ", names).replaceAll("(.{70,}?,) ", "$1\n").split("\n", -1));
    }
}
