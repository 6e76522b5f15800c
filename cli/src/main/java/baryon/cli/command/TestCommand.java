package baryon.cli.command;

import baryon.cli.terminal.Terminal;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.supercollider.testrun.JUnitXml;
import baryon.core.supercollider.testrun.Outcome;
import baryon.core.supercollider.testrun.TestReport;
import baryon.core.supercollider.testrun.TestResult;
import baryon.core.supercollider.testrun.TestRun;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class TestCommand implements Command {
    private static final int DEFAULT_SECONDS = 60;

    @Override
    public void describe(Usage usage) {
        usage.argument("FILTER", "0..1", "Run only the tests whose names hold this.")
                .option("--junit", "FILE", "Write the results as JUnit XML.")
                .option("--timeout", "SECONDS", "How long each test may take; " + DEFAULT_SECONDS + " by default.")
                .flag("--locked", "Refuse a missing or stale lock.")
                .example("baryon test")
                .example("baryon test --locked --junit report.xml --timeout 30");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Duration timeout = timeout(call.value("--timeout"));
        Terminal terminal = call.terminal();
        String junit = call.value("--junit");
        if (junit != null) {
            JUnitXml.output(call.path(junit)).check();
        }
        Path sclang = RunCommand.prepare(call);
        sayVersion(sclang, call);
        Project project = call.project();

        TestReport report;
        try {
            report = new TestRun(call.host(), sclang, project.isolatedConfiguration())
                    .run(project.folder(), call.argument(0), timeout, result -> print(result, call));
        } catch (BaryonException e) {
            // A pipeline must not find the last run's report, or none, after a library that does not compile.
            String message = e.getMessage() + "\n" + String.join("\n", e.reasons());
            TestResult failure = new TestResult("sclang", "start", Outcome.ERROR, message, Duration.ZERO);
            write(junit, new TestReport(List.of(failure)), call);
            throw e;
        }
        write(junit, report, call);
        if (report.results().isEmpty() && call.argument(0) != null) {
            throw new BaryonException(ExitCode.FAILURE, "no test's name holds '" + call.argument(0) + "'");
        }
        if (report.results().isEmpty()) {
            terminal.warn("there are no tests: no .scd file or UnitTest class is under Tests/");
        }
        terminal.print(report.passed() + " passed, " + report.failed() + " failed");
        return report.failed() == 0 ? 0 : ExitCode.FAILURE.status();
    }

    /** sc_version only chooses packages, so a pass must not be taken for one on that version. */
    private static void sayVersion(Path sclang, Invocation call) throws IOException {
        LocalSuperCollider machine = call.workspace().supercollider();
        Version running = machine.versionOf(sclang);
        Version solved = call.workspace().settings().scVersion();
        String words = "Testing on SuperCollider " + (running != null ? running : "of an unknown version");
        if (solved == null
                || (running != null && running.major() == solved.major() && running.minor() == solved.minor())) {
            call.terminal().note(words);
        } else {
            call.terminal()
                    .announce(words + ", not on " + solved
                            + ": sc_version only chooses the packages. Name another sclang with --use-sclang.\n"
                            + machine.describeInstalled());
        }
    }

    private static void write(@Nullable String file, TestReport report, Invocation call) throws IOException {
        if (file != null) {
            JUnitXml.output(call.path(file))
                    .write(JUnitXml.of(Disk.name(call.project().folder()), report));
        }
    }

    private static void print(TestResult result, Invocation call) {
        String word =
                switch (result.outcome()) {
                    case PASSED -> "ok     ";
                    case FAILED -> "FAILED ";
                    case ERROR -> "ERROR  ";
                    case TIMED_OUT -> "TIMEOUT";
                };
        if (result.outcome() != Outcome.PASSED || !call.has("--quiet")) {
            call.terminal()
                    .print(word + " " + result.suite() + ": " + result.name() + " ("
                            + result.time().toMillis() + " ms)");
        }
        if (result.outcome() != Outcome.PASSED && !result.message().isBlank()) {
            call.terminal().print(result.message().strip().indent(8).stripTrailing());
        }
    }

    static Duration timeout(@Nullable String typed) {
        if (typed == null) {
            return Duration.ofSeconds(DEFAULT_SECONDS);
        }
        double seconds = typed.matches("\\d{1,7}(\\.\\d+)?s?") ? Double.parseDouble(typed.replace("s", "")) : 0;
        if (seconds < 0.001) {
            throw new BaryonException(
                    ExitCode.USAGE, "--timeout takes a number of seconds above 0, not '" + typed + "'");
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
