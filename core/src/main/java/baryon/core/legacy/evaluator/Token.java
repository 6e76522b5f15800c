package baryon.core.legacy.evaluator;

/**
 * A word of sclang.
 *
 * @param text without quotes or escapes, and for a keyword without its colon
 */
record Token(Kind kind, String text, int start, int end, int line, int column) {
    enum Kind {
        NAME,
        CLASS_NAME,
        KEYWORD,
        NUMBER,
        STRING,
        SYMBOL,
        OPERATOR,
        MARK,
        END
    }

    /** Whether this is that punctuation or operator. */
    boolean is(String sign) {
        return (kind == Kind.MARK || kind == Kind.OPERATOR) && text.equals(sign);
    }

    boolean isWord(String word) {
        return kind == Kind.NAME && text.equals(word);
    }

    boolean opens() {
        return kind == Kind.MARK && "([{".contains(text);
    }

    boolean closes() {
        return kind == Kind.MARK && ")]}".contains(text);
    }
}
