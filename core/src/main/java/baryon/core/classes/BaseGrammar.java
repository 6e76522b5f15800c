package baryon.core.classes;

import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;

/** The steps that every part of the grammar takes, and the literals, which need no other part. */
final class BaseGrammar {
    /** Far beyond what people write, and well within the stack of any thread. */
    private static final int MOST_LEVELS = 150;

    private static final int MOST_QUOTED = 24;

    private final Lexer tokens;
    private int levels;

    /** The end of a parse that cannot go on. */
    static final class Rejection extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int offset;
        private final String explanation;

        private Rejection(int offset, String explanation) {
            super(explanation, null, false, false);
            this.offset = offset;
            this.explanation = explanation;
        }

        /** False when the source is only too deeply nested to be judged. */
        boolean isCertain() {
            return !explanation.isEmpty();
        }

        int offset() {
            return offset;
        }

        String explanation() {
            return explanation;
        }
    }

    BaseGrammar(Lexer tokens) {
        this.tokens = tokens;
    }

    boolean take(char text) {
        return advanceIf(tokens.is(text));
    }

    boolean take(String text) {
        return advanceIf(tokens.is(text));
    }

    boolean take(Kind kind) {
        return advanceIf(tokens.kind() == kind);
    }

    private boolean advanceIf(boolean found) {
        if (found) {
            tokens.next();
        }
        return found;
    }

    void expect(char text) {
        if (!take(text)) {
            throw unexpected();
        }
    }

    /** The current token, which must be a name. It is not passed, so that its place is still known. */
    String name() {
        if (tokens.kind() != Kind.NAME) {
            throw unexpected();
        }
        return tokens.text();
    }

    void skipName() {
        if (!take(Kind.NAME)) {
            throw unexpected();
        }
    }

    Rejection unexpected() {
        String text = tokens.text();
        if (tokens.is("var")) {
            return new Rejection(tokens.start(), "a variable cannot be declared here");
        }
        if (tokens.kind() == Kind.ATOM && (text.length() > MOST_QUOTED || "\"'$".indexOf(text.charAt(0)) >= 0)) {
            return new Rejection(tokens.start(), "sclang does not expect a literal here");
        }
        String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return new Rejection(tokens.start(), "sclang does not expect '" + shown + "' here");
    }

    void enter() {
        if (++levels > MOST_LEVELS) {
            throw new Rejection(tokens.start(), "");
        }
    }

    void leave() {
        levels--;
    }

    boolean atLiteral() {
        Kind kind = tokens.kind();
        return kind == Kind.ATOM || kind == Kind.NUMBER || kind == Kind.PI || tokens.is('-') || tokens.is('#');
    }

    void literal() {
        if (take('#')) {
            literalArray();
        } else if (!take(Kind.ATOM)) {
            take('-');
            boolean number = take(Kind.NUMBER);
            if (!take(Kind.PI) && !number) {
                throw unexpected();
            }
        }
    }

    /** What follows the {@code #} of a literal array. */
    void literalArray() {
        take(Kind.CLASS_NAME);
        expect('[');
        while (!tokens.is(']')) {
            literalElement();
            if (!take(',')) {
                break;
            }
        }
        expect(']');
    }

    private void literalElement() {
        enter();
        if (tokens.is('[') || tokens.kind() == Kind.CLASS_NAME) {
            literalArray();
        } else if (take('(')) {
            literalEvent();
        } else if (tokens.is('#')) {
            throw unexpected();
        } else if (!take(Kind.NAME)) {
            literal();
        }
        leave();
    }

    private void literalEvent() {
        while (!tokens.is(')')) {
            if (!take(Kind.KEYWORD)) {
                literalElement();
                expect(':');
            }
            literalElement();
            if (!take(',')) {
                break;
            }
        }
        expect(')');
    }
}
