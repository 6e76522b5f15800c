package baryon.core.classes;

import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;

/** The grammar of expressions. It builds nothing, so precedence plays no part; in a rare corner it is the more lenient. */
final class ExpressionGrammar {
    /** Stands for the number of arguments when keywords or a spread array hide it. */
    private static final int MANY = 1 << 20;

    private final Lexer tokens;
    private final BaseGrammar syntax;
    private final VariableScopes scopes;
    private final FunctionGrammar functions;

    ExpressionGrammar(Lexer tokens, BaseGrammar syntax, VariableScopes scopes, FunctionGrammar functions) {
        this.tokens = tokens;
        this.syntax = syntax;
        this.scopes = scopes;
        this.functions = functions;
    }

    boolean atStart() {
        return switch (tokens.kind()) {
            case NAME, CLASS_NAME, NUMBER, PI, ATOM, OPEN -> true;
            case OPERATOR -> tokens.is('-');
            case OTHER -> tokens.is('~') || tokens.is('#') || tokens.is('`') || tokens.is('_');
            default -> false;
        };
    }

    void sequence() {
        do {
            expression();
        } while (syntax.take(';') && atStart());
    }

    void parenthesised() {
        syntax.expect('(');
        sequence();
        syntax.expect(')');
    }

    void expression() {
        syntax.enter();
        operand();
        while (syntax.take(Kind.OPERATOR) || syntax.take(Kind.KEYWORD)) {
            if (syntax.take('.')) {
                adverb();
            }
            operand();
        }
        syntax.leave();
    }

    private void adverb() {
        if (tokens.is('(')) {
            parenthesised();
        } else if (!syntax.take(Kind.NAME)) {
            syntax.literal();
        }
    }

    private void operand() {
        while (tokens.is('`')) {
            tokens.next();
        }
        boolean toSuper = tokens.is("super");
        primary();
        while (true) {
            if (tokens.is('[')) {
                index();
            } else if (syntax.take('.')) {
                message(toSuper);
            } else {
                return;
            }
            toSuper = false;
        }
    }

    private void primary() {
        if (tokens.kind() == Kind.NAME) {
            named();
        } else if (syntax.take(Kind.CLASS_NAME)) {
            if (tokens.is('[')) {
                array();
            } else {
                call();
            }
        } else if (tokens.is('{')) {
            functions.function();
        } else if (tokens.is('[')) {
            array();
        } else if (syntax.take('(')) {
            afterParenthesis();
        } else if (syntax.take('~')) {
            syntax.skipName();
            assignment();
        } else if (syntax.take('#')) {
            afterHash();
        } else if (!syntax.take('_')) {
            syntax.literal();
        }
    }

    private void named() {
        String name = tokens.text();
        int start = tokens.start();
        tokens.next();
        if (tokens.is('(') || tokens.is('{')) {
            int arguments = call();
            if (arguments == 0) {
                throw syntax.unexpected();
            }
            if (!assignment() && name.equals("switch")) {
                checkSwitch(arguments, start);
            }
        } else {
            scopes.mention(name, tokens.is('='), start);
            assignment();
        }
    }

    private void message(boolean toSuper) {
        int start = tokens.start();
        if (tokens.is('[')) {
            index();
        } else if (tokens.is('(')) {
            call();
        } else {
            boolean isSwitch = tokens.is("switch") && !toSuper;
            syntax.skipName();
            if (!assignment()) {
                int arguments = 1 + call();
                if (isSwitch) {
                    checkSwitch(arguments, start);
                }
            }
        }
    }

    /** The compiler takes every message of this name for its own, whatever the receiver. */
    private void checkSwitch(int arguments, int offset) {
        if (arguments <= 2) {
            scopes.misuse(offset, "switch needs a value, and at least one case with its function");
        }
    }

    private boolean assignment() {
        boolean found = syntax.take('=');
        if (found) {
            expression();
        }
        return found;
    }

    /** Passes the arguments and the functions behind them, if there are any, and counts them. */
    private int call() {
        int count = syntax.take('(') ? arguments() : 0;
        for (; tokens.is('{'); count++) {
            functions.function();
        }
        return count;
    }

    private int arguments() {
        int count = 0;
        boolean onlyKeywords = false;
        while (!tokens.is(')')) {
            if (syntax.take(Kind.KEYWORD) || (!onlyKeywords && syntax.take('*'))) {
                onlyKeywords = true;
            } else if (onlyKeywords) {
                throw syntax.unexpected();
            }
            sequence();
            count++;
            if (!syntax.take(',')) {
                break;
            }
        }
        syntax.expect(')');
        return onlyKeywords ? MANY : count;
    }

    private void index() {
        syntax.expect('[');
        if (syntax.take("..")) {
            sequence();
        } else {
            do {
                sequence();
            } while (syntax.take(','));
            if (syntax.take("..") && atStart()) {
                sequence();
            }
        }
        syntax.expect(']');
        assignment();
    }

    private void array() {
        syntax.expect('[');
        while (!tokens.is(']')) {
            boolean keyed = syntax.take(Kind.KEYWORD);
            sequence();
            if (!keyed && syntax.take(':')) {
                sequence();
            }
            if (!syntax.take(',')) {
                break;
            }
        }
        syntax.expect(']');
    }

    private void afterHash() {
        if (tokens.kind() != Kind.NAME) {
            syntax.literalArray();
            return;
        }
        do {
            target();
        } while (syntax.take(','));
        if (syntax.take("...")) {
            target();
        }
        syntax.expect('=');
        expression();
    }

    private void target() {
        scopes.mention(syntax.name(), true, tokens.start());
        tokens.next();
    }

    /** A selector in parentheses, an event, a series or a plain group. */
    private void afterParenthesis() {
        if (takeSelector()) {
            call();
            return;
        }
        if (tokens.kind() == Kind.KEYWORD || tokens.is(')')) {
            pairs();
        } else {
            boolean lazy = syntax.take(':');
            if (syntax.take("..")) {
                sequence();
            } else {
                sequence();
                afterFirstInParentheses(lazy);
            }
        }
        syntax.expect(')');
    }

    private boolean takeSelector() {
        int start = tokens.start();
        if (!syntax.take(Kind.OPERATOR) && !syntax.take(Kind.KEYWORD)) {
            return false;
        }
        if (syntax.take(')')) {
            if (!tokens.is('(') && !tokens.is('{')) {
                throw syntax.unexpected();
            }
            return true;
        }
        tokens.rewind(start);
        return false;
    }

    private void afterFirstInParentheses(boolean lazy) {
        if (!lazy && syntax.take(':')) {
            sequence();
            if (syntax.take(',')) {
                pairs();
            }
            return;
        }
        boolean stepped = syntax.take(',');
        if (stepped) {
            sequence();
        }
        if (syntax.take("..")) {
            if (atStart()) {
                sequence();
            }
        } else if (lazy || stepped) {
            throw syntax.unexpected();
        }
    }

    private void pairs() {
        while (!tokens.is(')')) {
            if (!syntax.take(Kind.KEYWORD)) {
                sequence();
                syntax.expect(':');
            }
            sequence();
            if (!syntax.take(',')) {
                return;
            }
        }
    }
}
