package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import baryon.core.legacy.evaluator.Value.Constant;
import baryon.core.legacy.evaluator.Value.Fields;
import baryon.core.legacy.evaluator.Value.Items;
import baryon.core.legacy.evaluator.Value.Unknown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out nodes. What it does not know becomes an {@link Unknown}, which spoils only the values made from it. */
final class ScriptInterpreter {
    /** Room for a long chain of {@code ++}, and far from the end of a thread's stack. */
    private static final int MAX_DEPTH = 200;

    private static final String TOO_LONG = "it passes the limit on work";

    private final PairedTokens tokens;
    private final Budget budget;
    private final ValueMethods methods;
    private final ControlMethods control = new ControlMethods(this);
    private int depth;
    private int calls;
    private boolean wasTooDeep;

    ScriptInterpreter(PairedTokens tokens, Surroundings surroundings, Budget budget) {
        this.tokens = tokens;
        this.budget = budget;
        this.methods = new ValueMethods(surroundings, budget);
    }

    Value evaluate(SyntaxNode node, CallScope scope) {
        budget.spend(1);
        if (depth >= MAX_DEPTH) {
            wasTooDeep = true;
            return new Unknown(node.span(), TOO_LONG, Constant.NIL);
        }

        depth++;
        Value value = dispatch(node, scope);
        depth--;
        return value;
    }

    private Value dispatch(SyntaxNode node, CallScope scope) {
        if (node instanceof SyntaxNode.Literal literal) {
            return literal.value();
        }
        if (node instanceof SyntaxNode.Variable variable) {
            return variable(variable, scope);
        }
        if (node instanceof SyntaxNode.Assignment assignment) {
            return assign(assignment, scope);
        }
        if (node instanceof SyntaxNode.Send send) {
            return send(send, scope);
        }
        if (node instanceof SyntaxNode.Array array) {
            return new Items(evaluateAll(array.items(), scope));
        }
        if (node instanceof SyntaxNode.Event event) {
            return fields(event, null, scope);
        }
        if (node instanceof SyntaxNode.Function function) {
            return new Closure(function, scope);
        }
        if (node instanceof SyntaxNode.Sequence sequence) {
            List<Value> values = evaluateAll(sequence.statements(), scope);
            return values.isEmpty() ? Constant.NIL : values.get(values.size() - 1);
        }
        return skipped(new Unknown(node.span(), ((SyntaxNode.Unreadable) node).cause(), Constant.NIL), scope);
    }

    private List<Value> evaluateAll(List<SyntaxNode> nodes, CallScope scope) {
        List<Value> values = new ArrayList<>();
        for (SyntaxNode node : nodes) {
            if (mustStop()) {
                values.add(new Unknown(node.span(), TOO_LONG, Constant.NIL));
                break;
            }
            values.add(evaluate(node, scope));
        }
        return values;
    }

    /** Code outside functions is passed only once, so plain fields stay readable after the budget is gone. */
    private boolean mustStop() {
        return calls > 0 && budget.isSpent();
    }

    /** The fields with these keys, or all for null. Where a key is repeated the last one counts, as in sclang. */
    Fields fields(SyntaxNode.Event event, @Nullable Set<String> keys, CallScope scope) {
        Map<String, Value> fields = new HashMap<>();
        for (SyntaxNode.Field field : event.fields()) {
            if (mustStop()) {
                break;
            }
            if (keys == null || keys.contains(field.key())) {
                fields.put(field.key(), evaluate(field.value(), scope));
            }
        }
        return new Fields(fields);
    }

    private static Value variable(SyntaxNode.Variable variable, CallScope scope) {
        Value value = scope.find(variable.name());
        if (value != null) {
            return value;
        }
        if (variable.name().equals(ValueMethods.PROCESS)) {
            return new Value.ClassName(ValueMethods.PROCESS);
        }
        boolean global = variable.name().length() == 1 || variable.name().startsWith("~");
        return global ? Constant.NIL : new Unknown(variable.span(), "it is not a known value", Constant.NIL);
    }

    private Value assign(SyntaxNode.Assignment assignment, CallScope scope) {
        Value value = evaluate(assignment.value(), scope);
        if (assignment.declares()) {
            scope.declare(assignment.name(), value);
        } else {
            scope.assign(assignment.name(), value);
        }
        return value;
    }

    private Value send(SyntaxNode.Send send, CallScope scope) {
        List<Value> operands = evaluateAll(send.operands(), scope);
        if (mustStop()) {
            return new Unknown(send.span(), TOO_LONG, Constant.NIL);
        }
        Value receiver = operands.get(0);
        List<Value> arguments = operands.subList(1, operands.size());
        Value result = control.send(receiver, send.selector(), arguments);
        if (result == null) {
            result = methods.send(receiver, send.selector(), arguments);
        }
        if (result != null) {
            return result;
        }
        String cause = budget.isSpent() || wasTooDeep ? TOO_LONG : "Baryon runs no code from a quark";
        for (Value operand : operands) {
            if (operand instanceof Closure closure
                    && closure.function().span().to() <= send.span().from()) {
                skipped(new Unknown(closure.function().span(), cause, Constant.NIL), closure.scope());
            }
        }
        return skipped(new Unknown(send.span(), cause, receiver), scope);
    }

    /** Code that was not run may have changed any variable that it names. Lists keep what they hold, with a gap. */
    private Value skipped(Unknown unknown, CallScope scope) {
        Span span = unknown.span();
        for (int i = span.from(); i < span.to() && budget.spend(1); i++) {
            Token token = tokens.get(i);
            Value value = token.kind() == Kind.NAME ? scope.find(token.text()) : null;
            Token next = tokens.get(i + 1);
            boolean changed = next.is("=") || (next.is(".") && isChange(tokens.get(i + 2)));
            if (value instanceof Items items && changed) {
                items.list.add(unknown);
            } else if (value instanceof Fields fields && (next.is(".") || next.is("["))) {
                fields.map.computeIfPresent(tokens.get(i + 2).text(), (key, old) -> withGap(old, unknown));
                fields.map.putIfAbsent(tokens.get(i + 2).text(), unknown);
            } else if (token.kind() == Kind.NAME && next.is("=")) {
                scope.assign(token.text(), unknown);
            }
        }
        return unknown;
    }

    private static Value withGap(Value value, Unknown gap) {
        if (value instanceof Items items) {
            items.list.add(gap);
        }
        return value;
    }

    private static boolean isChange(Token selector) {
        String name = selector.text();
        return name.startsWith("add") || name.startsWith("remove") || name.equals("put") || name.equals("insert");
    }

    /** What {@code .value} gives: a function's result, and any other value itself. */
    Value valueOf(Value value, List<Value> arguments) {
        if (!(value instanceof Closure closure)) {
            return value;
        }
        List<SyntaxNode.Assignment> parameters = closure.function().parameters();
        if (!budget.spend(parameters.size() + 1L)) {
            return new Unknown(closure.function().span(), TOO_LONG, Constant.NIL);
        }
        CallScope scope = new CallScope(closure.scope());
        calls++;
        for (int i = 0; i < parameters.size(); i++) {
            SyntaxNode.Assignment parameter = parameters.get(i);
            scope.declare(
                    parameter.name(), i < arguments.size() ? arguments.get(i) : evaluate(parameter.value(), scope));
        }
        Value result = evaluate(closure.function().body(), scope);
        calls--;
        return result;
    }

    boolean canAfford(long units) {
        return budget.spend(units);
    }
}
