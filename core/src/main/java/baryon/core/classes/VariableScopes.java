package baryon.core.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the variables of one class body's methods, to find those that its class has to supply. */
final class VariableScopes {
    private static final Set<String> BUILT_IN =
            Set.of("this", "super", "thisProcess", "thisThread", "thisMethod", "thisFunction", "thisFunctionDef");

    /** A name that no function has declared so far. */
    record Mention(String name, boolean assigned, int offset) {}

    /** Something that parses and that the compiler refuses. */
    record Misuse(int offset, String cause) {}

    /** For each name, the levels that declare it, innermost first. */
    private record Binding(int level, @Nullable Binding outer) {}

    private record Level(int firstMention, List<String> names) {}

    private final List<Level> levels = new ArrayList<>();
    private final Map<String, Binding> bindings = new HashMap<>();
    private final List<Mention> mentions = new ArrayList<>();
    private @Nullable Misuse misuse;
    private int keywordArguments = -1;

    void open() {
        levels.add(new Level(mentions.size(), new ArrayList<>()));
    }

    /** A declaration also serves the mentions before it, in the default values of its function. */
    void close() {
        Level level = levels.remove(levels.size() - 1);
        int kept = level.firstMention();
        for (int i = kept; i < mentions.size(); i++) {
            if (!bindings.containsKey(mentions.get(i).name())) {
                mentions.set(kept++, mentions.get(i));
            }
        }
        dropFrom(kept);
        for (String name : level.names()) {
            Binding binding = bindings.remove(name);
            if (binding != null && binding.outer() != null) {
                bindings.put(name, binding.outer());
            }
        }
    }

    /** Ends a function that looks its variables up in the interpreter instead of the class. */
    void closeDetached() {
        dropFrom(levels.get(levels.size() - 1).firstMention());
        close();
    }

    private void dropFrom(int index) {
        while (mentions.size() > index) {
            mentions.remove(mentions.size() - 1);
        }
    }

    /** False when the innermost function has the name already. */
    boolean bind(String name) {
        Binding outer = bindings.get(name);
        if (outer != null && outer.level() == levels.size()) {
            return false;
        }
        bindings.put(name, new Binding(levels.size(), outer));
        levels.get(levels.size() - 1).names().add(name);
        return true;
    }

    void declare(String name, int offset) {
        if (!bind(name)) {
            misuse(offset, "the variable " + name + " is declared twice");
        }
    }

    void mention(String name, boolean assigned, int offset) {
        if (BUILT_IN.contains(name)) {
            if (assigned) {
                misuse(offset, "nothing can be assigned to " + name);
            }
        } else if (!bindings.containsKey(name)) {
            mentions.add(new Mention(name, assigned, offset));
        }
    }

    /** The mentions that the methods since the last call have left open. */
    List<Mention> takeMentions() {
        List<Mention> open = List.copyOf(mentions);
        mentions.clear();
        return open;
    }

    void misuse(int offset, String cause) {
        if (misuse == null) {
            misuse = new Misuse(offset, cause);
        }
    }

    @Nullable
    Misuse firstMisuse() {
        return misuse;
    }

    void collectsKeywordArguments(int offset) {
        keywordArguments = keywordArguments < 0 ? offset : keywordArguments;
    }

    /** The offset of the first {@code |...rest, keywords|}, or -1. */
    int keywordArguments() {
        return keywordArguments;
    }
}
