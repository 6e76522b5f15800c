package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import baryon.core.legacy.evaluator.TokenCursor.Stuck;
import baryon.core.legacy.evaluator.Value.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads sclang expressions. A fault costs only the list item, field or statement that holds it. */
final class ScriptParser {
    private static final int MAX_DEPTH = 50;
    private static final String TOO_DEEP = "it is nested deeper than the limit of " + MAX_DEPTH + " levels";

    /** Any other keyword after a value is taken for the next field, with its comma forgotten. */
    private static final Set<String> KEYWORD_OPERATORS = Set.of("and", "or", "xor", "add", "addAll", "if");

    private final PairedTokens tokens;
    private final TokenCursor cursor;
    private final Set<String> keys;
    private final RepairMessages repairs;
    private int depth = -1;
    private boolean inIgnoredField;

    /** Repairs are remarked on unless they lie in a field whose key is not among {@code keys}. */
    ScriptParser(PairedTokens tokens, int start, Set<String> keys, RepairMessages repairs) {
        this.tokens = tokens;
        this.cursor = new TokenCursor(tokens, start, keys);
        this.keys = keys;
        this.repairs = repairs;
    }

    SyntaxNode.Sequence file() {
        List<SyntaxNode> statements = new ArrayList<>(statements().statements());
        while (cursor.take().closes()) {
            statements.addAll(statements().statements());
        }
        return new SyntaxNode.Sequence(cursor.since(0), statements);
    }

    private SyntaxNode.Sequence statements() {
        int from = cursor.index();
        List<SyntaxNode> statements = new ArrayList<>();
        while (!cursor.atGroupEnd()) {
            int start = cursor.index();
            try {
                if (cursor.peek().isWord("var")) {
                    cursor.take();
                    statements.addAll(declarations(";"));
                } else if (!cursor.accept(";")) {
                    statements.add(expression());
                    if (!cursor.atGroupEnd() && !cursor.peek().is(";")) {
                        start = cursor.index();
                        throw new Stuck(TokenCursor.NOT_UNDERSTOOD);
                    }
                }
            } catch (Stuck e) {
                statements.add(skip(start, ";", e));
            }
        }
        return new SyntaxNode.Sequence(cursor.since(from), statements);
    }

    private List<SyntaxNode.Assignment> declarations(String end) {
        List<SyntaxNode.Assignment> declared = new ArrayList<>();
        while (!cursor.accept(end)) {
            int from = cursor.index();
            String name = cursor.name();
            SyntaxNode value = new SyntaxNode.Literal(cursor.since(from), Constant.NIL);
            if (cursor.accept("=")) {
                value = end.equals("|") ? operand() : expression();
            }
            declared.add(new SyntaxNode.Assignment(cursor.since(from), name, value, true));
            cursor.accept(",");
        }
        return declared;
    }

    private SyntaxNode skip(int from, String separator, Stuck stuck) {
        cursor.skipItem(from, separator);
        return new SyntaxNode.Unreadable(cursor.since(from), String.valueOf(stuck.getMessage()));
    }

    private SyntaxNode expression() {
        int from = cursor.index();
        SyntaxNode left = operand();
        while (atOperator()) {
            String selector = cursor.take().text();
            SyntaxNode right = operand();
            left = SyntaxNode.send(cursor.since(from), selector, List.of(left, right));
        }
        return left;
    }

    private boolean atOperator() {
        Token next = cursor.peek();
        return next.kind() == Kind.OPERATOR || (next.kind() == Kind.KEYWORD && KEYWORD_OPERATORS.contains(next.text()));
    }

    private SyntaxNode operand() {
        try {
            if (++depth > MAX_DEPTH) {
                repairs.tooDeep(cursor.index(), TOO_DEEP);
                throw new Stuck(TOO_DEEP);
            }
            int from = cursor.index();
            SyntaxNode node = calls(from, primary());
            return cursor.accept("=") ? assignment(from, node, expression()) : node;
        } finally {
            depth--;
        }
    }

    private SyntaxNode calls(int from, SyntaxNode receiver) {
        SyntaxNode node = receiver;
        while (true) {
            List<SyntaxNode> operands = new ArrayList<>(List.of(node));
            String selector = "at";
            if (cursor.accept(".")) {
                selector = cursor.peek().is("(") ? "value" : cursor.name();
                arguments(operands);
            } else if (cursor.peek().is("[")) {
                operands.addAll(items());
            } else {
                return node;
            }
            node = SyntaxNode.send(cursor.since(from), selector, operands);
        }
    }

    private SyntaxNode assignment(int from, SyntaxNode target, SyntaxNode value) {
        Span span = cursor.since(from);
        if (target instanceof SyntaxNode.Variable variable) {
            return new SyntaxNode.Assignment(span, variable.name(), value, false);
        }
        if (target instanceof SyntaxNode.Send send) {
            List<SyntaxNode> operands = new ArrayList<>(send.operands());
            operands.add(value);
            return new SyntaxNode.Send(span, send.selector().equals("at") ? "put" : send.selector() + "_", operands);
        }
        throw new Stuck(TokenCursor.NOT_UNDERSTOOD);
    }

    private void arguments(List<SyntaxNode> operands) {
        if (cursor.peek().is("(")) {
            operands.addAll(items());
        }
        while (cursor.peek().is("{")) {
            operands.add(function());
        }
    }

    private SyntaxNode primary() {
        int from = cursor.index();
        if (cursor.peek().is("#") && cursor.peek(1).opens()) {
            cursor.take();
        }
        Token token = cursor.peek();
        if (token.is("[")) {
            List<SyntaxNode> items = items();
            return new SyntaxNode.Array(cursor.since(from), items);
        }
        if (token.opens()) {
            return token.is("{") ? function() : parentheses();
        }
        boolean word = token.kind() == Kind.NAME || token.kind() == Kind.CLASS_NAME;
        if (word && (cursor.peek(1).is("(") || cursor.peek(1).is("{"))) {
            return call();
        }
        return LiteralParser.read(cursor);
    }

    /** Either {@code if(a, b)} for {@code a.if(b)}, or {@code List(a)} for {@code List.new(a)}. */
    private SyntaxNode call() {
        int from = cursor.index();
        Token word = cursor.take();
        List<SyntaxNode> operands = new ArrayList<>();
        boolean creates = word.kind() == Kind.CLASS_NAME;
        if (creates) {
            operands.add(new SyntaxNode.Literal(cursor.since(from), new Value.ClassName(word.text())));
        }
        arguments(operands);
        if (operands.isEmpty()) {
            throw new Stuck(TokenCursor.NOT_UNDERSTOOD);
        }
        return new SyntaxNode.Send(cursor.since(from), creates ? "new" : word.text(), operands);
    }

    private SyntaxNode function() {
        int opening = cursor.index();
        cursor.take();
        List<SyntaxNode.Assignment> parameters = List.of();
        if (cursor.peek().is("|") || cursor.peek().isWord("arg")) {
            parameters = declarations(cursor.take().is("|") ? "|" : ";");
        }
        SyntaxNode.Sequence body = statements();
        cursor.leave(opening);
        return new SyntaxNode.Function(cursor.since(opening), parameters, body);
    }

    private SyntaxNode parentheses() {
        int opening = cursor.index();
        cursor.take();
        if (!cursor.atKey() && !cursor.atGroupEnd()) {
            List<SyntaxNode> statements = statements().statements();
            cursor.leave(opening);
            return new SyntaxNode.Sequence(cursor.since(opening), statements);
        }
        List<SyntaxNode.Field> fields = new ArrayList<>();
        while (!cursor.atGroupEnd()) {
            if (cursor.atKey()) {
                fields.add(field());
            } else if (!cursor.accept(",")) {
                fields.add(new SyntaxNode.Field("", skip(cursor.index(), ",", new Stuck("it has no key"))));
            }
        }
        if (!inIgnoredField) {
            repairs.review(fields, keys);
        }
        cursor.leave(opening);
        return new SyntaxNode.Event(cursor.since(opening), fields);
    }

    /** The field whose key is next. */
    SyntaxNode.Field field() {
        int from = cursor.index();
        Token key = cursor.takeKey();
        boolean outer = inIgnoredField;
        inIgnoredField |= !keys.contains(key.text());
        SyntaxNode value = item();
        inIgnoredField = outer;
        if (key.kind() == Kind.STRING) {
            return new SyntaxNode.Field(
                    "", new SyntaxNode.Unreadable(cursor.since(from), "Quarks ignores a key in double quotes"));
        }
        return new SyntaxNode.Field(key.text(), value);
    }

    private List<SyntaxNode> items() {
        int opening = cursor.index();
        cursor.take();
        List<SyntaxNode> items = new ArrayList<>();
        while (!cursor.atGroupEnd() && (tokens.isPaired(opening) || !cursor.atKey())) {
            if (cursor.atKey()) {
                items.add(skip(cursor.index(), ",", new Stuck(TokenCursor.NOT_UNDERSTOOD)));
            } else if (!cursor.accept(",")) {
                items.add(item());
            }
        }
        cursor.leave(opening);
        return items;
    }

    /** What stands between two commas. Like any expression in brackets, it may be several with semicolons between. */
    private SyntaxNode item() {
        int from = cursor.index();
        try {
            List<SyntaxNode> parts = new ArrayList<>();
            if (!cursor.atGroupEnd() && !cursor.peek().is(",")) {
                do {
                    parts.add(expression());
                } while (cursor.accept(";") && !atItemEnd());
            }
            if (!atItemEnd()) {
                throw new Stuck(TokenCursor.NOT_UNDERSTOOD);
            }
            if (cursor.atKey()
                    && (!inIgnoredField || keys.contains(cursor.peek().text()))) {
                repairs.missingComma(cursor.index());
            }
            return parts.size() == 1 ? parts.get(0) : new SyntaxNode.Sequence(cursor.since(from), parts);
        } catch (Stuck e) {
            return skip(from, ",", e);
        }
    }

    private boolean atItemEnd() {
        return cursor.atGroupEnd() || cursor.peek().is(",") || cursor.atKey();
    }
}
