package baryon.core.classes;

import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the variables and methods of one definition or extension. */
final class BodyParser {
    private final Lexer tokens;
    private final LineNumbers lines;
    private final String className;
    private final boolean extension;
    private final BaseGrammar syntax;
    private final VariableScopes scopes = new VariableScopes();
    private final StringBuilder variables = new StringBuilder();
    private final Set<String> methods = new HashSet<>();
    private final Set<String> needed = new HashSet<>();
    private final List<ClassBody.Need> needs = new ArrayList<>();

    BodyParser(Lexer tokens, LineNumbers lines, String className, boolean extension) {
        this.tokens = tokens;
        this.lines = lines;
        this.className = className;
        this.extension = extension;
        this.syntax = new BaseGrammar(tokens);
    }

    /**
     * Starts at the opening brace.
     *
     * @param whole whether to go on from the variables to the closing brace, which is left as the current token
     * @throws Syntax.Rejection where the grammar ends
     */
    ClassBody parse(boolean whole) {
        syntax.expect('{');
        while (!extension && tokens.kind() == Kind.DECLARATION) {
            declaration();
        }
        if (!whole) {
            return new ClassBody(className, extension, variables.toString(), List.of(), null, 0);
        }
        FunctionGrammar functions = new FunctionGrammar(tokens, syntax, scopes);
        while (!tokens.is('}')) {
            method(functions);
        }
        VariableScopes.Misuse misuse = scopes.firstMisuse();
        return new ClassBody(
                className,
                extension,
                variables.toString(),
                List.copyOf(needs),
                misuse == null ? null : new ClassFile.Flaw(className, lines.of(misuse.offset()), misuse.cause()),
                scopes.keywordArguments() < 0 ? 0 : lines.of(scopes.keywordArguments()));
    }

    private void declaration() {
        if (syntax.take("const")) {
            do {
                variable(ClassBody.Sort.CONSTANT);
                syntax.expect('=');
                syntax.literal();
            } while (syntax.take(',') || !tokens.is(';'));
        } else if (tokens.is("arg")) {
            throw syntax.unexpected();
        } else {
            ClassBody.Sort sort = tokens.is("var") ? ClassBody.Sort.INSTANCE : ClassBody.Sort.CLASS;
            tokens.next();
            do {
                variable(sort);
                if (syntax.take('=')) {
                    syntax.literal();
                }
            } while (syntax.take(','));
        }
        syntax.expect(';');
    }

    private void variable(ClassBody.Sort sort) {
        boolean getter = tokens.is('<') || tokens.is("<>");
        boolean setter = tokens.is('>') || tokens.is("<>");
        if (getter || setter) {
            tokens.next();
        }
        String name = syntax.name();
        variables.append(sort.entry(name));
        if (getter) {
            methods.add(selector(sort != ClassBody.Sort.INSTANCE, name));
        }
        if (setter) {
            methods.add(selector(sort != ClassBody.Sort.INSTANCE, name + "_"));
        }
        tokens.next();
    }

    private void method(FunctionGrammar functions) {
        int start = tokens.start();
        boolean star = syntax.take('*');
        boolean ofClass = star && !tokens.is('{');
        String name = "*";
        if (ofClass || !star) {
            name = tokens.kind() == Kind.OPERATOR ? tokens.text() : syntax.name();
            tokens.next();
        }
        if (!methods.add(selector(ofClass, name)) && !extension) {
            scopes.misuse(start, className + " has the method " + (ofClass ? "*" : "") + name + " twice");
        }
        functions.method();
        for (VariableScopes.Mention mention : scopes.takeMentions()) {
            if (needed.add(selector(ofClass, mention.name()) + (mention.assigned() ? "=" : ""))) {
                needs.add(new ClassBody.Need(mention.name(), ofClass, mention.assigned(), lines.of(mention.offset())));
            }
        }
    }

    private static String selector(boolean ofClass, String name) {
        return ofClass ? "* " + name : name;
    }
}
