package baryon.core.legacy.evaluator;

import java.util.List;

/** A piece of a parsed script. */
sealed interface Node {
    Span span();

    record Literal(Span span, Value value) implements Node {}

    record Variable(Span span, String name) implements Node {}

    record Assignment(Span span, String name, Node value, boolean declares) implements Node {}

    /** A method call or an operator, however it was written. The receiver is the first operand. */
    record Send(Span span, String selector, List<Node> operands) implements Node {}

    record Array(Span span, List<Node> items) implements Node {}

    record Event(Span span, List<Field> fields) implements Node {}

    record Function(Span span, List<Assignment> parameters, Sequence body) implements Node {}

    record Sequence(Span span, List<Node> statements) implements Node {}

    /** Tokens that were stepped over. */
    record Unreadable(Span span, String cause) implements Node {}

    /** The key is empty for text that stands where a field should. */
    record Field(String key, Node value) {}

    /** A call, or for {@code _.isNil} the function that makes it. */
    static Node send(Span span, String selector, List<Node> operands) {
        Send send = new Send(span, selector, operands);
        for (Node operand : operands) {
            if (operand instanceof Variable variable && variable.name().equals("_")) {
                Assignment parameter = new Assignment(span, "_", new Literal(span, Value.Constant.NIL), true);
                return new Function(span, List.of(parameter), new Sequence(span, List.of(send)));
            }
        }
        return send;
    }
}
