package baryon.core.legacy.evaluator;

/** A function with the variables around it. */
record Closure(Node.Function function, Scope scope) implements Value {}
