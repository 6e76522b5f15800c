package baryon.core.changes.internal;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassScanner;
import baryon.core.classes.Methods;
import baryon.core.lexer.Lexer;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The classes and methods that some class files offer. A class method's name has its {@code *}. */
final class Vocabulary {
    /** Each class that is defined, with its superclass. */
    private final Map<String, String> classes = new TreeMap<>();

    /** By class, extensions and accessors included. */
    private final Map<String, Set<String>> methods = new TreeMap<>();

    void read(byte[] source) {
        for (ClassDefinition definition : ClassScanner.scan(source)) {
            classes.put(definition.name(), Objects.requireNonNullElse(definition.superclass(), "Object"));
        }
        Methods.bodies(source).forEach(method -> add(method.className(), method.name()));
        readAccessors(source);
    }

    void addAll(Vocabulary other) {
        classes.putAll(other.classes);
        other.methods.forEach((className, names) -> names.forEach(name -> add(className, name)));
    }

    private void add(String className, String method) {
        methods.computeIfAbsent(className, key -> new TreeSet<>()).add(method);
    }

    /** {@code var <>a} gives {@code a} and {@code a_}. */
    private void readAccessors(byte[] source) {
        Lexer tokens = new Lexer(source);
        String className = null;
        String star = null;
        String last = "";
        int depth = 0;
        for (Lexer.Kind kind = tokens.next(); kind != Lexer.Kind.END; kind = tokens.next()) {
            depth += kind == Lexer.Kind.OPEN ? 1 : kind == Lexer.Kind.CLOSE ? -1 : 0;
            if (depth == 0) {
                className = tokens.is('}')
                        ? null
                        : (className == null && kind == Lexer.Kind.CLASS_NAME) ? tokens.text() : className;
            } else if (depth == 1 && (kind == Lexer.Kind.DECLARATION || tokens.is(';'))) {
                star = tokens.is(';') ? null : tokens.is("var") ? "" : "*";
            } else if (depth == 1 && kind == Lexer.Kind.NAME && className != null && star != null) {
                if (last.equals("<") || last.equals("<>")) {
                    add(className, star + tokens.text());
                }
                if (last.equals(">") || last.equals("<>")) {
                    add(className, star + tokens.text() + "_");
                }
            }
            last = tokens.text();
        }
    }

    Set<String> classes() {
        return classes.keySet();
    }

    Map<String, Set<String>> methods() {
        return methods;
    }

    /** A class and its superclasses, as far as they are known. */
    Set<String> lineage(String className) {
        Set<String> lineage = new LinkedHashSet<>();
        String next = className;
        while (next != null && lineage.add(next)) {
            next = classes.get(next);
        }
        return lineage;
    }

    boolean answers(String className, String method) {
        return lineage(className).stream()
                .anyMatch(name -> methods.getOrDefault(name, Set.of()).contains(method));
    }
}
