package baryon.resolver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Words a set of candidates as compactly as is true of the candidates that exist. */
final class CandidateSetText {
    private static final int MOST_RUNS = 3;
    private static final int MOST_VERSIONS = 6;

    private final LoadedCatalog<?> universe;

    CandidateSetText(LoadedCatalog<?> universe) {
        this.universe = universe;
    }

    /** "Lucid 2.0.0", "Lucid &lt;2.0.0" or "every version of Lucid". */
    String subject(Term term) {
        boolean all = term.size() > 1 && term.size() == term.domain().candidateCount();
        return all ? "every version of " + term.domain().name() : term.domain().name() + " " + range(term);
    }

    String range(Term term) {
        List<Integer> order = ascending(term.domain());
        List<Version> versions =
                order.stream().map(i -> universe.version(term.domain(), i)).toList();
        List<String> runs = new ArrayList<>();
        int lowest = -1;
        int highest = -1;
        for (int at = 0; at < order.size(); at++) {
            if (term.allows(order.get(at))) {
                int start = at;
                while (at + 1 < order.size() && term.allows(order.get(at + 1))) {
                    at++;
                }
                runs.add(run(versions, start, at));
                lowest = lowest < 0 ? start : lowest;
                highest = at;
            }
        }
        return runs.size() <= MOST_RUNS
                ? list(runs.stream().distinct().toList(), "or")
                : "(" + term.size() + " of the versions from " + versions.get(lowest) + " to " + versions.get(highest)
                        + ")";
    }

    /** The clause that follows a requirement which nothing meets. */
    String whatExists(PackageDomain domain) {
        String note = universe.note(domain);
        if (note != null) {
            return note;
        }
        List<String> versions = ascending(domain).stream()
                .map(i -> universe.version(domain, i).toString())
                .distinct()
                .toList();
        if (versions.isEmpty()) {
            return "no version of " + domain.name() + " is available";
        }
        return versions.size() <= MOST_VERSIONS
                ? domain.name() + " has only " + list(versions, "and")
                : "none of its " + versions.size() + " versions (" + versions.get(0) + " to "
                        + versions.get(versions.size() - 1) + ") fits";
    }

    /** "a", "a and b" or "a, b and c". */
    static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** An open end is used only where it cuts between different versions, since two commits may share one. */
    private static String run(List<Version> versions, int start, int end) {
        Version first = versions.get(start);
        Version last = versions.get(end);
        boolean fromBottom = start == 0;
        boolean toTop = end == versions.size() - 1;
        if (first.toString().equals(last.toString())) {
            return first.toString();
        }
        if (fromBottom && !toTop && !last.equals(versions.get(end + 1))) {
            return "<" + versions.get(end + 1).withBuild("");
        }
        if (toTop && !fromBottom && !first.equals(versions.get(start - 1))) {
            return ">=" + first.withBuild("");
        }
        return first + " to " + last;
    }

    private List<Integer> ascending(PackageDomain domain) {
        return IntStream.range(0, domain.candidateCount())
                .boxed()
                .sorted(Comparator.comparing(i -> universe.version(domain, i)))
                .toList();
    }
}
