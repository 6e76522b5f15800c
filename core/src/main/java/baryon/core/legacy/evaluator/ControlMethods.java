package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Value.Constant;
import baryon.core.legacy.evaluator.Value.Items;
import baryon.core.legacy.evaluator.Value.Unknown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that choose which functions to call. Each answers null when it cannot tell. */
final class ControlMethods {
    private final ScriptInterpreter interpreter;

    ControlMethods(ScriptInterpreter interpreter) {
        this.interpreter = interpreter;
    }

    @Nullable
    Value send(Value receiver, String selector, List<Value> arguments) {
        Value first = arguments.isEmpty() ? Constant.NIL : arguments.get(0);
        if (receiver instanceof Unknown) {
            return null;
        }
        boolean nil = receiver == Constant.NIL;
        return switch (selector) {
            case "value" -> interpreter.valueOf(receiver, arguments);
            case "if" -> choose(receiver, first, arguments.size() > 1 ? arguments.get(1) : Constant.NIL);
            case "and", "&&" -> choose(receiver, first, Constant.FALSE);
            case "or", "||" -> choose(receiver, Constant.TRUE, first);
            case "?" -> nil ? first : receiver;
            case "??" -> nil ? interpreter.valueOf(first, List.of()) : receiver;
            case "!?" -> nil ? receiver : interpreter.valueOf(first, List.of(receiver));
            case "case" -> firstThatHolds(receiver, arguments);
            case "do", "collect", "select", "reject" ->
                receiver instanceof Items items ? each(items, selector, first) : null;
            default -> null;
        };
    }

    private @Nullable Value choose(Value condition, Value whenTrue, Value whenFalse) {
        if (condition != Constant.TRUE && condition != Constant.FALSE) {
            return null;
        }
        return interpreter.valueOf(condition == Constant.TRUE ? whenTrue : whenFalse, List.of());
    }

    private @Nullable Value firstThatHolds(Value firstTest, List<Value> rest) {
        for (int i = 0; i <= rest.size(); i += 2) {
            Value test = interpreter.valueOf(i == 0 ? firstTest : rest.get(i - 1), List.of());
            if (i == rest.size()) {
                return test;
            }
            if (test != Constant.FALSE) {
                return choose(test, rest.get(i), Constant.NIL);
            }
        }
        return Constant.NIL;
    }

    private @Nullable Value each(Items items, String selector, Value function) {
        if (!interpreter.canAfford(items.list.size())) {
            return null;
        }
        List<Value> results = new ArrayList<>();
        int index = 0;
        for (Value item : items.list()) {
            Value result = interpreter.valueOf(function, List.of(item, Value.Numeral.of(index++)));
            if (selector.equals("collect") || selector.equals("do")) {
                results.add(result);
            } else if (result != Constant.TRUE && result != Constant.FALSE) {
                return null;
            } else if (result == Constant.of(selector.equals("select"))) {
                results.add(item);
            }
        }
        return selector.equals("do") ? items : new Items(results);
    }
}
