package baryon.core.piece.internal;

import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the quarks that code installs through Quarks, where their names are written out. */
final class QuarksCalls {
    /** How far into a loop's body the call that installs its item may stand. */
    private static final int LOOP_REACH = 60;

    /** A token. A string or symbol has its value. */
    private record Word(String text, @Nullable String value) {}

    private static final Word NONE = new Word("", null);

    private final List<Word> words = new ArrayList<>();
    private final List<String> references = new ArrayList<>();

    private QuarksCalls(String source) {
        Lexer lexer = Lexer.forgiving(source);
        while (lexer.next() != Kind.END) {
            String text = source.substring(lexer.start(), lexer.end());
            boolean quoted = (lexer.isString() || lexer.first() == '\'')
                    && lexer.unclosed().isEmpty();
            String symbol = lexer.first() == '\\' ? text.substring(1) : null;
            words.add(new Word(text, quoted ? Lexer.unescaped(text.substring(1, text.length() - 1)) : symbol));
        }
    }

    /** Each as Quarks writes it: a name, a URL or a path, and perhaps {@code @ref}. */
    static List<String> in(String source) {
        if (!source.contains("install") && !source.contains("include")) {
            return List.of();
        }
        QuarksCalls calls = new QuarksCalls(source);
        for (int i = 0; i < calls.words.size(); i++) {
            calls.readAt(i);
        }
        return calls.references;
    }

    /** Those of the one call or loop with which a text starts. What follows it may be any language. */
    static List<String> atStartOf(String text) {
        QuarksCalls calls = new QuarksCalls(text);
        int list = calls.matches(0, "#") ? 1 : 0;
        int at = calls.word(0).value() != null ? 1 : 0;
        if (calls.matches(list, "[")) {
            while (at < calls.words.size() && !calls.matches(at, "]")) {
                at++;
            }
        }
        calls.readAt(at);
        return calls.references;
    }

    private void readAt(int at) {
        if (matches(at, "Quarks", ".", "install", "(") || matches(at, "install", "(", "Quarks", ",")) {
            arguments(at + 4);
        } else if (matches(at, "include", "(") && !matches(at - 1, ".")) {
            arguments(at + 2);
        } else if (matches(at, ".", "include") && !matches(at + 2, "(") && !matches(at - 2, "++")) {
            add(word(at - 1).value(), null);
        } else if (matches(at, "Quark", "(") && (isInstalled(at + 3) || isInstalled(at + 5))) {
            arguments(at + 2);
        } else if (matches(at, "]", ".", "do") && installsItem(at + 3)) {
            items(at);
        }
    }

    private boolean isInstalled(int at) {
        return matches(at, ")", ".", "install");
    }

    private void arguments(int start) {
        int at = matches(start, "name:") ? start + 1 : start;
        int ref = matches(at + 2, "refspec:") ? at + 3 : at + 2;
        if (matches(at + 1, ")")) {
            add(word(at).value(), null);
        } else if (matches(at + 1, ",")) {
            add(
                    word(at).value(),
                    matches(ref + 1, ")") || matches(ref + 1, ",") ? word(ref).value() : null);
        }
    }

    /** Whether the loop that starts here hands something that is not written out to Quarks. */
    private boolean installsItem(int start) {
        int depth = 0;
        for (int at = start; at < start + LOOP_REACH && (at == start || depth > 0); at++) {
            depth += matches(at, "(") || matches(at, "{") ? 1 : matches(at, ")") || matches(at, "}") ? -1 : 0;
            if ((matches(at, "Quarks", ".", "install", "(") && word(at + 4).value() == null)
                    || (matches(at, "include", "(") && word(at + 2).value() == null)
                    || (matches(at, ".", "include") && word(at - 1).value() == null)) {
                return true;
            }
        }
        return false;
    }

    /** The list that ends here, if it holds nothing but names. */
    private void items(int close) {
        int open = close - 1;
        while (word(open).value() != null || matches(open, ",")) {
            open--;
        }
        for (int at = open + 1; matches(open, "[") && at < close; at++) {
            add(word(at).value(), null);
        }
    }

    private void add(@Nullable String target, @Nullable String ref) {
        if (target != null && !target.isBlank()) {
            references.add(ref == null || ref.isBlank() ? target : target + "@" + ref);
        }
    }

    private boolean matches(int start, String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!word(start + i).text().equals(texts[i])) {
                return false;
            }
        }
        return true;
    }

    private Word word(int at) {
        return at >= 0 && at < words.size() ? words.get(at) : NONE;
    }
}
