package baryon.core.classes;

import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The methods that a source file defines or adds. A class method's name has its {@code *}. */
public final class Methods {
    /** A method, with the text of each token between its braces. Strings and symbols keep their quotes or backslash. */
    public record Method(String className, String name, List<String> tokens) {}

    private Methods() {}

    /** The names, by class. */
    public static Map<String, Set<String>> of(byte[] source) {
        Map<String, Set<String>> names = new HashMap<>();
        read(source).forEach((className, methods) -> {
            Set<String> own = new HashSet<>();
            methods.forEach(method -> own.add(method.name()));
            names.put(className, own);
        });
        return names;
    }

    public static List<Method> bodies(byte[] source) {
        List<Method> all = new ArrayList<>();
        read(RtfSource.isRich(source) ? RtfSource.plain(source) : source)
                .values()
                .forEach(all::addAll);
        return all;
    }

    private static Map<String, List<Method>> read(byte[] source) {
        Map<String, List<Method>> methods = new LinkedHashMap<>();
        Lexer tokens = new Lexer(source);
        String className = null;
        List<String> body = null;
        String last = "";
        String beforeLast = "";
        int depth = 0;
        for (Kind kind = tokens.next(); kind != Kind.END; kind = tokens.next()) {
            String text = tokens.text();
            depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
            if (body != null && depth > 1) {
                body.add(text);
            } else if (kind == Kind.CLASS_NAME && depth == 0 && className == null) {
                className = text;
                methods.putIfAbsent(text, new ArrayList<>());
            } else if (tokens.is('{') && depth == 2 && className != null) {
                body = new ArrayList<>();
                methods.computeIfAbsent(className, name -> new ArrayList<>())
                        .add(new Method(className, beforeLast.equals("*") ? "*" + last : last, body));
            } else if (kind == Kind.CLOSE) {
                body = null;
                className = depth == 0 && tokens.is('}') ? null : className;
            }
            beforeLast = last;
            last = text;
        }
        return methods;
    }
}
