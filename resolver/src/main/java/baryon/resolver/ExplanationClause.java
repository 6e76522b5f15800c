package baryon.resolver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One or more needs of a package on another, which an explanation tells in one clause. */
final class ExplanationClause {
    private static final int MOST_CONSTRAINTS = 3;

    private final List<SolverRequirement> needs;
    private final @Nullable Term dependents;
    private final Term accepted;

    private ExplanationClause(List<SolverRequirement> needs) {
        Term allDependents = needs.get(0).dependents();
        Term allAccepted = needs.get(0).accepted();
        for (SolverRequirement need : needs) {
            Term more = need.dependents();
            allDependents = allDependents == null || more == null ? null : allDependents.or(more);
            allAccepted = allAccepted.or(need.accepted());
        }
        this.needs = needs;
        this.dependents = allDependents;
        this.accepted = allAccepted;
    }

    /**
     * The project's claims first, then those of preferred candidates. A package's needs on one other package are told
     * together when they read the same, when nothing meets them, or when there are too many to tell apart.
     */
    static List<ExplanationClause> from(List<SolverRequirement> needs) {
        List<ExplanationClause> claims = new ArrayList<>();
        Map<PackageDomain, Term> projectAllows = new LinkedHashMap<>();
        Map<List<PackageDomain>, List<SolverRequirement>> byPair = new LinkedHashMap<>();
        for (SolverRequirement need : needs) {
            PackageDomain target = need.accepted().domain();
            if (need.dependents() == null) {
                claims.add(new ExplanationClause(List.of(need)));
                projectAllows.merge(target, need.accepted(), Term::and);
            } else {
                byPair.computeIfAbsent(List.of(need.dependents().domain(), target), pair -> new ArrayList<>())
                        .add(need);
            }
        }
        byPair.forEach((pair, siblings) -> claims.addAll(group(siblings, projectAllows.get(pair.get(1)))));
        claims.sort(Comparator.comparingInt(
                        (ExplanationClause claim) -> claim.dependents == null ? -1 : claim.dependents.mostPreferred())
                .thenComparingInt(claim -> claim.target().index()));
        return claims;
    }

    private static List<ExplanationClause> group(List<SolverRequirement> siblings, @Nullable Term projectAllows) {
        boolean many = constraints(siblings).size() > MOST_CONSTRAINTS;
        Map<List<?>, List<SolverRequirement>> groups = new LinkedHashMap<>();
        for (SolverRequirement need : siblings) {
            boolean unmet = need.accepted().isNeverTrue();
            boolean refused = projectAllows != null && !projectAllows.overlaps(need.accepted());
            String wording = many || unmet ? "" : need.requirement().constraint();
            groups.computeIfAbsent(List.of(unmet, refused, wording), key -> new ArrayList<>())
                    .add(need);
        }
        return groups.values().stream().map(ExplanationClause::new).toList();
    }

    private static List<String> constraints(List<SolverRequirement> needs) {
        return needs.stream()
                .sorted(Comparator.comparingInt(need ->
                        need.dependents() == null ? 0 : -need.dependents().mostPreferred()))
                .map(need -> need.requirement().constraint())
                .distinct()
                .toList();
    }

    /** Null for the project. */
    @Nullable
    PackageDomain source() {
        return dependents == null ? null : dependents.domain();
    }

    PackageDomain target() {
        return accepted.domain();
    }

    boolean isUnmet() {
        return accepted.isNeverTrue();
    }

    /** Whether a candidate that this claim accepts makes the other, which is one of its target's. */
    boolean leadsTo(ExplanationClause next) {
        return next.dependents != null && accepted.overlaps(next.dependents);
    }

    /** Whether a package needs another version of itself. */
    boolean defeatsItself() {
        return dependents != null && dependents.domain().equals(target()) && !dependents.overlaps(accepted);
    }

    /** That the project wants a package at all goes without saying. */
    boolean isObvious() {
        String constraint = needs.get(0).requirement().constraint();
        return dependents == null
                && (constraint.isEmpty() || constraint.equals("*"))
                && accepted.size() == target().candidateCount();
    }

    /** Whether no candidate suits both claims on one package. Those of different versions never apply together. */
    boolean clashesWith(ExplanationClause other) {
        boolean alternatives = dependents != null
                && other.dependents != null
                && dependents.domain().equals(other.dependents.domain())
                && !dependents.overlaps(other.dependents);
        return !alternatives && !other.isUnmet() && !other.defeatsItself() && !accepted.overlaps(other.accepted);
    }

    /** Such as "your project needs Grains ^2 (baryon.yaml:7)". */
    String clause(CandidateSetText words) {
        Requirement<?> first = needs.get(0).requirement();
        String constraint = constraint(words);
        return (dependents == null ? "your project" : words.subject(dependents))
                + " needs " + target().name()
                + (constraint.isEmpty() ? "" : " " + constraint)
                + (needs.size() > 1 || first.place().isEmpty() ? "" : " (" + first.place() + ")");
    }

    private String constraint(CandidateSetText words) {
        List<String> constraints = constraints(needs);
        if (constraints.contains("") || (target().candidateCount() == 0 && constraints.size() > 1)) {
            return "";
        }
        if (constraints.size() <= MOST_CONSTRAINTS) {
            return CandidateSetText.list(constraints, "or");
        }
        return isUnmet()
                ? "in " + constraints.size() + " ranges from " + constraints.get(0) + " to "
                        + constraints.get(constraints.size() - 1)
                : words.range(accepted);
    }
}
