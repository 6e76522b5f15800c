package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import java.util.Set;

/** The parser's place among the tokens. */
final class TokenCursor {
    /** Unwinds to the nearest list item, field or statement, which is then stepped over. */
    static final class Stuck extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stuck(String cause) {
            super(cause, null, false, false);
        }
    }

    static final String NOT_UNDERSTOOD = "it is not understood";

    private final PairedTokens tokens;
    private final Set<String> keys;
    private int at;

    /** Stepping over a fault stops at a field with one of these keys. */
    TokenCursor(PairedTokens tokens, int at, Set<String> keys) {
        this.tokens = tokens;
        this.keys = keys;
        this.at = at;
    }

    int index() {
        return at;
    }

    Token peek() {
        return tokens.get(at);
    }

    Token peek(int ahead) {
        return tokens.get(at + ahead);
    }

    Token take() {
        Token token = peek();
        at = Math.min(tokens.end(), at + 1);
        return token;
    }

    boolean accept(String sign) {
        boolean found = peek().is(sign);
        at += found ? 1 : 0;
        return found;
    }

    String name() {
        if (peek().kind() != Kind.NAME) {
            throw new Stuck(NOT_UNDERSTOOD);
        }
        return take().text();
    }

    Span since(int from) {
        return new Span(from, at);
    }

    boolean atKey() {
        return tokens.keyLength(at) > 0;
    }

    Token takeKey() {
        Token key = peek();
        at += tokens.keyLength(at);
        return key;
    }

    boolean atGroupEnd() {
        return peek().closes() || peek().kind() == Kind.END;
    }

    /** Leaves the group that starts at {@code opening}, whatever is left of it. */
    void leave(int opening) {
        at = tokens.isPaired(opening) ? tokens.after(opening) : at;
    }

    /**
     * Steps over the item that starts at {@code from}, up to its separator. Never goes back, so that no token is read
     * twice however broken the file is.
     */
    void skipItem(int from, String separator) {
        int reached = at;
        at = from;
        while (at < reached || !(atGroupEnd() || peek().is(separator) || startsField(from, separator))) {
            at = tokens.after(at);
        }
    }

    private boolean startsField(int from, String separator) {
        return at > from && separator.equals(",") && atKey() && (tokens.startsLine(at) || keys.contains(peek().text()));
    }
}
