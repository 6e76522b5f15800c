package baryon.core.legacy.evaluator;

import java.util.List;

/** A piece of a parsed script. */
sealed interface SyntaxNode {
    Span span();

    record Literal(Span span, Value value) implements SyntaxNode {}

    record Variable(Span span, String name) implements SyntaxNode {}

    record Assignment(Span span, String name, SyntaxNode value, boolean declares) implements SyntaxNode {}

    /** A method call or an operator, however it was written. The receiver is the first operand. */
    record Send(Span span, String selector, List<SyntaxNode> operands) implements SyntaxNode {}

    record Array(Span span, List<SyntaxNode> items) implements SyntaxNode {}

    record Event(Span span, List<Field> fields) implements SyntaxNode {}

    record Function(Span span, List<Assignment> parameters, Sequence body) implements SyntaxNode {}

    record Sequence(Span span, List<SyntaxNode> statements) implements SyntaxNode {}

    /** Tokens that were stepped over. */
    record Unreadable(Span span, String cause) implements SyntaxNode {}

    /** The key is empty for text that stands where a field should. */
    record Field(String key, SyntaxNode value) {}

    /** A call, or for {@code _.isNil} the function that makes it. */
    static SyntaxNode send(Span span, String selector, List<SyntaxNode> operands) {
        Send send = new Send(span, selector, operands);
        for (SyntaxNode operand : operands) {
            if (operand instanceof Variable variable && variable.name().equals("_")) {
                Assignment parameter = new Assignment(span, "_", new Literal(span, Value.Constant.NIL), true);
                return new Function(span, List.of(parameter), new Sequence(span, List.of(send)));
            }
        }
        return send;
    }
}
