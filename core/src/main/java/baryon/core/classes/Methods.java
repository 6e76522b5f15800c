package baryon.core.classes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The methods that a source file defines or adds, by class. A class method has its {@code *}. */
public final class Methods {
    private Methods() {}

    public static Map<String, Set<String>> of(byte[] source) {
        Map<String, Set<String>> methods = new HashMap<>();
        SourceTokens tokens = new SourceTokens(source);
        Set<String> current = null;
        String last = "";
        String beforeLast = "";
        int depth = 0;
        for (SourceTokens.Kind kind = tokens.next(); kind != SourceTokens.Kind.END; kind = tokens.next()) {
            if (kind == SourceTokens.Kind.CLASS_NAME && depth == 0 && current == null) {
                current = methods.computeIfAbsent(tokens.text(), name -> new HashSet<>());
            } else if (kind == SourceTokens.Kind.OPEN && depth++ == 1 && tokens.first() == '{' && current != null) {
                current.add(beforeLast.equals("*") ? "*" + last : last);
            } else if (kind == SourceTokens.Kind.CLOSE && --depth == 0 && tokens.first() == '}') {
                current = null;
            }
            beforeLast = last;
            last = tokens.text();
        }
        return methods;
    }
}
