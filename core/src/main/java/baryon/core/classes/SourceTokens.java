package baryon.core.classes;

import java.nio.charset.StandardCharsets;

/**
 * Cuts class source into just enough tokens to follow its brackets. It works on bytes as sclang does, which takes every
 * byte outside ASCII (a byte order mark too) for a space, and stops at the first zero.
 */
final class SourceTokens {
    enum Kind {
        CLASS_NAME,
        OPEN,
        CLOSE,
        COLON,
        PLUS,
        OTHER,
        END
    }

    private static final byte SPACE = 0;
    private static final byte WORD = 1;
    private static final byte OPERATOR = 2;
    private static final byte MARK = 3;
    private static final byte[] SORTS = sorts();

    private final byte[] source;
    private final int end;
    private int start;
    private int at;
    private String unclosed = "";
    private int countedTo;
    private int countedLines = 1;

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

    /** The next token. An open string, symbol or comment ends the source, and {@link #unclosed()} then names it. */
    Kind next() {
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
        if (SORTS[first] == WORD) {
            skip(WORD);
            // With a colon right behind it, any word is a keyword.
            boolean keyword = at < end && source[at] == ':';
            at += keyword ? 1 : 0;
            return !keyword && first >= 'A' && first <= 'Z' ? Kind.CLASS_NAME : Kind.OTHER;
        }
        if (SORTS[first] == OPERATOR) {
            // An operator swallows the slashes of a comment that touches it.
            skip(OPERATOR);
            return first == '+' && at == start + 1 ? Kind.PLUS : Kind.OTHER;
        }
        return switch (first) {
            case '(', '[', '{' -> Kind.OPEN;
            case ')', ']', '}' -> Kind.CLOSE;
            case ':' -> Kind.COLON;
            case '"' -> skipQuoted(first) ? Kind.OTHER : endInside("string");
            case '\'' -> skipQuoted(first) ? Kind.OTHER : endInside("symbol");
            case '$' -> {
                at = Math.min(end, at + (at < end && source[at] == '\\' ? 2 : 1));
                yield Kind.OTHER;
            }
            default -> Kind.OTHER;
        };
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

    int start() {
        return start;
    }

    char first() {
        return (char) source[start];
    }

    String text() {
        return new String(source, start, at - start, StandardCharsets.ISO_8859_1);
    }

    /** The line of an offset. Asking in rising order costs one pass in all. */
    int lineOf(int offset) {
        if (offset < countedTo) {
            countedTo = 0;
            countedLines = 1;
        }
        for (int i = countedTo; i < offset; i++) {
            if (source[i] == '\r' || (source[i] == '\n' && (i == 0 || source[i - 1] != '\r'))) {
                countedLines++;
            }
        }
        countedTo = offset;
        return countedLines;
    }
}
