package baryon.core.supercollider.testrun;

/** How a test ended. */
public enum Outcome {
    PASSED,
    /** An assertion did not hold. */
    FAILED,
    /** It threw, did not parse, called exit or took sclang down. */
    ERROR,
    TIMED_OUT
}
