package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts any text into tokens. As in sclang, whatever is not printable ASCII counts as a space. */
final class Lexer {
    private static final int MAX_TOKENS = 200_000;
    private static final int LONGEST_NAME = 256;

    private static final String OPERATORS = "!@%&*-+=|<>?/";
    private static final char OPENING_QUOTE = '\u201C';
    private static final char CLOSING_QUOTE = '\u201D';

    private final String source;
    private final boolean stringsEndWithLine;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private boolean lostQuote;
    private int at;
    private int countedTo;
    private int line = 1;
    private int lineStart;

    private Lexer(String source, boolean stringsEndWithLine) {
        this.source = source;
        this.stringsEndWithLine = stringsEndWithLine;
    }

    /** The tokens, with END last. */
    static List<Token> read(String source, List<Remark> remarks) {
        Lexer lexer = new Lexer(source, false);
        lexer.readAll();
        if (lexer.lostQuote) {
            // One lost quote turns all that follows inside out; line by line, it spoils only its own field.
            lexer = new Lexer(source, true);
            lexer.readAll();
        }
        remarks.addAll(lexer.remarks);
        return lexer.tokens;
    }

    private void readAll() {
        while (at < source.length() && tokens.size() < MAX_TOKENS) {
            step();
        }
        if (at < source.length()) {
            remark(at, "the rest is not read, as it passes the limit of " + MAX_TOKENS + " words");
        }
        add(Kind.END, "", at);
    }

    private void step() {
        int start = at;
        char c = source.charAt(at++);
        if (c == '/' && peek(0) == '/') {
            while (at < source.length() && !isLineEnd(peek(0))) {
                at++;
            }
        } else if (c == '/' && peek(0) == '*') {
            skipComment(start);
        } else if (c == '"' || c == OPENING_QUOTE) {
            add(Kind.STRING, quoted(start, '"', c == '"' ? '"' : CLOSING_QUOTE), start);
        } else if (c == '\'') {
            add(Kind.SYMBOL, quoted(start, c, c), start);
        } else if (c == '\\') {
            skipWord();
            add(Kind.SYMBOL, source.substring(start + 1, at), start);
        } else if (c == '$') {
            at = Math.min(source.length(), at + (peek(0) == '\\' ? 2 : 1));
            add(Kind.MARK, source.substring(start, at), start);
        } else if (isDigit(c)) {
            number(start);
        } else if (isWord(c) || (c == '~' && isWord(peek(0)))) {
            word(start);
        } else if (OPERATORS.indexOf(c) >= 0) {
            while (OPERATORS.indexOf(peek(0)) >= 0) {
                at++;
            }
            add(Kind.OPERATOR, source.substring(start, at), start);
        } else if (c > ' ' && c <= '~') {
            add(Kind.MARK, String.valueOf(c), start);
        }
    }

    /** Takes in more than sclang would, so that an unquoted version stays in one piece. */
    private void number(int start) {
        skipWord();
        while (peek(0) == '.' && isDigit(peek(1))) {
            at++;
            skipWord();
        }
        add(Kind.NUMBER, source.substring(start, at), start);
    }

    private void word(int start) {
        skipWord();
        String word = source.substring(start, Math.min(at, start + LONGEST_NAME));
        if (peek(0) == ':') {
            at++;
            add(Kind.KEYWORD, word, start);
        } else {
            add(Character.isUpperCase(word.charAt(0)) ? Kind.CLASS_NAME : Kind.NAME, word, start);
        }
    }

    private String quoted(int start, char quote, char otherQuote) {
        StringBuilder text = new StringBuilder();
        boolean oneLine = stringsEndWithLine || source.charAt(start) != '"';
        while (at < source.length() && !(oneLine && isLineEnd(peek(0)))) {
            char c = source.charAt(at++);
            if (c == quote || c == otherQuote) {
                lostQuote |= !oneLine && endsWhereDependenciesStart(text);
                return text.toString();
            }
            text.append(c == '\\' && at < source.length() ? unescaped(source.charAt(at++)) : c);
        }
        lostQuote |= !oneLine;
        if (quote == '"' && remarks.isEmpty()) {
            remark(start, "this string is not closed, so it is read to the end of its line");
        }
        // The comma, and perhaps a bracket, were meant to come after the quote.
        int length = text.length();
        while (length > 0 && ",]) \t".indexOf(text.charAt(length - 1)) >= 0) {
            length--;
        }
        at -= text.length() - length;
        return text.substring(0, length);
    }

    private static boolean endsWhereDependenciesStart(StringBuilder text) {
        int key = text.lastIndexOf("ependencies");
        return key > 0 && text.substring(key).matches("ependencies'?\\s*+:\\s*+#?\\[\\s*+");
    }

    private static char unescaped(char c) {
        int known = "nrtfv".indexOf(c);
        return known < 0 ? c : "\n\r\t\f\013".charAt(known);
    }

    private void skipComment(int start) {
        at++;
        int depth = 1;
        while (at < source.length() && depth > 0) {
            int change = source.startsWith("/*", at) ? 1 : source.startsWith("*/", at) ? -1 : 0;
            at += change == 0 ? 1 : 2;
            depth += change;
        }
        int hidden = depth > 0 ? source.indexOf("dependencies", start) : -1;
        if (hidden >= 0) {
            remark(start, "this comment is never closed, and hides " + Remark.quote(source, hidden, at));
        }
    }

    private void skipWord() {
        while (isWord(peek(0))) {
            at++;
        }
    }

    private char peek(int ahead) {
        return at + ahead < source.length() ? source.charAt(at + ahead) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWord(char c) {
        return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private void add(Kind kind, String text, int start) {
        countLines(start);
        tokens.add(new Token(kind, text, start, at, line, start - lineStart + 1));
    }

    private void remark(int start, String message) {
        countLines(start);
        remarks.add(new Remark(line, start - lineStart + 1, message));
    }

    private void countLines(int upTo) {
        for (; countedTo < upTo; countedTo++) {
            if (isLineEnd(source.charAt(countedTo)) && !source.startsWith("\r\n", countedTo)) {
                line++;
                lineStart = countedTo + 1;
            }
        }
    }
}
