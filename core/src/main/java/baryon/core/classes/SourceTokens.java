package baryon.core.classes;

import java.nio.charset.StandardCharsets;

/**
 * Cuts class source into tokens. It works on bytes as sclang does, which takes every
 * byte outside ASCII (a byte order mark too) for a space, and stops at the first zero.
 */
final class SourceTokens {
    enum Kind {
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

    private final byte[] source;
    private final int end;
    private Kind kind = Kind.END;
    private int start;
    private int at;
    private String unclosed = "";

    SourceTokens(byte[] source) {
        this.source = source;
        int zero = new String(source, StandardCharsets.ISO_8859_1).indexOf(0);
        this.end = zero < 0 ? source.length : zero;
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

    /** The next token. An open string, symbol or comment ends the source, and {@link #unclosed()} then names it. */
    Kind next() {
        kind = read();
        return kind;
    }

    /** Like {@link #next()}, but quicker, as it passes over whatever can neither be a bracket nor hide one. */
    Kind nextBracket() {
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
    void rewind(int offset) {
        at = offset;
        unclosed = "";
        next();
    }

    private Kind read() {
        while (true) {
            skip(SPACE);
            start = at;
            if (at >= end) {
                return Kind.END;
            }
            if (isPair('/', '/')) {
                while (at < end && source[at] != '\n' && source[at] != '\r') {
                    at++;
                }
            } else if (!isPair('/', '*')) {
                return token(source[at++]);
            } else if (!skipComment()) {
                return endInside("comment");
            }
        }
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
            case '\'' -> skipQuoted(first) ? Kind.ATOM : endInside("symbol");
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
        while (skipQuoted((byte) '"')) {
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

    private boolean skipQuoted(byte quote) {
        while (at < end) {
            byte c = source[at++];
            if (c == quote) {
                return true;
            }
            if (c == '\\') {
                at++;
            } else if (quote == '\'' && (c == '\n' || c == '\r')) {
                return false;
            }
        }
        return false;
    }

    private Kind endInside(String what) {
        unclosed = what;
        at = end;
        return Kind.END;
    }

    /** What was still open when the source ended, or nothing. */
    String unclosed() {
        return unclosed;
    }

    boolean touchesEnd() {
        return at == end;
    }

    Kind kind() {
        return kind;
    }

    boolean is(char text) {
        return at == start + 1 && source[start] == text;
    }

    boolean is(String text) {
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

    /** Whether this brace opens a function that is closed to its surroundings. */
    boolean isAfterHash() {
        return start > 0 && source[start - 1] == '#';
    }

    int start() {
        return start;
    }

    char first() {
        return (char) source[start];
    }

    String text() {
        return new String(source, start, at - start, StandardCharsets.ISO_8859_1);
    }
}
