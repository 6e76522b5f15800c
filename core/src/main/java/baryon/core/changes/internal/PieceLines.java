package baryon.core.changes.internal;

import baryon.core.lexer.Lexer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The lines of a piece that name each class and send each message. Comments and strings do not count. */
public final class PieceLines {
    /** A line, in a file that is given from the project's folder. */
    public record Line(String file, int number, String text) {}

    private static final int LONGEST = 160;

    private final Map<String, Set<Line>> classes = new HashMap<>();

    /** By {@code name} for any receiver but a class, and by {@code Class.name} for one. */
    private final Map<String, Set<Line>> messages = new HashMap<>();

    void read(String file, String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n');
        List<String> lines = plain.lines().toList();
        Lexer tokens = Lexer.forgiving(plain);
        List<Word> words = new ArrayList<>();
        int number = 1;
        int counted = 0;
        Line line = null;
        for (Lexer.Kind kind = tokens.next(); kind != Lexer.Kind.END; kind = tokens.next()) {
            for (; counted < tokens.start(); counted++) {
                number += plain.charAt(counted) == '\n' ? 1 : 0;
            }
            if (line == null || line.number() != number) {
                String whole = lines.get(number - 1).strip();
                line = new Line(file, number, whole.length() > LONGEST ? whole.substring(0, LONGEST) + "..." : whole);
            }
            words.add(new Word(kind, tokens.text(), line));
        }
        for (int i = 0; i < words.size(); i++) {
            note(words, i);
        }
    }

    private record Word(Lexer.Kind kind, String text, Line line) {}

    private void note(List<Word> words, int at) {
        Word word = words.get(at);
        String next = at + 1 < words.size() ? words.get(at + 1).text() : "";
        boolean called = next.equals("(") || next.equals("{");
        if (word.kind() == Lexer.Kind.CLASS_NAME) {
            add(classes, word.text(), word);
            if (called) {
                add(messages, word.text() + ".new", word);
            }
        } else if (word.kind() == Lexer.Kind.NAME
                && at >= 2
                && words.get(at - 1).text().equals(".")) {
            Word receiver = words.get(at - 2);
            add(
                    messages,
                    (receiver.kind() == Lexer.Kind.CLASS_NAME ? receiver.text() + "." : "")
                            + word.text()
                            + (next.equals("=") ? "_" : ""),
                    word);
        } else if (word.kind() == Lexer.Kind.NAME && called) {
            add(messages, word.text(), word);
        }
    }

    private static void add(Map<String, Set<Line>> index, String key, Word word) {
        index.computeIfAbsent(key, name -> new LinkedHashSet<>()).add(word.line());
    }

    Set<Line> naming(String className) {
        return classes.getOrDefault(className, Set.of());
    }

    /**
     * sclang has no types, so a message to an instance counts wherever it is sent, if the piece names any class of the
     * package or the method is one that the package adds to another class.
     *
     * @param owner the package's classes
     */
    Set<Line> sending(String className, String method, Vocabulary owner) {
        if (!method.startsWith("*")) {
            boolean likely =
                    !owner.classes().contains(className) || !Collections.disjoint(owner.classes(), classes.keySet());
            return likely ? messages.getOrDefault(method, Set.of()) : Set.of();
        }
        Set<Line> lines = new LinkedHashSet<>();
        for (String receiver : new TreeSet<>(classes.keySet())) {
            if (owner.lineage(receiver).contains(className)) {
                lines.addAll(messages.getOrDefault(receiver + "." + method.substring(1), Set.of()));
            }
        }
        return lines;
    }
}
