package baryon.core.legacy.evaluator;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of one function call. Those that nobody declared belong to the file. */
final class CallScope {
    private final @Nullable CallScope outer;
    private final Map<String, Value> variables = new HashMap<>();

    CallScope(@Nullable CallScope outer) {
        this.outer = outer;
    }

    void declare(String name, Value value) {
        variables.put(name, value);
    }

    void assign(String name, Value value) {
        if (outer == null || variables.containsKey(name)) {
            declare(name, value);
        } else {
            outer.assign(name, value);
        }
    }

    @Nullable
    Value find(String name) {
        Value value = variables.get(name);
        return value != null || outer == null ? value : outer.find(name);
    }
}
