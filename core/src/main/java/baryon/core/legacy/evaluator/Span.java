package baryon.core.legacy.evaluator;

/** A stretch of a script, from one token up to but not including another. */
public record Span(int from, int to) {}
