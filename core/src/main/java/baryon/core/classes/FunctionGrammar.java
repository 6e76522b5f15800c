package baryon.core.classes;

import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;

/** The grammar of what stands between braces: methods, functions and list comprehensions. */
final class FunctionGrammar {
    private final Lexer tokens;
    private final BaseGrammar syntax;
    private final VariableScopes scopes;
    private final ExpressionGrammar expressions;

    FunctionGrammar(Lexer tokens, BaseGrammar syntax, VariableScopes scopes) {
        this.tokens = tokens;
        this.syntax = syntax;
        this.scopes = scopes;
        this.expressions = new ExpressionGrammar(tokens, syntax, scopes, this);
    }

    void method() {
        syntax.expect('{');
        scopes.open();
        scopes.bind("this");
        declarations();
        if (syntax.take(Kind.PRIMITIVE)) {
            syntax.take(';');
        }
        statements();
        scopes.close();
        syntax.expect('}');
    }

    void function() {
        boolean detached = tokens.isAfterHash();
        syntax.expect('{');
        scopes.open();
        if (syntax.take(':') || syntax.take(';')) {
            comprehension();
        } else {
            declarations();
            statements();
        }
        if (detached) {
            scopes.closeDetached();
        } else {
            scopes.close();
        }
        syntax.expect('}');
    }

    private void statements() {
        if (expressions.atStart()) {
            expressions.sequence();
        }
        if (syntax.take('^')) {
            expressions.expression();
            syntax.take(';');
        }
    }

    private void declarations() {
        if (syntax.take("arg")) {
            if (!tokens.is("...")) {
                variables();
            }
            if (syntax.take("...")) {
                declare();
            }
            syntax.expect(';');
        } else if (syntax.take('|')) {
            argumentsBetweenBars();
        }
        while (syntax.take("var")) {
            variables();
            syntax.expect(';');
        }
    }

    private void variables() {
        do {
            declare();
            if (syntax.take('=')) {
                expressions.expression();
            } else if (tokens.is('(')) {
                expressions.parenthesised();
            }
        } while (syntax.take(','));
    }

    private void argumentsBetweenBars() {
        boolean more = !tokens.is("...");
        while (more) {
            declare();
            boolean assigned = syntax.take('=');
            if (tokens.is('(')) {
                expressions.parenthesised();
            } else if (assigned || syntax.atLiteral()) {
                syntax.literal();
            }
            more = syntax.take(',') || tokens.kind() == Kind.NAME;
        }
        if (syntax.take("...")) {
            declare();
            if (syntax.take(',')) {
                scopes.collectsKeywordArguments(tokens.start());
                declare();
            }
        }
        syntax.expect('|');
    }

    private void declare() {
        scopes.declare(syntax.name(), tokens.start());
        tokens.next();
    }

    private void comprehension() {
        expressions.sequence();
        syntax.expect(',');
        do {
            qualifier();
            expressions.sequence();
        } while (syntax.take(','));
    }

    /** Passes what leads up to the expression of a qualifier. */
    private void qualifier() {
        if (syntax.take("var")) {
            bind();
            syntax.expect('=');
        } else if (syntax.take(':')) {
            if (!syntax.take("while")) {
                syntax.expect(':');
            }
        } else if (atGenerator()) {
            while (!syntax.take("<-")) {
                bind();
            }
        }
    }

    private boolean atGenerator() {
        int start = tokens.start();
        if (!syntax.take(Kind.NAME)) {
            return false;
        }
        syntax.take(Kind.NAME);
        boolean found = tokens.is("<-");
        tokens.rewind(start);
        return found;
    }

    /** Each qualifier is a function of its own, so two may use one name. */
    private void bind() {
        scopes.bind(syntax.name());
        tokens.next();
    }
}
