package baryon.core.supercollider.testrun;

import java.time.Duration;

/**
 * One test method or .scd file.
 *
 * @param suite the class, or the name of the tests folder for a file
 * @param name the method, or the file's path below the tests folder
 * @param message empty for a test that passed; otherwise it may have many lines
 */
public record TestResult(String suite, String name, Outcome outcome, String message, Duration time) {}
