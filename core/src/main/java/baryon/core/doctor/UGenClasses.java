package baryon.core.doctor;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassFile;
import baryon.core.classes.Methods;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the UGen classes that ask the server for a unit of their own name from pseudo-UGens, which only combine others.
 * In doubt a class counts as a pseudo-UGen.
 */
final class UGenClasses {
    private static final String ROOT = "UGen";
    /** UGen's own way to a new unit, in which each method calls the next. */
    private static final List<String> STEPS = List.of("*multiNew", "*multiNewList", "*new1");

    private static final List<String> CONSTRUCTORS = List.of("*ar", "*kr", "*ir", "*dr", "*new");

    private static final Pattern RETURNED_NAME = Pattern.compile("\\^[\"'\\\\](\\w+)[\"']?;?");

    private final Map<String, String> superclasses = new HashMap<>();
    private final SortedMap<String, Path> files = new TreeMap<>();
    private final Map<String, Map<String, List<String>>> methods = new HashMap<>();

    UGenClasses(List<ClassFile> library) throws IOException {
        for (ClassFile file : library) {
            for (ClassDefinition definition : file.classes()) {
                superclasses.put(definition.name(), String.valueOf(definition.superclass()));
                files.put(definition.name(), file.path());
            }
        }
        files.keySet().removeIf(name -> lineage(name).isEmpty());
        for (Path file : new HashSet<>(files.values())) {
            for (Methods.Method method : Methods.bodies(Files.readAllBytes(file))) {
                methods.computeIfAbsent(method.className(), unused -> new HashMap<>())
                        .put(method.name(), method.tokens());
            }
        }
    }

    /** A class and its superclasses below UGen; empty for a class that is no UGen. */
    private List<String> lineage(String name) {
        List<String> lineage = new ArrayList<>();
        for (String each = name; each != null && !lineage.contains(each); each = superclasses.get(each)) {
            if (each.equals(ROOT)) {
                return lineage;
            }
            lineage.add(each);
        }
        return List.of();
    }

    /** The classes that make units of their own, with their files. Some may be there only to be inherited from. */
    SortedMap<String, Path> withUnits() {
        SortedMap<String, Path> real = new TreeMap<>(files);
        real.keySet().removeIf(name -> !makesUnit(lineage(name)));
        return real;
    }

    /**
     * Those of {@code absent} that a piece could ask for. A superclass needs no unit when it only lends its methods,
     * which shows in a subclass that has its unit or needs none.
     */
    Set<String> withoutAbstract(Set<String> absent) {
        Set<String> concrete = new HashSet<>(absent);
        for (String name : files.keySet()) {
            if (!absent.contains(name)) {
                lineage(name).forEach(concrete::remove);
            }
        }
        return concrete;
    }

    /** The name that the server is asked for, which classes from Faust write out. Empty when it is computed. */
    String unitName(String className) {
        List<String> lineage = lineage(className);
        int definer = definer(lineage, 0, "name");
        List<String> tokens = definer < 0 ? null : tokens(lineage.get(definer), "name");
        if (tokens == null) {
            return className;
        }
        Matcher literal = RETURNED_NAME.matcher(String.join("", tokens).replaceAll("\\s", ""));
        return literal.matches() ? literal.group(1) : "";
    }

    private boolean makesUnit(List<String> lineage) {
        if (unitName(lineage.get(0)).isEmpty() || definer(lineage, 0, "writeDef") >= 0) {
            return false;
        }
        // A pseudo-UGen that inherits from a real one often replaces only the constructors that it has a use for.
        for (String each : lineage) {
            List<String> own = CONSTRUCTORS.stream()
                    .filter(constructor -> tokens(each, constructor) != null)
                    .toList();
            if (!own.isEmpty()) {
                return own.stream().anyMatch(constructor -> leadsToUnit(lineage, 0, constructor, new HashSet<>()));
            }
        }
        return false;
    }

    /** Whether a class method, looked up from the given place in the lineage, ends in a new unit of the first class. */
    private boolean leadsToUnit(List<String> lineage, int from, String method, Set<String> seen) {
        int definer = definer(lineage, from, method);
        if (definer < 0) {
            int step = STEPS.indexOf(method);
            return step == STEPS.size() - 1 || (step >= 0 && leadsToUnit(lineage, 0, STEPS.get(step + 1), seen));
        }
        List<String> tokens = tokens(lineage.get(definer), method);
        if (tokens == null || !seen.add(definer + method)) {
            return false;
        }
        for (int i = 0; i + 2 < tokens.size(); i++) {
            boolean toSuper = tokens.get(i).equals("super");
            boolean toSelf = tokens.get(i).equals("this") || tokens.get(i).equals(lineage.get(0));
            if ((toSuper || toSelf) && tokens.get(i + 1).equals(".")) {
                String called = "*" + tokens.get(i + 2);
                if ((called.equals("*new") && tokens.contains("addToSynth"))
                        || leadsToUnit(lineage, toSuper ? definer + 1 : 0, called, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int definer(List<String> lineage, int from, String method) {
        for (int i = from; i < lineage.size(); i++) {
            if (tokens(lineage.get(i), method) != null) {
                return i;
            }
        }
        return -1;
    }

    private @Nullable List<String> tokens(String className, String method) {
        return methods.getOrDefault(className, Map.of()).get(method);
    }
}
