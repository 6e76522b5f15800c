package baryon.core.lexer;

import java.nio.charset.StandardCharsets;

/**
 * Cuts sclang into tokens. As in sclang, whatever is not printable ASCII counts as a space, a byte order mark too.
 *
 * <p>Bytes are read exactly as sclang's compiler reads them. Text is read forgivingly, for files that people may have
 * got wrong: a symbol that is left open ends with its line, typographic quotes make a string, and an unquoted version
 * such as {@code 1.2.3} stays in one piece.
 */
public final class Lexer {
    public enum Kind {
        CLASS_NAME,
        NAME,
        /** A word with a colon right behind it. */
        KEYWORD,
        /** {@code var}, {@code arg}, {@code classvar} or {@code const}. */
        DECLARATION,
        PRIMITIVE,
        NUMBER,
        PI,
        /** Any literal of one token that is no number. */
        ATOM,
        OPERATOR,
        OPEN,
        CLOSE,
        OTHER,
        END
    }

    private static final byte SPACE = 0;
    private static final byte WORD = 1;
    private static final byte OPERATOR = 2;
    private static final byte MARK = 3;
    private static final byte[] SORTS = sorts();
    private static final boolean[] NEAR_BRACKETS = among("()[]{}\"'$/");
    private static final byte OPENING_QUOTE = 1;
    private static final byte CLOSING_QUOTE = 2;

    private final byte[] source;
    private final int end;
    private final boolean forgiving;
    private final boolean stringsEndWithLine;
    private Kind kind = Kind.END;
    private int start;
    private int at;
    private String unclosed = "";

    /** Reads as the compiler does, up to the first zero. */
    public Lexer(byte[] source) {
        this.source = source;
        this.forgiving = false;
        this.stringsEndWithLine = false;
        int zero = new String(source, StandardCharsets.ISO_8859_1).indexOf(0);
        this.end = zero < 0 ? source.length : zero;
    }

    /**
     * Reads forgivingly, with offsets that count characters.
     *
     * @param stringsEndWithLine one lost quote turns all that follows inside out; this way it spoils only its line
     */
    public Lexer(String text, boolean stringsEndWithLine) {
        this.source = new byte[text.length()];
        this.end = source.length;
        this.forgiving = true;
        this.stringsEndWithLine = stringsEndWithLine;
        for (int i = 0; i < end; i++) {
            source[i] = narrow(text.charAt(i));
        }
    }

    /** Reads forgivingly, and line by line if a string is never closed. */
    public static Lexer forgiving(String text) {
        Lexer trial = new Lexer(text, false);
        boolean lostQuote = false;
        while (trial.next() != Kind.END) {
            lostQuote = trial.first() == '"' && !trial.unclosed.isEmpty();
        }
        return new Lexer(text, lostQuote);
    }

    private static byte narrow(char c) {
        if (c == '\u201C' || c == '\u201D') {
            return c == '\u201C' ? OPENING_QUOTE : CLOSING_QUOTE;
        }
        return (byte) (c > '~' || c == OPENING_QUOTE || c == CLOSING_QUOTE ? ' ' : c);
    }

    private static byte[] sorts() {
        byte[] sorts = new byte[256];
        for (char c = '!'; c <= '~'; c++) {
            boolean operator = "!@%&*-+=|<>?/".indexOf(c) >= 0;
            sorts[c] = Character.isLetterOrDigit(c) || c == '_' ? WORD : operator ? OPERATOR : MARK;
        }
        return sorts;
    }

    private static boolean[] among(String characters) {
        boolean[] among = new boolean[256];
        for (int i = 0; i < characters.length(); i++) {
            among[characters.charAt(i)] = true;
        }
        return among;
    }

    /** The next token. To the compiler, an open string, symbol or comment ends the source. */
    public Kind next() {
        kind = read();
        return kind;
    }

    /** Like {@link #next()}, but quicker, as it passes over whatever can neither be a bracket nor hide one. */
    public Kind nextBracket() {
        do {
            int next = at;
            while (next < end && !NEAR_BRACKETS[source[next] & 0xFF]) {
                next++;
            }
            at = next;
            kind = read();
        } while (kind != Kind.OPEN && kind != Kind.CLOSE && kind != Kind.END);
        return kind;
    }

    /** Makes the token that starts at an earlier offset the current one again. */
    public void rewind(int offset) {
        resumeAt(offset);
        next();
    }

    /** Makes the current token end at this offset. */
    public void resumeAt(int offset) {
        at = offset;
        unclosed = "";
    }

    private Kind read() {
        while (true) {
            skipSpace();
            start = at;
            if (at >= end) {
                return Kind.END;
            }
            if (isPair('/', '/')) {
                while (at < end && source[at] != '\n' && source[at] != '\r') {
                    at++;
                }
            } else if (!isPair('/', '*')) {
                return forgiving ? forgivingToken(source[at++]) : token(source[at++]);
            } else if (!skipComment()) {
                return endInside("comment");
            }
        }
    }

    private void skipSpace() {
        if (!forgiving) {
            skip(SPACE);
            return;
        }
        // Here the source goes on after what was left open.
        unclosed = "";
        while (at < end && SORTS[source[at]] == SPACE && source[at] != OPENING_QUOTE) {
            at++;
        }
    }

    private Kind forgivingToken(byte first) {
        if (first >= '0' && first <= '9') {
            skip(WORD);
            while (follows('.') && at + 1 < end && source[at + 1] >= '0' && source[at + 1] <= '9') {
                at++;
                skip(WORD);
            }
            return Kind.NUMBER;
        }
        return switch (first) {
            case '"' -> quoted(skipQuoted(first, first, stringsEndWithLine), "string");
            case OPENING_QUOTE -> quoted(skipQuoted((byte) '"', CLOSING_QUOTE, true), "string");
            case '\'' -> quoted(skipQuoted(first, first, true), "symbol");
            case '~' -> at < end && SORTS[source[at]] == WORD ? word(first) : Kind.OTHER;
            case '.', '#' -> Kind.OTHER;
            default -> token(first);
        };
    }

    private Kind quoted(boolean closed, String what) {
        unclosed = closed ? "" : what;
        return Kind.ATOM;
    }

    private Kind token(byte first) {
        if (first >= '0' && first <= '9') {
            at = NumberLiterals.end(source, start, end);
            return NumberLiterals.isWhole(source, start, at) ? Kind.NUMBER : Kind.OTHER;
        }
        if (SORTS[first] == WORD) {
            return word(first);
        }
        if (SORTS[first] == OPERATOR) {
            // An operator swallows the slashes of a comment that touches it.
            skip(OPERATOR);
            return is('=') || is("<-") ? Kind.OTHER : Kind.OPERATOR;
        }
        return switch (first) {
            case '(', '[', '{' -> Kind.OPEN;
            case ')', ']', '}' -> Kind.CLOSE;
            case '"' -> string();
            case '\'' -> skipQuoted(first, first, true) ? Kind.ATOM : endInside("symbol");
            case '\\' -> {
                skip(WORD);
                yield Kind.ATOM;
            }
            case '$' -> {
                at = Math.min(end, at + (follows('\\') ? 2 : 1));
                yield Kind.ATOM;
            }
            case '.' -> {
                while (at < start + 3 && follows('.')) {
                    at++;
                }
                yield Kind.OTHER;
            }
            case '#' -> follows('{') ? read() : Kind.OTHER;
            default -> Kind.OTHER;
        };
    }

    private Kind word(byte first) {
        skip(WORD);
        if (follows(':')) {
            at++;
            return Kind.KEYWORD;
        }
        return switch (first) {
            case '_' -> is('_') ? Kind.OTHER : Kind.PRIMITIVE;
            case 'a' -> is("arg") ? Kind.DECLARATION : Kind.NAME;
            case 'c' -> is("classvar") || is("const") ? Kind.DECLARATION : Kind.NAME;
            case 'v' -> is("var") ? Kind.DECLARATION : Kind.NAME;
            case 'f' -> is("false") ? Kind.ATOM : Kind.NAME;
            case 'n' -> is("nil") ? Kind.ATOM : Kind.NAME;
            case 't' -> is("true") ? Kind.ATOM : Kind.NAME;
            case 'i' -> is("inf") ? Kind.NUMBER : Kind.NAME;
            case 'p' -> is("pi") ? Kind.PI : Kind.NAME;
            default -> first <= 'Z' ? Kind.CLASS_NAME : Kind.NAME;
        };
    }

    /** Strings with only space between them are one. */
    private Kind string() {
        while (skipQuoted((byte) '"', (byte) '"', false)) {
            skip(SPACE);
            if (!follows('"')) {
                return Kind.ATOM;
            }
            at++;
        }
        return endInside("string");
    }

    private boolean follows(char c) {
        return at < end && source[at] == c;
    }

    private void skip(byte sort) {
        int next = at;
        while (next < end && SORTS[source[next] & 0xFF] == sort) {
            next++;
        }
        at = next;
    }

    private boolean isPair(char first, char second) {
        return source[at] == first && at + 1 < end && source[at + 1] == second;
    }

    private boolean skipComment() {
        int depth = 0;
        while (at < end) {
            int change = isPair('/', '*') ? 1 : isPair('*', '/') ? -1 : 0;
            at += change == 0 ? 1 : 2;
            depth += change;
            if (depth == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean skipQuoted(byte quote, byte otherQuote, boolean endsWithLine) {
        while (at < end && !(endsWithLine && (source[at] == '\n' || source[at] == '\r'))) {
            byte c = source[at++];
            if (c == quote || c == otherQuote) {
                return true;
            }
            if (c == '\\' && at < end) {
                at++;
            }
        }
        return false;
    }

    private Kind endInside(String what) {
        unclosed = what;
        at = end;
        return Kind.END;
    }

    /** "string", "symbol" or "comment" when the current token is one that is never closed; else nothing. */
    public String unclosed() {
        return unclosed;
    }

    public boolean touchesEnd() {
        return at == end;
    }

    public Kind kind() {
        return kind;
    }

    public boolean is(char text) {
        return at == start + 1 && source[start] == text;
    }

    public boolean is(String text) {
        if (at - start != text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (source[start + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public boolean isString() {
        return kind == Kind.ATOM && (source[start] == '"' || source[start] == OPENING_QUOTE);
    }

    /** The value of what stands between two quotes. */
    public static String unescaped(String quoted) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < quoted.length()) {
            char c = quoted.charAt(at++);
            if (c == '\\' && at < quoted.length()) {
                c = quoted.charAt(at++);
                int known = "nrtfv".indexOf(c);
                c = known < 0 ? c : "\n\r\t\f\013".charAt(known);
            }
            text.append(c);
        }
        return text.toString();
    }

    /** Whether this brace opens a function that is closed to its surroundings. */
    public boolean isAfterHash() {
        return start > 0 && source[start - 1] == '#';
    }

    public int start() {
        return start;
    }

    /** The offset just past the current token. */
    public int end() {
        return at;
    }

    public char first() {
        return (char) source[start];
    }

    public String text() {
        return new String(source, start, at - start, StandardCharsets.ISO_8859_1);
    }
}
