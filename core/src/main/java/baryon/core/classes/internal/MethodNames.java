package baryon.core.classes.internal;

import baryon.core.lexer.Lexer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The messages that the classes of a source file answer by name: their methods, and their variables' accessors. */
public final class MethodNames {
    private MethodNames() {}

    /** Adds the names, by class. A class method has no {@code *} here, and a setter no {@code _}. */
    public static void gather(byte[] source, Map<String, Set<String>> byClass) {
        Lexer tokens = new Lexer(source);
        Set<String> names = null;
        int depth = 0;
        for (Lexer.Kind kind = tokens.next();
                kind != Lexer.Kind.END;
                kind = depth > 1 ? tokens.nextBracket() : tokens.next()) {
            if (kind == Lexer.Kind.OPEN) {
                depth++;
            } else if (kind == Lexer.Kind.CLOSE) {
                depth--;
                names = depth == 0 && tokens.is('}') ? null : names;
            } else if (kind == Lexer.Kind.CLASS_NAME && depth == 0 && names == null) {
                names = byClass.computeIfAbsent(tokens.text(), name -> new HashSet<>());
            } else if (kind == Lexer.Kind.NAME && depth == 1 && names != null) {
                names.add(withoutUnderscore(tokens.text()));
            }
        }
    }

    public static String withoutUnderscore(String name) {
        return name.endsWith("_") ? name.substring(0, name.length() - 1) : name;
    }
}
