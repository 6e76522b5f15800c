package baryon.core.legacy.evaluator;

/** A function with the variables around it. */
record Closure(SyntaxNode.Function function, CallScope scope) implements Value {}
