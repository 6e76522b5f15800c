package baryon.core.piece.internal;

import baryon.core.classes.internal.MethodNames;
import baryon.core.lexer.Lexer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The messages that a piece sends and does not answer itself. */
public final class MethodCalls {
    private static final Pattern WORD = Pattern.compile("[a-z]\\w*");

    private final Set<String> sent = new TreeSet<>();
    private final Set<String> toLiterals = new HashSet<>();
    private final Set<String> answered = new HashSet<>();

    MethodCalls() {}

    /** A name that is also a key, a symbol or an environment variable may be an Event's own method, and is left out. */
    Set<String> unanswered() {
        Set<String> names = new TreeSet<>(sent);
        names.removeAll(answered);
        return names;
    }

    /** Whether a message goes to a number, a string or a symbol, which is surely of a core class. */
    public boolean goesToLiteral(String name) {
        return toLiterals.contains(name);
    }

    void defineThoseOf(byte[] classFile) {
        Map<String, Set<String>> byClass = new HashMap<>();
        MethodNames.gather(classFile, byClass);
        byClass.values().forEach(answered::addAll);
    }

    void read(String text) {
        Lexer tokens = Lexer.forgiving(text);
        boolean literal = false;
        int dotEnd = -1;
        String message = null;
        for (Lexer.Kind kind = tokens.next(); kind != Lexer.Kind.END; kind = tokens.next()) {
            if (message != null && tokens.is('=')) {
                answered.add(message);
            }
            message = null;
            if (kind == Lexer.Kind.NAME && tokens.start() == dotEnd && tokens.first() != '~') {
                message = MethodNames.withoutUnderscore(tokens.text());
                (message.equals(tokens.text()) ? sent : answered).add(message);
                if (literal) {
                    toLiterals.add(message);
                }
            } else if (kind == Lexer.Kind.KEYWORD || kind == Lexer.Kind.ATOM || tokens.first() == '~') {
                Matcher word = WORD.matcher(tokens.text());
                if (word.find()
                        && word.start() <= 1
                        && word.end() >= tokens.text().length() - 1) {
                    answered.add(word.group());
                }
            }
            // In a range such as (1..n) the second dot sends nothing.
            dotEnd = tokens.is('.') && tokens.start() != dotEnd ? tokens.end() : -1;
            literal = tokens.is('.') ? literal : kind == Lexer.Kind.NUMBER || kind == Lexer.Kind.ATOM;
        }
    }
}
