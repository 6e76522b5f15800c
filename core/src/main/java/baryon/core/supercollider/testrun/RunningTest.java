package baryon.core.supercollider.testrun;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A test that has begun, and what has gone wrong in it so far. */
final class RunningTest {
    private static final int MAX_PROBLEMS = 20;
    private static final int MAX_OUTPUT_LINES = 20;

    private final String suite;
    private final String name;
    private final long began = System.nanoTime();
    private final List<String> problems = new ArrayList<>();
    private Outcome outcome = Outcome.PASSED;
    private int leftOut;

    RunningTest(String suite, String name) {
        this.suite = suite;
        this.name = name;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** The gravest problem names the outcome. */
    void note(Outcome kind, String problem) {
        if (problems.size() < MAX_PROBLEMS || kind.compareTo(outcome) > 0) {
            problems.add(problem);
        } else {
            leftOut++;
        }
        outcome = kind.compareTo(outcome) > 0 ? kind : outcome;
    }

    TestResult result(Duration time, String output) {
        List<String> lines = new ArrayList<>(problems);
        if (leftOut > 0) {
            lines.add("And " + leftOut + " more.");
        }
        if (outcome != Outcome.PASSED && !output.isBlank()) {
            List<String> printed = output.strip().lines().toList();
            lines.add("Output:");
            lines.addAll(printed.subList(Math.max(0, printed.size() - MAX_OUTPUT_LINES), printed.size()));
        }
        return new TestResult(suite, name, outcome, String.join("\n", lines), time);
    }
}
