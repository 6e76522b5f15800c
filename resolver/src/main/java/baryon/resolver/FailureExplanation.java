package baryon.resolver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Words a failure. It tells the requirements that the proof rests on, from the project downwards, with each clash in
 * one sentence. The steps of the proof are left out, because a user can change only the requirements.
 */
final class FailureExplanation {
    private static final int MOST_SENTENCES = 12;
    private static final int LONGEST_CHAIN = 5;
    private static final int MOST_NAMES = 5;

    private final CandidateSetText words;
    private final List<ExplanationClause> claims;
    private final Map<PackageDomain, List<ExplanationClause>> bySource = new HashMap<>();
    private final Map<PackageDomain, List<ExplanationClause>> byTarget = new HashMap<>();

    /** A claim, with the claim that it clashes with or the number of plain steps that are skipped to reach it. */
    private record Line(ExplanationClause claim, @Nullable ExplanationClause rival, int skipped) {
        boolean isDeadEnd() {
            return rival != null || claim.isUnmet() || claim.defeatsItself();
        }
    }

    FailureExplanation(List<SolverRequirement> needs, LoadedCatalog<?> universe) {
        this.words = new CandidateSetText(universe);
        this.claims = ExplanationClause.from(needs);
        for (ExplanationClause claim : claims) {
            byTarget.computeIfAbsent(claim.target(), domain -> new ArrayList<>())
                    .add(claim);
            PackageDomain source = claim.source();
            if (source != null) {
                bySource.computeIfAbsent(source, domain -> new ArrayList<>()).add(claim);
            }
        }
    }

    List<String> sentences() {
        List<Line> lines = shortenChains(lines(fromTheProjectDown()));
        List<Line> shown = mostTelling(lines);
        List<String> sentences =
                new ArrayList<>(shown.stream().map(this::sentence).toList());
        if (shown.size() < lines.size()) {
            sentences.add(
                    summary(lines.stream().filter(line -> !shown.contains(line)).toList()));
        } else if (lines.stream().noneMatch(Line::isDeadEnd)) {
            sentences.add("Only one version of each package can be installed.");
        }
        return sentences;
    }

    /** Depth first, so that each claim is followed by those of the candidates that it asks for. */
    private List<ExplanationClause> fromTheProjectDown() {
        List<ExplanationClause> ordered = new ArrayList<>();
        Set<ExplanationClause> told = new HashSet<>();
        Deque<ExplanationClause> pending = new ArrayDeque<>(claims);
        while (!pending.isEmpty()) {
            ExplanationClause claim = pending.pop();
            if (!told.add(claim)) {
                continue;
            }
            ordered.add(claim);
            List<ExplanationClause> next = bySource.getOrDefault(claim.target(), List.of());
            for (int i = next.size() - 1; i >= 0; i--) {
                if (claim.leadsTo(next.get(i))) {
                    pending.push(next.get(i));
                }
            }
        }
        return ordered;
    }

    /** Pairs each claim with one that it clashes with. Told from the end, a clash comes after what leads to it. */
    private List<Line> lines(List<ExplanationClause> ordered) {
        Map<ExplanationClause, ExplanationClause> rivals = new HashMap<>();
        Set<ExplanationClause> toldAsRival = new HashSet<>();
        for (int i = ordered.size() - 1; i >= 0; i--) {
            ExplanationClause claim = ordered.get(i);
            boolean needsNoRival = claim.isUnmet() || claim.defeatsItself() || toldAsRival.contains(claim);
            ExplanationClause rival = needsNoRival ? null : rivalOf(claim);
            if (rival != null && speaksFirst(claim, rival)) {
                rivals.put(claim, rival);
                toldAsRival.add(rival);
            }
        }
        List<Line> lines = new ArrayList<>();
        for (ExplanationClause claim : ordered) {
            ExplanationClause rival = rivals.get(claim);
            boolean leadsOn = claim.source() != null
                    && bySource.getOrDefault(claim.target(), List.of()).stream().anyMatch(claim::leadsTo);
            boolean needless = claim.isObvious() || (toldAsRival.contains(claim) && !leadsOn);
            if (claim.isUnmet() || rival != null || !needless) {
                lines.add(new Line(claim, rival, 0));
            }
        }
        return lines;
    }

    /** The project has the last word in a clash, and its own requirements keep their order. */
    private boolean speaksFirst(ExplanationClause claim, ExplanationClause rival) {
        return claim.source() != null || (rival.source() == null && claims.indexOf(claim) < claims.indexOf(rival));
    }

    private @Nullable ExplanationClause rivalOf(ExplanationClause claim) {
        for (ExplanationClause other : byTarget.getOrDefault(claim.target(), List.of())) {
            if (claim.clashesWith(other)) {
                return other;
            }
        }
        return null;
    }

    private List<Line> shortenChains(List<Line> lines) {
        List<Line> result = new ArrayList<>();
        for (int start = 0, end; start < lines.size(); start = end) {
            end = start + 1;
            while (end < lines.size() && continues(lines.get(end - 1), lines.get(end))) {
                end++;
            }
            if (end - start > LONGEST_CHAIN) {
                result.addAll(lines.subList(start, start + 2));
                result.add(new Line(lines.get(end - 1).claim(), null, end - start - 3));
            } else {
                result.addAll(lines.subList(start, end));
            }
        }
        return result;
    }

    private boolean continues(Line line, Line next) {
        PackageDomain between = line.claim().target();
        return !line.isDeadEnd()
                && !next.isDeadEnd()
                && bySource.getOrDefault(between, List.of()).equals(List.of(next.claim()));
    }

    /** When there are too many lines, keeps the first ones, and room among them for dead ends. */
    private static List<Line> mostTelling(List<Line> lines) {
        if (lines.size() <= MOST_SENTENCES) {
            return lines;
        }
        int room = MOST_SENTENCES - 1;
        long steps =
                room - Math.min(room / 2, lines.stream().filter(Line::isDeadEnd).count());
        List<Line> shown = new ArrayList<>();
        for (Line line : lines) {
            if (shown.size() < room && (line.isDeadEnd() || steps-- > 0)) {
                shown.add(line);
            }
        }
        return shown;
    }

    private String sentence(Line line) {
        ExplanationClause claim = line.claim();
        String text = claim.clause(words);
        if (line.skipped() > 0) {
            return "That leads through " + line.skipped() + " more packages to "
                    + claim.target().name() + ".";
        }
        if (claim.isUnmet()) {
            text += ", and " + words.whatExists(claim.target());
        } else if (claim.defeatsItself()) {
            text += ", and only one version of it can be installed";
        } else if (line.rival() != null) {
            text += ", and " + line.rival().clause(words);
        }
        // A package's name keeps its spelling, even at the start of a sentence.
        boolean startsWithName = claim.source() != null && !text.startsWith("every version of ");
        return (startsWithName ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1)) + ".";
    }

    private static String summary(List<Line> omitted) {
        List<String> names = omitted.stream()
                .map(line -> line.claim().target().name().toString())
                .distinct()
                .toList();
        List<String> told = new ArrayList<>(names.subList(0, Math.min(names.size(), MOST_NAMES)));
        if (told.size() < names.size()) {
            told.add("others");
        }
        return omitted.size() + " more requirements, on " + CandidateSetText.list(told, "and") + ", rule out the rest.";
    }
}
