package baryon.resolver;

import org.jspecify.annotations.Nullable;

/**
 * A requirement in the solver's terms: these candidates of one package (or the project, for null) need one of those of
 * another.
 */
record SolverRequirement(@Nullable Term dependents, Requirement<?> requirement, Term accepted)
        implements Incompatibility.Cause {}
