package baryon.core.supercollider.testrun;

import java.util.List;

/** Every result of a run, in order. It is empty when no test was found. */
public record TestReport(List<TestResult> results) {
    public TestReport {
        results = List.copyOf(results);
    }

    public int passed() {
        return count(Outcome.PASSED);
    }

    /** Failures, errors and time-outs together. */
    public int failed() {
        return results.size() - passed();
    }

    int count(Outcome outcome) {
        return (int)
                results.stream().filter(result -> result.outcome() == outcome).count();
    }
}
